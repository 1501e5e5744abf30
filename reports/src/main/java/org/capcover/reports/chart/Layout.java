package org.capcover.reports.chart;

import java.awt.Graphics2D;
import java.util.List;
import org.knowm.xchart.XYChart;

/** Arranges panels, none of them empty, into a picture. */
public final class Layout {
  private static final int PANEL_WIDTH = 330;
  private static final int PANEL_HEIGHT = 245;
  private static final int LONE_WIDTH = 480;
  private static final int LONE_HEIGHT = 320;
  private static final int ROW_PANEL_WIDTH = 230;
  private static final int WIDEST_ROW_LABEL = 340;
  private static final int MARGIN = 10;
  private static final int SWATCH = 42;

  private Layout() {}

  /** A line of a legend. */
  public record Key(String label, Look look) {}

  /** Returns the panels, two to a row, above the legend that they share. */
  public static Picture grid(List<Panel> panels, List<Key> legend) {
    int columns = Math.min(2, panels.size());
    int panelWidth = columns == 1 ? LONE_WIDTH : PANEL_WIDTH;
    int panelHeight = columns == 1 ? LONE_HEIGHT : PANEL_HEIGHT;
    int width = columns * panelWidth + MARGIN;
    int top = (panels.size() + columns - 1) / columns * panelHeight + MARGIN;
    int longest = legend.stream().mapToInt(key -> Lettering.width(key.label())).max().orElse(0);
    int keyWidth = Math.min(width - 2 * MARGIN, SWATCH + longest + 2 * MARGIN);
    int keysInRow = (width - 2 * MARGIN) / keyWidth;
    int height = top + (legend.size() + keysInRow - 1) / keysInRow * Lettering.LINE + MARGIN / 2;
    return new Picture(
        width,
        height,
        graphics -> {
          for (int index = 0; index < panels.size(); index++) {
            Panel panel = panels.get(index);
            XYChart chart =
                panel.chart(panelWidth - MARGIN, panelHeight - Lettering.LINE - MARGIN / 2);
            paint(
                graphics,
                panel.title(),
                chart,
                index % columns * panelWidth,
                index / columns * panelHeight + MARGIN / 2);
          }
          for (int index = 0; index < legend.size(); index++) {
            int y = top + index / keysInRow * Lettering.LINE + Lettering.LINE / 2;
            paint(graphics, legend.get(index), MARGIN + index % keysInRow * keyWidth, y, keyWidth);
          }
        });
  }

  /** Returns panels side by side that share labelled rows. Row i lies at the height -i. */
  public static Picture rows(List<String> labels, List<Panel> panels) {
    int gutter =
        Math.min(WIDEST_ROW_LABEL, labels.stream().mapToInt(Lettering::width).max().orElse(0))
            + 2 * MARGIN;
    int chartHeight = (labels.size() + 3) * Lettering.LINE + MARGIN;
    return new Picture(
        gutter + panels.size() * (ROW_PANEL_WIDTH + MARGIN),
        chartHeight + Lettering.LINE + MARGIN,
        graphics -> {
          for (int index = 0; index < panels.size(); index++) {
            XYChart chart = panels.get(index).chart(ROW_PANEL_WIDTH, chartHeight);
            chart.getStyler().setYAxisTicksVisible(false).setYAxisTitleVisible(false);
            chart
                .getStyler()
                .setYAxisMin(0.7 - labels.size())
                .setYAxisMax(0.3)
                .setPlotGridHorizontalLinesVisible(false);
            paint(
                graphics,
                panels.get(index).title(),
                chart,
                gutter + index * (ROW_PANEL_WIDTH + MARGIN),
                0);
            for (int row = 0; index == 0 && row < labels.size(); row++) {
              double y = Lettering.LINE + chart.getScreenYFromChart(-row);
              Lettering.draw(graphics, labels.get(row), MARGIN, y, gutter - 2 * MARGIN);
            }
          }
        });
  }

  /** Paints a chart under its title. The title is real text, which XChart's would not be in SVG. */
  public static void paint(Graphics2D graphics, String title, XYChart chart, int x, int y) {
    Graphics2D inner = (Graphics2D) graphics.create();
    inner.translate(x, y + Lettering.LINE);
    chart.paint(inner, chart.getWidth(), chart.getHeight());
    inner.dispose();
    int room = chart.getWidth() - MARGIN;
    int indent = Math.max(0, (room - Lettering.width(title)) / 2);
    Lettering.draw(graphics, title, x + MARGIN + indent, y + Lettering.LINE / 2.0, room);
  }

  private static void paint(Graphics2D graphics, Key key, int x, int y, int room) {
    if (key.look().dash() != Look.NO_LINE) {
      graphics.setColor(key.look().colour());
      graphics.setStroke(key.look().stroke());
      graphics.drawLine(x, y, x + SWATCH - 6, y);
    }
    key.look().paintMarker(graphics, x + (SWATCH - 6) / 2.0, y);
    Lettering.draw(graphics, key.label(), x + SWATCH, y, room - SWATCH);
  }
}
