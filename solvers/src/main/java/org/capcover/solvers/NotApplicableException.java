package org.capcover.solvers;

import org.capcover.model.InputException;

/** A solver's precondition fails on this instance. The message says which. */
public final class NotApplicableException extends InputException {
  private static final long serialVersionUID = 1L;

  public NotApplicableException(String message) {
    super(message);
  }
}
