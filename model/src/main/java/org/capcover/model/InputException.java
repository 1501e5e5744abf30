package org.capcover.model;

/** Bad input or bad usage. The message stands alone: it gives the place and the cause. */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
