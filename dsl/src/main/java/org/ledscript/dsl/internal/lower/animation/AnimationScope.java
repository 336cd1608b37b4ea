package org.ledscript.dsl.internal.lower.animation;

import java.util.BitSet;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.LocalVariable;
import org.ledscript.dsl.internal.ast.NamedValue;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.ast.TargetDeclaration;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.PlaySites;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.lower.expr.Evaluator;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;

/**
 * A place in an animation: what statements there act on, and what is known there.
 *
 * @param font the font of the target's display
 */
record AnimationScope(
    LoweringContext lowering,
    Target target,
    FontDeclaration font,
    FlowFacts flow,
    LocalScope locals)
    implements LiveEnvironment {

  /** The start of a block on the target that the reference names. Empty after an error. */
  static Optional<AnimationScope> on(
      LoweringContext lowering, EObject owner, EReference reference) {
    TargetDeclaration declaration =
        lowering.context().names().resolve(owner, reference, TargetDeclaration.class).orElse(null);
    if (declaration == null) {
      return Optional.empty();
    }
    Optional<FontDeclaration> font = lowering.boards().font(declaration);
    return font.flatMap(unused -> lowering.boards().target(declaration))
        .map(
            target ->
                new AnimationScope(
                    lowering, target, font.orElseThrow(), FlowFacts.NONE, LocalScope.NONE));
  }

  /** This place, on the target that the reference names. Empty after an error. */
  Optional<AnimationScope> on(EObject owner, EReference reference) {
    return on(lowering, owner, reference).map(other -> other.with(flow).with(locals));
  }

  AnimationScope with(FlowFacts other) {
    return new AnimationScope(lowering, target, font, other, locals);
  }

  AnimationScope with(LocalScope other) {
    return new AnimationScope(lowering, target, font, flow, other);
  }

  AnimationScope knowing(Facts now) {
    return with(flow.knowing(now));
  }

  /** The same place once time may have passed. */
  AnimationScope later() {
    return with(flow.later());
  }

  /** The same place once these variables may have been set. */
  AnimationScope forgetting(BitSet variables) {
    return knowing(facts().withoutVariables(variables));
  }

  /** Behind a condition with an error nothing is known, so no range is held against the code. */
  AnimationScope assuming(Optional<Expression> condition, boolean truth) {
    return condition.map(test -> assuming(test, truth)).orElse(knowing(Facts.IMPOSSIBLE));
  }

  @Override
  public AnimationScope assuming(Expression condition, boolean truth) {
    return knowing(facts().assuming(condition, truth)).with(locals.assuming(condition, truth));
  }

  @Override
  public Facts facts() {
    return flow.now();
  }

  /** Empty if its value has an error, or is not known. */
  Optional<Value> local(LocalVariable variable) {
    names().use(variable);
    return Optional.ofNullable(locals.values().get(variable)).map(this::narrow);
  }

  @Override
  public Optional<Value> read(Reference reference, NamedValue declaration) {
    return declaration instanceof LocalVariable variable
        ? local(variable)
        : LiveEnvironment.super.read(reference, declaration);
  }

  @Override
  public Optional<Value> ofTarget(Call call) {
    return TargetFunctions.call(call, this);
  }

  @Override
  public Optional<Expression> random(Call call, Expression low, Expression high) {
    Bindings bindings = locals.bindings();
    return bindings == null
        ? refuse(
            DiagnosticId.WRONG_TYPE,
            call,
            "this condition is tested at every tick, so its 'random' would depend on how often firmware calls",
            "draw the number first, as in 'let goal = random(1, 6)'")
        : Optional.of(reachable() ? bindings.random(call, locals.guard(), low, high) : low);
  }

  Reporter reporter() {
    return lowering.context().reporter();
  }

  Names names() {
    return lowering.context().names();
  }

  Evaluator evaluator() {
    return lowering.context().evaluator();
  }

  /** A condition, or the constant that it must come to here. */
  Optional<Expression> condition(Expr expr) {
    return evaluator().condition(expr, this).map(this::decided);
  }

  /** A condition that is tested at every tick. */
  Optional<Expression> standingCondition(Expr expr) {
    return with(locals.binding(null)).condition(expr);
  }

  Expression decided(Expression condition) {
    boolean canHold = facts().assuming(condition, true).possible();
    return canHold == facts().assuming(condition, false).possible()
        ? condition
        : new Constant(canHold ? 1 : 0);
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
    return lowering.context().sources().newStatementId();
  }

  /** Notes where a statement comes from. */
  Statement placed(Statement statement, EObject source) {
    SourceMap sources = lowering.context().sources();
    sources.put(statement, reporter().origin(source));
    if (!locals.values().isEmpty()) {
      sources.putLocals(statement, new LocalValues(locals.values()));
    }
    if (!locals.plays().isEmpty()) {
      sources.put(statement, PlaySites.PROPERTY, reporter().origin(locals.plays().get(0)));
    }
    return statement;
  }

  <T> Optional<T> refuse(
      DiagnosticId id, EObject place, String message, String remedy, Diagnostic.Fix... fixes) {
    reporter().report(id, place, message, remedy, fixes);
    return Optional.empty();
  }
}
