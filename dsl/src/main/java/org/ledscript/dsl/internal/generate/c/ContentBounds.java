package org.ledscript.dsl.internal.generate.c;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Glyph;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Range;

/**
 * What is known of a content's size before it is set, in pixels.
 *
 * @param extent at least as far as it can ever reach from its corner, in any direction
 * @param height of its line, if it is not stacked
 */
record ContentBounds(int extent, Expression height) {
  static ContentBounds of(Content content, List<Input> inputs) {
    Face face = content.face();
    int widest =
        glyphs(face)
            .mapToInt(
                glyph -> Math.max(glyph.advance(), Math.abs(glyph.left()) + glyph.bitmap().width()))
            .max()
            .orElseThrow();
    int cell = Math.max(widest + face.spacing(), content.stacked() ? face.height() + 1 : 0);
    ContentBounds all = new Measurer(face, cell, inputs).sum(content.pieces());
    return new ContentBounds(Math.max(all.extent + cell, all.tallest()), all.height);
  }

  static Stream<Glyph> glyphs(Face face) {
    return Stream.concat(face.glyphs().values().stream(), Stream.of(face.box()));
  }

  int tallest() {
    return height.range().max();
  }

  private record Measurer(Face face, int cell, List<Input> inputs)
      implements Piece.Visitor<ContentBounds> {
    ContentBounds sum(List<Piece> pieces) {
      return pieces.stream()
          .map(piece -> piece.accept(this))
          .reduce(
              new ContentBounds(0, Expression.ZERO),
              (one, other) ->
                  new ContentBounds(
                      one.extent + other.extent,
                      Expressions.extreme(Expression.Function.MAX, one.height, other.height)));
    }

    @Override
    public ContentBounds text(Piece.Text text) {
      return characters(text.text().length());
    }

    @Override
    public ContentBounds number(Piece.Number number) {
      Range range = number.value().range();
      return characters(
          Math.max(
              number.format().format(range.min()).length(),
              number.format().format(range.max()).length()));
    }

    @Override
    public ContentBounds textInput(Piece.TextInput text) {
      return characters(
          Math.max(text.padTo(), ((Input.Text) inputs.get(text.input()).element()).maxLength()));
    }

    @Override
    public ContentBounds picture(Piece.Picture picture) {
      return bitmap(picture.image().frame(0));
    }

    @Override
    public ContentBounds pictureInput(Piece.PictureInput picture) {
      return bitmap(((Input.Picture) inputs.get(picture.input()).element()).initial());
    }

    @Override
    public ContentBounds blank(Piece.Blank blank) {
      return blank.piece().accept(this);
    }

    @Override
    public ContentBounds choice(Piece.Choice choice) {
      List<ContentBounds> options = choice.options().stream().map(this::sum).toList();
      int[] possible = Expressions.possible(choice.index(), options.size());
      List<Expression> heights =
          IntStream.of(possible).mapToObj(i -> options.get(i).height).toList();
      Range range =
          new Range(
              heights.stream().mapToInt(height -> height.range().min()).min().orElse(0),
              heights.stream().mapToInt(height -> height.range().max()).max().orElse(0));
      Expression height =
          new Expression.Lookup(
              options.stream().map(ContentBounds::tallest).toList(), choice.index(), range);
      for (int i = 0; i < possible.length; i++) {
        if (Expressions.fixedValue(heights.get(i)).isEmpty()) {
          height =
              new Expression.Select(
                  Expressions.equal(choice.index(), possible[i]), heights.get(i), height, range);
        }
      }
      return new ContentBounds(
          options.stream().mapToInt(ContentBounds::extent).max().orElse(0), height);
    }

    @Override
    public ContentBounds steady(Piece.Steady steady) {
      return number(steady.number());
    }

    @Override
    public ContentBounds segments(Piece.Segments segments) {
      return characters(1);
    }

    private ContentBounds characters(int count) {
      return new ContentBounds(cell * count, new Expression.Constant(face.height()));
    }

    private ContentBounds bitmap(Bitmap bitmap) {
      return new ContentBounds(
          Math.max(bitmap.width() + face.spacing(), bitmap.height() + 1),
          new Expression.Constant(bitmap.height()));
    }
  }
}
