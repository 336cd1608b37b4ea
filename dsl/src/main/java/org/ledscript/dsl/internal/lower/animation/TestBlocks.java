package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.ledscript.dsl.internal.assets.fonts.Cells;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.ExpectAction;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.PictureLiteral;
import org.ledscript.dsl.internal.ast.SetAction;
import org.ledscript.dsl.internal.ast.StartAction;
import org.ledscript.dsl.internal.ast.TestAction;
import org.ledscript.dsl.internal.ast.TestDeclaration;
import org.ledscript.dsl.internal.ast.TestStep;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.dsl.internal.lower.tests.TestCase;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.simulator.session.Setting;

/** Lowers {@code test} blocks to data. */
final class TestBlocks {
  private final LoweringContext parts;
  private final Context context;
  private final Reporter reporter;

  TestBlocks(LoweringContext parts) {
    this.parts = parts;
    this.context = parts.context();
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
      Optional<TestCase.Action> action = action(step.getAction());
      if (action.isPresent()) {
        steps.add(new TestCase.Step(nowMs, reporter.origin(step).span(), action.get()));
      }
    }
    return steps;
  }

  private Optional<TestCase.Action> action(TestAction action) {
    Names names = context.names();
    if (action instanceof SetAction set) {
      return names
          .resolve(set, Literals.SET_ACTION__INPUT, InputDeclaration.class)
          .flatMap(parts.inputs()::indexOf)
          .flatMap(index -> set(set, index));
    } else if (action instanceof ExpectAction expect) {
      return AnimationScope.on(parts, expect, Literals.EXPECT_ACTION__TARGET)
          .flatMap(scope -> expect(expect, scope));
    }
    return names
        .resolve((StartAction) action, Literals.START_ACTION__ANIMATION, AnimationDeclaration.class)
        .filter(animation -> canStart(animation, action))
        .map(parts::indexOf)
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

  private Optional<TestCase.Action> set(SetAction set, int index) {
    Input input = parts.inputs().all().get(index);
    InputValues values = parts.inputs().values();
    if (input instanceof Input.Picture picture) {
      return (set.getPicture() == null
              ? values.picture(set.getValue(), picture)
              : values.picture(set.getPicture(), picture))
          .map(value -> new TestCase.SetInput(index, 0, new Setting.Value.Picture(value)));
    } else if (set.getPicture() != null) {
      reporter.report(
          DiagnosticId.WRONG_TYPE,
          set.getPicture(),
          "'" + input.name() + "' is not an image input",
          "give it a value of its own type");
      return Optional.empty();
    }
    return input instanceof Input.Text text
        ? values
            .text(set.getValue(), text)
            .map(value -> new TestCase.SetInput(index, 0, new Setting.Value.Text(value)))
        : values
            .number(set.getValue(), input)
            .map(value -> new TestCase.SetInput(index, 0, new Setting.Value.Number(value)));
  }

  private Optional<TestCase.Action> expect(ExpectAction expect, AnimationScope scope) {
    if (expect.getText() != null) {
      return DrawingLowering.showText(expect.getText(), expect, scope)
          .map(TestCase.ExpectText::new);
    } else if (expect.getLevel() != null) {
      return context
          .constants()
          .whole(expect.getLevel(), 0, 15, "the brightness")
          .map(level -> new TestCase.ExpectBrightness(scope.target(), level));
    }
    return parts
        .art()
        .picture(expect.getPicture())
        .flatMap(picture -> expectPicture(picture, expect.getPicture(), scope));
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
          "expect a text in quotes");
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
