package org.ledscript.dsl.internal.assets.fonts.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.ledscript.dsl.internal.assets.FileFormat;
import org.ledscript.dsl.internal.assets.c.CSource;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.assets.fonts.truetype.TrueTypeReader;
import org.ledscript.dsl.internal.io.BadFileException;

/** Reads a font in whichever format its content, not its name, says that it has. */
public final class FontFiles {
  /** Room for GNU Unifont, the largest bitmap font in common use. It also holds after unpacking. */
  public static final int FILE_LIMIT_MB = 16;

  private FontFiles() {}

  public static Typeface read(byte[] file, FontOptions options) throws BadFileException {
    FileFormat format = FileFormat.of(file);
    byte[] bytes = format == FileFormat.GZIP ? gunzip(file) : file;
    format = format == FileFormat.GZIP ? FileFormat.of(bytes) : format;
    Typeface font =
        switch (format) {
          case BDF -> BdfReader.read(bytes, options.charset());
          case PCF -> PcfReader.read(bytes, options.charset());
          case PSF -> PsfReader.read(bytes, options.charset());
          case TRUETYPE -> TrueTypeReader.read(bytes, options.size());
          case C_SOURCE -> CFonts.read(CSource.arrays(bytes), options);
          default ->
              throw format.refusal(
                  "name a BDF, PCF, PSF, TrueType or OpenType font, or a C header with an"
                      + " MD_MAX72XX or Adafruit GFX font");
        };
    boolean trueType = format == FileFormat.TRUETYPE;
    format.refuseOption(
        "size",
        options.size() > 0 && !trueType,
        "TrueType and OpenType fonts; 'scale' enlarges others");
    format.refuseOption(
        "array", !options.arrays().isEmpty() && format != FileFormat.C_SOURCE, "C source");
    format.refuseOption("charset", options.charset() != null && trueType, "bitmap fonts");
    return font;
  }

  /** Whether a file, or these arrays of it if any are named, seem to be a font and not an image. */
  public static boolean isFont(byte[] bytes, List<String> names) throws BadFileException {
    FileFormat format = FileFormat.of(bytes);
    return format.isFont()
        || (format == FileFormat.C_SOURCE
            && CSource.arrays(bytes).stream()
                .filter(array -> names.isEmpty() || names.contains(array.name()))
                .anyMatch(CFonts::isDeclaredAsFont));
  }

  static BadFileException damaged(String cause) {
    return BadFileException.unreadable(cause, "get the font again, or export it again");
  }

  private static byte[] gunzip(byte[] file) throws BadFileException {
    int limit = FILE_LIMIT_MB << 20;
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(file))) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw BitmapGlyphs.tooLarge(
            "unpacked, the file is larger than the limit of " + FILE_LIMIT_MB + " MB");
      }
      return bytes;
    } catch (IOException | StackOverflowError e) {
      // Java 17 goes from one empty member of an archive to the next by recursion.
      throw damaged("the gzip data is damaged or cut short");
    }
  }
}
