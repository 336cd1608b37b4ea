package org.ledscript.dsl.internal.assets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.SourceText;

/** The kinds of file that people name as a font or an image, known by their content. */
public enum FileFormat {
  PNG("a PNG image", "\u0089PNG"),
  GIF("a GIF image", "GIF8"),
  BMP("a BMP image", "BM"),
  PBM("a PBM image", "P4"),
  PCF("a PCF font", "\1fcp"),
  PSF("a PSF font", "6\4", "r\u00B5J\u0086"),
  TRUETYPE("a TrueType or OpenType font", "\0\1\0\0", "true\0", "OTTO\0", "ttcf\0"),
  GZIP("a gzip archive", "\u001F\u008B"),
  WOFF("a compressed web font (WOFF)", "wOFF", "wOF2"),
  JPEG("a JPEG, which blurs single dots", "\u00FF\u00D8"),
  WEBP("a WebP image or other RIFF file", "RIFF"),
  TIFF("a TIFF image", "II*\0", "MM\0*"),
  ZIP("a ZIP archive", "PK\3\4"),
  LFS_POINTER("a pointer that Git LFS left in place of the file", "version https://git-lfs"),
  PLAIN_PBM("a PBM image"),
  BDF("a BDF font"),
  SVG("an SVG drawing, which has no pixels"),
  HTML("a web page"),
  C_SOURCE("C source"),
  EMPTY("empty"),
  UNKNOWN("not in a known format");

  private static final int START_LENGTH = 1024;

  private final String noun;
  private final List<String> signatures;

  FileFormat(String noun, String... signatures) {
    this.noun = noun;
    this.signatures = List.of(signatures);
  }

  public static FileFormat of(byte[] bytes) throws BadFileException {
    String start = new String(bytes, 0, Math.min(bytes.length, START_LENGTH), ISO_8859_1);
    for (FileFormat format : values()) {
      if (format.signatures.stream().anyMatch(start::startsWith)) {
        return format;
      }
    }
    String text = SourceText.decodeAsciiFormat(bytes);
    if (start.stripLeading().startsWith("<")) {
      return start.toLowerCase(Locale.ROOT).contains("html")
          ? HTML
          : text.contains("<svg") ? SVG : UNKNOWN;
    } else if (text.startsWith("P1")) {
      return PLAIN_PBM;
    } else if (text.contains("STARTFONT")) {
      return BDF;
    } else if (text.contains("#define") || (text.contains("{") && !text.contains("\0"))) {
      return C_SOURCE;
    }
    return text.isEmpty() ? EMPTY : UNKNOWN;
  }

  public boolean isFont() {
    return EnumSet.of(BDF, PCF, PSF, TRUETYPE, WOFF, GZIP).contains(this);
  }

  /**
   * Says what the file is, for a reader that cannot take it, and gives this remedy if none is
   * better.
   */
  public BadFileException refusal(String remedy) {
    return BadFileException.unreadable(
        "it is " + noun,
        switch (this) {
          case WOFF -> "use its TTF or OTF file, or unpack it with woff2_decompress or FontForge";
          case ZIP, GZIP -> "unpack it, and name a file from it";
          case LFS_POINTER -> "get the file with 'git lfs pull'";
          case HTML ->
              "download the file itself, not the page that shows it; on GitHub that is 'Raw'";
          default -> remedy;
        });
  }

  /** Refuses an option that is given although this format has no use for it. */
  public void refuseOption(String option, boolean given, String users) throws BadFileException {
    if (given) {
      throw BadFileException.unreadable(
          "it is " + noun + ", and '" + option + "' is for " + users, "leave out '" + option + "'");
    }
  }
}
