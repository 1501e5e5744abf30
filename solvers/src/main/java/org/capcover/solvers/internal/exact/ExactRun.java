package org.capcover.solvers.internal.exact;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.capcover.model.Cover;
import org.capcover.solvers.internal.Deadline;
import org.capcover.solvers.internal.Job;
import org.capcover.solvers.internal.Outcome;
import org.capcover.solvers.internal.lp.CostScale;
import org.capcover.solvers.internal.lp.MipSettings;
import org.capcover.solvers.internal.search.Parallel;
import org.capcover.solvers.internal.search.Problem;
import org.capcover.solvers.internal.search.Search;
import org.capcover.solvers.internal.search.Trace;

/** One run of {@code exact}: it shares the time between the search and the proof. */
final class ExactRun {
  // How long the search goes on alone after its last improvement, in seconds for each pair. The ILP
  // is far slower where capacities bind, so there the search is worth far more patience.
  private static final double PATIENCE_WITH_CAPACITIES = 1e-4;
  private static final double PATIENCE_WITHOUT = 1e-5;

  private final Job job;
  private final Problem problem;
  private final Trace trace;
  private final Search search;
  private final Proof proof;
  private final Deadline deadline;

  ExactRun(Job job, Problem problem) {
    this.job = job;
    this.problem = problem;
    trace = new Trace(job);
    search = new Search(problem, job.options().seed(), Long.MAX_VALUE);
    proof = new Proof(problem, search, CostScale.of(job.instance()));
    deadline = search.leavingTimeToFinish(job.deadline()).orWhen(proof::isComplete);
  }

  Outcome solve() {
    search.watch(this::record);
    search.prepare(deadline);
    double patience =
        problem.incidence.pairCount()
            * (problem.capacitated ? PATIENCE_WITH_CAPACITIES : PATIENCE_WITHOUT);
    int threads = job.options().threads();
    // With a thread to spare the search goes on beside the proof, which can then start sooner.
    double alone = threads > 1 ? patience / 10 : patience;
    search.run(
        deadline
            .within(deadline.remaining() / 2)
            .orWhen(() -> deadline.elapsed() > 1.5 * trace.cheaperAt() + alone),
        threads);
    if (!deadline.passed()) {
      prove(threads);
    }
    List<String> notes = List.of();
    if (proof.isBeyondTolerances() && !proof.isComplete()) {
      notes =
          List.of(
              "The numbers are too large for the tolerances of SCIP to prove this cover optimal.");
    } else {
      // Whatever was too large for the ILP is left to the search.
      search.run(deadline, threads);
    }
    return new Outcome(
        cover(),
        proof.isComplete(),
        proof.bound(),
        null,
        trace.samples(),
        Map.of("steps", (double) search.steps(), "nodes", (double) proof.nodes()),
        notes);
  }

  /** A cheaper cover fixes more balls and cuts off more, so the proof starts again from each. */
  private void prove(int threads) {
    AtomicBoolean ended = new AtomicBoolean();
    Deadline end = deadline.orWhen(ended::get);
    MipSettings settings =
        MipSettings.DEFAULTS.withSeed(job.options().seed()).with("heuristics", "off");

    Runnable proving =
        () -> {
          for (double cost = Double.POSITIVE_INFINITY;
              search.incumbent().cost() < cost && !end.passed(); ) {
            double from = search.incumbent().cost();
            proof.attempt(settings, end.orWhen(() -> search.incumbent().cost() < from));
            record();
            cost = from;
          }
          ended.set(true);
        };
    Runnable searching = () -> search.run(end, threads - 1);
    Parallel.run(threads > 1 ? List.of(proving, searching) : List.of(proving), ended);
  }

  private void record() {
    double bound = proof.bound();
    trace.record(search.incumbent().cost(), proof.isComplete() ? search.incumbent().cost() : bound);
  }

  private Cover cover() {
    return job.options().posed().soft()
        ? Copies.toCover(job, problem, search.incumbent().openBalls())
        : search.incumbent().toCover(job.instance());
  }
}
