package org.capcover.solvers.internal.search;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.capcover.model.Instance;
import org.capcover.solvers.Guarantee;
import org.capcover.solvers.SolveOptions;
import org.capcover.solvers.internal.Algorithm;
import org.capcover.solvers.internal.Deadline;
import org.capcover.solvers.internal.Job;
import org.capcover.solvers.internal.Outcome;

/** The solver {@code search}: the best cover found in the time, with a certified lower bound. */
public final class SearchSolver implements Algorithm {
  @Override
  public String name() {
    return "search";
  }

  @Override
  public String description() {
    return "Anytime local search with a certified lower bound";
  }

  @Override
  public Set<SolveOptions.Option> options() {
    return Set.of(SolveOptions.Option.ITERATIONS);
  }

  @Override
  public double defaultTimeLimit() {
    return 10;
  }

  @Override
  public Guarantee guarantee(Instance instance, SolveOptions options) {
    return new Guarantee(Double.POSITIVE_INFINITY, 1);
  }

  @Override
  public Outcome solve(Job job) {
    Problem problem = Problem.of(job.instance(), job.incidence());
    Trace trace = new Trace(job);
    Search search = new Search(problem, job.options().seed(), job.options().iterations());
    search.watch(() -> trace.record(search.incumbent().cost(), search.bound()));
    Deadline deadline = search.leavingTimeToFinish(job.deadline());
    search.prepare(deadline);
    search.run(deadline, job.options().threads());
    return new Outcome(
        search.incumbent().toCover(job.instance()),
        search.solved(),
        search.bound(),
        search.valuation().toPrices(problem, job.instance()),
        trace.samples(),
        Map.of("steps", (double) search.steps(), "lagrangian", search.valuation().value),
        List.of());
  }
}
