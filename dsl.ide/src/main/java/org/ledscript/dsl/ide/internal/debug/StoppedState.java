package org.ledscript.dsl.ide.internal.debug;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.Variable;
import org.ledscript.dsl.ide.internal.live.ChipReadings;
import org.ledscript.dsl.ide.internal.live.InputControls;
import org.ledscript.dsl.ide.internal.live.LiveSession;
import org.ledscript.dsl.ide.internal.live.PlayableScript;
import org.ledscript.dsl.ide.internal.live.RewindableRun;
import org.ledscript.dsl.ide.internal.workspace.Uris;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.ExecutionPoint;

/** The frames and variables of one stop, under the numbers by which the client asks for them. */
final class StoppedState {
  /** The reference of the inputs, which alone can be set. */
  static final int INPUTS = 1;

  private final LiveSession session;
  private final RewindableRun run;
  private final int firstLine;
  private final int firstColumn;
  private final List<ExecutionPoint> frames = new ArrayList<>();
  private final List<Supplier<List<Variable>>> containers = new ArrayList<>();

  /**
   * @param firstLine what the client calls the first line: 0 or 1
   */
  StoppedState(LiveSession session, int firstLine, int firstColumn) {
    this.session = session;
    this.run = session.run().orElseThrow();
    this.firstLine = firstLine;
    this.firstColumn = firstColumn;
    reference(this::inputs);
  }

  /** The statement itself, and then each {@code play} that led to it. */
  List<StackFrame> stack(ExecutionPoint point) {
    PlayableScript script = session.script();
    List<ExecutionPoint> calls = new ArrayList<>(List.of(point));
    point.chain().stream()
        .skip(1)
        .filter(outer -> script.isPlay(outer.statement()) && script.isStopPoint(outer))
        .forEach(calls::add);
    List<StackFrame> stack = new ArrayList<>();
    for (int i = 0; i < calls.size(); i++) {
      frames.add(calls.get(i));
      StackFrame frame = new StackFrame();
      frame.setId(frames.size());
      frame.setName(
          i + 1 < calls.size()
              ? played(calls.get(i + 1).statement())
              : run.program().animations().get(run.animation()).name());
      script.location(calls.get(i).statement()).ifPresent(location -> place(frame, location));
      stack.add(frame);
    }
    return stack;
  }

  private String played(Statement play) {
    return session
        .script()
        .origin(play)
        .orElseThrow()
        .text()
        .replaceFirst("(?s)^play\\s+(\\w+).*", "$1");
  }

  private void place(StackFrame frame, Location location) {
    Path file = Uris.toPath(location.getUri());
    Source source = new Source();
    source.setName(String.valueOf(file.getFileName()));
    source.setPath(file.toString());
    frame.setSource(source);
    frame.setLine(location.getRange().getStart().getLine() + firstLine);
    frame.setColumn(location.getRange().getStart().getCharacter() + firstColumn);
    frame.setEndLine(location.getRange().getEnd().getLine() + firstLine);
    frame.setEndColumn(location.getRange().getEnd().getCharacter() + firstColumn);
  }

  List<Scope> scopes(int frame) {
    return List.of(
        scope("Locals", reference(() -> locals(frame))),
        scope("Variables", reference(this::variables)),
        scope("Inputs", INPUTS),
        scope("Chips", reference(this::chips)));
  }

  List<Variable> variables(int reference) {
    return reference >= 1 && reference <= containers.size()
        ? containers.get(reference - 1).get()
        : List.of();
  }

  /** The local, variable or input of this name. */
  Optional<Variable> named(String name, int frame) {
    return Stream.of(locals(frame), variables(), inputs())
        .flatMap(List::stream)
        .filter(variable -> variable.getName().equals(name))
        .findFirst();
  }

  /** Those of the frame's own animation, innermost first, and the time. */
  private List<Variable> locals(int frame) {
    List<Variable> locals = new ArrayList<>();
    if (frame >= 1 && frame <= frames.size()) {
      ExecutionPoint point = frames.get(frame - 1);
      for (ExecutionPoint outer = point.outer();
          outer != null;
          outer = session.script().isPlay(outer.statement()) ? null : outer.outer()) {
        if (outer.statement() instanceof Statement.For loop && !loop.name().isEmpty()) {
          locals.add(variable(loop.name(), format(point.values().local(loop.counter())), 0));
        }
        for (Binding binding : outer.statement().find(Binding.class)) {
          if (!binding.name().isEmpty()) {
            locals.add(variable(binding.name(), format(point.values().local(binding.local())), 0));
          }
        }
      }
    }
    locals.add(variable("(time)", run.nowMs() + " ms", 0));
    return locals;
  }

  private static String format(Object local) {
    if (local instanceof List<?> letters) {
      return letters.stream()
          .map(letter -> (Integer) letter < 0 ? "\u25A1" : Character.toString((Integer) letter))
          .collect(Collectors.joining("", "\"", "\""));
    }
    return local instanceof Bitmap picture ? String.join("/", picture.rows()) : local.toString();
  }

  private List<Variable> variables() {
    return LiveSession.variables(run).stream()
        .map(each -> variable(each.name(), each.value(), 0))
        .toList();
  }

  private List<Variable> inputs() {
    return InputControls.of(run.program(), LiveSession.applied(run)).stream()
        .map(
            control ->
                variable(
                    control.name(),
                    control.kind().equals("text") ? "\"" + control.value() + "\"" : control.value(),
                    0))
        .toList();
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

  private static Variable variable(String name, String value, int reference) {
    Variable variable = new Variable();
    variable.setName(name);
    variable.setValue(value);
    variable.setVariablesReference(reference);
    return variable;
  }
}
