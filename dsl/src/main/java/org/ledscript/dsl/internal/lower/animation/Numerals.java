package org.ledscript.dsl.internal.lower.animation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.NumberFormat;
import org.ledscript.runtime.internal.model.program.NumberPatterns;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Range;

/** What a number can look like, over all of its range, without going through all of it. */
final class Numerals {
  /** So many values in a row have every digit, also in hexadecimal. */
  private static final int RUN = 16;

  private Numerals() {}

  /** Every character that it can show, some more than once. */
  static String characters(Piece.Number number) {
    Range range = number.value().range();
    // Spaces and leading zeros are likeliest near 0, and a sign at the low end.
    return LongStream.concat(
            LongStream.rangeClosed(-RUN, RUN).map(step -> range.clamp(0) + step),
            LongStream.of(range.min()))
        .filter(range::contains)
        .mapToObj(value -> number.format().format((int) value))
        .collect(Collectors.joining());
  }

  /** The text of a value that is as wide as any, or else as narrow. */
  static String extreme(Piece.Number number, Face face, boolean widest) {
    Range range = number.value().range();
    int radix = number.format().style() == NumberFormat.Style.HEX ? 16 : 10;
    int sign = widest ? 1 : -1;
    IntUnaryOperator advance =
        digit -> face.glyph(Character.toUpperCase(Character.forDigit(digit, radix))).advance();
    Stream<String> texts =
        IntStream.range(0, radix)
                .allMatch(digit -> advance.applyAsInt(digit) == advance.applyAsInt(0))
            ? IntStream.of(range.min(), range.clamp(-1), range.clamp(0), range.max())
                .mapToObj(number.format()::format)
            : NumberPatterns.of(range, number.format()).stream()
                .map(places -> extreme(places, face, sign));
    return texts
        .max(
            Comparator.comparingInt(
                text ->
                    sign * text.chars().map(c -> face.glyph(c).advance() + face.spacing()).sum()))
        .orElseThrow();
  }

  private static String extreme(List<String> places, Face face, int sign) {
    Comparator<Integer> byWidth = Comparator.comparingInt(c -> sign * face.glyph(c).advance());
    return places.stream()
        .map(
            choices ->
                Character.toString(Collections.max(choices.chars().boxed().toList(), byWidth)))
        .collect(Collectors.joining());
  }
}
