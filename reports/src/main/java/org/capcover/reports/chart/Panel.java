package org.capcover.reports.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** One pair of axes with its series. Points that an axis cannot show are left out. */
public final class Panel {
  /** A long line keeps about this many points, which is as many as a panel can show. */
  private static final int MOST_POINTS = 120;

  private static final int MARKERS_ON_A_CURVE = 5;

  /** A cloud keeps one dot of a series in each cell of a grid this fine. */
  private static final int CELLS = 32;

  /** An axis. A logarithmic one spans whole decades. */
  public record Axis(String title, boolean logarithmic) {
    public static Axis linear(String title) {
      return new Axis(title, false);
    }

    public static Axis log(String title) {
      return new Axis(title, true);
    }

    boolean shows(double value) {
      return Double.isFinite(value) && (!logarithmic || value > 0);
    }
  }

  /** A place in a panel. */
  public record Point(double x, double y) {}

  private record Series(
      List<Point> points, Color colour, @Nullable BasicStroke line, @Nullable Look marker) {}

  private record Range(double low, double high, boolean logarithmic) {
    long cell(double value) {
      double share =
          logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
      return Math.round(CELLS * share);
    }

    String pattern() {
      return high >= 1e7 || (logarithmic && low < 1e-5) ? "0.#E0" : "0.######";
    }
  }

  private final String title;
  private final Axis xAxis;
  private final Axis yAxis;
  private final List<Series> series = new ArrayList<>();

  public Panel(String title, Axis xAxis, Axis yAxis) {
    this.title = title;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
  }

  String title() {
    return title;
  }

  public boolean isEmpty() {
    return series.stream().allMatch(each -> each.marker() == null);
  }

  /** Adds a line with a marker on each point. */
  public void line(Look look, List<Point> points) {
    add(points, look.colour(), look.stroke(), look);
  }

  public void dots(Look look, List<Point> points) {
    add(points, look.colour(), null, look);
  }

  /** Adds a line that holds each height until the next point, with a few markers. */
  public void steps(Look look, List<Point> points) {
    List<Point> corners = new ArrayList<>();
    for (Point point : thinned(points, MOST_POINTS)) {
      if (!corners.isEmpty()) {
        corners.add(new Point(point.x(), corners.get(corners.size() - 1).y()));
      }
      corners.add(point);
    }
    add(corners, look.colour(), look.stroke(), null);
    dots(look, thinned(points, MARKERS_ON_A_CURVE));
  }

  /** Adds a horizontal bar. */
  public void bar(Look look, double from, double to, double y, float thickness) {
    BasicStroke stroke = new BasicStroke(thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    add(List.of(new Point(from, y), new Point(to, y)), look.colour(), stroke, null);
  }

  /** Adds a grey line to compare with. */
  public void guide(List<Point> points) {
    add(points, Color.GRAY, new BasicStroke(1), null);
  }

  private void add(
      List<Point> points, Color colour, @Nullable BasicStroke line, @Nullable Look marker) {
    List<Point> shown =
        points.stream().filter(point -> xAxis.shows(point.x()) && yAxis.shows(point.y())).toList();
    if (!shown.isEmpty()) {
      series.add(new Series(shown, colour, line, marker));
    }
  }

  /** Keeps the ends and evenly many points between. */
  private static List<Point> thinned(List<Point> points, int most) {
    return points.size() <= most
        ? points
        : IntStream.range(0, most)
            .mapToObj(step -> points.get((int) ((points.size() - 1L) * step / (most - 1))))
            .toList();
  }

  private Range range(Axis axis, ToDoubleFunction<Point> coordinate) {
    DoubleSummaryStatistics seen =
        series.stream()
            .flatMap(each -> each.points().stream())
            .mapToDouble(coordinate)
            .summaryStatistics();
    if (axis.logarithmic()) {
      double low = Math.floor(Math.log10(seen.getMin()));
      double high = Math.max(low + 1, Math.ceil(Math.log10(seen.getMax())));
      return new Range(Math.pow(10, low), Math.pow(10, high), true);
    }
    double scale = Math.max(1, Math.abs(seen.getMax()));
    double margin = seen.getMax() - seen.getMin() < 1e-4 * scale ? 0.1 * scale : 0;
    return new Range(seen.getMin() - margin, seen.getMax() + margin, false);
  }

  /** Builds the chart of a panel that is not empty. */
  XYChart chart(int width, int height) {
    XYChart chart = Axes.titled(xAxis.title(), yAxis.title(), width, height);
    Range across = range(xAxis, Point::x);
    Range up = range(yAxis, Point::y);
    XYStyler style = chart.getStyler();
    style
        .setXAxisLogarithmic(across.logarithmic())
        .setXAxisMin(across.low())
        .setXAxisMax(across.high());
    style.setYAxisLogarithmic(up.logarithmic()).setYAxisMin(up.low()).setYAxisMax(up.high());
    style.setXAxisDecimalPattern(across.pattern()).setYAxisDecimalPattern(up.pattern());
    for (Series each : series) {
      Set<List<Long>> taken = new HashSet<>();
      List<Point> points =
          each.points().stream()
              .filter(
                  point ->
                      each.line() != null
                          || taken.add(List.of(across.cell(point.x()), up.cell(point.y()))))
              .toList();
      XYSeries drawn =
          chart.addSeries(
              "series " + chart.getSeriesMap().size(),
              points.stream().mapToDouble(Point::x).toArray(),
              points.stream().mapToDouble(Point::y).toArray());
      drawn.setMarker(each.marker() == null ? SeriesMarkers.NONE : marker(each.marker()));
      if (each.line() == null) {
        drawn.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
      } else {
        drawn.setLineColor(each.colour()).setLineStyle(each.line());
      }
    }
    return chart;
  }

  private static Marker marker(Look look) {
    return new Marker() {
      @Override
      public void paint(Graphics2D graphics, double x, double y, int size) {
        look.paintMarker(graphics, x, y);
      }
    };
  }
}
