package org.ledscript.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.dsl.internal.assets.FileFormat;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.assets.fonts.formats.FontFiles;
import org.ledscript.dsl.internal.assets.fonts.formats.FontOptions;
import org.ledscript.dsl.internal.assets.images.Frames;
import org.ledscript.dsl.internal.assets.images.ImageFiles;
import org.ledscript.dsl.internal.assets.images.ImageLimits;
import org.ledscript.dsl.internal.assets.images.ImageOptions;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.Characters;
import org.ledscript.dsl.internal.io.InputFiles;
import org.ledscript.dsl.internal.io.OutputFiles;
import org.ledscript.dsl.internal.tools.importing.DeclarationWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print a font or image file as a declaration with picture rows.")
final class ImportCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "Any font or image that a script can read.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A new file to write. Default: stdout.")
  private @Nullable Path output;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The name to declare. Default: that of the array or file.")
  private @Nullable String name;

  @Option(
      names = "--as",
      paramLabel = "font|image",
      description = "What a C array holds. Default: a font if the file declares one.")
  private @Nullable String kind;

  @Option(
      names = "--array",
      paramLabel = "NAME",
      split = ",",
      description = "The C array; UPPER,LOWER for a double-height font.")
  private List<String> arrays = new ArrayList<>();

  @Option(
      names = "--size",
      paramLabel = "N",
      split = ",",
      description = "The em of a TrueType font in dots, or W,H to shrink an image to.")
  private List<Integer> size = new ArrayList<>();

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description = "The character set of a font's codes above 127.")
  private @Nullable String charset;

  @Option(
      names = "--chars",
      paramLabel = "TEXT",
      description = "The characters of a font to keep. Default: all.")
  private @Nullable String characters;

  @Option(names = "--inverted", description = "Swap an image's lit and dark dots.")
  private boolean inverted;

  @Option(
      names = "--lit",
      paramLabel = "WHICH",
      description = "The pixels that are lit: bright, dark or opaque.")
  private @Nullable String lit;

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "Cut a sprite sheet into N frames, side by side.")
  private @Nullable Integer frames;

  @Option(
      names = "--columns",
      paramLabel = "W",
      description = "The bytes of a C array are columns, W to a frame.")
  private @Nullable Integer columns;

  @Override
  public int run(Io io) throws IOException {
    Destination destination = Destination.of(io, output);
    Path target = destination.file();
    if (target != null
        && !OutputFiles.isStream(target)
        && (Files.isSymbolicLink(target) || Files.exists(OutputFiles.destination(target)))) {
      throw Failure.usage(target + " exists already; move it away or name another file");
    }
    if (name != null && !DeclarationWriter.isName(name)) {
      throw Failure.usage(
          "--name: '" + name + "' is not a name that a script can declare; choose another");
    }
    String text;
    try {
      byte[] bytes = InputFiles.read(file, FontFiles.FILE_LIMIT_MB);
      text = isFont(bytes) ? font(io, bytes) : image(io, bytes);
    } catch (BadFileException e) {
      Diagnostic fault = e.namedAt(new Span(file, 1, 1, 1, 1), file.toString());
      // The readers word their advice for scripts.
      String advice =
          fault
              .fullMessage()
              .replaceAll("'(array|size|charset|frames|columns)\\b", "'--$1")
              .replace("'font NAME from'", "'--as font'");
      throw Files.isRegularFile(file) ? Failure.input(advice) : Failure.usage(advice);
    }
    destination.write("Importing", (out, progress) -> out.write(text.getBytes(UTF_8)));
    return ExitCode.OK;
  }

  private boolean isFont(byte[] bytes) throws BadFileException {
    if (kind != null) {
      return choice("--as", kind, "font", "image").equals("font");
    }
    boolean fontFlags = charset != null || characters != null || arrays.size() > 1;
    if (FileFormat.of(bytes) == FileFormat.C_SOURCE && (fontFlags || imageFlag().isPresent())) {
      return fontFlags;
    }
    return FontFiles.isFont(bytes, arrays);
  }

  private String font(Io io, byte[] bytes) throws BadFileException {
    imageFlag()
        .ifPresent(
            flag ->
                refuse(flag + " is for images, and " + file + " is read as a font; leave it out"));
    if (size.size() > 1 || arrays.size() > 2) {
      refuse("a font takes one number after --size, and at most two names after --array");
    }
    Charset codes =
        charset == null
            ? null
            : FontOptions.charset(charset)
                .orElseThrow(
                    () ->
                        Failure.usage(
                            "there is no character set named '"
                                + charset
                                + "'; "
                                + FontOptions.KNOWN_CHARSETS));
    int em = count("--size", size.isEmpty() ? null : size.get(0), Typeface.SIZE_LIMIT);
    Typeface font = FontFiles.read(bytes, new FontOptions(arrays, em, codes));
    if (characters == null) {
      return DeclarationWriter.font(name("font"), font, font.dots().codePoints());
    }
    String wanted = Normalizer.normalize(characters, Normalizer.Form.NFC);
    wanted
        .codePoints()
        .distinct()
        .filter(c -> font.dots().find(c).isEmpty())
        .forEach(c -> io.warning("the font has no glyph for " + Characters.describe(c)));
    return DeclarationWriter.font(name("font"), font, wanted.codePoints());
  }

  private String image(Io io, byte[] bytes) throws BadFileException {
    if (charset != null || characters != null || arrays.size() > 1) {
      refuse(
          "--charset, --chars and two arrays are for fonts, and " + file + " is read as an image");
    }
    if (!size.isEmpty() && size.size() != 2) {
      refuse("an image takes a width and a height, as in --size 8,8");
    }
    Frames read =
        ImageFiles.read(
            bytes,
            new ImageOptions(
                inverted,
                lit == null
                    ? null
                    : ImageOptions.Lit.named(choice("--lit", lit, "bright", "dark", "opaque")),
                count("--frames", frames, ImageLimits.FRAMES),
                count("--size", size.isEmpty() ? null : size.get(0), ImageLimits.SIDE),
                count("--size", size.isEmpty() ? null : size.get(1), ImageLimits.SIDE),
                arrays.isEmpty() ? null : arrays.get(0),
                count("--columns", columns, ImageLimits.SIDE)));
    if (read.ambiguous()) {
      io.warning(file + " " + Frames.AMBIGUITY + "; choose with --lit bright or --lit opaque");
    }
    return DeclarationWriter.image(name("image"), read);
  }

  private Optional<String> imageFlag() {
    return Optional.ofNullable(
        inverted
            ? "--inverted"
            : lit != null
                ? "--lit"
                : frames != null ? "--frames" : columns != null ? "--columns" : null);
  }

  private String name(String declared) {
    return name != null
        ? name
        : DeclarationWriter.nameFor(
            arrays.size() == 1 ? arrays.get(0) : String.valueOf(file.getFileName()), declared);
  }

  /** 0 if it is not given. */
  private static int count(String flag, @Nullable Integer value, int max) {
    if (value != null && (value < 1 || value > max)) {
      refuse(flag + " must be from 1 to " + max + ", not " + value);
    }
    return value == null ? 0 : value;
  }

  private static String choice(String flag, String word, String... words) {
    if (!List.of(words).contains(word)) {
      refuse(flag + " takes one of " + String.join(", ", words) + ", not '" + word + "'");
    }
    return word;
  }

  private static void refuse(String message) {
    throw Failure.usage(message);
  }
}
