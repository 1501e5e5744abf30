package org.capcover.reports;

import java.util.List;

/** What a plot divides costs by. One plot uses one, so optima and bounds never mix. */
enum Yardstick {
  OPTIMUM("cost / optimum"),
  LP("cost / LP"),
  BOUND("cost / lower bound");

  private final String title;

  Yardstick(String title) {
    this.title = title;
  }

  /** Returns the first choice, unless a later one measures more than twice as many trials. */
  static Yardstick forMost(List<Trial> trials, Yardstick first, Yardstick... others) {
    Yardstick best = first;
    for (Yardstick other : others) {
      if (other.reach(trials) > 2 * best.reach(trials)) {
        best = other;
      }
    }
    return best;
  }

  private long reach(List<Trial> trials) {
    return trials.stream().filter(this::measures).count();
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
      case BOUND -> Runs.ratio(trial.cost(), trial.posed().bound());
    };
  }
}
