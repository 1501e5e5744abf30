package org.capcover.benchmarks.runner;

/** Keeps a runner that has been told to end from recording the runs that its end cuts short. */
public final class Shutdown {
  private Shutdown() {}

  /** Never returns once the JVM is shutting down. */
  public static void holdIfBegun() throws InterruptedException {
    try {
      // The JVM's only way to tell: it refuses to touch the hooks from the moment it runs them.
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
    } catch (IllegalStateException begun) {
      Thread.currentThread().join();
    }
  }
}
