package org.capcover.solvers.internal.search;

import java.util.SplittableRandom;

/**
 * The settings of one walk. No one setting suits all instances, so each walk draws its own.
 *
 * @param core a closed ball takes part if its reduced cost is at most this share of its weight
 * @param firstPenalty the mean penalty at the start: the higher, the longer the prices keep their
 *     say
 * @param tilt how much reduced costs count in the scores, where capacities bind
 * @param contrary whether to take the kind of step that suits the instance less
 */
record Tactics(double core, double firstPenalty, double tilt, boolean contrary) {
  private static final double CORE_WITH_CAPACITIES = 0.2;
  private static final double CORE_WITHOUT = 0.3;
  private static final double PENALTY_WITH_CAPACITIES = 150;
  private static final double PENALTY_WITHOUT = 10;
  private static final double TILT = 2;

  /**
   * One walk in so many goes against the odds, so that no instance is shut out from what it needs.
   */
  private static final int RARELY = 8;

  static Tactics draw(boolean capacitated, SplittableRandom random) {
    double core =
        capacitated ? around(CORE_WITH_CAPACITIES, 2, random) : around(CORE_WITHOUT, 1.4, random);
    return new Tactics(
        random.nextInt(RARELY) == 0 ? 1 : core,
        capacitated ? around(PENALTY_WITH_CAPACITIES, 8, random) : PENALTY_WITHOUT,
        around(TILT, 2, random),
        random.nextInt(RARELY) == 0);
  }

  /** Returns whether the core is everything, which makes each step several times dearer. */
  boolean isWide() {
    return core >= 1;
  }

  private static double around(double middle, double factor, SplittableRandom random) {
    return middle * StrictMath.pow(factor, random.nextDouble(-1, 1));
  }
}
