package org.ledscript.dsl.internal.lower.assets;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.assets.fonts.formats.FontFiles;
import org.ledscript.dsl.internal.assets.fonts.formats.FontOptions;
import org.ledscript.dsl.internal.assets.images.Frames;
import org.ledscript.dsl.internal.assets.images.ImageFiles;
import org.ledscript.dsl.internal.assets.images.ImageLimits;
import org.ledscript.dsl.internal.assets.images.ImageOptions;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.FileOption;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.FileCache;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.StringLiterals;

/**
 * Reads the file that one declaration names, with its options. A result is empty after an error.
 */
final class AssetFiles {
  // An editor compiles at every keystroke, and a large font takes far longer to read than a script.
  private static final Map<FontOptions, FileCache<Typeface>> FONTS = new ConcurrentHashMap<>();
  private static final Map<ImageOptions, FileCache<Frames>> IMAGES = new ConcurrentHashMap<>();

  private final Context context;
  private final Reporter reporter;
  private final int errorsBefore;
  private final Map<String, FileOption> options = new HashMap<>();

  private AssetFiles(Context context, List<FileOption> given) {
    this.context = context;
    this.reporter = context.reporter();
    this.errorsBefore = reporter.errorCount();
    for (FileOption option : given) {
      if (options.putIfAbsent(option.getKey(), option) != null) {
        reporter.report(
            DiagnosticId.DUPLICATE_NAME,
            option,
            "'" + option.getKey() + "' is already given",
            "remove one of the two");
      }
    }
  }

  static Optional<Typeface> font(Context context, FontDeclaration font) {
    AssetFiles files = new AssetFiles(context, font.getOptions());
    FontOptions options =
        new FontOptions(
            files.words("array"),
            files.number("size", 0, Typeface.SIZE_LIMIT, "the size"),
            files.charset());
    return files.read(
        FONTS.computeIfAbsent(
            options,
            key -> new FileCache<>(FontFiles.FILE_LIMIT_MB, bytes -> FontFiles.read(bytes, key))),
        font,
        Literals.FONT_DECLARATION__PATH);
  }

  static Optional<Frames> image(Context context, ImageDeclaration image) {
    AssetFiles files = new AssetFiles(context, image.getOptions());
    ImageOptions options =
        new ImageOptions(
            files.options.containsKey("inverted"),
            files.word("lit").map(ImageOptions.Lit::named).orElse(null),
            files.number("frames", 0, ImageLimits.FRAMES, "the number of frames"),
            files.number("size", 0, ImageLimits.SIDE, "the width"),
            files.number("size", 1, ImageLimits.SIDE, "the height"),
            files.word("array").orElse(null),
            files.number("columns", 0, ImageLimits.SIDE, "the number of columns"));
    Optional<Frames> frames =
        files.read(
            IMAGES.computeIfAbsent(
                options,
                key -> new FileCache<>(ImageLimits.FILE_MB, bytes -> ImageFiles.read(bytes, key))),
            image,
            Literals.IMAGE_DECLARATION__PATH);
    if (frames.filter(Frames::ambiguous).isPresent()) {
      files.warnOfAmbiguity(image);
    }
    return frames;
  }

  private void warnOfAmbiguity(ImageDeclaration image) {
    Span path = reporter.span(image, Literals.IMAGE_DECLARATION__PATH);
    Span after =
        new Span(path.file(), path.endLine(), path.endColumn(), path.endLine(), path.endColumn());
    reporter.report(
        DiagnosticId.IMAGE_AMBIGUOUS,
        path,
        "\"" + image.getPath() + "\" " + Frames.AMBIGUITY,
        "add 'lit bright' to light only the bright ones, or 'lit opaque' to keep it so",
        new Diagnostic.Fix("Add 'lit bright'", after, " lit bright"),
        new Diagnostic.Fix("Add 'lit opaque'", after, " lit opaque"));
  }

  private <T> Optional<T> read(FileCache<T> cache, EObject declaration, EAttribute path) {
    String name = (String) declaration.eGet(path);
    try {
      Path file = reporter.locate(declaration, name);
      return reporter.errorCount() > errorsBefore ? Optional.empty() : Optional.of(cache.get(file));
    } catch (BadFileException e) {
      reporter.report(e.namedAt(reporter.span(declaration, path), name));
      return Optional.empty();
    }
  }

  private List<String> words(String key) {
    FileOption option = options.get(key);
    return option == null ? List.of() : List.copyOf(option.getWords());
  }

  private Optional<String> word(String key) {
    return words(key).stream().findFirst();
  }

  /** 0 if it is not given, or after an error. */
  private int number(String key, int index, int max, String what) {
    FileOption option = options.get(key);
    return option == null
        ? 0
        : context.constants().whole(option.getValues().get(index), 1, max, what).orElse(0);
  }

  private @Nullable Charset charset() {
    FileOption option = options.get("charset");
    if (option == null) {
      return null;
    }
    String name = option.getWords().get(0);
    Charset charset = FontOptions.charset(name).orElse(null);
    if (charset == null) {
      reporter.report(
          DiagnosticId.UNKNOWN_NAME,
          option,
          "there is no character set named " + StringLiterals.quote(name),
          FontOptions.KNOWN_CHARSETS);
    }
    return charset;
  }
}
