package org.ledscript.dsl.internal.lower.assets;

import com.google.common.base.CharMatcher;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.assets.images.Frames;
import org.ledscript.dsl.internal.assets.images.ImageLimits;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.PictureLiteral;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.Characters;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Reads pictures that a script draws in rows. */
final class Pictures {
  private static final String LIT_ELSEWHERE = "*Xx1@Oo█●■";

  private final Reporter reporter;

  Pictures(Reporter reporter) {
    this.reporter = reporter;
  }

  Optional<Bitmap> read(PictureLiteral literal) {
    List<String> rows =
        literal.getRows().stream().map(row -> row.substring(1, row.length() - 1)).toList();
    for (int y = 0; y < rows.size(); y++) {
      if (!hasOnlyDots(literal, y, rows.get(y))) {
        return Optional.empty();
      }
    }
    int width = usualWidth(rows);
    for (int y = 0; y < rows.size(); y++) {
      int length = rows.get(y).length();
      if (length != width || length == 0) {
        reporter.report(
            DiagnosticId.SYNTAX,
            spanOfRow(literal, y),
            length == 0
                ? "this row has no dots"
                : "this row is " + length + " wide, but the picture is " + width + " wide",
            "make all rows equally long; '#' is lit and '.' is dark");
        return Optional.empty();
      }
    }
    return isWithinLimits(literal, width, rows.size(), 1)
        ? Optional.of(Bitmap.ofRows(rows))
        : Optional.empty();
  }

  /** The frames of an image, which must all be of one size. */
  Optional<Frames> read(List<PictureLiteral> literals) {
    List<Bitmap> frames = literals.stream().flatMap(literal -> read(literal).stream()).toList();
    if (frames.size() < literals.size()) {
      return Optional.empty();
    }
    Bitmap first = frames.get(0);
    for (int i = 1; i < frames.size(); i++) {
      if (!size(frames.get(i)).equals(size(first))) {
        reporter.report(
            DiagnosticId.WRONG_TYPE,
            literals.get(i),
            "this frame is " + size(frames.get(i)) + " dots, but the first is " + size(first),
            "make all frames the same size");
        return Optional.empty();
      }
    }
    return isWithinLimits(literals.get(0), first.width(), first.height(), frames.size())
        ? Optional.of(new Frames(frames, List.of(), false))
        : Optional.empty();
  }

  static String size(Bitmap picture) {
    return picture.width() + " by " + picture.height();
  }

  private boolean hasOnlyDots(PictureLiteral literal, int y, String row) {
    int x = CharMatcher.noneOf("#.").indexIn(row);
    if (x < 0) {
      return true;
    }
    Span whole = spanOfRow(literal, y);
    int column = whole.column() + 1 + x;
    StringBuilder mended = new StringBuilder("|");
    row.replace("…", "...")
        .codePoints()
        .forEach(c -> mended.append(c == '#' || LIT_ELSEWHERE.indexOf(c) >= 0 ? '#' : '.'));
    reporter.report(
        DiagnosticId.SYNTAX,
        new Span(whole.file(), whole.line(), column, whole.line(), column + 1),
        "a picture row cannot hold " + Characters.describe(row.codePointAt(x)),
        "write '#' for a lit dot and '.' for a dark one",
        new Diagnostic.Fix("Write the row with '#' and '.'", whole, mended + "|"));
    return false;
  }

  /** The width of most rows, so that the odd one is blamed even if it is the first. */
  private static int usualWidth(List<String> rows) {
    Map<Integer, Long> counts =
        rows.stream()
            .collect(
                Collectors.groupingBy(String::length, LinkedHashMap::new, Collectors.counting()));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private boolean isWithinLimits(PictureLiteral literal, int width, int height, int frames) {
    try {
      ImageLimits.check(width, height, frames);
      return true;
    } catch (BadFileException e) {
      reporter.report(e.at(spanOfRow(literal, 0)));
      return false;
    }
  }

  private Span spanOfRow(PictureLiteral literal, int y) {
    return reporter.span(literal, Literals.PICTURE_LITERAL__ROWS, y);
  }
}
