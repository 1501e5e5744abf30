package org.capcover.solvers;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.capcover.model.Fractional;
import org.capcover.model.InputException;
import org.capcover.model.Posed;
import org.jspecify.annotations.Nullable;

/**
 * How to solve. Immutable: start from {@link #defaults()}, and each {@code with…} method checks its
 * value and returns a changed copy. It is a class, not a record, so that options can be added.
 */
public final class SolveOptions {
  /** The options that only some solvers take. */
  public enum Option {
    SOFT,
    ALPHA,
    EPSILON,
    FRACTIONAL,
    POLISH,
    AUDIT,
    ITERATIONS
  }

  /** Where a rounding gets its fractional solution when it is given none. */
  public enum FractionalSource {
    /** The LP optimum, or a near-optimal feasible solution where the LP would be too slow. */
    AUTO,
    /** The LP optimum, however long it takes within the time limit. */
    LP,
    /** A seeded feasible solution with many light balls and full heavy balls. */
    SPREAD
  }

  private @Nullable Double timeLimit;
  private long seed = 1;
  private int threads = 1;
  private Posed posed = Posed.PLAIN;
  private @Nullable Double alpha;
  private @Nullable Double epsilon;
  private @Nullable Fractional fractional;
  private FractionalSource fractionalSource = FractionalSource.AUTO;
  private boolean polish;
  private boolean audit;
  private long iterations = Long.MAX_VALUE;

  private SolveOptions() {}

  /** Returns the plain problem, seed 1, one thread, and the solver's own time limit. */
  public static SolveOptions defaults() {
    return new SolveOptions();
  }

  private SolveOptions changed(Consumer<SolveOptions> change) {
    SolveOptions copy = new SolveOptions();
    copy.timeLimit = timeLimit;
    copy.seed = seed;
    copy.threads = threads;
    copy.posed = posed;
    copy.alpha = alpha;
    copy.epsilon = epsilon;
    copy.fractional = fractional;
    copy.fractionalSource = fractionalSource;
    copy.polish = polish;
    copy.audit = audit;
    copy.iterations = iterations;
    change.accept(copy);
    return copy;
  }

  private static void check(boolean holds, String rule, Number value) {
    if (!holds) {
      throw new InputException(rule + ", but is " + value);
    }
  }

  public SolveOptions withTimeLimit(double seconds) {
    check(
        seconds > 0 && seconds <= 1e9,
        "the time limit must be above 0 and at most 1e9 seconds",
        seconds);
    return changed(copy -> copy.timeLimit = seconds);
  }

  public SolveOptions withSeed(long value) {
    return changed(copy -> copy.seed = value);
  }

  public SolveOptions withThreads(int value) {
    check(value >= 1 && value <= 256, "the number of threads must be between 1 and 256", value);
    return changed(copy -> copy.threads = value);
  }

  /** Poses the problem with every radius times this factor. */
  public SolveOptions withExpansion(double value) {
    check(
        value >= 1 && Double.isFinite(value),
        "the expansion must be a number of at least 1",
        value);
    return changed(copy -> copy.posed = new Posed(value, posed.soft()));
  }

  /** Poses the problem with copies of a ball allowed. */
  public SolveOptions withSoft(boolean value) {
    return changed(copy -> copy.posed = new Posed(posed.expansion(), value));
  }

  /** Sets a rounding's threshold between light and heavy balls. */
  public SolveOptions withAlpha(double value) {
    check(value > 0 && value <= 0.5, "alpha must be above 0 and at most 0.5", value);
    return changed(copy -> copy.alpha = value);
  }

  /** Lets a Euclidean rounding expand the balls by 1 + epsilon. */
  public SolveOptions withEpsilon(double value) {
    check(value > 0 && Double.isFinite(value), "epsilon must be a number above 0", value);
    return changed(copy -> copy.epsilon = value);
  }

  /** Gives a rounding the fractional solution to round. */
  public SolveOptions withFractional(Fractional value) {
    return changed(copy -> copy.fractional = value);
  }

  public SolveOptions withFractionalSource(FractionalSource value) {
    return changed(copy -> copy.fractionalSource = value);
  }

  /** Makes a rounding drop the balls it does not need, and reassign to the least expansion. */
  public SolveOptions withPolish(boolean value) {
    return changed(copy -> copy.polish = value);
  }

  /** Makes a rounding check the paper's invariants after every step. */
  public SolveOptions withAudit(boolean value) {
    return changed(copy -> copy.audit = value);
  }

  /** Stops a search after this many moves, which makes it repeatable on one thread. */
  public SolveOptions withIterations(long value) {
    check(value >= 0, "the iteration limit must not be negative", value);
    return changed(copy -> copy.iterations = value);
  }

  /** Returns the time limit in seconds, or nothing for the solver's own. */
  public Optional<Double> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  public long seed() {
    return seed;
  }

  public int threads() {
    return threads;
  }

  public Posed posed() {
    return posed;
  }

  public Optional<Double> alpha() {
    return Optional.ofNullable(alpha);
  }

  public Optional<Double> epsilon() {
    return Optional.ofNullable(epsilon);
  }

  public Optional<Fractional> fractional() {
    return Optional.ofNullable(fractional);
  }

  public FractionalSource fractionalSource() {
    return fractionalSource;
  }

  public boolean polish() {
    return polish;
  }

  public boolean audit() {
    return audit;
  }

  /** Returns the iteration limit, {@link Long#MAX_VALUE} where there is none. */
  public long iterations() {
    return iterations;
  }

  /** Returns which of the options that only some solvers take are in use. */
  public Set<Option> inUse() {
    return Arrays.stream(Option.values())
        .filter(this::uses)
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Option.class)));
  }

  private boolean uses(Option option) {
    return switch (option) {
      case SOFT -> posed.soft();
      case ALPHA -> alpha != null;
      case EPSILON -> epsilon != null;
      case FRACTIONAL -> fractional != null || fractionalSource != FractionalSource.AUTO;
      case POLISH -> polish;
      case AUDIT -> audit;
      case ITERATIONS -> iterations != Long.MAX_VALUE;
    };
  }
}
