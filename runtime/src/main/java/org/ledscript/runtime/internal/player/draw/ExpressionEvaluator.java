package org.ledscript.runtime.internal.player.draw;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Target;

/**
 * Evaluates expressions against the inputs, the state of a run and the locals of enclosing blocks.
 * With assertions on, it checks each value against the range that the compiler proved.
 */
public final class ExpressionEvaluator implements Expression.Visitor<Integer> {
  /** What only a running animation knows. */
  public interface RunValues {
    int load(int variable, int item);

    boolean isStale(int input);

    boolean isLit(Target target, int x, int y);
  }

  private final InputState inputs;
  private final @Nullable RunValues run;
  private final @Nullable Local locals;

  private record Local(int id, Object value, @Nullable Local outer) {}

  /** For expressions that read inputs and locals alone. */
  public ExpressionEvaluator(InputState inputs) {
    this(inputs, null, null);
  }

  public ExpressionEvaluator(InputState inputs, RunValues run) {
    this(inputs, run, null);
  }

  private ExpressionEvaluator(InputState inputs, @Nullable RunValues run, @Nullable Local locals) {
    this.inputs = inputs;
    this.run = run;
    this.locals = locals;
  }

  /** These values, and one more number. */
  public ExpressionEvaluator with(int id, int value) {
    return new ExpressionEvaluator(inputs, run, new Local(id, value, locals));
  }

  /** These values, and a copy of a text or image. */
  public ExpressionEvaluator with(Binding.Copy copy) {
    return new ExpressionEvaluator(
        inputs, run, new Local(copy.local(), value(copy.source()), locals));
  }

  public boolean holds(Expression condition) {
    return of(condition) != 0;
  }

  public int of(Expression expression) {
    int value = expression.accept(this);
    assert expression.range().contains(value) : value + " is outside " + expression;
    return value;
  }

  @SuppressWarnings("unchecked")
  List<Integer> text(Piece.TextInput text) {
    return (List<Integer>) value(text);
  }

  Bitmap picture(Piece.PictureInput picture) {
    return (Bitmap) value(picture);
  }

  /** The code points of a text, or a Bitmap. */
  public Object value(Piece.OfInput piece) {
    return piece.readsValue()
        ? inputs.value(piece.input(), of(piece.index()))
        : local(piece.copy());
  }

  private Object local(int id) {
    Local local = Objects.requireNonNull(locals);
    while (local.id != id) {
      local = Objects.requireNonNull(local.outer);
    }
    return local.value;
  }

  @Override
  public Integer constant(Expression.Constant constant) {
    return constant.value();
  }

  @Override
  public Integer read(Expression.Read read) {
    return inputs.number(read.input(), 0);
  }

  @Override
  public Integer item(Expression.Item item) {
    return inputs.number(item.input(), of(item.index()));
  }

  @Override
  public Integer counter(Expression.Counter counter) {
    return (Integer) local(counter.id());
  }

  @Override
  public Integer load(Expression.Load load) {
    return Objects.requireNonNull(run).load(load.variable(), of(load.index()));
  }

  @Override
  public Integer lookup(Expression.Lookup lookup) {
    return lookup.table().get(of(lookup.index()));
  }

  @Override
  public Integer select(Expression.Select select) {
    return of(holds(select.condition()) ? select.yes() : select.no());
  }

  @Override
  public Integer binary(Expression.Binary binary) {
    Expression.Operator operator = binary.operator();
    int left = of(binary.left());
    boolean decided = operator == (left == 0 ? Expression.Operator.AND : Expression.Operator.OR);
    return whole(operator.apply(left, decided ? left : of(binary.right())));
  }

  @Override
  public Integer call(Expression.Call call) {
    return whole(call.function().apply(call.arguments().stream().mapToLong(this::of).toArray()));
  }

  @Override
  public Integer fits(Expression.Fits fits) {
    Target target = fits.target();
    Strip strip = Strip.of(fits.content(), target.kind(), this);
    return flag(strip.width() <= target.width() && strip.height() <= target.height());
  }

  @Override
  public Integer measure(Expression.Measure measure) {
    Strip strip = Strip.of(measure.content(), measure.target().kind(), this);
    return measure.vertical() ? strip.height() : strip.width();
  }

  @Override
  public Integer length(Expression.Length length) {
    return text(length.text()).size();
  }

  @Override
  public Integer sameText(Expression.SameText same) {
    List<Integer> right =
        same.right() instanceof Piece.Text constant
            ? constant.text().codePoints().boxed().toList()
            : text((Piece.TextInput) same.right());
    return flag(text(same.left()).equals(right));
  }

  @Override
  public Integer stale(Expression.Stale stale) {
    return flag(Objects.requireNonNull(run).isStale(stale.input()));
  }

  @Override
  public Integer lit(Expression.Lit lit) {
    return flag(Objects.requireNonNull(run).isLit(lit.target(), of(lit.x()), of(lit.y())));
  }

  private static int whole(long exact) {
    assert exact == (int) exact : exact + " overflows";
    return (int) exact;
  }

  private static int flag(boolean value) {
    return value ? 1 : 0;
  }
}
