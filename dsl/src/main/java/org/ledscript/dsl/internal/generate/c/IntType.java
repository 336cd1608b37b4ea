package org.ledscript.dsl.internal.generate.c;

import java.util.Locale;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.program.Range;

/** The integer types of variables and tables. */
enum IntType {
  UINT8(1, 0, 0xFF),
  INT8(1, Byte.MIN_VALUE, Byte.MAX_VALUE),
  /** Without its lowest value, whose negation an AVR's int cannot hold. */
  INT16(2, -Short.MAX_VALUE, Short.MAX_VALUE),
  INT32(4, Integer.MIN_VALUE, Integer.MAX_VALUE),
  UINT16(2, 0, 0xFFFF),
  UINT32(4, 0, 0xFFFF_FFFFL);

  private final int bytes;
  private final long min;
  private final long max;

  IntType(int bytes, long min, long max) {
    this.bytes = bytes;
    this.min = min;
    this.max = max;
  }

  /** The smallest type for these values that takes part in arithmetic as a signed number. */
  static IntType holding(long min, long max) {
    return Stream.of(values()).filter(type -> type.holds(min, max)).findFirst().orElseThrow();
  }

  static IntType holding(Range range) {
    return holding(range.min(), range.max());
  }

  static IntType unsigned(long max) {
    return max <= UINT8.max ? UINT8 : max <= UINT16.max ? UINT16 : UINT32;
  }

  static String literal(long value) {
    return value == Integer.MIN_VALUE ? "(-2147483647 - 1)" : Long.toString(value);
  }

  boolean holds(long low, long high) {
    return low >= min && high <= max;
  }

  int bytes() {
    return bytes;
  }

  /** The macro that reads one from flash. */
  String flashRead() {
    return "FLASH_" + 8 * bytes;
  }

  /** An element of a table of this type. */
  String read(String table, Object index) {
    return "(" + this + ")" + flashRead() + "(&" + table + "[" + index + "])";
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT) + "_t";
  }
}
