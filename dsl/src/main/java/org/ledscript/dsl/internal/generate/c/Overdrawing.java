package org.ledscript.dsl.internal.generate.c;

import java.util.List;
import java.util.OptionalInt;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Statement;

/** Finds pictures that a late tick need not draw, as it will replace them before it sends. */
final class Overdrawing {
  /** The most that {@code lateness} is sure to be able to give. */
  static final int MOST_LATENESS = 0x7F00;

  /** How many statements it looks ahead, so that a long block takes no long time. */
  private static final int FARTHEST = 50;

  private Overdrawing() {}

  /**
   * For a statement that draws at once, the milliseconds after which its block is sure to have
   * replaced the picture, without having read it.
   *
   * @param repeatsForever whether the block's start follows its end
   */
  static OptionalInt shownFor(List<Statement> block, int index, boolean repeatsForever) {
    if (!(block.get(index) instanceof Drawing drawing) || drawing.pauses()) {
      return OptionalInt.empty();
    }
    long ms = 0;
    int last = Math.min(index + FARTHEST, repeatsForever ? index + block.size() : block.size() - 1);
    for (int i = index + 1; i <= last; i++) {
      Statement next = block.get(i % block.size());
      if (!next.find(Expression.Lit.class).isEmpty()) {
        break;
      } else if (next instanceof Drawing.Show show
          && show.mode() == Drawing.Mode.REPLACE
          && show.target().equals(drawing.target())) {
        return ms > 0 && ms <= MOST_LATENESS ? OptionalInt.of((int) ms) : OptionalInt.empty();
      } else if (next instanceof Leaf.Wait wait) {
        ms += wait.ms().range().max();
      } else if (!(next instanceof Leaf.Assign
          || next instanceof Drawing other && !other.pauses())) {
        break;
      }
    }
    return OptionalInt.empty();
  }
}
