package org.ledscript.dsl.internal.tools.testing;

import java.io.IOException;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.lower.tests.TestCase;
import org.ledscript.runtime.internal.chips.SimulatedChip;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.player.draw.Canvas;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;
import org.ledscript.runtime.internal.player.draw.Strip;
import org.ledscript.runtime.internal.simulator.session.Playback;
import org.ledscript.runtime.internal.simulator.session.Setting;

/** Runs one test from power-up. Its pictures are those that the simulated chips show. */
public final class TestRunner {
  private final Program program;
  private final Playback playback;

  private TestRunner(Program program) {
    this.program = program;
    this.playback = new Playback(program);
  }

  /**
   * Runs the test up to its first failure.
   *
   * @throws java.io.InterruptedIOException if the thread is interrupted
   */
  public static TestResult run(Program program, TestCase test) throws IOException {
    long began = System.nanoTime();
    TestRunner runner = new TestRunner(program);
    TestResult.Failure failure = null;
    for (Iterator<TestCase.Step> steps = test.steps().iterator();
        failure == null && steps.hasNext(); ) {
      failure = runner.take(steps.next());
    }
    return new TestResult(test, failure, System.nanoTime() - began);
  }

  private TestResult.@Nullable Failure take(TestCase.Step step) throws IOException {
    playback.playUntil(step.atMs());
    TestCase.Action action = step.action();
    if (action instanceof TestCase.SetInput set) {
      playback.set(new Setting(playback.nowMs(), set.input(), set.item(), set.value()));
    } else if (action instanceof TestCase.Start start) {
      playback.start(start.animation());
    } else {
      playback.updateAt(step.atMs());
      return expect(step);
    }
    return null;
  }

  private TestResult.@Nullable Failure expect(TestCase.Step step) {
    if (step.action() instanceof TestCase.ExpectText text) {
      return comparePicture(step, text.show().target(), drawn(text.show()));
    } else if (step.action() instanceof TestCase.ExpectPicture picture) {
      return comparePicture(step, picture.target(), picture.picture());
    } else if (step.action() instanceof TestCase.ExpectCondition wanted) {
      return checkCondition(step, wanted);
    }
    return compareBrightness(step, (TestCase.ExpectBrightness) step.action());
  }

  private TestResult.@Nullable Failure checkCondition(
      TestCase.Step step, TestCase.ExpectCondition wanted) {
    Expression condition = wanted.condition();
    if (playback.evaluate(condition) != 0) {
      return null;
    }
    List<String> values = FoundValues.of(condition, program, playback);
    return new TestResult.Failure(
        step.span(),
        "at "
            + step.atMs()
            + " ms, '"
            + wanted.text()
            + "' does not hold"
            + (values.isEmpty() ? "" : ": " + String.join(", ", values)),
        null);
  }

  private Bitmap drawn(Drawing.Show show) {
    Target target = show.target();
    ExpressionEvaluator values = new ExpressionEvaluator(new InputState(program.inputs()));
    Strip strip = Strip.of(show.content(), target.kind(), values);
    Canvas view = new Canvas(display(target)).view(target);
    strip.draw(
        view,
        strip.x(target, show.position(), values),
        strip.y(target, show.position(), values),
        0);
    return view.snapshot();
  }

  private TestResult.@Nullable Failure comparePicture(
      TestCase.Step step, Target target, Bitmap wanted) {
    Display display = display(target);
    // A pixel that has no LED cannot be expected to light.
    BitSet wired = new BitSet();
    display.leds().forEach(led -> wired.set(led.y() * display.pixelWidth() + led.x()));
    int left = target.x() * target.kind().unitWidth();
    int top = target.y() * target.kind().unitHeight();
    Bitmap shown = playback.chips().frame(target.display()).pixels();
    Bitmap found =
        Bitmap.of(wanted.width(), wanted.height(), (x, y) -> shown.lit(left + x, top + y));
    Bitmap expected =
        Bitmap.of(
            wanted.width(),
            wanted.height(),
            (x, y) -> wanted.lit(x, y) && wired.get((top + y) * display.pixelWidth() + left + x));
    if (found.equals(expected)) {
      return null;
    }
    String cause = chips(target).anyMatch(SimulatedChip::asleep) ? ": a chip is asleep" : "";
    return new TestResult.Failure(
        step.span(),
        opening(step, target) + " does not show what was expected" + cause,
        new PictureDiff(target.kind(), expected, found));
  }

  private TestResult.@Nullable Failure compareBrightness(
      TestCase.Step step, TestCase.ExpectBrightness wanted) {
    List<Integer> levels = chips(wanted.target()).map(SimulatedChip::brightness).toList();
    if (levels.stream().allMatch(level -> level == wanted.level())) {
      return null;
    }
    String found = Set.copyOf(levels).size() == 1 ? levels.get(0).toString() : levels + " by chip";
    return new TestResult.Failure(
        step.span(),
        opening(step, wanted.target()) + " has brightness " + found + ", not " + wanted.level(),
        null);
  }

  private static String opening(TestCase.Step step, Target target) {
    return "at " + step.atMs() + " ms, '" + target.name() + "'";
  }

  private Stream<SimulatedChip> chips(Target target) {
    return target.chips().stream().map(id -> playback.chips().chain(id.chain()).chip(id.index()));
  }

  private Display display(Target target) {
    return program.board().displays().get(target.display());
  }
}
