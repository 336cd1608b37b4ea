package org.ledscript.dsl.internal.generate.c;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.program.Input;

/**
 * How an input or a variable lies in the player's struct.
 *
 * @param cell the type of a number, a letter or a byte of an image
 * @param dimensions none for a single number
 * @param initial the cells of each item, as far as they are not 0
 */
record ValueStorage(Object cell, List<Integer> dimensions, List<int[]> initial) {
  static ValueStorage of(Input input, IntType letter) {
    return input.accept(new Kinds(letter));
  }

  /** A text as {@code store_text} packs it, with its last letters in the top bits of the others. */
  ValueStorage packed(int tail) {
    int head = dimensions.get(0) - 1 - tail;
    int[] letters = Arrays.copyOf(initial.get(0), head + tail);
    for (int bit = 0; bit < 7 * tail; bit++) {
      letters[bit] |= (letters[head + bit / 7] >> bit % 7 & 1) << 7;
    }
    return new ValueStorage(
        cell,
        List.of(head),
        List.of(Arrays.copyOf(letters, Math.min(head, initial.get(0).length))));
  }

  boolean isArray() {
    return !dimensions.isEmpty();
  }

  /** A member of this shape. The same key and name give the same member. */
  String declare(Members members, Object key, String name, String comment) {
    return members.variable(
        key, name, cell, comment, dimensions.stream().mapToInt(size -> size).toArray());
  }

  String assignment(String to, String from) {
    return isArray()
        ? "copy(%1$s, %2$s, sizeof %1$s);".formatted(to, from)
        : to + " = " + from + ";";
  }

  String differs(String one, String other) {
    return isArray()
        ? "!same_bytes(%1$s, %2$s, sizeof %1$s)".formatted(one, other)
        : one + " != " + other;
  }

  /** Gives a member that is all 0 its initial value. */
  void initialise(TranslationUnit unit, Code code, String member, String name) {
    IntType stored = cell instanceof IntType type ? type : IntType.UINT8;
    boolean itemsAreArrays = dimensions.size() == 2;
    List<int[]> rows =
        itemsAreArrays ? initial : List.of(initial.stream().flatMapToInt(IntStream::of).toArray());
    for (int row = 0; row < rows.size(); row++) {
      int[] cells = rows.get(row);
      if (IntStream.of(cells).allMatch(value -> value == 0)) {
        continue;
      } else if (!isArray()) {
        code.line(member + " = " + IntType.literal(cells[0]) + ";");
        continue;
      }
      boolean alike = IntStream.of(cells).distinct().count() == 1;
      String value =
          alike
              ? IntType.literal(cells[0])
              : stored.read(unit.numbers("initial_" + name, "inputs", stored, cells), "i");
      code.open("for (size_t i = 0; i < " + cells.length + "; i++)");
      code.line(member + (itemsAreArrays ? "[" + row + "]" : "") + "[i] = " + value + ";").close();
    }
  }

  private record Kinds(IntType letter) implements Input.Visitor<ValueStorage> {
    @Override
    public ValueStorage number(Input.Number number) {
      return scalar(IntType.holding(number.range()), number);
    }

    @Override
    public ValueStorage duration(Input.Duration duration) {
      return scalar(IntType.holding(duration.range()), duration);
    }

    @Override
    public ValueStorage flag(Input.Flag flag) {
      return scalar("bool", flag);
    }

    @Override
    public ValueStorage text(Input.Text text) {
      int[] letters =
          text.initial()
              .codePoints()
              .limit(text.maxLength())
              .map(c -> InputLetters.stored(text, c))
              .toArray();
      return new ValueStorage(letter, List.of(text.maxLength() + 1), List.of(letters));
    }

    @Override
    public ValueStorage picture(Input.Picture picture) {
      int[] columns = BitmapTables.columns(picture.initial());
      return new ValueStorage(IntType.UINT8, List.of(columns.length), List.of(columns));
    }

    @Override
    public ValueStorage list(Input.ListOf list) {
      List<ValueStorage> items = list.items().stream().map(item -> item.accept(this)).toList();
      return new ValueStorage(
          items.get(0).cell,
          Stream.concat(Stream.of(items.size()), items.get(0).dimensions.stream()).toList(),
          items.stream().map(item -> item.initial.get(0)).toList());
    }

    private static ValueStorage scalar(Object type, Input.Scalar scalar) {
      return new ValueStorage(type, List.of(), List.of(new int[] {scalar.initialValue()}));
    }
  }
}
