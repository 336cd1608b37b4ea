package org.ledscript.dsl.internal.lower.expr;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.xtext.EcoreUtil2;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.ConstDeclaration;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.NamedValue;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.parse.Dimension;
import org.ledscript.dsl.internal.parse.Reporter;

/** Values that must be known at compile time. A result is empty once an error is reported. */
public final class Constants {
  private final Reporter reporter;
  private final Names names;
  private final Evaluator evaluator;
  private final Environment compileTime;

  /** Those that name an image file, or such a const, each after those that it uses. */
  private final Set<ConstDeclaration> waiting = new LinkedHashSet<>();

  /** Evaluates every const that needs no image file, and gives the evaluator their values. */
  Constants(Reporter reporter, Names names, Evaluator evaluator) {
    this.reporter = reporter;
    this.names = names;
    this.evaluator = evaluator;
    this.compileTime = new CompileTime(reporter, true);
    for (ConstDeclaration constant :
        DependencyOrder.of(names.all(ConstDeclaration.class), this::uses, this::reportCycle)) {
      if (EcoreUtil2.getAllContentsOfType(constant, Reference.class).stream()
          .anyMatch(this::needsImageFile)) {
        waiting.add(constant);
      } else {
        define(constant);
      }
    }
  }

  /** Evaluates the other consts, once the images are read. A count is empty after an error. */
  public void complete(Function<ImageDeclaration, Optional<Integer>> frameCounts) {
    evaluator.lists().countFramesWith(frameCounts);
    waiting.forEach(this::define);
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

  private void define(ConstDeclaration constant) {
    Expr expr = constant.getValue();
    evaluator.define(
        constant,
        value(expr)
            .flatMap(
                value ->
                    value instanceof Value.Part
                        ? evaluator.wrongType(
                            expr, value, "a const", "a number, string, image or list")
                        : Optional.of(value)));
  }

  private boolean needsImageFile(Reference reference) {
    NamedValue named =
        names.resolve(reference, Literals.REFERENCE__VALUE, NamedValue.class).orElse(null);
    return (named instanceof ImageDeclaration image && image.getPath() != null)
        || (named instanceof ConstDeclaration constant && waiting.contains(constant));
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
    evaluator.define(edge.target(), Optional.empty());
    reporter.report(
        DiagnosticId.RECURSION,
        edge.place(),
        "a const is defined by itself: " + DependencyOrder.describe(cycle, "uses"),
        "give one of them a value of its own");
  }
}
