package org.capcover.benchmarks.worker;

import java.util.Map;
import java.util.Set;

/** Words for the way in which a process ended. */
final class Exits {
  private static final int SIGNAL_BASE = 128;
  private static final int LAST_SIGNAL = 64;
  private static final long SETTLE_MILLIS = 500;
  private static final Set<Integer> FROM_OUTSIDE = Set.of(1, 2, 9, 15);
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          4, "SIGILL, an illegal instruction",
          6, "SIGABRT, an abort",
          8, "SIGFPE, an arithmetic fault",
          9, "SIGKILL, from a user or from a system short of memory",
          11, "SIGSEGV, a segmentation fault",
          15, "SIGTERM");

  private Exits() {}

  /**
   * Waits a moment after an end by SIGHUP, SIGINT, SIGKILL or SIGTERM. Such a signal may be on its
   * way to the runner too, and then it is no crash of the solver and must not be recorded as one.
   */
  static void settle(int code) throws InterruptedException {
    if (FROM_OUTSIDE.contains(code - SIGNAL_BASE)) {
      Thread.sleep(SETTLE_MILLIS);
    }
  }

  static String describe(int code) {
    int signal = code - SIGNAL_BASE;
    return signal > 0 && signal <= LAST_SIGNAL
        ? "was ended by " + SIGNALS.getOrDefault(signal, "signal " + signal)
        : "exited with code " + code;
  }
}
