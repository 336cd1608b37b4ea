package org.ledscript.dsl.internal.generate.c;

import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Target;

/** Writes the loop over the steps of an effect. The new picture is on the spare canvas. */
record EffectSteps(GeneratorContext context, Routine routine, Target target, StepLoop loop)
    implements Effect.Visitor<Code> {
  @Override
  public Code wipe(Effect.Wipe wipe) {
    return hold("wipe", nextStep(), DrawingCode.heading(wipe.direction()), wipe.cursor());
  }

  @Override
  public Code slide(Effect.Slide slide) {
    return slide(slide.direction(), "NULL");
  }

  @Override
  public Code roll(Effect.Roll roll) {
    context.unit().use(Feature.ROLL);
    int columns = target.width() * target.kind().unitWidth();
    String rolling = context.scratch(routine, "rolling", IntType.UINT8, (columns + 7) / 8);
    routine.code().open("if (" + Expressions.call("find_changed_parts", rolling) + ")");
    return slide(roll.direction(), rolling).close();
  }

  private Code slide(Direction direction, String columns) {
    int steps = direction.span(target);
    context.canvases().noteExtent(steps * target.kind().unitHeight());
    context.unit().useIf(direction.dy() != 0, Feature.VERTICAL_MOVES);
    Term toGo = stepDue().plus(-steps);
    // What is shown moves on, and the new picture is added from as far behind as it has to go.
    move(false, StepLoop.STEPS, direction, columns);
    move(true, toGo, direction, columns);
    return loop.close();
  }

  private void move(boolean spare, Term units, Direction direction, String columns) {
    DisplayKind kind = target.kind();
    call(
        "move_picture",
        spare,
        units.times((long) direction.dx() * kind.unitWidth()),
        units.times((long) direction.dy() * kind.unitHeight()),
        columns);
  }

  @Override
  public Code curtain(Effect.Curtain curtain) {
    return hold("curtain", nextStep(), curtain.steps(target), curtain.opening(), curtain.cursor());
  }

  @Override
  public Code blinds(Effect.Blinds blinds) {
    return hold("blinds", nextStep());
  }

  @Override
  public Code dissolve(Effect.Dissolve dissolve) {
    return hold(dissolve.sparkle() ? "sparkle" : "dissolve", nextStep());
  }

  @Override
  public Code mesh(Effect.Mesh mesh) {
    return hold("mesh", nextStep());
  }

  @Override
  public Code slice(Effect.Slice slice) {
    return hold("slice", stepDue(), StepLoop.STEPS);
  }

  @Override
  public Code scan(Effect.Scan scan) {
    return hold(
        "scan", nextStep(), DrawingCode.heading(scan.direction()), scan.direction().span(target));
  }

  @Override
  public Code fade(Effect.Fade fade) {
    Term step = nextStep();
    Code code = routine.code();
    String dim = "%1$s < FADE_DEPTH ? %1$s : 2 * FADE_DEPTH - %1$s".formatted(step);
    code.open("if (" + step + " == FADE_DEPTH)").line("paint_view(p, PAINT_SPARE);").close();
    code.line(context.chips().set(target, ChipCode.Setting.DIM, dim));
    return loop.close();
  }

  @Override
  public Code sprite(Effect.Sprite sprite) {
    Image image = sprite.image();
    int width = sprite.width(target);
    context.canvases().noteExtent(Math.max(image.frame(0).width(), image.frame(0).height()));
    Term step = nextStep();
    Code code = call("make_way", step, DrawingCode.heading(sprite.direction()), width);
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
    return loop.close();
  }

  private Term nextStep() {
    Term step = loop.openSingly();
    context.take(routine.code(), target);
    return step;
  }

  /** For an effect that moves every dot in each step, and so must not draw those that are past. */
  private Term stepDue() {
    Term step = loop.openSkipping();
    context.take(routine.code(), target);
    return step;
  }

  private Code hold(String function, Object... arguments) {
    call(function, arguments);
    return loop.close();
  }

  private Code call(String function, Object... arguments) {
    return routine.code().line(Expressions.call(function, arguments) + ";");
  }
}
