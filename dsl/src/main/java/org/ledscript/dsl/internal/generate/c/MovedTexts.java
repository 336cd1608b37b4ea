package org.ledscript.dsl.internal.generate.c;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.InputRead;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Rotation;
import org.ledscript.runtime.internal.model.program.Statement;

/**
 * The text inputs that one scroll, feed or pan copies, and that nothing else reads. The copy then
 * stays good until the setter is called, and the input itself can be held in any form.
 */
final class MovedTexts {
  /** From this length on, the RAM that packing saves is worth its code. */
  private static final int SHORTEST_PACKED = 48;

  private final Program program;
  private final Set<Integer> inputs = new HashSet<>();

  MovedTexts(Program program, List<Statement> all) {
    this.program = program;
    for (Movement movement : Movement.within(program, all)) {
      for (Piece piece : movement.content().pieces()) {
        if (piece instanceof Piece.TextInput text
            && text.readsValue()
            && program.inputs().get(text.input()) instanceof Input.Text input
            && !input.unbuffered()) {
          inputs.add(text.input());
        }
      }
    }
    // An animation that another plays is found twice.
    Set<Statement> statements = Collections.newSetFromMap(new IdentityHashMap<>());
    statements.addAll(program.reachable(all));
    Set<Integer> read = new HashSet<>();
    Stream.concat(statements.stream(), program.rotations().stream().map(Rotation::condition))
        .flatMap(node -> node.find(InputRead.class).stream())
        .filter(node -> node.readsValue() && !read.add(node.input()))
        .forEach(node -> inputs.remove(node.input()));
    program
        .find(all, Statement.Watch.class)
        .forEach(watch -> inputs.removeAll(program.watched(watch.body()).inputs()));
  }

  /** The inputs of a content, if all are such texts and nothing else in it can change. */
  List<Integer> allOf(Content content) {
    List<Integer> own = content.find(InputRead.class).stream().map(InputRead::input).toList();
    boolean isPlain =
        content.find(Expression.class).stream().allMatch(Expression.Constant.class::isInstance);
    return isPlain
            && inputs.containsAll(own)
            && content.find(InputRead.class).stream().allMatch(InputRead::readsValue)
        ? own
        : List.of();
  }

  /**
   * How many of the input's last letters have no byte of their own: their seven bits lie in the top
   * bits of the others.
   */
  int packedLetters(int input, IntType letter) {
    return inputs.contains(input)
            && letter == IntType.UINT8
            && program.inputs().get(input) instanceof Input.Text text
            && text.maxLength() >= SHORTEST_PACKED
            && InputLetters.codePoints(text).length < 0x80
        ? text.maxLength() / 8
        : 0;
  }
}
