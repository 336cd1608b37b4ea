package org.ledscript.runtime.internal.player.draw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Glyph;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Piece;

/** Sets the pieces of one content side by side. */
final class Typesetter implements Piece.Visitor<Void> {
  private static final Bitmap POINT = Bitmap.of(1, 8, (x, y) -> y == 7);

  private record Mark(Bitmap bitmap, int x) {}

  private final Face face;
  private final DisplayKind kind;
  private final ExpressionEvaluator values;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Strip.Inset> insets = new ArrayList<>();
  private int pen;
  private int height;
  private boolean pointIsFree;
  private boolean lit = true;

  Typesetter(Face face, DisplayKind kind, ExpressionEvaluator values) {
    this.face = face;
    this.kind = kind;
    this.values = values;
  }

  Strip set(List<Piece> pieces) {
    pieces.forEach(piece -> piece.accept(this));
    int width = Math.max(0, pen - face.spacing());
    int left = marks.stream().mapToInt(Mark::x).min().orElse(0);
    int right = marks.stream().mapToInt(mark -> mark.x + mark.bitmap.width()).max().orElse(0);
    BitSet dots = new BitSet();
    for (Mark mark : marks) {
      for (int x = 0; x < mark.bitmap.width(); x++) {
        for (int y = 0; y < height; y++) {
          if (mark.bitmap.lit(x, y)) {
            dots.set((mark.x - left + x) * height + y);
          }
        }
      }
    }
    Bitmap ink = Bitmap.of(right - left, height, (x, y) -> dots.get(x * height + y));
    return new Strip(kind, ink, left, insets, width);
  }

  @Override
  public Void text(Piece.Text text) {
    return characters(text.text().codePoints().toArray());
  }

  @Override
  public Void number(Piece.Number number) {
    return characters(number.format().format(values.of(number.value())).codePoints().toArray());
  }

  @Override
  public Void textInput(Piece.TextInput input) {
    int[] text = values.inputs().text(input.input());
    characters(" ".repeat(Math.max(0, input.padTo() - text.length)).codePoints().toArray());
    return characters(text);
  }

  @Override
  public Void picture(Piece.Picture picture) {
    Image image = picture.image();
    Bitmap first = image.frame(0);
    if (image.frames().size() == 1 || !lit) {
      return bitmap(first, lit);
    }
    insets.add(new Strip.Inset(image, pen));
    return bitmap(first, false);
  }

  @Override
  public Void pictureInput(Piece.PictureInput input) {
    return bitmap(values.inputs().picture(input.input()), lit);
  }

  @Override
  public Void blank(Piece.Blank blank) {
    boolean was = lit;
    lit = false;
    blank.piece().accept(this);
    lit = was;
    return null;
  }

  private Void bitmap(Bitmap bitmap, boolean drawn) {
    height = Math.max(height, bitmap.height());
    glyph(Glyph.of(bitmap), drawn);
    return null;
  }

  private Void characters(int[] codePoints) {
    height = Math.max(height, face.height());
    for (int codePoint : codePoints) {
      if (face.lightsPoint(kind, codePoint)) {
        pen -= pointIsFree ? 1 : 0;
        glyph(Glyph.of(POINT), lit);
      } else {
        glyph(face.glyph(codePoint), lit);
      }
    }
    return null;
  }

  private void glyph(Glyph glyph, boolean drawn) {
    if (drawn) {
      marks.add(new Mark(glyph.bitmap(), pen + glyph.left()));
    }
    pen += glyph.advance() + face.spacing();
    pointIsFree = !glyph.bitmap().lit(0, 7);
  }
}
