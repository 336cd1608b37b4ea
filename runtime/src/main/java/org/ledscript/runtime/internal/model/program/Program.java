package org.ledscript.runtime.internal.model.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;

/**
 * A checked script, as the players, the generators and the checks that need pictures see it.
 * Statements refer to inputs, signals, animations and variables by their index here.
 */
public record Program(
    Board board,
    List<Input> inputs,
    List<String> signals,
    List<Animation> animations,
    List<Input> variables,
    List<Expiry> expiries,
    List<Rotation> rotations) {
  public Program {
    inputs = List.copyOf(inputs);
    signals = List.copyOf(signals);
    animations = List.copyOf(animations);
    variables = List.copyOf(variables);
    expiries = List.copyOf(expiries);
    rotations = List.copyOf(rotations);
  }

  /** A program with no variables, and no input that expires or turns a display. */
  public Program(
      Board board, List<Input> inputs, List<String> signals, List<Animation> animations) {
    this(board, inputs, signals, animations, List.of(), List.of(), List.of());
  }

  /**
   * Whether the order of events across branches, or between ticks, can matter. A late tick then
   * goes through the missed instants one by one; otherwise each branch catches up by itself.
   */
  public boolean needsLockstep() {
    return !variables.isEmpty()
        || !expiries.isEmpty()
        || animations.stream()
            .flatMap(animation -> within(animation.body()).stream())
            .flatMap(statement -> statement.find(Node.class).stream())
            .anyMatch(
                node ->
                    node instanceof Statement.During
                        || node instanceof Binding.Random
                        || node instanceof Expression.Lit);
  }

  /**
   * The statements of a block at any depth, and not through {@code play}, each before those inside
   * it.
   */
  public static List<Statement> within(List<Statement> block) {
    List<Statement> found = new ArrayList<>();
    for (Statement statement : block) {
      found.add(statement);
      statement.blocks().forEach(inner -> found.addAll(within(inner)));
    }
    return found;
  }

  /** What a block reads, also through {@code play}. */
  public Watched watched(List<Statement> block) {
    Watched watched = new Watched(new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
    find(block, InputRead.class).stream()
        .filter(InputRead::readsValue)
        .forEach(read -> watched.inputs().add(read.input()));
    find(block, Expression.Stale.class).forEach(stale -> watched.expiring().add(stale.input()));
    find(block, Expression.Load.class).forEach(load -> watched.variables().add(load.variable()));
    return watched;
  }

  /** The unbuffered texts whose change cuts short a scroll, feed or pan of this content. */
  public List<Integer> unbuffered(Content content) {
    return content.find(Piece.TextInput.class).stream()
        .filter(InputRead::readsValue)
        .map(InputRead::input)
        .filter(input -> ((Input.Text) inputs.get(input).element()).unbuffered())
        .distinct()
        .toList();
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
    return withAnimations(
        animations.stream()
            .map(animation -> new Animation(animation.name(), rewritten(animation.body(), change)))
            .toList());
  }

  public Program withAnimations(List<Animation> others) {
    return new Program(board, inputs, signals, others, variables, expiries, rotations);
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
    return new Program(
        new Board(chains, board.displays()),
        inputs,
        signals,
        animations,
        variables,
        expiries,
        rotations);
  }

  private static List<Statement> rewritten(List<Statement> block, UnaryOperator<Statement> change) {
    return block.stream()
        .map(statement -> change.apply(statement.withBlocks(inner -> rewritten(inner, change))))
        .toList();
  }
}
