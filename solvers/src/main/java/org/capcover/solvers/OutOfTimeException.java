package org.capcover.solvers;

/** The time limit passed, or a stop was requested, before any cover or bound was found. */
public final class OutOfTimeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public OutOfTimeException(String message) {
    super(message);
  }
}
