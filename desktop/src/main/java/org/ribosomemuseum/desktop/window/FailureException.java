package org.ribosomemuseum.desktop.window;

/** Something that went wrong through no fault of the input. The message is fit to show. */
public final class FailureException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public FailureException(String message) {
    super(message);
  }

  public FailureException(String message, Throwable cause) {
    super(message, cause);
  }
}
