package org.capcover.benchmarks.worker;

import java.nio.charset.StandardCharsets;

/**
 * A worker's way to the runner. Native libraries and commands print to the same pipe, so each
 * message is a line that starts with a token which only the two ends know; the rest is the log.
 */
record Channel(String token) {
  /** The solver's clock has started. */
  static final String STARTED = "started";

  /** The solver has returned; what follows is not its time. */
  static final String STOPPED = "stopped";

  void send(String message) {
    System.out.writeBytes(("\n" + token + message + "\n").getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }
}
