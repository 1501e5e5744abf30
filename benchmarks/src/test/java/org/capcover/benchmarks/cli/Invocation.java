package org.capcover.benchmarks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One command run in this process, with what it printed. */
record Invocation(int code, String out, String err) {
  /** Runs a command line that is split at spaces; a word's leading @ stands for the folder. */
  static Invocation in(Path folder, String command) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments =
        Arrays.stream(command.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    int code = Main.execute(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Invocation(code, out.toString(), err.toString());
  }

  /** Asserts the exit code, and returns the output with its columns closed up. */
  String ended(int expected) {
    assertThat(code).as(out + err).isEqualTo(expected);
    return out.replaceAll(" +", " ").replace("\r", "");
  }

  /** Asserts the exit code, that there is no result, and that the one message holds these texts. */
  void refused(int expected, String... texts) {
    assertThat(ended(expected)).isEmpty();
    assertThat(err)
        .hasLineCount(1)
        .startsWith("capcover: ")
        .contains(texts)
        .doesNotContain("Exception");
  }
}
