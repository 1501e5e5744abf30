package org.capcover.solvers.internal.rounding;

/** One stage of the pipeline. */
@FunctionalInterface
interface Stage {
  void run(State state, Observer observer);
}
