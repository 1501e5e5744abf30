package org.capcover.benchmarks.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;

/** Builds the end of a command's help, for the parts that come from a registry. */
final class Footer {
  private final List<String> lines = new ArrayList<>();

  static String row(String name, String description) {
    return String.format(Locale.ROOT, "%-19s %s", name, description);
  }

  Footer section(String title, List<String> rows) {
    lines.add("");
    lines.add(title + ":");
    // Picocli reads every line of help as a format string.
    rows.forEach(row -> lines.add("  " + row.replace("%", "%%")));
    return this;
  }

  Footer examples(String... commands) {
    return section(
        "Examples", Arrays.stream(commands).map(command -> "capcover " + command).toList());
  }

  void attachTo(CommandSpec spec) {
    spec.usageMessage().footer(lines.toArray(String[]::new));
  }
}
