package org.ledscript.dsl.internal.lower.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.ConstDeclaration;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.NamedValue;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.parse.Dimension;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Expression;

/** Values that must be known at compile time. A result is empty once an error is reported. */
public final class Constants {
  private final Reporter reporter;
  private final Names names;
  private final Evaluator evaluator;
  private final Environment compileTime = new CompileTime(true);

  /** Evaluates every const, and gives the evaluator their values. */
  Constants(Reporter reporter, Names names, Evaluator evaluator) {
    this.reporter = reporter;
    this.names = names;
    this.evaluator = evaluator;
    for (ConstDeclaration constant :
        DependencyOrder.of(names.all(ConstDeclaration.class), this::uses, this::reportCycle)) {
      value(constant.getValue()).ifPresent(value -> evaluator.define(constant, value));
    }
  }

  /** Where only consts and images can be seen. */
  public Environment environment() {
    return compileTime;
  }

  public Optional<Value> value(Expr expr) {
    return evaluator.value(expr, compileTime);
  }

  /**
   * A whole number from {@code min} to {@code max}.
   *
   * @param what names the value in messages: "the brightness"
   */
  public Optional<Integer> whole(Expr expr, int min, int max, String what) {
    return evaluator.fixed(expr, compileTime, min, max, what);
  }

  /** A duration of at least {@code min} milliseconds. */
  public Optional<Integer> milliseconds(Expr expr, int min, String what) {
    return evaluator.duration(expr, compileTime, min, what).map(value -> value.range().min());
  }

  /** An amount in the base unit of a dimension other than time. It may be negative. */
  public Optional<Double> quantity(Expr expr, Dimension dimension) {
    return value(expr)
        .flatMap(
            value ->
                value instanceof Value.Quantity quantity && quantity.dimension() == dimension
                    ? Optional.of(quantity.amount().doubleValue())
                    : evaluator.wrongDimension(expr, value, dimension));
  }

  private List<DependencyOrder.Edge<ConstDeclaration>> uses(ConstDeclaration constant) {
    List<DependencyOrder.Edge<ConstDeclaration>> edges = new ArrayList<>();
    for (Reference reference : EcoreUtil2.getAllContentsOfType(constant, Reference.class)) {
      if (names.resolve(reference, Literals.REFERENCE__VALUE, NamedValue.class).orElse(null)
          instanceof ConstDeclaration used) {
        edges.add(new DependencyOrder.Edge<>(reference, used));
      }
    }
    return edges;
  }

  private void reportCycle(
      DependencyOrder.Edge<ConstDeclaration> edge, List<ConstDeclaration> cycle) {
    reporter.report(
        DiagnosticId.RECURSION,
        edge.place(),
        "a const is defined by itself: " + DependencyOrder.describe(cycle, "uses"),
        "give one of them a value of its own");
  }

  private final class CompileTime implements Environment {
    private final boolean reachable;

    CompileTime(boolean reachable) {
      this.reachable = reachable;
    }

    @Override
    public Optional<Value> read(Reference reference, NamedValue declaration) {
      String name = Names.text(reference, Literals.REFERENCE__VALUE);
      return refuse(reference, "'" + name + "' is " + Names.noun(declaration));
    }

    @Override
    public Optional<Value> fits(Call call) {
      return refuse(call, "'fits' depends on an animation's target");
    }

    @Override
    public Environment assuming(Expression condition, boolean truth) {
      return new CompileTime(reachable && condition.range().contains(truth ? 1 : 0));
    }

    @Override
    public boolean reachable() {
      return reachable;
    }

    private Optional<Value> refuse(Expr expr, String reason) {
      reporter.report(
          DiagnosticId.WRONG_TYPE,
          expr,
          "this value must be known at compile time, but " + reason,
          "write the value itself, or a const");
      return Optional.empty();
    }
  }
}
