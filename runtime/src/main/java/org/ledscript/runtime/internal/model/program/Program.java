package org.ledscript.runtime.internal.model.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;

/**
 * A checked script, as the players, the generators and the checks that need pictures see it.
 * Statements refer to inputs, signals and animations by their index here.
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

  /** The statements that a block can run, and their operands, as far as they are of a type. */
  public <T> List<T> find(List<Statement> block, Class<T> type) {
    List<T> found = new ArrayList<>();
    reachable(block).forEach(statement -> found.addAll(statement.find(type)));
    return found;
  }

  /** What abandoning a block undoes. The picture stays as it stands. */
  public List<Cleanup> cleanups(List<Statement> block) {
    return find(block, Leaf.class).stream()
        .flatMap(leaf -> leaf.cleanup().stream())
        .distinct()
        .toList();
  }

  /** The program with every statement changed, each after those inside it. */
  public Program rewritten(UnaryOperator<Statement> change) {
    return new Program(
        board,
        inputs,
        signals,
        animations.stream()
            .map(animation -> new Animation(animation.name(), rewritten(animation.body(), change)))
            .toList());
  }

  /** The program on chains that never refresh, so that a player with nothing to do is idle. */
  public Program withoutRefresh() {
    List<Chain> chains =
        board.chains().stream()
            .map(
                chain ->
                    new Chain(
                        chain.name(),
                        chain.parts(),
                        chain.scanDigits(),
                        chain.clockHz(),
                        0,
                        chain.electrics()))
            .toList();
    return new Program(new Board(chains, board.displays()), inputs, signals, animations);
  }

  private static List<Statement> rewritten(List<Statement> block, UnaryOperator<Statement> change) {
    return block.stream()
        .map(statement -> change.apply(statement.withBlocks(inner -> rewritten(inner, change))))
        .toList();
  }
}
