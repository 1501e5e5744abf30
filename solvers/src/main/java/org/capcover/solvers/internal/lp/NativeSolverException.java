package org.capcover.solvers.internal.lp;

/** A native solver reported an error. */
public final class NativeSolverException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  NativeSolverException(String message) {
    super(message);
  }
}
