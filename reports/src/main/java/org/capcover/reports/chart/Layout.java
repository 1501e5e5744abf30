package org.capcover.reports.chart;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Arranges panels, none of them empty, into a picture. */
public final class Layout {
  private static final int PANEL_WIDTH = 330;
  private static final int PANEL_HEIGHT = 240;
  private static final int LONE_WIDTH = 480;
  private static final int LONE_HEIGHT = 320;
  private static final int ROW_PANEL_WIDTH = 210;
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
    List<Rectangle> places = flow(legend, top, width);
    int height =
        (places.isEmpty() ? top : (int) places.get(places.size() - 1).getMaxY()) + MARGIN / 2;
    return new Picture(
        width,
        height,
        graphics -> {
          int plotHeight = panelHeight - Frame.TOP - Frame.BOTTOM;
          int left =
              panels.stream().mapToInt(panel -> Frame.left(panel.up(), plotHeight)).max().orElse(0);
          for (int index = 0; index < panels.size(); index++) {
            Rectangle area = new Rectangle(left, Frame.TOP, panelWidth - left - MARGIN, plotHeight);
            area.translate(index % columns * panelWidth, index / columns * panelHeight);
            panels.get(index).paint(graphics, panels.get(index).up(), area);
          }
          for (int index = 0; index < legend.size(); index++) {
            paintKey(graphics, legend.get(index), places.get(index));
          }
        });
  }

  /** Returns panels side by side that share labelled rows. Row i lies at the height -i. */
  public static Picture rows(List<String> labels, List<Panel> panels) {
    int height = (labels.size() + 1) * Lettering.LINE;
    Scale labelled = rowScale(labels);
    Scale bare = rowScale(Collections.nCopies(labels.size(), ""));
    int left = Frame.left(labelled, height);
    int stride = ROW_PANEL_WIDTH + 2 * MARGIN;
    return new Picture(
        left + panels.size() * stride,
        Frame.TOP + height + Frame.BOTTOM,
        graphics -> {
          for (int index = 0; index < panels.size(); index++) {
            Rectangle area =
                new Rectangle(left + index * stride, Frame.TOP, ROW_PANEL_WIDTH, height);
            panels.get(index).paint(graphics, index == 0 ? labelled : bare, area);
          }
        });
  }

  private static Scale rowScale(List<String> labels) {
    List<Scale.Tick> ticks =
        IntStream.range(0, labels.size())
            .mapToObj(row -> new Scale.Tick(-row, labels.get(row)))
            .toList();
    return new Scale("", -labels.size(), 1, false, ticks);
  }

  /** Sets the keys one after another, in as many lines as they need. */
  private static List<Rectangle> flow(List<Key> legend, int top, int width) {
    List<Rectangle> places = new ArrayList<>();
    int x = MARGIN;
    int y = top;
    for (Key key : legend) {
      int room = Math.min(width - MARGIN, SWATCH + Lettering.width(key.label()) + 2 * MARGIN);
      if (x + room > width) {
        x = MARGIN;
        y += Lettering.LINE;
      }
      places.add(new Rectangle(x, y, room, Lettering.LINE));
      x += room;
    }
    return places;
  }

  private static void paintKey(Graphics2D graphics, Key key, Rectangle place) {
    int x = place.x;
    int y = place.y + place.height / 2;
    if (key.look().dash() != Look.NO_LINE) {
      graphics.setColor(key.look().colour());
      graphics.setStroke(key.look().stroke());
      graphics.drawLine(x, y, x + SWATCH - 6, y);
    }
    key.look().paintMarker(graphics, x + (SWATCH - 6) / 2.0, y);
    Lettering.draw(graphics, key.label(), x + SWATCH, y, place.width - SWATCH);
  }
}
