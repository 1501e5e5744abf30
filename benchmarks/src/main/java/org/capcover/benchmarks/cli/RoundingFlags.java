package org.capcover.benchmarks.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.capcover.model.io.FractionalFiles;
import org.capcover.solvers.SolveOptions;
import org.capcover.solvers.SolveOptions.FractionalSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that only the roundings take. */
final class RoundingFlags {
  private static final Map<String, FractionalSource> SOURCES =
      Map.of("lp", FractionalSource.LP, "spread", FractionalSource.SPREAD);

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "The threshold between light and heavy balls (default: the paper's).")
  private @Nullable Double alpha;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "Let a Euclidean rounding expand the balls by 1 + E.")
  private @Nullable Double epsilon;

  @Option(
      names = "--fractional",
      paramLabel = "FILE|lp|spread",
      description =
          "What to round: the fractional solution in FILE, the LP optimum however slow, or a seeded solution with many light balls (default: the LP optimum, or a near-optimal solution where the LP is too large).")
  private @Nullable String fractional;

  @Option(
      names = "--polish",
      description = "Then drop the balls that are not needed, and reassign to the least expansion.")
  private boolean polish;

  @Option(
      names = "--audit",
      description =
          "Check the paper's invariants after every step, and report how often each branch ran.")
  private boolean audit;

  SolveOptions applyTo(SolveOptions given) {
    SolveOptions options = given.withPolish(polish).withAudit(audit);
    options = Flags.apply(options, "--alpha", alpha, SolveOptions::withAlpha);
    options = Flags.apply(options, "--epsilon", epsilon, SolveOptions::withEpsilon);
    return Flags.apply(options, "--fractional", fractional, RoundingFlags::withFractional);
  }

  /** Returns the file of the fractional solution, if one is named. */
  Stream<Path> inputs() {
    return Stream.ofNullable(fractional).filter(name -> !SOURCES.containsKey(name)).map(Path::of);
  }

  private static SolveOptions withFractional(SolveOptions options, String name) {
    FractionalSource source = SOURCES.get(name);
    return source == null
        ? options.withFractional(FractionalFiles.read(Path.of(name)))
        : options.withFractionalSource(source);
  }
}
