package org.capcover.solvers.internal.rounding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.capcover.model.Fractional;
import org.capcover.solvers.internal.Deadline;
import org.capcover.solvers.internal.Job;
import org.capcover.solvers.internal.lp.CoveringLp;
import org.jspecify.annotations.Nullable;

/**
 * The fractional solution that a run rounds, and what is known about it.
 *
 * @param lowerBound a proven bound on the optimum of the posed problem, if there is one
 */
record Source(
    Fractional fractional,
    @Nullable Double lowerBound,
    Map<String, Double> metrics,
    List<String> notes) {
  /** Returns the solution that the options give or ask for. */
  static Source of(Job job, double alpha) {
    Optional<Fractional> given = job.options().fractional();
    if (given.isPresent()) {
      FractionalCheck.require(job, given.get());
      return new Source(given.get(), null, Map.of(), List.of());
    }
    return switch (job.options().fractionalSource()) {
      case SPREAD -> new Source(Spread.of(job, alpha), null, Map.of(), List.of());
      case LP, AUTO -> lpOptimum(job, job.deadline());
    };
  }

  private static Source lpOptimum(Job job, Deadline deadline) {
    CoveringLp lp =
        CoveringLp.solve(job.instance(), job.incidence(), job.options().posed().soft(), deadline);
    return new Source(lp.fractional(), lp.value(), Map.of("lp", lp.value()), List.of());
  }
}
