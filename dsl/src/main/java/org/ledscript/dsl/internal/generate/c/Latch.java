package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.InputRead;
import org.ledscript.runtime.internal.model.program.Node;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Position;

/**
 * Reads the operands of a statement once, for one that needs them later. It keeps each value that
 * could change, and gives the operand back with that in its place.
 */
final class Latch implements Piece.Visitor<Piece> {
  private final GeneratorContext context;
  private final Routine routine;
  private final Map<Object, Integer> slotsTaken = new HashMap<>();
  private final Map<Object, Integer> kept = new HashMap<>();
  private final Set<Integer> unbuffered = new HashSet<>();
  private VariableScope scope;
  private Code code;
  private int lastId;

  Latch(GeneratorContext context, Routine routine, VariableScope scope) {
    this.context = context;
    this.routine = routine;
    this.scope = scope;
    code = routine.code();
  }

  /** The locals that the operands given back so far can read. */
  VariableScope scope() {
    return scope;
  }

  /** Lets these text inputs be shown without a copy. */
  void leave(List<Integer> inputs) {
    unbuffered.addAll(inputs);
  }

  Expression value(Expression value) {
    boolean canChange =
        value.find(Node.class).stream()
            .anyMatch(
                node ->
                    node instanceof InputRead
                        || node instanceof Expression.Load
                        || node instanceof Expression.Lit);
    if (!canChange || Expressions.fixedValue(value).isPresent()) {
      return value;
    }
    // Within a choice it is read only if that option is chosen, so no other place can rely on it.
    return code == routine.code()
        ? new Expression.Counter(
            kept.computeIfAbsent(value, unused -> keep(value).id()), value.range())
        : keep(value);
  }

  /** Keeps a value in a slot of its own, even if it cannot change. */
  Expression.Counter keep(Expression value) {
    IntType type = IntType.holding(value.range());
    String member =
        context.scratch(routine, "value_" + slotsTaken.merge(type, 1, Integer::sum), type);
    code.line(member + " = " + context.expressions(scope).as(type, value) + ";");
    scope = scope.withNumber(--lastId, member, type);
    return new Expression.Counter(lastId, value.range());
  }

  Position position(Position position) {
    return new Position(
        position.horizontal(), position.vertical(), value(position.x()), value(position.y()));
  }

  Content content(Content content) {
    return content.withPieces(pieces(content.pieces()));
  }

  @Override
  public Piece text(Piece.Text text) {
    return text;
  }

  @Override
  public Piece number(Piece.Number number) {
    return number.map(this::value);
  }

  @Override
  public Piece textInput(Piece.TextInput text) {
    return !text.readsValue() || unbuffered.contains(text.input())
        ? text.map(this::value)
        : new Piece.TextInput(text.input(), Expression.ZERO, copy(text), text.padTo());
  }

  @Override
  public Piece picture(Piece.Picture picture) {
    return picture;
  }

  @Override
  public Piece pictureInput(Piece.PictureInput picture) {
    return picture.readsValue()
        ? new Piece.PictureInput(picture.input(), Expression.ZERO, copy(picture))
        : picture;
  }

  @Override
  public Piece blank(Piece.Blank blank) {
    return new Piece.Blank(blank.piece().accept(this));
  }

  @Override
  public Piece choice(Piece.Choice choice) {
    Expression index = value(choice.index());
    Code outer = code;
    List<List<Piece>> options = new ArrayList<>(choice.options());
    for (int option : Expressions.possible(index, options.size())) {
      code = new Code();
      options.set(option, pieces(options.get(option)));
      if (!code.toString().isEmpty()) {
        outer
            .open("if (" + context.expressions(scope).is(index, option) + ")")
            .line(code.toString())
            .close();
      }
    }
    code = outer;
    return new Piece.Choice(index, options);
  }

  @Override
  public Piece steady(Piece.Steady steady) {
    return steady.map(this::value);
  }

  @Override
  public Piece segments(Piece.Segments segments) {
    return segments.map(this::value);
  }

  private List<Piece> pieces(List<Piece> pieces) {
    return pieces.stream().map(piece -> piece.accept(this)).toList();
  }

  /** An input whose index cannot be wrong is copied once, whichever options show it. */
  private int copy(Piece.OfInput source) {
    boolean always = code == routine.code() || Expressions.fixedValue(source.index()).isPresent();
    return always
        ? kept.computeIfAbsent(
            List.of(source.input(), source.index()), unused -> copy(source, routine.code()))
        : copy(source, code);
  }

  private int copy(Piece.OfInput source, Code where) {
    Input input = context.program().inputs().get(source.input()).element();
    ValueStorage storage = context.inputs().storage(input);
    List<Integer> slot =
        List.of(routine.track(), source.input(), slotsTaken.merge(source.input(), 1, Integer::sum));
    String member =
        storage.declare(
            context.unit().members(), slot, "copy_of_" + input.name(), "as its statement found it");
    where.line(
        context.inputs().copying(source.input(), member, context.expressions(scope).array(source)));
    scope = scope.withCopy(--lastId, member);
    return lastId;
  }
}
