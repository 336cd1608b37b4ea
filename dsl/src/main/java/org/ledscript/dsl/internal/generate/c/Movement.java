package org.ledscript.dsl.internal.generate.c;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;

/**
 * A scroll, a feed or a pan, in the terms that they share.
 *
 * @param extra the gap of a feed, or the hold of a pan
 */
record Movement(
    Kind kind,
    Target target,
    Content content,
    Position position,
    Direction direction,
    Expression every,
    Expression extra,
    Expression inverted) {
  /** The statement. */
  enum Kind {
    SCROLL,
    FEED,
    PAN
  }

  static Movement of(Drawing.Scroll scroll) {
    return new Movement(
        Kind.SCROLL,
        scroll.target(),
        scroll.content(),
        scroll.position(),
        scroll.direction(),
        scroll.every(),
        Expression.ZERO,
        scroll.inverted());
  }

  static Movement of(Drawing.Feed feed) {
    return new Movement(
        Kind.FEED,
        feed.target(),
        feed.content(),
        feed.position(),
        feed.direction(),
        feed.every(),
        feed.gap(),
        feed.inverted());
  }

  static Movement of(Drawing.Pan pan) {
    return new Movement(
        Kind.PAN,
        pan.target(),
        pan.content(),
        pan.position(),
        Direction.LEFT,
        pan.every(),
        pan.hold(),
        pan.inverted());
  }

  static List<Movement> within(Program program, List<Statement> block) {
    return Stream.of(
            program.find(block, Drawing.Scroll.class).stream().map(Movement::of),
            program.find(block, Drawing.Feed.class).stream().map(Movement::of),
            program.find(block, Drawing.Pan.class).stream().map(Movement::of))
        .flatMap(some -> some)
        .toList();
  }

  Movement latched(Latch latch, Content latchedContent) {
    return new Movement(
        kind,
        target,
        latchedContent,
        latch.position(position),
        direction,
        latch.value(every),
        latch.value(extra),
        latch.value(inverted));
  }

  /**
   * Equal for those that differ only in their numbers and in the texts that are held as letters.
   */
  Object shape(Predicate<Piece> isSpelled) {
    List<Object> pieces =
        content.pieces().stream()
            .map(
                piece ->
                    isSpelled.test(piece)
                        ? "text"
                        : piece instanceof Piece.Number number
                            ? List.of(number.format(), number.value().range())
                            : piece)
            .map(Object.class::cast)
            .toList();
    return List.of(
        kind,
        target.name(),
        content.face().name(),
        content.stacked(),
        pieces,
        position,
        direction,
        every,
        extra,
        inverted);
  }
}
