package org.ledscript.dsl.internal.generate.c;

import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.generate.common.Code;

/**
 * Facts about numbered things, such as chips and glyphs. Each becomes a function: a constant if it
 * is the same for all, a formula if it rises evenly, and only otherwise a table.
 */
final class Lookups {
  private static final int VALUES_PER_LINE = 16;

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

  private String formula(String name, String cast, int[] values) {
    String index = parameter.substring(parameter.lastIndexOf(' ') + 1);
    long first = values[0];
    long rise = values.length > 1 ? values[1] - first : 0;
    int low = Math.min(0, IntStream.of(values).min().orElseThrow());
    int high = IntStream.of(values).max().orElseThrow();
    if (IntStream.range(0, values.length).allMatch(i -> values[i] == first + rise * i)) {
      if (rise == 0) {
        return cast.equals("(bool)") ? Boolean.toString(first != 0) : Long.toString(first);
      }
      String number = (IntType.INT16.holds(low, high - low) ? "(int)" : "(int32_t)") + index;
      return cast + "(" + Term.of(number).times(rise).plus(first) + ")";
    }
    IntType stored = IntType.unsigned((long) high - low);
    String table = unit.name(name + "_table");
    Code code = new Code().open("static const " + stored + " " + table + "[] IN_FLASH =");
    for (int at = 0; at < values.length; at += VALUES_PER_LINE) {
      code.line(
          IntStream.of(values)
              .skip(at)
              .limit(VALUES_PER_LINE)
              .mapToObj(value -> value - low + ",")
              .collect(Collectors.joining(" ")));
    }
    unit.add(
        new Definition(
            Definition.Section.TABLES,
            Set.of(table),
            code.close(";").toString(),
            kind,
            values.length * stored.bytes()));
    String read = cast + stored.flashRead() + "(&" + table + "[" + index + "])";
    return low == 0 ? read : cast + "(" + read + " - " + -low + ")";
  }
}
