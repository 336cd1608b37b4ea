package org.ledscript.dsl.ide.internal.debug;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablePresentationHint;
import org.eclipse.lsp4j.debug.VariablePresentationHintAttributes;
import org.ledscript.dsl.ide.internal.live.ChipReadings;
import org.ledscript.dsl.ide.internal.live.InputControls;
import org.ledscript.dsl.ide.internal.live.LiveSession;
import org.ledscript.dsl.ide.internal.live.PlayableScript;
import org.ledscript.dsl.ide.internal.live.RewindableRun;
import org.ledscript.dsl.ide.internal.protocol.InputControl;
import org.ledscript.dsl.ide.internal.workspace.Uris;
import org.ledscript.dsl.internal.diagnostics.VisibleLocals;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.ExecutionPoint;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;

/** The frames and variables of one stop, under the numbers by which the client asks for them. */
final class StoppedState {
  private static final int INPUTS = 1;

  /** It is looked up on each use, as setting an input plays the instant again. */
  private record Frame(int thread, int level) {}

  private final Debuggee debuggee;
  private final PlayableScript script;
  private final RewindableRun run;
  private final Numbering numbering;
  private final List<Frame> frames = new ArrayList<>();
  private final List<Supplier<List<Variable>>> containers = new ArrayList<>();

  /** The references of the items of list inputs, by the list's name. */
  private final Map<String, Integer> lists = new HashMap<>();

  StoppedState(Debuggee debuggee, Numbering numbering) {
    this.debuggee = debuggee;
    this.numbering = numbering;
    script = debuggee.session().script();
    run = debuggee.run();
    reference(this::inputs);
  }

  List<StackFrame> stack(int thread) {
    List<ExecutionPoint> calls = calls(thread);
    List<StackFrame> stack = new ArrayList<>();
    for (int i = 0; i < calls.size(); i++) {
      frames.add(new Frame(thread, i));
      StackFrame frame = new StackFrame();
      frame.setId(frames.size());
      frame.setName(
          i + 1 < calls.size() ? played(calls.get(i + 1).statement()) : debuggee.animation());
      script.location(calls.get(i).statement()).ifPresent(location -> place(frame, location));
      stack.add(frame);
    }
    return stack;
  }

  /** The thread's statement, and then each {@code play} that led to it. */
  private List<ExecutionPoint> calls(int thread) {
    ExecutionPoint point = debuggee.threads().get(thread);
    return point == null
        ? List.of()
        : Stream.concat(Stream.of(point), StepGoal.plays(point, script)).toList();
  }

  private String played(Statement play) {
    return script.origin(play).orElseThrow().text().replaceFirst("(?s)^play\\s+(\\w+).*", "$1");
  }

  private void place(StackFrame frame, Location location) {
    Path file = Uris.toPath(location.getUri());
    Source source = new Source();
    source.setName(String.valueOf(file.getFileName()));
    source.setPath(file.toString());
    frame.setSource(source);
    frame.setLine(numbering.line(location.getRange().getStart().getLine() + 1));
    frame.setColumn(numbering.column(location.getRange().getStart().getCharacter() + 1));
    frame.setEndLine(numbering.line(location.getRange().getEnd().getLine() + 1));
    frame.setEndColumn(numbering.column(location.getRange().getEnd().getCharacter() + 1));
  }

  List<Scope> scopes(int frame) {
    return List.of(
        scope("Locals", reference(() -> locals(frame))),
        scope("Variables", reference(this::variables)),
        scope("Inputs", INPUTS),
        scope("Chips", reference(this::chips)));
  }

  /** Only those can be set. */
  boolean holdsInputs(int reference) {
    return reference == INPUTS || lists.containsValue(reference);
  }

  List<Variable> variables(int reference) {
    return reference >= 1 && reference <= containers.size()
        ? containers.get(reference - 1).get()
        : List.of();
  }

  /** The local, variable or input of this name. */
  Optional<Variable> named(String name, int frame) {
    return Stream.of(locals(frame), variables(), inputs(), items())
        .flatMap(List::stream)
        .filter(variable -> variable.getName().equals(name))
        .findFirst();
  }

  /** Those of the frame's own animation, and the time. */
  private List<Variable> locals(int id) {
    List<Variable> locals = new ArrayList<>();
    if (id >= 1 && id <= frames.size()) {
      Frame frame = frames.get(id - 1);
      calls(frame.thread).stream()
          .skip(frame.level)
          .findFirst()
          .ifPresent(
              point ->
                  script
                      .locals(point.statement())
                      .in(new Reader(point.values()))
                      .forEach((name, value) -> locals.add(variable(name, value, 0))));
    }
    locals.add(variable("(time)", run.nowMs() + " ms", 0));
    return locals;
  }

  private record Reader(ExpressionEvaluator values) implements VisibleLocals.Run {
    @Override
    public int number(Expression expression) {
      return values.of(expression);
    }

    @Override
    public String content(Piece.OfInput piece) {
      Object value = values.value(piece);
      if (value instanceof Bitmap picture) {
        return String.join("/", picture.rows());
      }
      return ((List<?>) value)
          .stream()
              .map(letter -> (Integer) letter < 0 ? "\u25A1" : Character.toString((Integer) letter))
              .collect(Collectors.joining("", "\"", "\""));
    }
  }

  private List<Variable> variables() {
    return LiveSession.variables(run).stream()
        .map(each -> variable(each.name(), each.value(), 0))
        .toList();
  }

  /** A list folds its items away. After an input that expires stands whether it has. */
  private List<Variable> inputs() {
    List<Variable> shown = new ArrayList<>();
    List<Input> inputs = run.program().inputs();
    List<Variable> items = items();
    int next = 0;
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      int first = next;
      int end = first + input.items().size();
      if (input instanceof Input.ListOf) {
        String values =
            items.subList(first, end).stream().map(Variable::getValue).toList().toString();
        int reference =
            lists.computeIfAbsent(
                input.name(), unused -> reference(() -> items().subList(first, end)));
        shown.add(variable(input.name(), values, reference));
      } else {
        shown.add(items.get(first));
      }
      staleness(i)
          .ifPresent(
              stale -> shown.add(variable("stale(" + input.name() + ")", stale.toString(), 0)));
      next = end;
    }
    return shown;
  }

  private Optional<Boolean> staleness(int input) {
    boolean expires = run.program().expiries().stream().anyMatch(expiry -> expiry.input() == input);
    return debuggee.threads().values().stream()
        .findFirst()
        .filter(point -> expires)
        .map(point -> point.values().holds(new Expression.Stale(input)));
  }

  /** Each input, or item of a list, as something that can be set. */
  private List<Variable> items() {
    List<Variable> items = new ArrayList<>();
    for (InputControl control : InputControls.of(run.program(), LiveSession.applied(run))) {
      Variable item =
          variable(
              control.name(),
              control.kind().equals("text") ? "\"" + control.value() + "\"" : control.value(),
              0);
      item.setPresentationHint(null);
      items.add(item);
    }
    return items;
  }

  private List<Variable> chips() {
    List<Variable> chips = new ArrayList<>();
    List<Chain> chains = run.program().board().chains();
    for (int chain = 0; chain < chains.size(); chain++) {
      for (int index = 0; index < chains.get(chain).chipCount(); index++) {
        ChipId chip = new ChipId(chain, index);
        chips.add(
            variable(new ChipReadings(run).label(chip), "", reference(() -> registers(chip))));
      }
    }
    return chips;
  }

  private List<Variable> registers(ChipId chip) {
    List<Variable> registers = new ArrayList<>();
    run.monitor()
        .registers(chip)
        .forEach(
            (register, value) -> registers.add(variable(register.name(), Register.hex(value), 0)));
    List<Integer> columns = new ChipReadings(run).dotColumns(chip);
    for (int column = 0; column < columns.size(); column++) {
      registers.add(variable("column" + column, Register.hex(columns.get(column)), 0));
    }
    return registers;
  }

  private int reference(Supplier<List<Variable>> container) {
    containers.add(container);
    return containers.size();
  }

  private static Scope scope(String name, int reference) {
    Scope scope = new Scope();
    scope.setName(name);
    scope.setVariablesReference(reference);
    return scope;
  }

  /** It is marked as read-only. */
  private static Variable variable(String name, String value, int reference) {
    VariablePresentationHint hint = new VariablePresentationHint();
    hint.setAttributes(new String[] {VariablePresentationHintAttributes.READ_ONLY});
    Variable variable = new Variable();
    variable.setPresentationHint(hint);
    variable.setName(name);
    variable.setValue(value);
    variable.setVariablesReference(reference);
    return variable;
  }
}
