package org.capcover.reports.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * An XChart plot with a grid, and the lettering around it. That is real text, where XChart would
 * draw outlines: an SVG file stays small and can be edited.
 */
public final class Frame {
  /** The room above and below the plot. */
  public static final int TOP = Lettering.LINE + 6;

  public static final int BOTTOM = 2 * Lettering.LINE + 6;

  private static final int GAP = 6;
  private static final int WIDEST_LABEL = 350;
  private static final Color GRID = new Color(0xe4e4e4);

  private final String title;
  private final Scale across;
  private final Scale up;
  private final Rectangle area;
  private final XYChart chart;

  /** Sets up a plot that fills this area. Its lettering lies outside. */
  public Frame(String title, Scale across, Scale up, Rectangle area) {
    this.title = title;
    this.across = across;
    this.up = up;
    this.area = area;
    chart = new XYChart(area.width, area.height);
    XYStyler style = chart.getStyler();
    style.setChartBackgroundColor(Color.WHITE).setChartTitleVisible(false).setLegendVisible(false);
    style.setChartPadding(0).setPlotBorderVisible(false).setPlotContentSize(1);
    style.setAxisTitlesVisible(false).setAxisTicksVisible(false).setPlotMargin(0);
    style.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
    style
        .setXAxisLogarithmic(across.logarithmic())
        .setXAxisMin(across.low())
        .setXAxisMax(across.high());
    style.setYAxisLogarithmic(up.logarithmic()).setYAxisMin(up.low()).setYAxisMax(up.high());
    for (Scale.Tick tick : across.ticks(area.width, true)) {
      addGridLine(new double[] {tick.value(), tick.value()}, new double[] {up.low(), up.high()});
    }
    for (Scale.Tick tick : up.ticks(area.height, false)) {
      addGridLine(
          new double[] {across.low(), across.high()}, new double[] {tick.value(), tick.value()});
    }
  }

  /** Returns the room that the lettering of a vertical axis of this height needs. */
  public static int left(Scale up, int height) {
    int labels =
        up.ticks(height, false).stream()
            .mapToInt(tick -> Lettering.width(tick.label()))
            .max()
            .orElse(0);
    return Math.min(WIDEST_LABEL, labels)
        + 2 * GAP
        + (up.title().isEmpty() ? 0 : Lettering.LINE + GAP);
  }

  private void addGridLine(double[] x, double[] y) {
    addSeries(x, y).setLineColor(GRID).setLineStyle(new BasicStroke(0.7f));
  }

  /** Adds a series without markers, for the caller to style. */
  XYSeries addSeries(double[] x, double[] y) {
    XYSeries series = chart.addSeries("series " + chart.getSeriesMap().size(), x, y);
    series.setMarker(SeriesMarkers.NONE);
    return series;
  }

  public void paint(Graphics2D graphics) {
    Graphics2D inner = (Graphics2D) graphics.create();
    inner.translate(area.x, area.y);
    chart.paint(inner, area.width, area.height);
    inner.dispose();
    graphics.setColor(Color.GRAY);
    graphics.setStroke(new BasicStroke(1));
    graphics.draw(area);
    double middle = area.getCenterX();
    Lettering.centred(graphics, title, middle, area.y - 0.6 * Lettering.LINE, area.width + 4 * GAP);
    Lettering.centred(
        graphics, across.title(), middle, area.getMaxY() + 1.5 * Lettering.LINE, area.width);
    for (Scale.Tick tick : across.ticks(area.width, true)) {
      double x = area.x + area.width * across.share(tick.value());
      Lettering.centred(
          graphics, tick.label(), x, area.getMaxY() + 0.6 * Lettering.LINE, WIDEST_LABEL);
    }
    int edge = area.x - left(up, area.height) + GAP;
    for (Scale.Tick tick : up.ticks(area.height, false)) {
      int x = up.named().isEmpty() ? area.x - GAP - Lettering.width(tick.label()) : edge;
      Lettering.draw(
          graphics,
          tick.label(),
          x,
          area.getMaxY() - area.height * up.share(tick.value()),
          WIDEST_LABEL);
    }
    Graphics2D turned = (Graphics2D) graphics.create();
    turned.translate(edge + Lettering.LINE / 2.0, area.getCenterY());
    turned.rotate(-Math.PI / 2);
    Lettering.centred(turned, up.title(), 0, 0, area.height + TOP);
    turned.dispose();
  }
}
