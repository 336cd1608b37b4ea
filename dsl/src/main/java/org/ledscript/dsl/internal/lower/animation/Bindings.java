package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.LocalVariable;
import org.ledscript.dsl.internal.ast.LoopVariable;
import org.ledscript.dsl.internal.ast.StatementNode;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Interval;
import org.ledscript.dsl.internal.lower.expr.Lists;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Binary;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;

/**
 * The locals that are made just before a statement: its random numbers, and what a {@code let} or a
 * {@code play} reads once. All are made whichever side of a condition they stand on, so where that
 * side is not taken they get a harmless value.
 */
final class Bindings {
  private static final int MOST_PARTS = 4 * Lists.MOST_ITEMS;

  private record Draw(Expression guard, Expression.Counter number) {}

  private final IntSupplier ids;
  private final List<Binding> made = new ArrayList<>();
  private final Map<Call, List<Draw>> draws = new HashMap<>();

  Bindings(IntSupplier ids) {
    this.ids = ids;
  }

  static Expression both(Expression guard, Expression test) {
    return guard.equals(new Constant(1)) ? test : new Binary(Operator.AND, guard, test, Range.FLAG);
  }

  boolean isEmpty() {
    return made.isEmpty();
  }

  /** The statements inside one that makes these locals. */
  Statement around(List<Statement> body, EObject source, AnimationScope scope) {
    return scope.placed(new Statement.Let(scope.newId(), List.copyOf(made), body), source);
  }

  /** A call that is lowered again, under the same conditions or more, gives the same number. */
  Expression random(Call call, Expression guard, Expression low, Expression high) {
    List<Draw> earlier = draws.computeIfAbsent(call, unused -> new ArrayList<>());
    for (Draw draw : earlier) {
      if (implies(guard, draw.guard)) {
        return draw.number;
      }
    }
    int least = low.range().min();
    Range range = new Range(least, Math.max(least, high.range().max()));
    Expression.Counter number = new Expression.Counter(ids.getAsInt(), range);
    Expression spare =
        high instanceof Constant ? high : low instanceof Constant ? low : new Constant(least);
    made.add(
        new Binding.Random(
            number.id(), "", guarded(guard, low, spare), guarded(guard, high, spare)));
    earlier.add(new Draw(guard, number));
    return number;
  }

  /**
   * Reads a value once, and gives the scope in which the local names it. It stays without a value
   * after an error.
   *
   * @param readers the statements that can name it
   */
  AnimationScope name(
      LocalVariable local,
      Expr place,
      Value value,
      List<StatementNode> readers,
      AnimationScope scope) {
    if (value instanceof Value.Items list && list.live()) {
      scope.refuse(
          DiagnosticId.WRONG_TYPE,
          place,
          "a name holds one value, read once, and this is a whole list that can change",
          "pick one of its items, or use the list by its own name");
      return scope;
    } else if (roomAfter(value, MOST_PARTS) < 0) {
      scope.refuse(
          DiagnosticId.LIMIT_EXCEEDED,
          place,
          String.format(
              Locale.ROOT,
              "this content has more than the limit of %,d parts to choose from",
              MOST_PARTS),
          "choose with an 'if'");
      return scope;
    }
    Value fixed = new Latch(local, readers).of(value, new Constant(1), local.getName());
    Facts facts = scope.facts();
    if (value instanceof Value.Scalar source
        && ((Value.Scalar) fixed).expression() instanceof Expression.Counter counter) {
      facts = facts.naming(counter, source.expression());
    }
    return scope.knowing(facts).with(scope.locals().naming(local, fixed));
  }

  /** What a loop goes through, with any choice in it made once. */
  Value readOnce(LoopVariable variable, Value list) {
    return list instanceof Value.Choice
        ? new Latch(variable, List.of()).of(list, new Constant(1), "")
        : list;
  }

  /** Replaces all that can change in a value by locals. */
  private final class Latch {
    private final LocalVariable local;
    private final List<StatementNode> readers;

    Latch(LocalVariable local, List<StatementNode> readers) {
      this.local = local;
      this.readers = readers;
    }

    Value of(Value value, Expression guard, String name) {
      if (value instanceof Value.Scalar scalar) {
        return scalar.with(of(scalar.expression(), guard, name));
      } else if (value instanceof Value.Frame frame) {
        return new Value.Frame(frame.declaration(), of(frame.index(), guard, ""));
      } else if (value instanceof Value.EffectItem effect) {
        return new Value.EffectItem(effect.list(), of(effect.index(), guard, ""));
      } else if (value instanceof Value.Part part) {
        return new Value.Part(
            part.call(),
            part.arguments().stream().map(argument -> of(argument, guard, "")).toList());
      } else if (value instanceof Value.Choice choice) {
        Expression index = of(choice.index(), guard, "");
        List<Value> options = new ArrayList<>(choice.options());
        for (int i = Math.max(0, index.range().min());
            i < options.size() && i <= index.range().max();
            i++) {
          Expression picked = new Binary(Operator.EQUAL, index, new Constant(i), Range.FLAG);
          options.set(i, of(options.get(i), both(guard, picked), ""));
        }
        return new Value.Choice(index, List.copyOf(options));
      } else if (value instanceof Value.TextInput text && text.copy() == 0) {
        Value.TextInput live =
            new Value.TextInput(text.index(), text.input(), of(text.item(), guard, ""), 0);
        // What shows an unbuffered text goes on reading it, as a loop through such texts wants.
        boolean lingers = text.input().unbuffered() && !(local instanceof LoopVariable);
        return lingers || LateReads.any(local, readers)
            ? new Value.TextInput(
                text.index(), text.input(), Expression.ZERO, copy(live.piece(0), guard, name))
            : live;
      } else if (value instanceof Value.PictureInput picture && picture.copy() == 0) {
        Value.PictureInput live =
            new Value.PictureInput(
                picture.index(), picture.input(), of(picture.item(), guard, ""), 0);
        return LateReads.any(local, readers)
            ? new Value.PictureInput(
                picture.index(), picture.input(), Expression.ZERO, copy(live.piece(), guard, name))
            : live;
      }
      return value;
    }

    private Expression of(Expression value, Expression guard, String name) {
      int last = made.size() - 1;
      if (value instanceof Expression.Counter number
          && last >= 0
          && made.get(last) instanceof Binding.Random drawn
          && drawn.local() == number.id()
          && drawn.name().isEmpty()) {
        made.set(last, new Binding.Random(drawn.local(), name, drawn.low(), drawn.high()));
      }
      if (value instanceof Constant || value instanceof Expression.Counter) {
        return value;
      }
      Expression.Counter number = new Expression.Counter(ids.getAsInt(), value.range());
      made.add(
          new Binding.Value(
              number.id(), name, guarded(guard, value, new Constant(value.range().min()))));
      return number;
    }

    private int copy(Piece.OfInput source, Expression guard, String name) {
      int id = ids.getAsInt();
      // To a piece, 0 means that there is no copy.
      id = id == 0 ? ids.getAsInt() : id;
      made.add(
          new Binding.Copy(
              id,
              name,
              (Piece.OfInput) source.map(index -> guarded(guard, index, Expression.ZERO))));
      return id;
    }
  }

  private static Expression guarded(Expression guard, Expression value, Expression spare) {
    return value instanceof Constant || guard.equals(new Constant(1))
        ? value
        : new Expression.Select(
            guard,
            value,
            spare,
            Interval.of(value.range()).hull(Interval.of(spare.range())).range());
  }

  private static boolean implies(Expression guard, Expression other) {
    return other.equals(new Constant(1))
        || guard.equals(other)
        || (guard instanceof Binary both
            && both.operator() == Operator.AND
            && implies(both.left(), other));
  }

  private static int roomAfter(Value value, int room) {
    List<Value> inner =
        value instanceof Value.Choice choice
            ? choice.options()
            : value instanceof Value.Part part ? part.arguments() : List.of();
    int left = room - 1;
    for (int i = 0; i < inner.size() && left >= 0; i++) {
      left = roomAfter(inner.get(i), left);
    }
    return left;
  }
}
