package org.ledscript.runtime.internal.model.program;

import java.util.List;

/** Where content goes: aligned within its target, then moved by x and y units. */
public record Position(Align horizontal, Align vertical, Expression x, Expression y)
    implements Node {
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

  @Override
  public List<Expression> operands() {
    return List.of(x, y);
  }

  public static Position aligned(Align horizontal, Align vertical) {
    Expression zero = new Expression.Constant(0);
    return new Position(horizontal, vertical, zero, zero);
  }
}
