package org.capcover.solvers;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.capcover.model.Cover;
import org.capcover.model.Instance;
import org.capcover.model.Posed;
import org.capcover.model.Solution;
import org.capcover.model.Verdict;
import org.capcover.model.Verifier;
import org.capcover.model.internal.Incidence;
import org.capcover.solvers.internal.Algorithm;
import org.capcover.solvers.internal.Deadline;
import org.capcover.solvers.internal.Job;
import org.capcover.solvers.internal.Outcome;
import org.capcover.solvers.internal.flow.Feasibility;
import org.capcover.solvers.internal.flow.NearerBalls;

/**
 * A named solver. Each call checks the preconditions, checks by maximum flow that a cover exists,
 * runs the algorithm, and returns only what the verifier has passed. Get one from {@link Solvers}.
 */
public final class Solver {
  private final Algorithm algorithm;

  Solver(Algorithm algorithm) {
    this.algorithm = algorithm;
  }

  public String name() {
    return algorithm.name();
  }

  /** Returns one line that says what it is. */
  public String description() {
    return algorithm.description();
  }

  /** Returns which of the options that only some solvers take this one accepts. */
  public Set<SolveOptions.Option> options() {
    return algorithm.options();
  }

  /** Returns the seconds allowed where the options set no limit. */
  public double defaultTimeLimit() {
    return algorithm.defaultTimeLimit();
  }

  /** Returns the problem that it solves for these options. */
  public Posed posed(SolveOptions options) {
    return algorithm.posed(options);
  }

  /** Returns why it does not apply to this instance with these options, or nothing if it does. */
  public Optional<String> refusal(Instance instance, SolveOptions options) {
    return options.inUse().stream()
        .filter(option -> !options().contains(option))
        .map(option -> "it does not take the option " + option.name().toLowerCase(Locale.ROOT))
        .findFirst()
        .or(() -> algorithm.refusal(instance, options));
  }

  /** Returns its promise on an instance that it applies to. */
  public Guarantee guarantee(Instance instance, SolveOptions options) {
    return algorithm.guarantee(instance, options);
  }

  /** Solves with the default options. */
  public Solution solve(Instance instance) {
    return solve(instance, SolveOptions.defaults());
  }

  /** Solves without watching. */
  public Solution solve(Instance instance, SolveOptions options) {
    return solve(instance, options, Progress.NONE);
  }

  /**
   * Returns a verified solution.
   *
   * @throws NotApplicableException if a precondition fails
   * @throws NoCoverException if the posed problem has no cover
   * @throws OutOfTimeException if no cover was found within the limit
   * @throws BrokenGuaranteeException if the result fails the verifier or an audit
   */
  public Solution solve(Instance instance, SolveOptions options, Progress progress) {
    Deadline deadline =
        Deadline.in(options.timeLimit().orElse(defaultTimeLimit()), progress::stopRequested);
    Optional<String> refusal = refusal(instance, options);
    if (refusal.isPresent()) {
      throw new NotApplicableException(name() + " does not apply: " + refusal.get());
    }
    Posed posed = posed(options);
    Incidence incidence = Incidence.of(instance, posed.expansion());
    Feasibility.require(instance, incidence, posed, deadline);
    Outcome outcome =
        algorithm.solve(
            new Job(instance, incidence, options.withSoft(posed.soft()), deadline, progress));
    double seconds = deadline.elapsed();
    Posed allowed =
        new Posed(posed.expansion() * guarantee(instance, options).expansion(), posed.soft());
    Cover cover = outcome.cover();
    Verdict verdict = verified(instance, cover, allowed);
    // A rounding's assignment is part of what is being measured, so it stays as it is.
    if (allowed.equals(posed)) {
      cover = NearerBalls.tidy(instance, cover, posed.expansion());
      verdict = verified(instance, cover, allowed);
    }
    Double lowerBound = outcome.proven() ? Double.valueOf(verdict.cost()) : outcome.lowerBound();
    return new Solution(
        instance.name(),
        name(),
        outcome.proven(),
        verdict.cost(),
        lowerBound,
        verdict.expansion(),
        seconds,
        posed,
        cover,
        outcome.prices(),
        outcome.trace(),
        outcome.metrics(),
        outcome.notes());
  }

  private Verdict verified(Instance instance, Cover cover, Posed allowed) {
    Verdict verdict = Verifier.verify(instance, cover, allowed);
    if (!verdict.valid()) {
      throw new BrokenGuaranteeException(
          name() + " returned an invalid cover: " + verdict.faults().get(0));
    }
    return verdict;
  }
}
