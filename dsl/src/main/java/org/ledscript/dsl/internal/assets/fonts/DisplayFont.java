package org.ledscript.dsl.internal.assets.fonts;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Glyph;

/** A font as it looks on one kind of display, in canvas pixels. */
public final class DisplayFont {
  private static final String DIGIT_BOX = "cdeg";

  private final String name;
  private final Typeface typeface;
  private final DisplayKind kind;
  private final LineExtent line;
  private final boolean cuts;
  private final Consumer<BadFileException> faults;
  private final Map<Integer, Optional<GlyphShape>> shapes = new HashMap<>();
  private final Map<Integer, Optional<Glyph>> glyphs = new HashMap<>();
  private final Map<Integer, Boolean> protrudes = new HashMap<>();
  private final SortedSet<Integer> protruding = new TreeSet<>();

  /**
   * Takes the line to set all text on, and whether dots beyond it are cut off or make it higher.
   *
   * @param faults told of a glyph that cannot be made
   */
  public DisplayFont(
      String name,
      Typeface typeface,
      DisplayKind kind,
      LineExtent line,
      boolean cuts,
      Consumer<BadFileException> faults) {
    this.name = name;
    this.typeface = typeface;
    this.kind = kind;
    this.line = line;
    this.cuts = cuts;
    this.faults = faults;
  }

  public String name() {
    return name;
  }

  /** Empty if the font lacks it. On digits the characters that light a point are never lacking. */
  public Optional<Glyph> glyph(int codePoint) {
    return glyphs.computeIfAbsent(codePoint, c -> glyph(c, lineFor(List.of(c))));
  }

  /** Whether the glyph has no lit dots although its character is not a space. */
  public boolean isBlank(int codePoint) {
    return !Character.isSpaceChar(codePoint)
        && glyph(codePoint).filter(glyph -> glyph.bitmap().litCount() == 0).isPresent();
  }

  /** Whether the glyph loses dots because it is larger than the 5 by 7 cell that it must fill. */
  public boolean overflowsCell(int codePoint) {
    GlyphShape whole = shape(codePoint).orElse(null);
    return kind == DisplayKind.CHARACTERS
        && whole != null
        && glyph(codePoint).orElseThrow().bitmap().litCount() < whole.bitmap().litCount();
  }

  /** The font cut down to these characters. Those that it lacks are left out. */
  public Face face(Collection<Integer> codePoints) {
    List<Integer> high = codePoints.stream().filter(this::protrudes).toList();
    protruding.addAll(high);
    LineExtent rows = lineFor(high);
    Map<Integer, Glyph> kept = new HashMap<>();
    for (int codePoint : codePoints) {
      (high.isEmpty() ? glyph(codePoint) : glyph(codePoint, rows))
          .ifPresent(glyph -> kept.put(codePoint, glyph));
    }
    return kind.unitHeight() > 1
        ? new Face(name, kind.unitHeight(), 0, kept, box(rows), ownPoints(codePoints))
        : new Face(name, rows.height(), typeface.spacing(), kept, box(rows), "");
  }

  private boolean protrudes(int codePoint) {
    return protrudes.computeIfAbsent(codePoint, c -> !lineFor(List.of(c)).equals(line));
  }

  /** No built-in font has segments for a point, so those that have any are the script's own. */
  private String ownPoints(Collection<Integer> shown) {
    return Face.POINTS
        .chars()
        .filter(
            c ->
                kind == DisplayKind.DIGITS
                    && shown.contains(c)
                    && typeface.segments().containsKey(c))
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  /** The characters of all faces so far that have dots above or below the line. */
  public SortedSet<Integer> protruding() {
    return Collections.unmodifiableSortedSet(protruding);
  }

  /** The line, grown to hold these characters. */
  public LineExtent lineFor(Collection<Integer> codePoints) {
    LineExtent rows = line;
    for (int codePoint : codePoints) {
      rows = shape(codePoint).map(GlyphShape::litRows).map(rows::union).orElse(rows);
    }
    return rows;
  }

  private Optional<GlyphShape> shape(int codePoint) {
    return kind == DisplayKind.DIGITS
        ? Optional.empty()
        : shapes.computeIfAbsent(codePoint, this::makeShape);
  }

  private Optional<GlyphShape> makeShape(int codePoint) {
    try {
      return typeface.shape(codePoint).map(shape -> cuts ? shape.cutTo(line) : shape);
    } catch (BadFileException e) {
      faults.accept(e);
      // One dot, lest it be reported again as missing or blank.
      return Optional.of(GlyphShape.of(Bitmap.ofRows(List.of("#"))));
    }
  }

  private Optional<Glyph> glyph(int codePoint, LineExtent rows) {
    return switch (kind) {
      case DIGITS ->
          Optional.ofNullable(typeface.segments().get(codePoint))
              .or(
                  () ->
                      Optional.of(Typeface.segmentBits("p"))
                          .filter(point -> Face.POINTS.indexOf(codePoint) >= 0))
              .map(DisplayFont::digit);
      case CHARACTERS ->
          shape(codePoint).map(shape -> Glyph.of(Cells.centre(shape, typeface.height())));
      case MATRIX, LEDS ->
          shape(codePoint)
              .map(shape -> new Glyph(shape.advance(), shape.left(), shape.cutTo(rows).bitmap()));
    };
  }

  private static Glyph digit(int segments) {
    return Glyph.of(
        Bitmap.of(1, DisplayKind.DIGITS.unitHeight(), (x, y) -> (segments >> y & 1) != 0));
  }

  private Glyph box(LineExtent rows) {
    return switch (kind) {
      case DIGITS -> digit(Typeface.segmentBits(DIGIT_BOX));
      case CHARACTERS -> Glyph.of(Cells.cover(outline(kind.unitHeight() - 1)));
      case MATRIX, LEDS -> {
        Bitmap outline = GlyphShape.of(outline(typeface.height())).cutTo(rows).bitmap();
        // A font with no spacing has the gap inside its glyphs.
        yield new Glyph(outline.width() + (typeface.spacing() == 0 ? 1 : 0), 0, outline);
      }
    };
  }

  private static Bitmap outline(int height) {
    int width = Math.max(3, (2 * height + 1) / 3);
    return Bitmap.of(
        width, height, (x, y) -> x == 0 || y == 0 || x == width - 1 || y == height - 1);
  }
}
