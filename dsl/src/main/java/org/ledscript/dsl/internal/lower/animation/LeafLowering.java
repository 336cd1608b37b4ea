package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.BarStatement;
import org.ledscript.dsl.internal.ast.BlinkStatement;
import org.ledscript.dsl.internal.ast.BoxStatement;
import org.ledscript.dsl.internal.ast.BrightnessStatement;
import org.ledscript.dsl.internal.ast.CircleStatement;
import org.ledscript.dsl.internal.ast.ClearStatement;
import org.ledscript.dsl.internal.ast.DotStatement;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.FadeStatement;
import org.ledscript.dsl.internal.ast.FeedStatement;
import org.ledscript.dsl.internal.ast.InvertStatement;
import org.ledscript.dsl.internal.ast.LampTestStatement;
import org.ledscript.dsl.internal.ast.LineStatement;
import org.ledscript.dsl.internal.ast.PanStatement;
import org.ledscript.dsl.internal.ast.ScrollStatement;
import org.ledscript.dsl.internal.ast.ShowStatement;
import org.ledscript.dsl.internal.ast.SleepStatement;
import org.ledscript.dsl.internal.ast.StatementNode;
import org.ledscript.dsl.internal.ast.WriteStatement;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;

/** Lowers the statements that act on a target or its chips. A result is empty after an error. */
final class LeafLowering {
  private LeafLowering() {}

  static Optional<List<Statement>> lower(StatementNode node, AnimationScope scope) {
    return Variants.of(
        node,
        scope,
        variant ->
            node instanceof WriteStatement write
                ? Writes.lower(write, variant)
                : single(node, variant).map(statement -> List.of(variant.placed(statement, node))));
  }

  private static Optional<Statement> single(StatementNode node, AnimationScope scope) {
    if (node instanceof ShowStatement show) {
      return DrawingLowering.show(show, scope);
    } else if (node instanceof ClearStatement clear) {
      return DrawingLowering.clear(clear, scope);
    } else if (node instanceof ScrollStatement scroll) {
      return DrawingLowering.scroll(scroll, scope);
    } else if (node instanceof FeedStatement feed) {
      return DrawingLowering.feed(feed, scope);
    } else if (node instanceof PanStatement pan) {
      return DrawingLowering.pan(pan, scope);
    } else if (node instanceof BlinkStatement blink) {
      return DrawingLowering.blink(blink, scope, chipsCanBlink(scope));
    } else if (node instanceof DotStatement dot) {
      return Shapes.dot(dot, scope);
    } else if (node instanceof LineStatement line) {
      return Shapes.line(line, scope);
    } else if (node instanceof BoxStatement box) {
      return Shapes.box(box, scope);
    } else if (node instanceof CircleStatement circle) {
      return Shapes.circle(circle, scope);
    } else if (node instanceof InvertStatement) {
      return Optional.of(new Drawing.Invert(scope.newId(), scope.target()));
    } else if (node instanceof BarStatement bar) {
      return Bars.lower(bar, scope);
    }
    return onChips(node, scope).filter(unused -> Rotations.keepsChips(node, scope));
  }

  private static Optional<Statement> onChips(StatementNode node, AnimationScope scope) {
    Target target = scope.target();
    if (node instanceof BrightnessStatement brightness) {
      return scope
          .level(brightness.getLevel())
          .map(
              level ->
                  noteLevel(
                      new Leaf.Brightness(scope.newId(), target, level),
                      brightness.getLevel(),
                      scope));
    } else if (node instanceof FadeStatement fade) {
      Optional<Expression> every = new Options(scope, fade.getOptions(), "every").every();
      return scope
          .level(fade.getLevel())
          .flatMap(
              level ->
                  every.map(
                      step ->
                          noteLevel(
                              new Leaf.FadeTo(scope.newId(), target, level, step),
                              fade.getLevel(),
                              scope)));
    } else if (node instanceof SleepStatement sleep) {
      return Optional.of(new Leaf.Sleep(scope.newId(), target, sleep.isAsleep()));
    } else if (node instanceof LampTestStatement test) {
      return scope
          .duration(test.getDuration())
          .map(duration -> new Leaf.LampTest(scope.newId(), target, duration));
    }
    throw new IllegalArgumentException("No lowering for " + node.eClass().getName());
  }

  private static Statement noteLevel(Statement statement, Expr level, AnimationScope scope) {
    scope.lowering().context().sources().put(statement, "level", scope.reporter().origin(level));
    return statement;
  }

  private static boolean chipsCanBlink(AnimationScope scope) {
    Board board = scope.lowering().boards().board().orElse(null);
    List<ChipId> chips = scope.target().chips();
    return board != null
        && !scope.lowering().boards().rotations().containsKey(scope.target().display())
        && !chips.isEmpty()
        && chips.stream()
            .allMatch(
                chip ->
                    Families.of(board.chains().get(chip.chain()).partOfEachChip().get(chip.index()))
                        .hasPlanes());
  }
}
