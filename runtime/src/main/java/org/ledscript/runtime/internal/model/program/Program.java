package org.ledscript.runtime.internal.model.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ledscript.runtime.internal.model.board.Board;

/**
 * A checked script: all that crosses from the language to the player, the generators and the checks
 * that need pictures. Statements refer to inputs, signals and animations by their index here.
 */
public record Program(
    Board board, List<Input> inputs, List<String> signals, List<Animation> animations) {
  public Program {
    inputs = List.copyOf(inputs);
    signals = List.copyOf(signals);
    animations = List.copyOf(animations);
  }

  /** Every statement that a block can run, at any depth and through {@code play}, each once. */
  public List<Statement> reachable(List<Statement> block) {
    List<Statement> found = new ArrayList<>(block);
    BitSet played = new BitSet();
    for (int i = 0; i < found.size(); i++) {
      Statement statement = found.get(i);
      statement.blocks().forEach(found::addAll);
      if (statement instanceof Statement.Play play && !played.get(play.animation())) {
        played.set(play.animation());
        found.addAll(animations.get(play.animation()).body());
      }
    }
    return found;
  }
}
