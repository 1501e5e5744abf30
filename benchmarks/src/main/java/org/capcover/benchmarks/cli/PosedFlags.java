package org.capcover.benchmarks.cli;

import org.capcover.model.Posed;
import org.capcover.solvers.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that pose a variant of the instance. */
final class PosedFlags {
  @Option(
      names = "--expansion",
      paramLabel = "B",
      description = "Take every radius times B (default: 1).")
  private @Nullable Double expansion;

  @Option(names = "--soft", description = "Allow several copies of a ball.")
  private boolean soft;

  /** Returns the default options for the posed problem. */
  SolveOptions options() {
    return Flags.apply(
        SolveOptions.defaults().withSoft(soft),
        "--expansion",
        expansion,
        SolveOptions::withExpansion);
  }

  Posed posed() {
    return options().posed();
  }
}
