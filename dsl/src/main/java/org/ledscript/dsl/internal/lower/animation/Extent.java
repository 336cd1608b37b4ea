package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Glyph;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Piece;

/**
 * The most room that content can need, measured as the player sets it.
 *
 * @param width in units, with every text input empty
 * @param height in units
 * @param hasTextInput whether it can be wider still
 * @param varies whether a number can make it narrower
 * @param mostDots its area in pixels, with every text input at its longest
 */
record Extent(long width, int height, boolean hasTextInput, boolean varies, long mostDots) {
  static Extent of(Content content, AnimationScope scope) {
    DisplayKind kind = scope.target().kind();
    Ruler ruler = new Ruler(content.face(), kind, scope.parts().inputs().all());
    content.pieces().forEach(piece -> piece.accept(ruler));
    return new Extent(
        Math.max(0, ruler.pen - content.face().spacing()) / kind.unitWidth(),
        (ruler.height + kind.unitHeight() - 1) / kind.unitHeight(),
        ruler.hasTextInput,
        ruler.varies,
        (ruler.pen + ruler.inputPixels) * ruler.height);
  }

  private static final class Ruler implements Piece.Visitor<Ruler> {
    private final Face face;
    private final DisplayKind kind;
    private final List<Input> inputs;
    private long pen;
    private long inputPixels;
    private int height;
    private boolean hasTextInput;
    private boolean varies;
    private boolean pointIsFree;

    Ruler(Face face, DisplayKind kind, List<Input> inputs) {
      this.face = face;
      this.kind = kind;
      this.inputs = inputs;
    }

    @Override
    public Ruler text(Piece.Text text) {
      return add(text.text());
    }

    @Override
    public Ruler number(Piece.Number number) {
      varies = true;
      return add(Numerals.widest(number, face));
    }

    @Override
    public Ruler textInput(Piece.TextInput input) {
      hasTextInput = true;
      int widest =
          face.glyphs().values().stream()
              .mapToInt(Glyph::advance)
              .reduce(face.box().advance(), Math::max);
      inputPixels +=
          (long) Math.max(input.padTo(), ((Input.Text) inputs.get(input.input())).maxLength())
              * (widest + face.spacing());
      return add("");
    }

    @Override
    public Ruler picture(Piece.Picture picture) {
      return add(picture.image().frame(0));
    }

    @Override
    public Ruler pictureInput(Piece.PictureInput input) {
      return add(((Input.Picture) inputs.get(input.input())).initial());
    }

    @Override
    public Ruler blank(Piece.Blank blank) {
      return blank.piece().accept(this);
    }

    private Ruler add(Bitmap bitmap) {
      height = Math.max(height, bitmap.height());
      pen += bitmap.width() + face.spacing();
      return this;
    }

    private Ruler add(String text) {
      height = Math.max(height, face.height());
      for (int codePoint : text.codePoints().toArray()) {
        Glyph glyph = face.glyph(codePoint);
        boolean folds = pointIsFree && face.lightsPoint(kind, codePoint);
        pen += folds ? 0 : glyph.advance() + face.spacing();
        pointIsFree = !glyph.bitmap().lit(0, 7);
      }
      return this;
    }
  }
}
