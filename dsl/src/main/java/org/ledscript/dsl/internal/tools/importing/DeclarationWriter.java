package org.ledscript.dsl.internal.tools.importing;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.assets.fonts.GlyphShape;
import org.ledscript.dsl.internal.assets.fonts.LineExtent;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.assets.images.Frames;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.Characters;
import org.ledscript.dsl.internal.io.SourceText;
import org.ledscript.dsl.internal.parse.StringLiterals;
import org.ledscript.runtime.internal.model.program.Bitmap;

/**
 * Writes a font or an image as a declaration with picture rows, laid out as the formatter would.
 */
public final class DeclarationWriter {
  private static final String INDENT = "    ";

  /** The kinds of character that an editor does not show by themselves. */
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{M}\\p{Z}&&[^ ]]");

  private final StringBuilder text = new StringBuilder();
  private int depth;

  private DeclarationWriter() {}

  /** Whether a font and an image can have this name. */
  public static boolean isName(String name) {
    return name.matches("\\w+")
        && !Compiler.compile(
                Path.of("name.led"), "font " + name + " { } image " + name + " { |#| }")
            .hasErrors();
  }

  /** A name made of a file's or an array's, with the kind before it if it is no name by itself. */
  public static String nameFor(String source, String kind) {
    String name = source.replaceFirst("\\..*", "").replaceAll("\\W+", "_");
    return isName(name) ? name : kind + "_" + name;
  }

  /** Has those of the characters that the font has and that a string can hold. */
  public static String font(String name, Typeface font, IntStream characters)
      throws BadFileException {
    DeclarationWriter writer = new DeclarationWriter();
    writer.open("font " + name);
    writer.line("spacing " + font.spacing());
    for (int codePoint :
        characters.filter(DeclarationWriter::canBeWritten).distinct().sorted().toArray()) {
      GlyphShape shape = font.shape(codePoint).orElse(null);
      if (shape != null) {
        writer.glyph(codePoint, shape, font.line());
        writer.checkLength("choose the characters that you need with --chars");
      }
    }
    writer.close();
    return writer.text.toString();
  }

  public static String image(String name, Frames frames) throws BadFileException {
    DeclarationWriter writer = new DeclarationWriter();
    List<Bitmap> pictures = frames.pictures();
    writer.open("image " + name);
    for (int i = 0; i < pictures.size(); i++) {
      if (pictures.size() == 1) {
        pictures.get(i).rows().forEach(writer::row);
      } else {
        if (!frames.delaysMs().isEmpty()) {
          writer.line("// " + frames.delaysMs().get(i) + " ms");
        }
        writer.picture("frame", pictures.get(i));
      }
      writer.checkLength("shrink it with --size, or read it with 'image NAME from'");
    }
    writer.close();
    return writer.text.toString();
  }

  /** Strings are normalised, so none holds the second code of a letter that has two. */
  private static boolean canBeWritten(int codePoint) {
    return Character.getType(codePoint) != Character.SURROGATE
        && Normalizer.isNormalized(Character.toString(codePoint), Normalizer.Form.NFC);
  }

  private void glyph(int codePoint, GlyphShape shape, LineExtent line) throws BadFileException {
    int[] lit =
        IntStream.range(shape.left(), shape.left() + shape.bitmap().width())
            .filter(shape::litColumn)
            .toArray();
    int left = lit.length == 0 ? 0 : Math.min(0, lit[0]);
    // A row needs a dot, even for a blank glyph that takes no room.
    int end =
        Math.max(
            Math.max(shape.advance(), left + 1), lit.length == 0 ? 0 : lit[lit.length - 1] + 1);
    LineExtent rows = line.union(shape.litRows());
    if (Math.max(end - left, rows.height()) > Typeface.SIZE_LIMIT) {
      throw BadFileException.tooLarge(
          "the glyph for "
              + Characters.describe(codePoint)
              + " takes more than the limit of "
              + Typeface.SIZE_LIMIT
              + " dots a side",
          "leave it out with --chars");
    }
    String overhang =
        side("left", -left)
            + side("right", end - shape.advance())
            + side("top", -rows.top())
            + side("bottom", rows.bottom() - line.bottom());
    picture(
        "glyph "
            + quote(Character.toString(codePoint))
            + (overhang.isEmpty() ? "" : " overhang" + overhang),
        Bitmap.of(end - left, rows.height(), (x, y) -> shape.lit(left + x, rows.top() + y)));
  }

  private static String side(String side, int dots) {
    return dots == 0 ? "" : " " + side + " " + dots;
  }

  private static String quote(String character) {
    return INVISIBLE.matcher(character).matches()
        ? character
            .chars()
            .mapToObj(unit -> String.format(Locale.ROOT, "\\u%04X", unit))
            .collect(Collectors.joining("", "\"", "\""))
        : StringLiterals.quote(character);
  }

  private void checkLength(String remedy) throws BadFileException {
    // Half, to leave room for the rest of the script and for characters of several bytes.
    int limit = SourceText.SCRIPT_LIMIT_MB / 2;
    if (text.length() > limit << 20) {
      throw BadFileException.tooLarge(
          "as picture rows it takes more than the limit of " + limit + " MB", remedy);
    }
  }

  private void picture(String head, Bitmap picture) {
    open(head);
    picture.rows().forEach(this::row);
    close();
  }

  private void row(String dots) {
    line("|" + dots + "|");
  }

  private void open(String head) {
    line(head + " {");
    depth++;
  }

  private void close() {
    depth--;
    line("}");
  }

  private void line(String content) {
    text.append(INDENT.repeat(depth)).append(content).append('\n');
  }
}
