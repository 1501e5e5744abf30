package org.capcover.solvers.internal;

import java.util.Optional;
import java.util.Set;
import org.capcover.model.Instance;
import org.capcover.model.Posed;
import org.capcover.solvers.Guarantee;
import org.capcover.solvers.SolveOptions;

/** One way to cover. Implement it and add a line to {@code Solvers}; the rest picks it up. */
public interface Algorithm {
  String name();

  /** Returns one line for the help text. */
  String description();

  /** Returns which of the options that only some solvers take are meaningful to this one. */
  Set<SolveOptions.Option> options();

  /** Returns the seconds allowed where the caller sets no limit. */
  default double defaultTimeLimit() {
    return 60;
  }

  /** Returns the problem that it solves for these options. */
  default Posed posed(SolveOptions options) {
    return options.posed();
  }

  /** Returns why it does not apply to this instance, or nothing if it does. */
  default Optional<String> refusal(Instance instance, SolveOptions options) {
    return Optional.empty();
  }

  Guarantee guarantee(Instance instance, SolveOptions options);

  /** Returns the best cover found by the deadline, or throws {@code OutOfTimeException}. */
  Outcome solve(Job job);
}
