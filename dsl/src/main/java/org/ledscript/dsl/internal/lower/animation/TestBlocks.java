package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.ledscript.dsl.internal.assets.fonts.Cells;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.ExpectAction;
import org.ledscript.dsl.internal.ast.ExpectConditionAction;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.ListLiteral;
import org.ledscript.dsl.internal.ast.PictureLiteral;
import org.ledscript.dsl.internal.ast.SetAction;
import org.ledscript.dsl.internal.ast.StartAction;
import org.ledscript.dsl.internal.ast.TestAction;
import org.ledscript.dsl.internal.ast.TestDeclaration;
import org.ledscript.dsl.internal.ast.TestStep;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.dsl.internal.lower.tests.TestCase;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.simulator.session.Setting;

/** Lowers {@code test} blocks to data. */
final class TestBlocks {
  private final LoweringContext lowering;
  private final Context context;
  private final Reporter reporter;

  TestBlocks(LoweringContext lowering) {
    this.lowering = lowering;
    this.context = lowering.context();
    this.reporter = context.reporter();
  }

  /** The tests of the script itself. They are of use only if no error has been reported. */
  List<TestCase> lower(Resource script) {
    Map<String, TestCase> tests = new LinkedHashMap<>();
    for (TestDeclaration declaration : context.names().all(TestDeclaration.class)) {
      if (declaration.eResource() == script) {
        TestCase test =
            new TestCase(
                declaration.getTitle(), reporter.origin(declaration).span(), steps(declaration));
        TestCase earlier = tests.putIfAbsent(test.title(), test);
        if (earlier != null) {
          reporter.report(
              DiagnosticId.DUPLICATE_NAME,
              reporter.span(declaration, Literals.TEST_DECLARATION__TITLE),
              "the test on line " + earlier.span().line() + " has the same title",
              "choose another title");
        }
      }
    }
    return List.copyOf(tests.values());
  }

  private List<TestCase.Step> steps(TestDeclaration test) {
    List<TestCase.Step> steps = new ArrayList<>();
    int nowMs = 0;
    for (TestStep step : test.getSteps()) {
      if (step.getTime() != null) {
        String what =
            nowMs == 0 ? "a step's time" : "time counts from power-up and cannot go back, so this";
        nowMs = context.constants().milliseconds(step.getTime(), nowMs, what).orElse(nowMs);
      }
      for (TestCase.Action action : actions(step.getAction())) {
        steps.add(new TestCase.Step(nowMs, reporter.origin(step).span(), action));
      }
    }
    return steps;
  }

  private List<TestCase.Action> actions(TestAction action) {
    if (action instanceof SetAction set) {
      return context
          .names()
          .resolve(set, Literals.SET_ACTION__INPUT, InputDeclaration.class)
          .flatMap(lowering.inputs()::indexOf)
          .map(index -> set(set, index))
          .orElse(List.of());
    }
    return single(action).stream().toList();
  }

  private Optional<TestCase.Action> single(TestAction action) {
    if (action instanceof ExpectConditionAction expect) {
      return expectCondition(expect.getCondition());
    } else if (action instanceof ExpectAction expect) {
      return AnimationScope.on(lowering, expect, Literals.EXPECT_ACTION__TARGET)
          .flatMap(scope -> expect(expect, scope));
    }
    return context
        .names()
        .resolve((StartAction) action, Literals.START_ACTION__ANIMATION, AnimationDeclaration.class)
        .filter(animation -> canStart(animation, action))
        .map(lowering::indexOf)
        .map(TestCase.Start::new);
  }

  private boolean canStart(AnimationDeclaration animation, TestAction start) {
    if (!Animations.canStart(animation)) {
      reporter.report(
          DiagnosticId.WRONG_TYPE,
          start,
          "'"
              + animation.getName()
              + "' cannot be started, because it has "
              + (Animations.hasTarget(animation) ? "parameters" : "no 'on'"),
          "start an animation that plays it");
    }
    return Animations.canStart(animation);
  }

  /** Without an index, a list sets the first items, and one value sets all. */
  private List<TestCase.Action> set(SetAction set, int index) {
    Input input = lowering.inputs().all().get(index);
    int size = input.items().size();
    String name = "'" + input.name() + "'";
    boolean whole = input instanceof Input.ListOf && set.getIndex() == null;
    Optional<Integer> first = Optional.of(0);
    if (set.getIndex() != null) {
      first =
          input instanceof Input.ListOf
              ? context.constants().whole(set.getIndex(), 0, size - 1, "an index of " + name)
              : refuse(
                  DiagnosticId.WRONG_TYPE,
                  set.getIndex(),
                  name + " is not a list",
                  "leave the index out");
    }
    List<Optional<Setting.Value>> values = values(set, input.element(), whole ? size : 1, whole);
    List<TestCase.Action> actions = new ArrayList<>();
    for (int i = 0; i < values.size() && first.isPresent(); i++) {
      int item = first.get() + i;
      values.get(i).ifPresent(value -> actions.add(new TestCase.SetInput(index, item, value)));
    }
    return actions;
  }

  private List<Optional<Setting.Value>> values(
      SetAction set, Input element, int count, boolean takesList) {
    InputValues values = lowering.inputs().values();
    String name = "'" + element.name() + "'";
    if (set.getPicture() != null) {
      return Collections.nCopies(
          count,
          element instanceof Input.Picture picture
              ? values.picture(set.getPicture(), picture).map(Setting.Value.Picture::new)
              : refuse(
                  DiagnosticId.WRONG_TYPE,
                  set.getPicture(),
                  name + " is not an image input",
                  "give it a value of its own type"));
    }
    Expr expr = set.getValue();
    Optional<Value> given = context.constants().value(expr);
    if (!(takesList && given.orElse(null) instanceof Value.Items list)) {
      return Collections.nCopies(
          count, given.flatMap(value -> values.setting(element, expr, value)));
    } else if (list.size() > count) {
      return List.of(
          refuse(
              DiagnosticId.OUT_OF_RANGE,
              expr,
              "this list has " + list.size() + " items, and " + name + " has room for " + count,
              "leave some out"));
    }
    return IntStream.range(0, list.size())
        .mapToObj(
            i ->
                values.setting(
                    element,
                    expr instanceof ListLiteral literal ? literal.getItems().get(i) : expr,
                    list.item().apply(new Expression.Constant(i))))
        .toList();
  }

  private Optional<TestCase.Action> expectCondition(Expr expr) {
    String text = reporter.origin(expr).text().replaceAll("\\s*\\R\\s*", " ");
    GlobalScope scope = new GlobalScope(lowering);
    return context
        .evaluator()
        .condition(expr, scope)
        .flatMap(
            condition ->
                scope.assuming(condition, true).reachable()
                    ? Optional.of(new TestCase.ExpectCondition(condition, text))
                    : refuse(
                        DiagnosticId.OUT_OF_RANGE,
                        expr,
                        "this can never hold, whatever the script does",
                        "expect a value within the declared range"));
  }

  private <T> Optional<T> refuse(DiagnosticId id, EObject place, String message, String remedy) {
    reporter.report(id, place, message, remedy);
    return Optional.empty();
  }

  private Optional<TestCase.Action> expect(ExpectAction expect, AnimationScope scope) {
    if (expect.getText() != null) {
      return DrawingLowering.showText(expect.getText(), expect, scope)
          .map(TestCase.ExpectText::new);
    } else if (!expect.getDigits().isEmpty()) {
      return expectSegments(expect, scope);
    } else if (expect.getLevel() != null) {
      return context
          .constants()
          .whole(expect.getLevel(), 0, 15, "the brightness")
          .map(level -> new TestCase.ExpectBrightness(scope.target(), level));
    }
    return lowering
        .art()
        .picture(expect.getPicture())
        .flatMap(picture -> expectPicture(picture, expect.getPicture(), scope));
  }

  private static Optional<TestCase.Action> expectSegments(
      ExpectAction expect, AnimationScope scope) {
    Target target = scope.target();
    String name = "'" + target.name() + "'";
    int[] digits = expect.getDigits().stream().mapToInt(Typeface::segmentBits).toArray();
    if (target.kind() != DisplayKind.DIGITS) {
      return scope.refuse(
          DiagnosticId.WRONG_TYPE,
          expect,
          name + " has dots, not segments",
          "expect a text or a picture");
    } else if (digits.length != target.width()) {
      return scope.refuse(
          DiagnosticId.OUT_OF_RANGE,
          expect,
          name + " has " + target.width() + " digits, and this gives " + digits.length,
          "give a string for each, with \"\" for a dark one");
    } else if (IntStream.of(digits).anyMatch(bits -> bits < 0)) {
      return scope.refuse(
          DiagnosticId.OUT_OF_RANGE,
          expect,
          "this names a segment that no digit has",
          "write the letters a to g, and p for the point");
    }
    return Optional.of(
        new TestCase.ExpectPicture(
            target,
            Bitmap.of(
                digits.length, target.kind().unitHeight(), (x, y) -> (digits[x] >> y & 1) != 0)));
  }

  private static Optional<TestCase.Action> expectPicture(
      Bitmap picture, PictureLiteral place, AnimationScope scope) {
    Target target = scope.target();
    String name = "'" + target.name() + "'";
    if (target.kind() == DisplayKind.DIGITS) {
      return scope.refuse(
          DiagnosticId.WRONG_TYPE,
          place,
          name + " has segments, not dots",
          "expect a text in quotes, or 'segments'");
    }
    boolean cells = target.kind() == DisplayKind.CHARACTERS;
    int width = target.width() * target.kind().unitWidth();
    // The last row of a cell has no LEDs.
    int height = target.height() * (cells ? target.kind().unitHeight() - 1 : 1);
    if (picture.width() != width || picture.height() != height) {
      return scope.refuse(
          DiagnosticId.OUT_OF_RANGE,
          place,
          name
              + " is "
              + width
              + " by "
              + height
              + " dots, and this picture is "
              + picture.width()
              + " by "
              + picture.height(),
          "draw all of it, or expect a zone of this size");
    }
    return Optional.of(new TestCase.ExpectPicture(target, cells ? Cells.cover(picture) : picture));
  }
}
