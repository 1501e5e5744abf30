package org.capcover.solvers;

/** The instance has no cover. The message explains why. */
public final class NoCoverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoCoverException(String message) {
    super(message);
  }
}
