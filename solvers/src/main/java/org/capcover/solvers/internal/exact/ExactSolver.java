package org.capcover.solvers.internal.exact;

import java.util.Optional;
import java.util.Set;
import org.capcover.model.Instance;
import org.capcover.solvers.Guarantee;
import org.capcover.solvers.SolveOptions;
import org.capcover.solvers.internal.Algorithm;
import org.capcover.solvers.internal.Job;
import org.capcover.solvers.internal.Outcome;
import org.capcover.solvers.internal.lp.Backend;
import org.capcover.solvers.internal.lp.IlpBaseline;
import org.capcover.solvers.internal.search.Problem;

/**
 * The solver {@code exact}: the quickest way that we know to a proven optimum. Most proofs are a
 * cover from the search that meets the Lagrangian bound; the rest need a {@link Proof}.
 */
public final class ExactSolver implements Algorithm {
  /** It takes over where soft capacities need too many copies to list. */
  private static final Algorithm PLAIN_ILP = new IlpBaseline(Backend.SCIP);

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String description() {
    return "The fastest way to a proven optimum: search and bound, then an ILP on what is left";
  }

  @Override
  public Set<SolveOptions.Option> options() {
    return Set.of(SolveOptions.Option.SOFT);
  }

  @Override
  public Optional<String> refusal(Instance instance, SolveOptions options) {
    return PLAIN_ILP.refusal(instance, options);
  }

  @Override
  public Guarantee guarantee(Instance instance, SolveOptions options) {
    return Guarantee.OPTIMAL;
  }

  @Override
  public Outcome solve(Job job) {
    Optional<Problem> problem =
        job.options().posed().soft()
            ? Copies.of(job)
            : Optional.of(Problem.of(job.instance(), job.incidence()));
    return problem
        .map(posed -> new ExactRun(job, posed).solve())
        .orElseGet(() -> PLAIN_ILP.solve(job));
  }
}
