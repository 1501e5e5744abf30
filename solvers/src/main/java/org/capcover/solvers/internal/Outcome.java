package org.capcover.solvers.internal;

import java.util.List;
import java.util.Map;
import org.capcover.model.Cover;
import org.capcover.model.Prices;
import org.capcover.model.Sample;
import org.jspecify.annotations.Nullable;

/**
 * What an algorithm returns, before the verifier has seen it.
 *
 * @param proven whether the algorithm has proven the cover optimal for the posed problem
 * @param lowerBound a bound on the optimum of the posed problem, if it knows one
 */
public record Outcome(
    Cover cover,
    boolean proven,
    @Nullable Double lowerBound,
    @Nullable Prices prices,
    List<Sample> trace,
    Map<String, Double> metrics,
    List<String> notes) {
  /** Returns an outcome with nothing to add to its cover and bound. */
  public static Outcome of(Cover cover, boolean proven, @Nullable Double lowerBound) {
    return new Outcome(cover, proven, lowerBound, null, List.of(), Map.of(), List.of());
  }
}
