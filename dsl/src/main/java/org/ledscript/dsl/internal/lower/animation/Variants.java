package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.ast.Brackets;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.ConditionalExpr;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.NumberLiteral;
import org.ledscript.dsl.internal.ast.StatementNode;
import org.ledscript.dsl.internal.ast.WriteStatement;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Binary;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;

/**
 * A program holds widths, chip indices and register addresses as constants. Where a script computes
 * one, the statement is lowered once for each value, under a tree of {@code if}s that picks one.
 */
final class Variants {
  private static final int MOST_VARIANTS = 1024;

  private final StatementNode node;
  private final Function<AnimationScope, Optional<List<Statement>>> lowering;
  private final List<Expr> numbers = new ArrayList<>();

  private Variants(
      StatementNode node,
      AnimationScope scope,
      Function<AnimationScope, Optional<List<Statement>>> lowering) {
    this.node = node;
    this.lowering = lowering;
    if (node instanceof WriteStatement write) {
      Stream.of(write.getChips().getFirst(), write.getChips().getLast())
          .filter(Objects::nonNull)
          .forEach(numbers::add);
      if (Writes.registerName(write, scope).isEmpty()) {
        numbers.add(write.getRegister());
      }
    } else {
      findWidths(node);
    }
  }

  static Optional<List<Statement>> of(
      StatementNode node,
      AnimationScope scope,
      Function<AnimationScope, Optional<List<Statement>>> lowering) {
    Variants variants = new Variants(node, scope, lowering);
    variants.numbers.removeIf(number -> number instanceof NumberLiteral);
    return variants.from(0, scope, 1);
  }

  private void findWidths(EObject element) {
    if (element instanceof Call call
        && call.getArguments().size() == 2
        && ContentLowering.takesWidth(call)) {
      numbers.add(call.getArguments().get(1));
    } else if (element instanceof ConditionalExpr choice) {
      findWidths(choice.getThen());
      findWidths(choice.getOtherwise());
    } else if (!(element instanceof Expr)
        || element instanceof Brackets
        || (element instanceof Call call
            && List.of("blank", "steady").contains(call.getFunction()))) {
      element.eContents().forEach(this::findWidths);
    }
  }

  /** Fixes the numbers from this one on. {@code count} variants come of those before. */
  private Optional<List<Statement>> from(int first, AnimationScope scope, long count) {
    for (int i = first; i < numbers.size() && scope.reachable(); i++) {
      Value value = scope.evaluator().value(numbers.get(i), scope).orElse(null);
      if (value instanceof Value.Number number
          && number.decimals() == 0
          && !(number.expression() instanceof Constant)) {
        return vary(i, number.expression(), scope, count);
      }
    }
    return lowering.apply(scope);
  }

  private Optional<List<Statement>> vary(
      int index, Expression number, AnimationScope scope, long count) {
    Range range = number.range();
    long values = (long) range.max() - range.min() + 1;
    if (values * count > MOST_VARIANTS) {
      return scope.refuse(
          DiagnosticId.LIMIT_EXCEEDED,
          numbers.get(index),
          String.format(
              Locale.ROOT,
              "a statement's widths, chip indices and address can have %,d values in all, and this makes %,d",
              MOST_VARIANTS,
              values * count),
          "narrow its range");
    }
    return scope.lowering().budget().takeVariants(values, node)
        ? choose(index, number, range, scope, values * count)
        : Optional.empty();
  }

  private Optional<List<Statement>> choose(
      int index, Expression number, Range range, AnimationScope scope, long count) {
    if (range.min() == range.max()) {
      AnimationScope fixed =
          scope.assuming(
              new Binary(Operator.EQUAL, number, new Constant(range.min()), Range.FLAG), true);
      return fixed.reachable() ? from(index + 1, fixed, count) : Optional.of(List.of());
    }
    int middle = range.min() + (range.max() - range.min()) / 2;
    Expression isLow =
        new Expression.Binary(Operator.LESS_OR_EQUAL, number, new Constant(middle), Range.FLAG);
    return choose(index, number, new Range(range.min(), middle), scope, count)
        .flatMap(
            low ->
                choose(index, number, new Range(middle + 1, range.max()), scope, count)
                    .map(
                        high ->
                            List.of(
                                scope.placed(
                                    new Statement.If(scope.newId(), isLow, low, high), node))));
  }
}
