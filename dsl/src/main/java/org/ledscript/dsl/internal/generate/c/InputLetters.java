package org.ledscript.dsl.internal.generate.c;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.program.Input;

/** The letters that text inputs are held in, and the tables that lead to them. */
final class InputLetters {
  private static final int ASCII_LETTERS = 95;

  /** A gap among the code points with look-alikes that costs less than the head of a new run. */
  private static final int SHORT_GAP = 3;

  private final TranslationUnit unit;
  private final IntType letter;
  private final IntType codePoint;

  InputLetters(TranslationUnit unit, List<Input.Text> texts) {
    this.unit = unit;
    SortedMap<Integer, Integer> lookAlikes = new TreeMap<>();
    texts.forEach(text -> lookAlikes.putAll(text.lookAlikes()));
    int highest =
        Stream.concat(
                texts.stream().flatMap(text -> IntStream.of(extras(text)).boxed()),
                lookAlikes.keySet().stream())
            .reduce(0, Math::max);
    letter =
        IntType.unsigned(
            ASCII_LETTERS
                + texts.stream().mapToInt(text -> extras(text).length).max().orElse(0)
                + 1);
    codePoint = highest == 0 ? IntType.UINT8 : IntType.unsigned(Math.max(highest, 0xFFFF));
    unit.useIf(!texts.isEmpty(), Feature.TEXT_INPUTS);
    unit.type("letter", letter);
    unit.type("code_point", codePoint);
    unit.constant("FLASH_LETTER", letter.flashRead());
    unit.constant("FLASH_CODE_POINT", codePoint.flashRead());
    unit.useIf(highest > 0, Feature.EXTRA_LETTERS);
    unit.useIf(codePoint == IntType.UINT32, Feature.WIDE_CODE_POINTS);
    if (!lookAlikes.isEmpty()) {
      unit.use(Feature.LOOK_ALIKES);
      unit.constant(
          "LOOK_ALIKES", unit.numbers("look_alikes", "inputs", IntType.UINT8, inRuns(lookAlikes)));
    }
  }

  /** The code points of a text input's letters, from letter 1 on, and then one that no font has. */
  static int[] codePoints(Input.Text text) {
    return Stream.of(IntStream.rangeClosed(' ', '~'), IntStream.of(extras(text)), IntStream.of(-1))
        .flatMapToInt(part -> part)
        .toArray();
  }

  /** The letter that the input's setter makes of a character. */
  static int stored(Input.Text text, int codePoint) {
    int own = letterOf(text, codePoint);
    return own > 0 ? own : letterOf(text, text.lookAlikes().getOrDefault(codePoint, -1));
  }

  IntType letter() {
    return letter;
  }

  /** The arguments that tell {@code store_text} what the input takes. */
  String coverage(Input.Text text) {
    int[] extras = extras(text);
    String table =
        extras.length == 0
            ? "NULL"
            : unit.numbers("extras_of_" + text.name(), "inputs", codePoint, extras);
    return table + ", " + extras.length + ", " + !text.lookAlikes().isEmpty();
  }

  /** Whether a text of an input is a constant one. */
  String equalsConstant(Input.Text input, String text, String constant) {
    int[] letters = constant.codePoints().map(c -> letterOf(input, c)).toArray();
    if (letters.length == 0) {
      return "(" + text + "[0] == 0)";
    } else if (letters.length > input.maxLength()
        || IntStream.of(letters).anyMatch(found -> found == 0)) {
      return "0";
    }
    String table =
        unit.numbers(
            "letters_of_" + input.name(),
            "texts",
            letter,
            Arrays.copyOf(letters, letters.length + 1));
    return "same_text(" + text + ", " + table + ", true, NULL)";
  }

  /**
   * Whether the texts of two inputs are equal, whose letters may stand for different characters.
   */
  String equalsInput(Input.Text input, String text, Input.Text otherInput, String other) {
    int[] asOther =
        IntStream.of(codePoints(input))
            .skip(ASCII_LETTERS)
            .map(c -> letterOf(otherInput, c))
            .toArray();
    String table =
        input.alphabet().equals(otherInput.alphabet())
            ? "NULL"
            : unit.numbers("letters_in_" + otherInput.name(), "inputs", letter, asOther);
    return "same_text(" + text + ", " + other + ", false, " + table + ")";
  }

  /** 0 if the input does not cover it. */
  private static int letterOf(Input.Text text, int codePoint) {
    return 1 + IntStream.of(codePoints(text)).boxed().toList().indexOf(codePoint);
  }

  private static int[] extras(Input.Text text) {
    return text.alphabet().codePoints().filter(c -> c < ' ' || c > '~').toArray();
  }

  /** In the form that {@code look_alike} reads. */
  private static int[] inRuns(SortedMap<Integer, Integer> lookAlikes) {
    IntStream.Builder bytes = IntStream.builder();
    for (SortedMap<Integer, Integer> rest = lookAlikes; !rest.isEmpty(); ) {
      int first = rest.firstKey();
      int last = first;
      for (int next : rest.subMap(first, first + 0xFF).keySet()) {
        last = next - last <= SHORT_GAP + 1 ? next : last;
      }
      bytes.add(last - first + 1).add(first >> 8).add(first & 0xFF);
      IntStream.rangeClosed(first, last).forEach(c -> bytes.add(lookAlikes.getOrDefault(c, 0)));
      rest = lookAlikes.tailMap(last + 1);
    }
    return bytes.add(0).build().toArray();
  }
}
