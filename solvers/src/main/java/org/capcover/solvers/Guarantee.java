package org.capcover.solvers;

/**
 * What a solver promises on one instance, for the options given. An infinite factor promises
 * nothing.
 *
 * @param costFactor the cost is at most this times the optimum of the posed problem; for a
 *     rounding, times the cost of the fractional solution that it rounds. An exact solver promises
 *     1, and keeps it whenever it ends before its time limit
 * @param expansion the balls of the posed problem grow by at most this factor
 */
public record Guarantee(double costFactor, double expansion) {
  /** An optimal cover, without expansion. */
  public static final Guarantee OPTIMAL = new Guarantee(1, 1);
}
