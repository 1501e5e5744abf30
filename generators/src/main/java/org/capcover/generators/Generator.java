package org.capcover.generators;

import java.util.List;
import java.util.Map;
import org.capcover.model.Instance;

/**
 * A family of instances. Every instance has a cover and monotonic capacities, and the same
 * parameters and seed give the same instance on every platform.
 *
 * <p>Parameters are given as text by name, as a command line or a suite holds them. One that is
 * left out takes its default.
 */
public interface Generator {
  String name();

  /** Returns one line that says what it makes. */
  String description();

  List<Parameter> parameters();

  /**
   * Checks the parameters without generating anything.
   *
   * @throws InputException if a name is unknown, a value is out of range, or a file is unusable
   */
  void check(Map<String, String> parameters);

  /**
   * Returns the instance for these parameters and this seed, named after them.
   *
   * @throws InputException if {@link #check} does, or the instance would be too large to build
   */
  Instance generate(Map<String, String> parameters, long seed);
}
