package org.ledscript.dsl.internal.lower.animation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.LoopVariable;
import org.ledscript.dsl.internal.ast.NamedValue;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.ast.TargetDeclaration;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Environment;
import org.ledscript.dsl.internal.lower.expr.Evaluator;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;

/**
 * A place in an animation: what statements there act on, and what is known there.
 *
 * @param font the font of the target's display
 * @param facts what holds at this instant
 * @param standing what holds at every instant, because an {@code until} abandons the place
 *     otherwise
 */
record AnimationScope(
    LoweringContext parts,
    Target target,
    FontDeclaration font,
    Facts facts,
    Facts standing,
    Map<LoopVariable, Expression.Counter> counters)
    implements Environment {

  /** The start of a block on the target that the reference names. Empty after an error. */
  static Optional<AnimationScope> on(LoweringContext parts, EObject owner, EReference target) {
    return parts
        .context()
        .names()
        .resolve(owner, target, TargetDeclaration.class)
        .flatMap(
            declaration ->
                parts
                    .boards()
                    .font(declaration)
                    .flatMap(
                        font ->
                            parts
                                .boards()
                                .target(declaration)
                                .map(
                                    found ->
                                        new AnimationScope(
                                            parts,
                                            found,
                                            font,
                                            Facts.NONE,
                                            Facts.NONE,
                                            Map.of()))));
  }

  /** This place, with the target of the other. */
  AnimationScope onTargetOf(AnimationScope other) {
    return new AnimationScope(parts, other.target, other.font, facts, standing, counters);
  }

  AnimationScope knowing(Facts now) {
    return new AnimationScope(parts, target, font, now, standing, counters);
  }

  /** The same place once time may have passed. */
  AnimationScope later() {
    return knowing(facts.withoutInputs().and(standing));
  }

  /** Inside an {@code until} with this condition. */
  AnimationScope guardedBy(Expression condition) {
    return new AnimationScope(
        parts,
        target,
        font,
        facts.assuming(condition, false),
        standing.assuming(condition, false),
        counters);
  }

  AnimationScope counting(LoopVariable variable, Expression.Counter counter) {
    Map<LoopVariable, Expression.Counter> more = new HashMap<>(counters);
    more.put(variable, counter);
    return new AnimationScope(parts, target, font, facts, standing, more);
  }

  @Override
  public Optional<Value> read(Reference reference, NamedValue declaration) {
    if (declaration instanceof InputDeclaration input) {
      return parts.inputs().indexOf(input).map(index -> parts.inputs().read(index, facts));
    }
    return Optional.ofNullable(counters.get((LoopVariable) declaration))
        .map(counter -> new Value.Number(facts.narrow(counter), 0));
  }

  @Override
  public Optional<Value> fits(Call call) {
    return TargetFunctions.call(call, this);
  }

  @Override
  public AnimationScope assuming(Expression condition, boolean truth) {
    return knowing(facts.assuming(condition, truth));
  }

  @Override
  public boolean reachable() {
    return facts.possible();
  }

  @Override
  public Expression narrow(Expression expression) {
    return facts.narrow(expression);
  }

  @Override
  public boolean excludesZero(Expression expression) {
    if (expression instanceof Expression.Binary product
        && product.operator() == Operator.MULTIPLY
        && excludesZero(product.right())
        && excludesZero(product.left())) {
      return true;
    }
    return !facts.assuming(expression, Operator.EQUAL, new Expression.Constant(0)).possible();
  }

  Reporter reporter() {
    return parts.context().reporter();
  }

  Names names() {
    return parts.context().names();
  }

  Evaluator evaluator() {
    return parts.context().evaluator();
  }

  /** A condition, or the constant that it must come to here. */
  Optional<Expression> condition(Expr expr) {
    return evaluator().condition(expr, this).map(this::decided);
  }

  Expression decided(Expression condition) {
    boolean canHold = facts.assuming(condition, true).possible();
    return canHold == facts.assuming(condition, false).possible()
        ? condition
        : new Expression.Constant(canHold ? 1 : 0);
  }

  Optional<Expression> whole(Expr expr, String what) {
    return evaluator().whole(expr, this, Integer.MIN_VALUE, Integer.MAX_VALUE, what);
  }

  Optional<Expression> level(Expr expr) {
    return evaluator().whole(expr, this, 0, 15, "the brightness");
  }

  Optional<Expression> duration(Expr expr) {
    return evaluator().duration(expr, this, 0, "a duration");
  }

  int newId() {
    return parts.context().sources().newStatementId();
  }

  /** Notes where a statement comes from. */
  Statement placed(Statement statement, EObject source) {
    parts.context().sources().put(statement, reporter().origin(source));
    return statement;
  }

  <T> Optional<T> refuse(
      DiagnosticId id, EObject place, String message, String remedy, Diagnostic.Fix... fixes) {
    reporter().report(id, place, message, remedy, fixes);
    return Optional.empty();
  }
}
