package org.ledscript.dsl.internal.lower.expr;

import java.util.Locale;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.io.Characters;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Piece;

/** Lowers {@code ==} and {@code !=} between texts. A result is empty after an error. */
final class TextComparison {
  private static final int MOST_PAIRS = Lists.MOST_ITEMS;

  private final Reporter reporter;
  private final Expr place;
  private int pairs;

  TextComparison(Reporter reporter, Expr place) {
    this.reporter = reporter;
    this.place = place;
  }

  static boolean isText(Value value) {
    return value instanceof Value.Choice choice
        ? choice.possible().stream().allMatch(TextComparison::isText)
        : value instanceof Value.Text || value instanceof Value.TextInput;
  }

  Optional<Expression> equal(Value a, Value b) {
    if (a instanceof Value.Text && b instanceof Value.TextInput) {
      return equal(b, a);
    }
    Optional<String> obstacle =
        a instanceof Value.TextInput input && b instanceof Value.Text text
            ? obstacle(input.input(), text.text())
            : Optional.empty();
    if (obstacle.isPresent()) {
      reporter.report(
          DiagnosticId.OUT_OF_RANGE,
          place,
          "these are never equal: " + obstacle.get(),
          "correct the string, or the declaration of the input");
      return Optional.empty();
    }
    return compare(a, b);
  }

  private Optional<Expression> compare(Value a, Value b) {
    if (a instanceof Value.Choice choice) {
      return Choices.map(choice, option -> compare(option, b));
    } else if (b instanceof Value.Choice
        || (a instanceof Value.Text && b instanceof Value.TextInput)) {
      return compare(b, a);
    } else if (++pairs > MOST_PAIRS) {
      reporter.report(
          DiagnosticId.LIMIT_EXCEEDED,
          place,
          String.format(
              Locale.ROOT, "this compares more than the limit of %,d pairs of texts", MOST_PAIRS),
          "compare their indices");
      return Optional.empty();
    }
    if (!(a instanceof Value.TextInput input)) {
      return Optional.of(new Constant(a.equals(b) ? 1 : 0));
    } else if (b instanceof Value.Text text) {
      return Optional.of(
          obstacle(input.input(), text.text()).isPresent()
              ? Expression.ZERO
              : new Expression.SameText(input.piece(0), new Piece.Text(text.text())));
    }
    return Optional.of(new Expression.SameText(input.piece(0), ((Value.TextInput) b).piece(0)));
  }

  /** Why the input can never hold the text. */
  private static Optional<String> obstacle(Input.Text input, String text) {
    String name = "'" + input.name() + "'";
    return text.codePoints().count() > input.maxLength()
        ? Optional.of(name + " holds at most " + input.maxLength() + " characters")
        : text.codePoints()
            .filter(character -> input.alphabet().indexOf(character) < 0)
            .mapToObj(character -> name + " does not cover " + Characters.describe(character))
            .findFirst();
  }
}
