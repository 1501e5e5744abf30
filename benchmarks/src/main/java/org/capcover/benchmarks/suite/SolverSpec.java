package org.capcover.benchmarks.suite;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.capcover.model.Instance;
import org.capcover.model.Posed;
import org.capcover.model.io.FractionalFiles;
import org.capcover.solvers.SolveOptions;
import org.capcover.solvers.Solver;
import org.capcover.solvers.Solvers;

/**
 * A solver with one value for each option.
 *
 * @param options as the suite gave them, without those that change nothing
 * @param command the user's command line, or nothing for a built-in solver
 * @param directory the suite's folder, where commands start and relative paths begin
 */
public record SolverSpec(
    String name,
    Map<String, String> options,
    double timeLimit,
    List<String> command,
    String directory) {
  private static final Map<String, SolveOptions.FractionalSource> SOURCES =
      Map.of(
          "lp", SolveOptions.FractionalSource.LP, "spread", SolveOptions.FractionalSource.SPREAD);

  public SolverSpec {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  /** Returns a reference run's solver, which has no options. */
  public static SolverSpec reference(String name, double timeLimit) {
    return new SolverSpec(name, Map.of(), timeLimit, List.of(), "");
  }

  /** Returns whether it is a user's command. */
  public boolean external() {
    return !command.isEmpty();
  }

  /** Returns the built-in solver; a command or the LP has none. */
  private Optional<Solver> builtIn() {
    return Solvers.all().stream()
        .filter(solver -> !external() && solver.name().equals(name))
        .findFirst();
  }

  /** Returns the problem that it solves. */
  public Posed posed() {
    SolveOptions given = optionsWithoutFiles();
    return builtIn().map(solver -> solver.posed(given)).orElse(given.posed());
  }

  /** Returns whether it rounds a fractional solution, and so may expand the balls. */
  public boolean isRounding() {
    return builtIn()
        .filter(solver -> solver.options().contains(SolveOptions.Option.FRACTIONAL))
        .isPresent();
  }

  /** Returns whether its preconditions hold. A command has none. */
  public boolean appliesTo(Instance instance) {
    return builtIn().flatMap(solver -> solver.refusal(instance, optionsWithoutFiles())).isEmpty();
  }

  /** Returns whether it takes all of its options, which {@link #posedAt} may have added to. */
  public boolean takesItsOptions() {
    return builtIn().stream()
        .allMatch(solver -> solver.options().containsAll(optionsWithoutFiles().inUse()));
  }

  /** Returns this solver on another posed problem. */
  public SolverSpec posedAt(Posed posed) {
    Map<String, String> changed = new TreeMap<>(options);
    if (posed.expansion() != 1) {
      changed.put("expansion", plain(posed.expansion()));
    }
    if (posed.soft()) {
      changed.put("soft", "true");
    }
    return new SolverSpec(name, changed, timeLimit, command, directory);
  }

  /** Returns a number as a suite spells it: no exponent, no needless zeros. */
  static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Returns the file of the fractional solution to round, if the suite gave one. */
  public Optional<Path> fractionalFile() {
    return Optional.ofNullable(external() ? null : options.get("fractional"))
        .filter(value -> !SOURCES.containsKey(value))
        .map(value -> Path.of(directory).resolve(value));
  }

  /** Returns its options for one seed, with any fractional solution read. */
  public SolveOptions solveOptions(long seed) {
    SolveOptions result = optionsWithoutFiles().withSeed(seed);
    return fractionalFile().map(FractionalFiles::read).map(result::withFractional).orElse(result);
  }

  /** Returns its options but for the seed and a fractional solution from a file. */
  public SolveOptions optionsWithoutFiles() {
    SolveOptions result = SolveOptions.defaults().withTimeLimit(timeLimit);
    for (Map.Entry<String, String> option : options.entrySet()) {
      if (!external() || SolverEntries.COMMAND_OPTIONS.contains(option.getKey())) {
        result = with(result, option.getKey(), option.getValue());
      }
    }
    return result;
  }

  /** Applies one option, which checks its value. */
  static SolveOptions with(SolveOptions options, String key, String value) {
    return switch (key) {
      case "timeLimit" -> options.withTimeLimit(Double.parseDouble(value));
      case "threads" -> options.withThreads(Integer.parseInt(value));
      case "expansion" -> options.withExpansion(Double.parseDouble(value));
      case "soft" -> options.withSoft(Boolean.parseBoolean(value));
      case "alpha" -> options.withAlpha(Double.parseDouble(value));
      case "epsilon" -> options.withEpsilon(Double.parseDouble(value));
      case "polish" -> options.withPolish(Boolean.parseBoolean(value));
      case "audit" -> options.withAudit(Boolean.parseBoolean(value));
      case "iterations" -> options.withIterations(Long.parseLong(value));
      case "fractional" ->
          options.withFractionalSource(
              SOURCES.getOrDefault(value, SolveOptions.FractionalSource.AUTO));
      default -> throw new IllegalArgumentException("unknown option " + key);
    };
  }
}
