package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.ast.BoxStatement;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.CircleStatement;
import org.ledscript.dsl.internal.ast.DotStatement;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.LineStatement;
import org.ledscript.dsl.internal.ast.StatementNode;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Drawing.Shape.Form;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Statement;

/** Lowers what counts in dots: the shapes, and {@code lit}. A result is empty after an error. */
final class Shapes {
  private static final int FARTHEST = 32_767;

  private Shapes() {}

  static Optional<Statement> dot(DotStatement dot, AnimationScope scope) {
    return point(dot, "dot %s", dot.getX(), dot.getY(), scope)
        .map(at -> new Drawing.Shape(scope.newId(), scope.target(), Form.DOT, at, dot.isDark()));
  }

  static Optional<Statement> line(LineStatement line, AnimationScope scope) {
    List<Expr> numbers = List.of(line.getX(), line.getY(), line.getToX(), line.getToY());
    return shape(line, Form.LINE, numbers, line.isDark(), scope);
  }

  static Optional<Statement> box(BoxStatement box, AnimationScope scope) {
    List<Expr> numbers = List.of(box.getX(), box.getY(), box.getWidth(), box.getHeight());
    return shape(box, box.isFilled() ? Form.FILLED_BOX : Form.BOX, numbers, box.isDark(), scope);
  }

  static Optional<Statement> circle(CircleStatement circle, AnimationScope scope) {
    List<Expr> numbers = List.of(circle.getX(), circle.getY(), circle.getRadius());
    Form form = circle.isFilled() ? Form.FILLED_CIRCLE : Form.CIRCLE;
    return shape(circle, form, numbers, circle.isDark(), scope);
  }

  static Optional<Expression> lit(Call call, AnimationScope scope) {
    List<Expr> at = call.getArguments();
    return point(call, "lit(%s)", at.get(0), at.size() > 1 ? at.get(1) : null, scope)
        .map(point -> new Expression.Lit(scope.target(), point.get(0), point.get(1)));
  }

  private static Optional<Statement> shape(
      StatementNode node, Form form, List<Expr> numbers, boolean dark, AnimationScope scope) {
    if (scope.target().kind() == DisplayKind.LEDS) {
      return FitCheck.wrongKind(
          scope, node, "a " + Options.keyword(node) + " needs rows of dots", "use 'dot' or 'bar'");
    }
    return numbers(node, numbers, scope)
        .map(values -> new Drawing.Shape(scope.newId(), scope.target(), form, values, dark));
  }

  /** X and Y, where a single LED has the Y of 0. */
  private static Optional<List<Expression>> point(
      EObject place, String form, Expr x, @Nullable Expr y, AnimationScope scope) {
    DisplayKind kind = scope.target().kind();
    boolean row = kind == DisplayKind.LEDS;
    if (kind != DisplayKind.DIGITS && row != (y == null)) {
      return scope.refuse(
          DiagnosticId.WRONG_TYPE,
          place,
          "on '"
              + scope.target().name()
              + (row ? "' an LED has one number, not two" : "' a dot has two numbers, not one"),
          "write " + form.replace("%s", row ? "I" : "X, Y"));
    }
    return y == null
        ? numbers(place, List.of(x), scope).map(at -> List.of(at.get(0), Expression.ZERO))
        : numbers(place, List.of(x, y), scope);
  }

  private static Optional<List<Expression>> numbers(
      EObject place, List<Expr> exprs, AnimationScope scope) {
    String word = "'" + Options.keyword(place) + "'";
    if (scope.target().kind() == DisplayKind.DIGITS) {
      return FitCheck.wrongKind(
          scope, place, word + " needs dots", "light single segments with segments(BITS)");
    }
    List<Expression> numbers = new ArrayList<>();
    for (Expr expr : exprs) {
      scope
          .evaluator()
          .whole(expr, scope, -FARTHEST - 1, FARTHEST, "a number of " + word)
          .ifPresent(numbers::add);
    }
    return numbers.size() == exprs.size() ? Optional.of(List.copyOf(numbers)) : Optional.empty();
  }
}
