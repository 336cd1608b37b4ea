package org.ledscript.dsl.internal.lower.animation;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Glyph;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Range;

/**
 * A bound on the room that content needs, in units, measured as the player sets it.
 *
 * @param varies whether anything but a text input can change it
 */
record Extent(long width, long height, boolean varies) {
  private static final int MOST_CASES = 64;

  /** Which end of all that the content can show is measured. */
  private enum Bound {
    LEAST,
    /** With every text input empty, since those are cut off at the edge. */
    MOST_FIXED,
    MOST
  }

  /** The most, with every text input empty. */
  static Extent of(Content content, AnimationScope scope) {
    return measure(content, Bound.MOST_FIXED, scope);
  }

  static Extent least(Content content, AnimationScope scope) {
    return measure(content, Bound.LEAST, scope);
  }

  static Extent most(Content content, AnimationScope scope) {
    return measure(content, Bound.MOST, scope);
  }

  static long mostDots(Content content, AnimationScope scope) {
    DisplayKind kind = scope.target().kind();
    Extent most = most(content, scope);
    return most.width * kind.unitWidth() * most.height * kind.unitHeight();
  }

  long size(boolean vertical) {
    return vertical ? height : width;
  }

  /** Choices that share an index are measured together, so a long name may have a short unit. */
  private static Extent measure(Content content, Bound bound, AnimationScope scope) {
    Set<Expression> seen = new HashSet<>();
    for (Piece piece : content.pieces()) {
      if (piece instanceof Piece.Choice choice
          && choice.options().size() <= MOST_CASES
          && !seen.add(choice.index())) {
        LongBinaryOperator pick = bound == Bound.LEAST ? Math::min : Math::max;
        return possible(choice)
            .mapToObj(i -> new Ruler(content, bound, scope, Map.of(choice.index(), i)).measure())
            .reduce(
                (a, b) ->
                    new Extent(
                        pick.applyAsLong(a.width, b.width),
                        pick.applyAsLong(a.height, b.height),
                        true))
            .orElseThrow();
      }
    }
    return new Ruler(content, bound, scope, Map.of()).measure();
  }

  /** The numbers of the options that can be picked. Code that cannot run has unproved indexes. */
  static IntStream possible(Piece.Choice choice) {
    Range all = new Range(0, choice.options().size() - 1);
    Range index = choice.index().range();
    return IntStream.rangeClosed(all.clamp(index.min()), all.clamp(index.max()));
  }

  /**
   * How far the setting has come, in pixels.
   *
   * @param along the line, or down a stack, with the gap after the last glyph
   * @param pointIsFree whether a point would take no digit of its own
   */
  private record Pen(long along, int across, boolean pointIsFree) {
    /** A free point saves one digit at most, so it only breaks ties. */
    long rank() {
      return 2 * along + (pointIsFree ? 0 : 1);
    }
  }

  private static final class Ruler implements Piece.Visitor<Pen> {
    private final Content content;
    private final Face face;
    private final Bound bound;
    private final DisplayKind kind;
    private final List<Input> inputs;
    private final Map<Expression, Integer> picked;
    private Pen pen = new Pen(0, 0, false);
    private boolean varies;

    Ruler(Content content, Bound bound, AnimationScope scope, Map<Expression, Integer> picked) {
      this.content = content;
      this.face = content.face();
      this.bound = bound;
      this.kind = scope.target().kind();
      this.inputs = scope.lowering().inputs().all();
      this.picked = picked;
    }

    Extent measure() {
      Pen end = after(pen, content.pieces());
      long along = Math.max(0, end.along - gap());
      return content.stacked()
          ? new Extent(end.across, along, varies)
          : new Extent(
              along / kind.unitWidth(),
              (end.across + kind.unitHeight() - 1) / kind.unitHeight(),
              varies);
    }

    private Pen after(Pen start, List<Piece> pieces) {
      pen = start;
      pieces.forEach(piece -> pen = piece.accept(this));
      return pen;
    }

    @Override
    public Pen text(Piece.Text text) {
      return characters(text.text());
    }

    @Override
    public Pen number(Piece.Number number) {
      varies = true;
      if (content.stacked()) {
        Range range = number.value().range();
        int length =
            Math.max(
                number.format().format(range.min()).length(),
                number.format().format(range.max()).length());
        return glyphs(length, widest(Numerals.characters(number)), face.height(), false);
      }
      return characters(Numerals.extreme(number, face, bound != Bound.LEAST));
    }

    @Override
    public Pen textInput(Piece.TextInput piece) {
      Input.Text input = (Input.Text) inputs.get(piece.input()).element();
      if (bound != Bound.MOST) {
        return glyphs(0, 0, face.height(), bound == Bound.LEAST || pen.pointIsFree);
      }
      int widest = Math.max(widest(input.alphabet()), face.box().advance());
      return glyphs(Math.max(piece.padTo(), input.maxLength()), widest, face.height(), false);
    }

    @Override
    public Pen picture(Piece.Picture picture) {
      return bitmap(picture.image().frame(0));
    }

    @Override
    public Pen pictureInput(Piece.PictureInput input) {
      return bitmap(((Input.Picture) inputs.get(input.input()).element()).initial());
    }

    @Override
    public Pen blank(Piece.Blank blank) {
      return blank.piece().accept(this);
    }

    @Override
    public Pen choice(Piece.Choice choice) {
      varies = true;
      Pen start = pen;
      Integer only = picked.get(choice.index());
      return possible(choice)
          .filter(i -> only == null || i == only)
          .mapToObj(i -> after(start, choice.options().get(i)))
          .reduce(this::further)
          .orElse(start);
    }

    private Pen further(Pen a, Pen b) {
      boolean least = bound == Bound.LEAST;
      Pen end = (a.rank() < b.rank()) == least ? a : b;
      int across = least ? Math.min(a.across, b.across) : Math.max(a.across, b.across);
      return new Pen(end.along, across, end.pointIsFree);
    }

    @Override
    public Pen steady(Piece.Steady steady) {
      return glyphs(1, steady.width(), face.height(), true);
    }

    @Override
    public Pen segments(Piece.Segments segments) {
      Range bits = segments.bits().range();
      return glyphs(1, 1, face.height(), (bound == Bound.LEAST ? bits.min() : bits.max()) < 0x80);
    }

    private Pen bitmap(Bitmap bitmap) {
      return glyphs(1, bitmap.width(), bitmap.height(), false);
    }

    private Pen characters(String text) {
      pen = glyphs(0, 0, face.height(), pen.pointIsFree);
      for (int codePoint : text.codePoints().toArray()) {
        Glyph glyph = face.glyph(codePoint);
        boolean folds = pen.pointIsFree && face.lightsPoint(kind, codePoint);
        pen = glyphs(folds ? 0 : 1, glyph.advance(), face.height(), !glyph.bitmap().lit(0, 7));
      }
      return pen;
    }

    /** The pen after so many glyphs of one size. */
    private Pen glyphs(long count, int width, int height, boolean pointIsFree) {
      boolean down = content.stacked();
      return new Pen(
          pen.along + count * ((down ? height : width) + gap()),
          Math.max(pen.across, down ? width : height),
          pointIsFree);
    }

    private int widest(String characters) {
      return characters.codePoints().map(c -> face.glyph(c).advance()).max().orElse(0);
    }

    private int gap() {
      return content.stacked() ? 1 : face.spacing();
    }
  }
}
