package org.ledscript.dsl.internal.generate.c;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Facts about numbered things, such as chips and glyphs. Each becomes a function: a constant if it
 * is the same for all, a formula if it rises evenly, and only otherwise a table.
 */
final class Lookups {

  private final TranslationUnit unit;
  private final String kind;
  private final String parameter;

  /**
   * @param kind what the report counts the tables under
   * @param parameter the declaration of the functions' one parameter
   */
  Lookups(TranslationUnit unit, String kind, String parameter) {
    this.unit = unit;
    this.kind = kind;
    this.parameter = parameter;
  }

  <T> void add(String name, Object type, List<T> things, ToIntFunction<T> fact) {
    add(name, type, things.stream().mapToInt(fact).toArray());
  }

  void add(String name, Object type, int... values) {
    if (values.length > 0) {
      String body = "return " + formula(name, "(" + type + ")", values) + ";";
      unit.function(
          Definition.Section.PLAYER,
          "",
          "static " + type + " " + name + "(" + parameter + ")",
          body);
    }
  }

  /** The size of the table that these values need. */
  static int bytes(int[] values) {
    if (IntStream.range(2, values.length)
        .allMatch(i -> (long) values[i] - values[i - 1] == (long) values[1] - values[0])) {
      return 0;
    }
    IntSummaryStatistics range = IntStream.of(values).summaryStatistics();
    return values.length
        * IntType.unsigned((long) range.getMax() - Math.min(0, range.getMin())).bytes();
  }

  private String formula(String name, String cast, int[] values) {
    String index = parameter.substring(parameter.lastIndexOf(' ') + 1);
    long first = values[0];
    long rise = values.length > 1 ? values[1] - first : 0;
    int low = Math.min(0, IntStream.of(values).min().orElseThrow());
    int high = IntStream.of(values).max().orElseThrow();
    if (bytes(values) == 0) {
      if (rise == 0) {
        return cast.equals("(bool)") ? Boolean.toString(first != 0) : Long.toString(first);
      }
      String number = (IntType.INT16.holds(low, high - low) ? "(int)" : "(int32_t)") + index;
      return cast + "(" + Term.of(number).times(rise).plus(first) + ")";
    }
    IntType stored = IntType.unsigned((long) high - low);
    String table =
        unit.numbers(
            name + "_table",
            kind,
            stored,
            IntStream.of(values).map(value -> value - low).toArray());
    String read = cast + stored.flashRead() + "(&" + table + "[" + index + "])";
    return low == 0 ? read : cast + "(" + read + " - " + -low + ")";
  }
}
