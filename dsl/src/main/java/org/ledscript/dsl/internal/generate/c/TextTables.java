package org.ledscript.dsl.internal.generate.c;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.dsl.internal.generate.common.Comments;
import org.ledscript.runtime.internal.model.program.Face;

/**
 * Constant texts that are held as letters. That takes a byte for each character, but also its glyph
 * and the code that sets it, so short or few texts are smaller as columns.
 */
final class TextTables {
  // Rough sizes of AVR code. They only decide cases in which both ways are nearly as small.
  private static final int CODE_FOR_LETTERS = 200;
  private static final int CODE_BESIDE_TEXT_INPUTS = 30;
  private static final int CODE_FOR_MOVING_LETTERS = 200;

  /** A font as one content sets it. */
  private record Style(String font, int height, int spacing) {
    static Style of(Face face, int height) {
      return new Style(face.name(), height, face.spacing());
    }
  }

  /** The texts of one style, each with its glyphs. A list of them is held together. */
  private static final class Texts {
    final Map<List<String>, List<GlyphTable.Entry>> glyphs = new LinkedHashMap<>();
    final Set<GlyphTable.Entry> ofInputs = new HashSet<>();
    final Map<List<String>, String> tables = new LinkedHashMap<>();
    boolean moves;
    String run = "";
  }

  private final TranslationUnit unit;
  private final Map<Style, Texts> styles = new LinkedHashMap<>();

  TextTables(TranslationUnit unit) {
    this.unit = unit;
  }

  /** Notes a constant text that a statement shows. */
  void offer(Face face, int height, List<String> list, boolean moves) {
    Texts texts = texts(face, height);
    texts.glyphs.computeIfAbsent(
        list, unused -> entries(face, height, String.join("", list).codePoints()));
    texts.moves |= moves;
  }

  /** Notes glyphs that the firmware holds anyway. */
  void offerInput(Face face, int height, int[] codePoints) {
    texts(face, height).ofInputs.addAll(entries(face, height, IntStream.of(codePoints)));
  }

  /** Keeps those of the texts offered that are smaller as letters. */
  void choose() {
    boolean hasInputs = styles.values().stream().anyMatch(texts -> !texts.ofInputs.isEmpty());
    for (Texts texts : styles.values()) {
      Map<GlyphTable.Entry, Long> users =
          texts.glyphs.values().stream()
              .flatMap(glyphs -> glyphs.stream().distinct())
              .collect(Collectors.groupingBy(glyph -> glyph, Collectors.counting()));
      ToDoubleFunction<List<GlyphTable.Entry>> saving =
          glyphs ->
              glyphs.stream().mapToInt(glyph -> glyph.step() * glyph.bands() - 1).sum()
                  - 2
                  - glyphs.stream()
                      .distinct()
                      .filter(glyph -> !texts.ofInputs.contains(glyph))
                      .mapToDouble(glyph -> (glyph.bytes() + 2.0) / users.getOrDefault(glyph, 1L))
                      .sum();
      texts.glyphs.values().removeIf(glyphs -> saving.applyAsDouble(glyphs) <= 0);
      int code =
          hasInputs
              ? CODE_BESIDE_TEXT_INPUTS
              : CODE_FOR_LETTERS + (texts.moves ? CODE_FOR_MOVING_LETTERS : 0);
      if (users.size() > GlyphTable.MOST_LETTERS
          || texts.glyphs.values().stream().mapToDouble(saving).sum() <= code) {
        texts.glyphs.clear();
      }
    }
  }

  boolean isSpelled(Face face, int height, List<String> list) {
    return texts(face, height).glyphs.containsKey(list);
  }

  String spell(Face face, int height, List<String> list) {
    return texts(face, height)
        .tables
        .computeIfAbsent(list, unused -> unit.name("text_", String.join(" ", list)));
  }

  String firstGlyph(Face face, int height) {
    Texts texts = texts(face, height);
    if (texts.run.isEmpty()) {
      texts.run = unit.name("GLYPHS_OF_" + face.name().toUpperCase(Locale.ROOT));
    }
    return texts.run;
  }

  /** The letters are numbered last, so that they can use the glyphs of numbers and inputs. */
  void finish(GlyphTable table, IntType letter) {
    for (Texts texts : styles.values()) {
      Map<List<String>, List<GlyphTable.Entry>> used = new LinkedHashMap<>(texts.glyphs);
      used.keySet().retainAll(texts.tables.keySet());
      List<GlyphTable.Entry> alphabet =
          used.values().stream().flatMap(List::stream).distinct().toList();
      if (alphabet.isEmpty()) {
        continue;
      }
      int[] numbers = table.near(alphabet);
      // From glyph 0 on if that can be, as it saves an addition for each letter.
      int run =
          IntStream.of(numbers).max().orElseThrow() < GlyphTable.MOST_LETTERS
              ? 0
              : IntStream.of(numbers).min().orElseThrow();
      unit.constant(texts.run, run);
      used.forEach(
          (list, glyphs) -> {
            String name = Objects.requireNonNull(texts.tables.get(list));
            Code code = new Code().open("static const letter " + name + "[] IN_FLASH =");
            Iterator<GlyphTable.Entry> next = glyphs.iterator();
            for (String text : list) {
              int[] letters =
                  text.codePoints()
                      .map(unused -> numbers[alphabet.indexOf(next.next())] - run + 1)
                      .toArray();
              code.line(Comments.inC('"' + text + '"'));
              BitmapTables.hexLines(Arrays.copyOf(letters, letters.length + 1)).forEach(code::line);
            }
            unit.table(
                name, code.close(";"), "texts", (glyphs.size() + list.size()) * letter.bytes());
          });
    }
  }

  private Texts texts(Face face, int height) {
    return styles.computeIfAbsent(Style.of(face, height), unused -> new Texts());
  }

  private static List<GlyphTable.Entry> entries(Face face, int height, IntStream codePoints) {
    return codePoints.mapToObj(c -> GlyphTable.Entry.of(face, height, c)).toList();
  }
}
