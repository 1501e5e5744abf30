package org.capcover.solvers;

import org.capcover.model.Sample;

/** Lets a caller watch a solver and stop it. Any of the solver's threads may call it. */
public interface Progress {
  /** Watches nothing, and never stops the solver. */
  Progress NONE = new Progress() {};

  /** Receives each improvement of an anytime solver's cost or bound. */
  default void improved(Sample sample) {}

  /** Polled often. Once it returns true, the solver returns its best cover as soon as it can. */
  default boolean stopRequested() {
    return false;
  }
}
