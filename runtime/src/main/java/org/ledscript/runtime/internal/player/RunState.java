package org.ledscript.runtime.internal.player;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;

/** What all statements of one run of an animation act on. */
final class RunState implements ExpressionEvaluator.RunValues {
  private final Program program;
  private final InputState inputs;
  private final Freshness freshness;
  private final Signals signals;
  private final BoardState board;
  private final InputState variables;
  private final RandomSequence random;
  private final List<Object> latched = new ArrayList<>();
  private boolean latching;
  private Consumer<ExecutionPoint> listener = point -> {};

  RunState(
      Program program,
      InputState inputs,
      Freshness freshness,
      Signals signals,
      int seed,
      long startMs) {
    this.program = program;
    this.inputs = inputs;
    this.freshness = freshness;
    this.signals = signals;
    board = new BoardState(program.board(), startMs);
    variables = new InputState(program.variables());
    random = new RandomSequence(seed);
  }

  void listen(Consumer<ExecutionPoint> beforeStatement) {
    listener = beforeStatement;
  }

  Program program() {
    return program;
  }

  InputState inputs() {
    return inputs;
  }

  Freshness freshness() {
    return freshness;
  }

  Signals signals() {
    return signals;
  }

  BoardState board() {
    return board;
  }

  InputState variables() {
    return variables;
  }

  int random(int low, int high) {
    return latch(random.next(low, high));
  }

  @Override
  public int load(int variable, int item) {
    return latch(variables.number(variable, item));
  }

  @Override
  public boolean isStale(int input) {
    return freshness.isStale(input);
  }

  @Override
  public boolean isLit(Target target, int x, int y) {
    return latch(board.picture(target).isDotLit(x, y));
  }

  /** Whether an unbuffered text of the content has changed since this call. */
  BooleanSupplier changeOf(Content content) {
    List<Integer> texts = program.unbuffered(content);
    long before = texts.stream().mapToLong(inputs::changes).sum();
    return () -> !texts.isEmpty() && texts.stream().mapToLong(inputs::changes).sum() != before;
  }

  /** Grows whenever something changes that a condition in another place may read. */
  long revision() {
    return variables.changes() + board.drawings();
  }

  /** Begins a statement. What it reads of the run meanwhile stays part of its state. */
  Activity begin(ExecutionPoint point) {
    listener.accept(point);
    latched.clear();
    latching = true;
    Activity rest = point.statement().accept(new StatementExecutor(this, point.values(), point));
    latching = false;
    return rest == Activity.DONE ? rest : new StatementActivity(point, List.copyOf(latched), rest);
  }

  <T> T latch(T value) {
    if (latching) {
      latched.add(value);
    }
    return value;
  }

  /** Adds all but the board; see {@link Engine#state}. */
  void describe(List<Object> state) {
    state.add(random.state());
    for (int i = 0; i < program.variables().size(); i++) {
      state.add(variables.snapshot(i));
    }
  }
}
