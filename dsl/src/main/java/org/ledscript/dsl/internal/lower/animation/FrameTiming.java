package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.ast.EveryOption;
import org.ledscript.dsl.internal.ast.StatementNode;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;

/**
 * Makes a {@code show}, {@code draw} or {@code erase} play the frames of its images. Where a choice
 * is between images that take different times, an {@code if} picks the statement for each.
 */
final class FrameTiming {
  /** Of the image with the most frames; only a file gives delays. */
  private record Timing(int frames, List<Integer> delaysMs) {}

  private static final Timing STILL = new Timing(1, List.of());

  private final AnimationScope scope;
  private final StatementNode node;
  private final Drawing.Show show;
  private final Function<Image, List<Integer>> delays;

  FrameTiming(
      AnimationScope scope,
      StatementNode node,
      Drawing.Show show,
      Function<Image, List<Integer>> delays) {
    this.scope = scope;
    this.node = node;
    this.show = show;
    this.delays = delays;
  }

  /** Empty after an error. */
  Optional<Statement> lower(Expression every, @Nullable EveryOption given) {
    if (given != null && !hasImage(show.content().pieces())) {
      return scope.refuse(
          DiagnosticId.WRONG_TYPE,
          given,
          "'every' times the steps of an effect or the frames of an image, and this has neither",
          "add 'with' and an effect, or hold the picture with a 'wait' after it");
    }
    return lower(show.content().pieces(), every, given != null);
  }

  private static boolean hasImage(List<Piece> pieces) {
    return pieces.stream()
        .anyMatch(
            piece ->
                piece instanceof Piece.Picture
                    || (piece instanceof Piece.Choice choice
                        && choice.options().stream().anyMatch(FrameTiming::hasImage)));
  }

  private Optional<Statement> lower(List<Piece> pieces, Expression every, boolean given) {
    for (int at = 0; at < pieces.size(); at++) {
      if (pieces.get(at) instanceof Piece.Choice choice && varies(choice)) {
        return split(pieces, at, choice, every, given);
      }
    }
    Timing timing = timing(pieces);
    Content content = show.content().withPieces(pieces);
    int id = scope.newId();
    if (!given && timing.equals(STILL)) {
      return Optional.of(
          new Drawing.Show(
              id, show.target(), content, show.position(), show.mode(), show.inverted()));
    }
    List<Expression> holds =
        given || timing.delaysMs.isEmpty()
            ? Collections.nCopies(timing.frames, every)
            : timing.delaysMs.stream().<Expression>map(Expression.Constant::new).toList();
    return Optional.of(
        new Drawing.Frames(
            id, show.target(), content, show.position(), show.mode(), holds, show.inverted()));
  }

  private Optional<Statement> split(
      List<Piece> pieces, int at, Piece.Choice choice, Expression every, boolean given) {
    IntSummaryStatistics possible = Extent.possible(choice).summaryStatistics();
    int middle = (possible.getMin() + possible.getMax()) / 2;
    List<List<Statement>> halves = new ArrayList<>();
    for (Range half :
        List.of(new Range(possible.getMin(), middle), new Range(middle + 1, possible.getMax()))) {
      List<Piece> narrowed = new ArrayList<>(pieces.subList(0, at));
      narrowed.addAll(narrowed(choice, half));
      narrowed.addAll(pieces.subList(at + 1, pieces.size()));
      Optional<Statement> lowered =
          scope.lowering().budget().takeVariants(1, node)
              ? lower(narrowed, every, given)
              : Optional.empty();
      if (lowered.isEmpty()) {
        return lowered;
      }
      halves.add(List.of(scope.placed(lowered.get(), node)));
    }
    Expression isLow =
        new Expression.Binary(
            Expression.Operator.LESS_OR_EQUAL,
            choice.index(),
            new Expression.Constant(middle),
            Range.FLAG);
    return Optional.of(new Statement.If(scope.newId(), isLow, halves.get(0), halves.get(1)));
  }

  private static List<Piece> narrowed(Piece.Choice choice, Range kept) {
    if (kept.min() == kept.max()) {
      return choice.options().get(kept.min());
    }
    return List.of(
        new Piece.Choice(
            choice.index().rebuilt(kept, UnaryOperator.identity()),
            IntStream.rangeClosed(0, kept.max())
                .mapToObj(i -> kept.contains(i) ? choice.options().get(i) : List.<Piece>of())
                .toList()));
  }

  private boolean varies(Piece.Choice choice) {
    List<List<Piece>> options = Extent.possible(choice).mapToObj(choice.options()::get).toList();
    return options.stream().map(this::timing).distinct().count() > 1
        || options.stream()
            .flatMap(List::stream)
            .anyMatch(piece -> piece instanceof Piece.Choice inner && varies(inner));
  }

  /** A choice counts as its first option. */
  private Timing timing(List<Piece> pieces) {
    Timing longest = STILL;
    for (Piece piece : pieces) {
      Timing timing = STILL;
      if (piece instanceof Piece.Picture picture) {
        timing = new Timing(picture.image().frames().size(), delays.apply(picture.image()));
      } else if (piece instanceof Piece.Choice choice) {
        timing = timing(choice.options().get(Extent.possible(choice).min().orElseThrow()));
      }
      longest = timing.frames > longest.frames ? timing : longest;
    }
    return longest;
  }
}
