package org.ledscript.runtime.internal.model.program;

/** Where content goes: aligned within its target, then moved by x and y units. */
public record Position(Align horizontal, Align vertical, Expression x, Expression y) {
  /** Left or top, centre or middle, right or bottom. */
  public enum Align {
    START,
    CENTER,
    END;

    /** Where the content starts when {@code room} units are left over. Centring rounds down. */
    public int offset(int room) {
      return switch (this) {
        case START -> 0;
        case CENTER -> Math.floorDiv(room, 2);
        case END -> room;
      };
    }
  }

  public static Position aligned(Align horizontal, Align vertical) {
    Expression zero = new Expression.Constant(0);
    return new Position(horizontal, vertical, zero, zero);
  }
}
