package org.ledscript.runtime.internal.simulator.session;

/** An animation, input, value or time that the user named cannot be used. The message says why. */
public final class ChoiceException extends Exception {
  private static final long serialVersionUID = 1L;

  public ChoiceException(String message) {
    super(message);
  }
}
