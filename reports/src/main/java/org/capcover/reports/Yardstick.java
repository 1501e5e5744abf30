package org.capcover.reports;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.capcover.reports.table.Numbers;

/** What a plot divides costs by. One plot uses one, so optima and bounds never mix. */
enum Yardstick {
  OPTIMUM("cost / optimum"),
  LP("cost / LP"),
  BOUND("cost / lower bound"),
  NONE("cost");

  private final String title;

  Yardstick(String title) {
    this.title = title;
  }

  /** Returns the optimum, unless another measures more than twice as many trials. */
  static Yardstick preferringOptimum(List<Trial> trials) {
    Yardstick widest = widest(trials);
    return widest.reach(trials) > 2 * OPTIMUM.reach(trials) ? widest : OPTIMUM;
  }

  /** Returns the one that measures the most trials, so that lines have the fewest holes. */
  static Yardstick widest(List<Trial> trials) {
    return Collections.max(
        List.of(LP, OPTIMUM, BOUND), Comparator.comparingLong(each -> each.reach(trials)));
  }

  private long reach(List<Trial> trials) {
    return trials.stream().filter(this::measures).count();
  }

  /** Returns a sentence for a caption if some covers cannot be measured, and otherwise nothing. */
  String omissions(List<Trial> trials) {
    long missing = trials.stream().filter(Trial::covered).count() - reach(trials);
    return missing == 0
        ? ""
        : " Left out: " + Numbers.counted(missing, "run") + " whose " + title + " is not known.";
  }

  String title() {
    return title;
  }

  boolean measures(Trial trial) {
    return !Double.isNaN(ratio(trial));
  }

  double ratio(Trial trial) {
    return switch (this) {
      case OPTIMUM -> trial.toOptimum();
      case LP -> trial.toLp();
      case BOUND -> trial.toBound();
      case NONE -> trial.cost();
    };
  }
}
