package org.ledscript.runtime.internal.model.program;

/** A passing state of a target's chips, which must not outlive the statement that began it. */
public record Cleanup(Kind kind, Target target) {
  /** What is to be ended. */
  public enum Kind {
    LAMP_TEST,
    /** A blink that the chips do themselves. */
    BLINK,
    /** That of the fade effect. */
    DIMMING
  }
}
