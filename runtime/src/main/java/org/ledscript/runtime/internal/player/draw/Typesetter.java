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
public final class Typesetter {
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

  Typesetter(Face face, DisplayKind kind, ExpressionEvaluator values) {
    this.face = face;
    this.kind = kind;
    this.values = values;
  }

  /** Whether the character lights the point of the digit before it, on a display of digits. */
  public static boolean isPoint(int codePoint) {
    return codePoint == '.' || codePoint == ',' || codePoint == ':';
  }

  Strip set(List<Piece> pieces) {
    pieces.forEach(piece -> piece(piece, true));
    int width = Math.max(0, pen - face.spacing());
    int left = marks.stream().mapToInt(Mark::x).min().orElse(0);
    int right = marks.stream().mapToInt(mark -> mark.x + mark.bitmap.width()).max().orElse(0);
    BitSet lit = new BitSet();
    for (Mark mark : marks) {
      for (int x = 0; x < mark.bitmap.width(); x++) {
        for (int y = 0; y < height; y++) {
          if (mark.bitmap.lit(x, y)) {
            lit.set((mark.x - left + x) * height + y);
          }
        }
      }
    }
    Bitmap ink = Bitmap.of(right - left, height, (x, y) -> lit.get(x * height + y));
    return new Strip(kind, ink, left, insets, width);
  }

  private void piece(Piece piece, boolean lit) {
    if (piece instanceof Piece.Text text) {
      text(text.text().codePoints().toArray(), lit);
    } else if (piece instanceof Piece.Number number) {
      text(number.format().format(values.of(number.value())).codePoints().toArray(), lit);
    } else if (piece instanceof Piece.TextInput input) {
      int[] text = values.inputs().text(input.input());
      text(" ".repeat(Math.max(0, input.padTo() - text.length)).codePoints().toArray(), lit);
      text(text, lit);
    } else if (piece instanceof Piece.Picture picture) {
      Image image = picture.image();
      boolean moves = image.frames().size() > 1;
      if (lit && moves) {
        insets.add(new Strip.Inset(image, pen));
      }
      picture(image.frame(0), lit && !moves);
    } else if (piece instanceof Piece.PictureInput input) {
      picture(values.inputs().picture(input.input()), lit);
    } else {
      piece(((Piece.Blank) piece).piece(), false);
    }
  }

  private void picture(Bitmap bitmap, boolean lit) {
    height = Math.max(height, bitmap.height());
    glyph(Glyph.of(bitmap), lit);
  }

  private void text(int[] codePoints, boolean lit) {
    height = Math.max(height, face.height());
    for (int codePoint : codePoints) {
      if (kind == DisplayKind.DIGITS && isPoint(codePoint)) {
        pen -= pointIsFree ? 1 : 0;
        glyph(Glyph.of(POINT), lit);
      } else {
        glyph(face.glyph(codePoint), lit);
      }
    }
  }

  private void glyph(Glyph glyph, boolean lit) {
    if (lit) {
      marks.add(new Mark(glyph.bitmap(), pen + glyph.left()));
    }
    pen += glyph.advance() + face.spacing();
    pointIsFree = !glyph.bitmap().lit(0, 7);
  }
}
