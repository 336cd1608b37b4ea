package org.ledscript.runtime.internal.model.program;

/** The values that a number can take, both ends included. */
public record Range(int min, int max) {
  public static final Range FLAG = new Range(0, 1);

  public int clamp(long value) {
    return (int) Math.max(min, Math.min(max, value));
  }

  public boolean contains(long value) {
    return value >= min && value <= max;
  }
}
