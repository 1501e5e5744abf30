package org.capcover.reports;

import java.util.List;
import java.util.function.Supplier;
import org.capcover.reports.chart.Layout;
import org.capcover.reports.chart.Panel;
import org.capcover.reports.chart.Picture;
import org.jspecify.annotations.Nullable;

/**
 * A plot of a report.
 *
 * @param name the name of its files
 * @param caption how to read it or, where there is no drawing, why there is none
 * @param drawing put off, because it needs fonts, which a machine may lack
 */
record Figure(String name, String title, String caption, @Nullable Supplier<Picture> drawing) {
  /** More panels than this would not fit a page. */
  static final int MOST_PANELS = 10;

  /** A logarithmic axis shows shorter times as this long. */
  static final double SHORTEST_TIME = 0.001;

  /** Names a figure that is yet to be drawn. */
  static Figure named(String name, String title) {
    return new Figure(name, title, "", null);
  }

  Figure omitted(String reason) {
    return new Figure(name, title, reason, null);
  }

  Figure drawn(Supplier<Picture> picture, String howToRead) {
    return new Figure(name, title, howToRead, picture);
  }

  /** Draws the panels that have something to show, or gives the reason if none has. */
  Figure grid(List<Panel> panels, List<Layout.Key> legend, String howToRead, String reason) {
    List<Panel> filled = panels.stream().filter(panel -> !panel.isEmpty()).toList();
    if (filled.isEmpty()) {
      return omitted(reason);
    }
    String cut =
        filled.size() > MOST_PANELS
            ? " The first " + MOST_PANELS + " of " + filled.size() + " panels are shown."
            : "";
    return drawn(
        () -> Layout.grid(filled.stream().limit(MOST_PANELS).toList(), legend), howToRead + cut);
  }
}
