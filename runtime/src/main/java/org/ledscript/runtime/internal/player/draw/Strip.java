package org.ledscript.runtime.internal.player.draw;

import java.util.List;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Target;

/** Content with its inputs read and its pieces set side by side. It never changes. */
public final class Strip {
  /** An image, whose frame is chosen when the strip is drawn. */
  record Inset(Image image, int x, int y) {}

  private final DisplayKind kind;
  private final Bitmap ink;
  private final int inkLeft;
  private final List<Inset> insets;
  private final int pixelWidth;

  Strip(DisplayKind kind, Bitmap ink, int inkLeft, List<Inset> insets, int pixelWidth) {
    this.kind = kind;
    this.ink = ink;
    this.inkLeft = inkLeft;
    this.insets = insets;
    this.pixelWidth = pixelWidth;
  }

  public static Strip of(Content content, DisplayKind kind, ExpressionEvaluator values) {
    return new Typesetter(content.face(), kind, values).set(content);
  }

  /** In units. */
  public int width() {
    return pixelWidth / kind.unitWidth();
  }

  /** In units. */
  public int height() {
    return (ink.height() + kind.unitHeight() - 1) / kind.unitHeight();
  }

  /** All but the images of several frames. Glyphs that overhang make it wider than the strip. */
  public Bitmap ink() {
    return ink;
  }

  /** Where the ink starts, in pixels from the strip's left edge. */
  public int inkLeft() {
    return inkLeft;
  }

  /** The left edge, in units, at this position in the target. */
  public long x(Target target, Position position, ExpressionEvaluator values) {
    return (long) position.horizontal().offset(target.width() - width()) + values.of(position.x());
  }

  /** The top edge, in units, at this position in the target. */
  public long y(Target target, Position position, ExpressionEvaluator values) {
    return (long) position.vertical().offset(target.height() - height()) + values.of(position.y());
  }

  /** Adds the strip to the canvas, with its corner at the unit x, y and its images at a frame. */
  public void draw(Canvas canvas, long x, long y, int frame) {
    long left = x * kind.unitWidth();
    long top = y * kind.unitHeight();
    canvas.add(ink, left + inkLeft, top);
    for (Inset inset : insets) {
      canvas.add(inset.image().frame(frame), left + inset.x(), top + inset.y());
    }
  }
}
