package org.ledscript.dsl.internal.generate.c;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Target;

/** Writes one step of an effect, whose new picture is on the spare canvas. */
record EffectSteps(GeneratorContext parts, Code code, Target target, Term step) {
  void write(Effect effect) {
    if (effect instanceof Effect.Wipe wipe) {
      call("wipe", DrawingCode.heading(wipe.direction()), wipe.cursor());
    } else if (effect instanceof Effect.Curtain curtain) {
      call("curtain", curtain.steps(target), curtain.opening(), curtain.cursor());
    } else if (effect instanceof Effect.Slide slide) {
      Direction direction = slide.direction();
      int steps = slide.steps(target);
      parts.canvases().noteExtent(steps * target.kind().unitHeight());
      code.line(
          "slide(p, "
              + Term.of(steps).minus(step)
              + ", "
              + direction.dx()
              + ", "
              + direction.dy()
              + ");");
    } else if (effect instanceof Effect.Dissolve dissolve) {
      call(dissolve.sparkle() ? "sparkle" : "dissolve");
    } else if (effect instanceof Effect.Scan scan) {
      call("scan", DrawingCode.heading(scan.direction()), scan.direction().span(target));
    } else if (effect instanceof Effect.Blinds) {
      call("blinds");
    } else if (effect instanceof Effect.Mesh) {
      call("mesh");
    } else if (effect instanceof Effect.Slice) {
      call("slice");
    } else if (effect instanceof Effect.Sprite sprite) {
      sprite(sprite);
    } else {
      code.open("if (" + step + " == FADE_DEPTH)").line("paint_view(p, PAINT_SPARE);").close();
      code.line(
          parts
              .chips()
              .set(
                  target,
                  ChipCode.Setting.DIM,
                  step + " < FADE_DEPTH ? " + step + " : 2 * FADE_DEPTH - " + step));
    }
  }

  private void sprite(Effect.Sprite sprite) {
    Image image = sprite.image();
    int width = sprite.width(target);
    parts.canvases().noteExtent(Math.max(image.frame(0).width(), image.frame(0).height()));
    call("make_way", DrawingCode.heading(sprite.direction()), width);
    Term left =
        sprite.direction().dx() > 0 ? step.plus(-width) : Term.of(target.width()).minus(step);
    parts
        .contents()
        .art()
        .put(
            code,
            image.name(),
            image.frames(),
            target.kind() != DisplayKind.DIGITS,
            step.plus(-1),
            left.times(target.kind().unitWidth()),
            Term.of(0));
  }

  private void call(String function, Object... arguments) {
    code.line(
        function
            + "(p, "
            + step
            + Stream.of(arguments).map(argument -> ", " + argument).collect(Collectors.joining())
            + ");");
  }
}
