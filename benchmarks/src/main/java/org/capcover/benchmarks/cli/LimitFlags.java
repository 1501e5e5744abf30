package org.capcover.benchmarks.cli;

import org.capcover.solvers.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set how long, how wide and from which seed an algorithm runs. */
final class LimitFlags {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop after this long (default: 60, but 10 for the solver search).")
  private @Nullable Double timeLimit;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "Stop an iterative method after N steps; on one thread it then repeats exactly.")
  private @Nullable Long iterations;

  @Option(names = "--seed", paramLabel = "S", description = "Seed the random choices (default: 1).")
  private @Nullable Long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Use up to N threads (default: 1).")
  private @Nullable Integer threads;

  SolveOptions applyTo(SolveOptions posed) {
    SolveOptions options =
        Flags.apply(posed, "--time-limit", timeLimit, SolveOptions::withTimeLimit);
    options = Flags.apply(options, "--iterations", iterations, SolveOptions::withIterations);
    options = Flags.apply(options, "--seed", seed, SolveOptions::withSeed);
    return Flags.apply(options, "--threads", threads, SolveOptions::withThreads);
  }
}
