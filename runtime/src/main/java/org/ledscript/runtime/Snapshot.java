package org.ledscript.runtime;

import java.util.List;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.simulator.Frame;

/** What one display of a {@link Simulator} showed at one instant. It is immutable. */
public final class Snapshot {
  private final Frame seen;

  Snapshot(Frame seen) {
    this.seen = seen;
  }

  /**
   * Gives the dots of a matrix, of characters (five dots a cell, with no gaps) or of single LEDs.
   *
   * @return the rows from the top, with {@code #} for lit and {@code .} for dark; none for digits
   */
  public List<String> rows() {
    return hasDigits() ? List.of() : List.copyOf(seen.rows());
  }

  /**
   * Gives the lit segments of 7-segment digits, in alphabetical order with the point last.
   *
   * @return an entry such as {@code bc.} for each digit from the left; none for other displays
   */
  public List<String> digits() {
    return hasDigits() ? List.copyOf(seen.digits()) : List.of();
  }

  /**
   * Gives the brightness.
   *
   * @return a level from 0 to 15 for each of the display's ICs, nearest the controller first
   */
  public List<Integer> brightness() {
    return seen.brightness();
  }

  /**
   * Writes the frame as {@code ledscript render --format frames} does.
   *
   * @return one line of JSON, without a line end
   */
  public String toJson() {
    return seen.toJson();
  }

  /** The rows, one a line, or the digits. */
  @Override
  public String toString() {
    return hasDigits() ? digits().toString() : String.join("\n", rows());
  }

  private boolean hasDigits() {
    return seen.display().kind() == DisplayKind.DIGITS;
  }
}
