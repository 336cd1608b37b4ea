package org.ledscript.runtime.internal.player.draw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Glyph;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Piece;

/** Sets the pieces of one content side by side, or one below another. */
final class Typesetter implements Piece.Visitor<Void> {
  private static final Glyph POINT = digit(0x80);

  /**
   * A glyph or an image in its place.
   *
   * @param x where the pen stood
   * @param height of its line
   * @param frames of an image that has several
   */
  private record Cell(Glyph glyph, int x, int y, int height, boolean lit, @Nullable Image frames) {
    Cell at(int newX, int newY) {
      return new Cell(glyph, newX, newY, height, lit, frames);
    }

    int left() {
      return x + glyph.left();
    }
  }

  private final Face face;
  private final DisplayKind kind;
  private final ExpressionEvaluator values;
  private final List<Cell> cells = new ArrayList<>();
  private int pen;
  private int height;
  private boolean pointIsFree;
  private boolean lit = true;

  Typesetter(Face face, DisplayKind kind, ExpressionEvaluator values) {
    this.face = face;
    this.kind = kind;
    this.values = values;
  }

  Strip set(Content content) {
    content.pieces().forEach(piece -> piece.accept(this));
    int width = content.stacked() ? stack() : Math.max(0, pen - face.spacing());
    List<Cell> marks = new ArrayList<>();
    List<Strip.Inset> insets = new ArrayList<>();
    for (Cell cell : cells) {
      if (cell.lit && cell.frames != null) {
        insets.add(new Strip.Inset(cell.frames, cell.x, cell.y));
      } else if (cell.lit) {
        marks.add(cell);
      }
    }
    int left = marks.stream().mapToInt(Cell::left).min().orElse(0);
    int right =
        marks.stream().mapToInt(mark -> mark.left() + mark.glyph.bitmap().width()).max().orElse(0);
    BitSet dots = new BitSet();
    for (Cell mark : marks) {
      Bitmap bitmap = mark.glyph.bitmap();
      for (int x = 0; x < bitmap.width(); x++) {
        for (int y = 0; y < Math.min(bitmap.height(), height - mark.y); y++) {
          if (bitmap.lit(x, y)) {
            dots.set((mark.left() - left + x) * height + mark.y + y);
          }
        }
      }
    }
    Bitmap ink = Bitmap.of(right - left, height, (x, y) -> dots.get(x * height + y));
    return new Strip(kind, ink, left, insets, width);
  }

  /** Moves the cells into one column, and returns its width. */
  private int stack() {
    int widest = cells.stream().mapToInt(cell -> cell.glyph.advance()).max().orElse(0);
    int y = 0;
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      cells.set(i, cell.at((widest - cell.glyph.advance()) / 2, y));
      y += cell.height + 1;
    }
    height = Math.max(0, y - 1);
    return widest;
  }

  @Override
  public Void text(Piece.Text text) {
    return characters(text.text());
  }

  @Override
  public Void number(Piece.Number number) {
    return characters(number.format().format(values.of(number.value())));
  }

  @Override
  public Void textInput(Piece.TextInput input) {
    List<Integer> text = values.text(input);
    characters(" ".repeat(Math.max(0, input.padTo() - text.size())));
    text.forEach(this::character);
    return null;
  }

  @Override
  public Void picture(Piece.Picture picture) {
    Image image = picture.image();
    Bitmap first = image.frame(0);
    return add(Glyph.of(first), first.height(), image.frames().size() > 1 ? image : null);
  }

  @Override
  public Void pictureInput(Piece.PictureInput input) {
    Bitmap picture = values.picture(input);
    return add(Glyph.of(picture), picture.height(), null);
  }

  @Override
  public Void blank(Piece.Blank blank) {
    boolean was = lit;
    lit = false;
    blank.piece().accept(this);
    lit = was;
    return null;
  }

  @Override
  public Void choice(Piece.Choice choice) {
    choice.options().get(values.of(choice.index())).forEach(piece -> piece.accept(this));
    return null;
  }

  @Override
  public Void steady(Piece.Steady steady) {
    int first = cells.size();
    int end = pen + steady.width() + face.spacing();
    number(steady.number());
    int spare = end - pen;
    assert spare >= 0 : "too wide for " + steady;
    cells.subList(first, cells.size()).replaceAll(cell -> cell.at(cell.x + spare, cell.y));
    pen = end;
    return null;
  }

  @Override
  public Void segments(Piece.Segments segments) {
    return add(digit(values.of(segments.bits())), kind.unitHeight(), null);
  }

  private Void characters(String text) {
    height = Math.max(height, face.height());
    text.codePoints().forEach(this::character);
    return null;
  }

  private void character(int codePoint) {
    boolean point = face.lightsPoint(kind, codePoint);
    pen -= point && pointIsFree ? 1 : 0;
    add(point ? POINT : face.glyph(codePoint), face.height(), null);
  }

  private Void add(Glyph glyph, int lineHeight, @Nullable Image frames) {
    cells.add(new Cell(glyph, pen, 0, lineHeight, lit, frames));
    height = Math.max(height, lineHeight);
    pen += glyph.advance() + face.spacing();
    pointIsFree = !glyph.bitmap().lit(0, 7);
    return null;
  }

  private static Glyph digit(int bits) {
    return Glyph.of(Bitmap.of(1, 8, (x, y) -> (bits >> y & 1) != 0));
  }
}
