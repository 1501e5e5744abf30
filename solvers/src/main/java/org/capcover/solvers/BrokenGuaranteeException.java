package org.capcover.solvers;

/** A solver's cover failed the verifier, or broke a promise or a lemma. The message says which. */
public final class BrokenGuaranteeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BrokenGuaranteeException(String message) {
    super(message);
  }
}
