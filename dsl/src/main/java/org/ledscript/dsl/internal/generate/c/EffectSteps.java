package org.ledscript.dsl.internal.generate.c;

import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Target;

/** Writes one step of an effect, whose new picture is on the spare canvas. */
record EffectSteps(GeneratorContext context, Code code, Target target, Term step)
    implements Effect.Visitor<Code> {
  @Override
  public Code wipe(Effect.Wipe wipe) {
    return call("wipe", step, DrawingCode.heading(wipe.direction()), wipe.cursor());
  }

  @Override
  public Code slide(Effect.Slide slide) {
    int steps = slide.steps(target);
    context.canvases().noteExtent(steps * target.kind().unitHeight());
    return call(
        "slide", Term.of(steps).minus(step), slide.direction().dx(), slide.direction().dy());
  }

  @Override
  public Code curtain(Effect.Curtain curtain) {
    return call("curtain", step, curtain.steps(target), curtain.opening(), curtain.cursor());
  }

  @Override
  public Code blinds(Effect.Blinds blinds) {
    return call("blinds", step);
  }

  @Override
  public Code dissolve(Effect.Dissolve dissolve) {
    return call(dissolve.sparkle() ? "sparkle" : "dissolve", step);
  }

  @Override
  public Code mesh(Effect.Mesh mesh) {
    return call("mesh", step);
  }

  @Override
  public Code slice(Effect.Slice slice) {
    return call("slice", step);
  }

  @Override
  public Code scan(Effect.Scan scan) {
    return call("scan", step, DrawingCode.heading(scan.direction()), scan.direction().span(target));
  }

  @Override
  public Code fade(Effect.Fade fade) {
    String dim = "%1$s < FADE_DEPTH ? %1$s : 2 * FADE_DEPTH - %1$s".formatted(step);
    code.open("if (" + step + " == FADE_DEPTH)").line("paint_view(p, PAINT_SPARE);").close();
    return code.line(context.chips().set(target, ChipCode.Setting.DIM, dim));
  }

  @Override
  public Code sprite(Effect.Sprite sprite) {
    Image image = sprite.image();
    int width = sprite.width(target);
    context.canvases().noteExtent(Math.max(image.frame(0).width(), image.frame(0).height()));
    call("make_way", step, DrawingCode.heading(sprite.direction()), width);
    Term left =
        sprite.direction().dx() > 0 ? step.plus(-width) : Term.of(target.width()).minus(step);
    context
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
    return code;
  }

  private Code call(String function, Object... arguments) {
    return code.line(Expressions.call(function, arguments) + ";");
  }
}
