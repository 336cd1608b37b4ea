package org.ledscript.runtime.internal.chips;

import java.util.List;
import java.util.Locale;

/**
 * One register that can be written.
 *
 * @param name its name in scripts
 * @param max the highest value; the lowest is 0
 * @param reservedBits the bits that must be 0
 */
public record Register(
    String name, int address, String purpose, int max, int reservedBits, List<Field> fields) {
  /** What a field does, in the terms of any family. */
  public enum Role {
    /** A digit's LEDs, in every plane that the chip has. */
    DIGIT,
    DIGIT_IN_PLANE_0,
    DIGIT_IN_PLANE_1,
    DECODE,
    SCAN_LIMIT,
    BRIGHTNESS,
    PEAK_CURRENT,
    AWAKE,
    LAMP_TEST,
    BLINK,
    CLEAR,
    /** Makes the next chip take the same control word. */
    SIMULTANEOUS,
    OTHER
  }

  /** A run of bits with one meaning. */
  public record Field(int highBit, int lowBit, Role role, String meaning) {
    public static Field bit(int bit, Role role, String meaning) {
      return new Field(bit, bit, role, meaning);
    }

    /** As data sheets write it: D3 or D3–D0. */
    public String bits() {
      return highBit == lowBit ? "D" + lowBit : "D" + highBit + "–D" + lowBit;
    }
  }

  public Register {
    fields = List.copyOf(fields);
  }

  /** A register with no reserved bits, whose fields are listed from the highest down to D0. */
  public static Register of(String name, int address, String purpose, Field... fields) {
    int max = (2 << fields[0].highBit()) - 1;
    return new Register(name, address, purpose, max, 0, List.of(fields));
  }

  public boolean has(Role role) {
    return mask(role) != 0;
  }

  /** The bits that have this role. */
  public int mask(Role role) {
    int mask = 0;
    for (Field field : fields) {
      mask |= field.role == role ? (2 << field.highBit) - (1 << field.lowBit) : 0;
    }
    return mask;
  }

  /** Name and address, for messages: intensity (0x0A). */
  public String label() {
    return name + " (" + hex(address) + ")";
  }

  /** An address or value as data sheets write it: 0x0A. */
  public static String hex(long number) {
    return number < 0 ? Long.toString(number) : String.format(Locale.ROOT, "0x%02X", number);
  }
}
