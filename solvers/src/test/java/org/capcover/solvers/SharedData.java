package org.capcover.solvers;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the public test data, which is not in the repository. */
public final class SharedData {
  private SharedData() {}

  /** Returns a file such as {@code bench/graph-300.json}, or skips the test where it is absent. */
  public static Path file(String name) {
    Path file = Path.of(System.getProperty("capcover.data", "data")).resolve(name);
    assumeTrue(Files.exists(file), () -> "no test data at " + file);
    return file;
  }
}
