package org.ledscript.dsl.internal.assets.c;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.ledscript.dsl.internal.io.BadFileException;

/**
 * An array or a struct with an initialiser in braces.
 *
 * @param type the other words of its declaration
 * @param dimensions as declared, with 0 for one that is left open
 */
public record CArray(String name, Set<String> type, List<Long> dimensions, Item value, int line) {
  private static final int MOST_NUMBERS = 1 << 21;
  private static final int MOST_LISTED = 12;
  private static final int LONGEST_SHOWN = 80;

  /** A part of an initialiser. */
  public sealed interface Item {}

  /** A whole number. */
  public record Whole(long value) implements Item {}

  /** Anything that has no known value, by its last name, or else its first token. */
  public record Symbol(String text, int line) implements Item {
    /** For a message. */
    public String shown() {
      return text.substring(0, Math.min(text.length(), LONGEST_SHOWN)).replaceAll("[^ -~]", "?");
    }
  }

  /** Items in braces. */
  public record Group(List<Item> items) implements Item {}

  /** The one of this name. */
  public static CArray named(List<CArray> arrays, String name) throws BadFileException {
    for (CArray array : arrays) {
      if (array.name.equals(name)) {
        return array;
      }
    }
    throw BadFileException.unreadable(
        "it has no array named " + name + ", but holds " + names(arrays),
        "name one of those after 'array'");
  }

  /**
   * The only one of the candidates.
   *
   * @param what they are, in the plural: "fonts"
   */
  public static CArray only(List<CArray> candidates, String what) throws BadFileException {
    if (candidates.size() > 1) {
      throw BadFileException.unreadable(
          "it holds " + candidates.size() + " " + what + ": " + names(candidates),
          "choose one, as with 'array " + candidates.get(0).name + "'");
    }
    return candidates.get(0);
  }

  public static String names(List<CArray> arrays) {
    return arrays.stream().limit(MOST_LISTED).map(CArray::name).collect(Collectors.joining(", "))
        + (arrays.size() > MOST_LISTED ? " and " + (arrays.size() - MOST_LISTED) + " more" : "");
  }

  /** All of its numbers in order, with the zeros that C adds to fill each dimension. */
  public long[] numbers() throws BadFileException {
    LongStream.Builder numbers = LongStream.builder();
    flatten(value, 0, 0, numbers);
    return numbers.build().toArray();
  }

  /** Takes the negative numbers of a signed type too. */
  public byte[] bytes() throws BadFileException {
    long[] numbers = numbers();
    byte[] bytes = new byte[numbers.length];
    for (int i = 0; i < bytes.length; i++) {
      if (numbers[i] < Byte.MIN_VALUE || numbers[i] > 0xFF) {
        throw fault(
            "holds " + numbers[i] + ", which is not a byte",
            "correct it, or choose another with 'array'");
      }
      bytes[i] = (byte) numbers[i];
    }
    return bytes;
  }

  /** A refusal that starts with this array's name and has its line. */
  public BadFileException fault(String predicate, String remedy) {
    return BadFileException.unreadable("the array " + name + " " + predicate, remedy).at(line, 1);
  }

  /** Takes and returns how many numbers there are so far. */
  private int flatten(Item item, int depth, int start, LongStream.Builder numbers)
      throws BadFileException {
    if (item instanceof Symbol symbol) {
      throw fault(
              "holds '" + symbol.shown() + "', which has no known value",
              "write a number, or #define it in this file")
          .at(symbol.line, 1);
    } else if (item instanceof Whole whole) {
      numbers.add(whole.value);
      return start + 1;
    }
    int count = start;
    for (Item inner : ((Group) item).items) {
      count = flatten(inner, depth + 1, count, numbers);
    }
    double size = depth < dimensions.size() ? 1 : 0;
    for (int i = depth; i < dimensions.size(); i++) {
      size *= dimensions.get(i);
    }
    if (start + size > MOST_NUMBERS) {
      throw BadFileException.tooLarge(
              "the array " + name + " has more than " + MOST_NUMBERS + " numbers",
              "make it smaller")
          .at(line, 1);
    }
    for (; count < start + size; count++) {
      numbers.add(0);
    }
    return count;
  }
}
