package org.ledscript.runtime.internal.chips.max695x;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ledscript.runtime.internal.chips.ChipState;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.chips.Register.Field;
import org.ledscript.runtime.internal.chips.Register.Role;
import org.ledscript.runtime.internal.chips.RegisterMap;
import org.ledscript.runtime.internal.chips.SimulatedChip;
import org.ledscript.runtime.internal.chips.WordChip;
import org.ledscript.runtime.internal.chips.WordFamily;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.board.Part;

/** The MAX6950 and MAX6951: five or eight digits in two planes, with no data output. */
public final class Max695x implements WordFamily {
  public static final int NO_OP = 0x00;
  public static final int DECODE = 0x01;
  public static final int INTENSITY = 0x02;
  public static final int SCAN_LIMIT = 0x03;
  public static final int CONFIGURATION = 0x04;
  public static final int DISPLAY_TEST = 0x07;

  // The address of digit 0 in each plane, and in both.
  public static final int PLANE_0 = 0x20;
  public static final int PLANE_1 = 0x40;
  public static final int BOTH_PLANES = 0x60;

  // The bits of the configuration register.
  public static final int AWAKE = 0x01;
  public static final int BLINK_FAST = 0x04;
  public static final int BLINK_ENABLE = 0x08;
  public static final int BLINK_SYNC = 0x10;
  public static final int CLEAR_DIGITS = 0x20;

  public static final int DIGITS = 8;

  public static final Max695x FAMILY = new Max695x();

  private final RegisterMap registers = new RegisterMap(name(), listRegisters(), Set.of(0x06));

  private Max695x() {}

  @Override
  public String name() {
    return "MAX695x";
  }

  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    for (String model : List.of("MAX6950", "MAX6951")) {
      for (String suffix : List.of("", "CEE", "EEE")) {
        parts.add(new Part(model + suffix, model, 1, model.equals("MAX6950") ? 5 : DIGITS));
      }
    }
    return parts;
  }

  @Override
  public RegisterMap registers() {
    return registers;
  }

  @Override
  public WordChip wordChip(ChipState wanted, int scanDigits) {
    return new Max695xEncoder(wanted, scanDigits);
  }

  @Override
  public ElectricalModel model(Part part, Electrics electrics) {
    return new Max695xModel(part, electrics);
  }

  @Override
  public SimulatedChip simulate(Part part, Electrics electrics) {
    return new SimulatedMax695x(part, electrics);
  }

  @Override
  public List<String> packings(Part part) {
    return List.of("+", "+T");
  }

  @Override
  public LedPins ledPins() {
    return LedPins.SHARED;
  }

  @Override
  public boolean hasDataOut() {
    return false;
  }

  private static List<Register> listRegisters() {
    List<Register> list = new ArrayList<>();
    list.add(
        Register.of("no_op", NO_OP, "Changes nothing", new Field(7, 0, Role.OTHER, "ignored")));
    list.add(
        Register.of(
            "decode",
            DECODE,
            "Which digits use the hexadecimal font",
            new Field(7, 0, Role.DECODE, "bit n decodes digit n as 0–9 or A–F")));
    list.add(
        Register.of(
            "intensity",
            INTENSITY,
            "Brightness",
            new Field(3, 0, Role.BRIGHTNESS, "duty from 1/16 to 15/16")));
    list.add(
        Register.of(
            "scan_limit",
            SCAN_LIMIT,
            "How many digits are scanned",
            new Field(2, 0, Role.SCAN_LIMIT, "the number of the last digit scanned")));
    list.add(
        new Register(
            "configuration",
            CONFIGURATION,
            "Sleep, blinking and clearing",
            0x3F,
            0x02,
            List.of(
                Field.bit(5, Role.CLEAR, "R: 1 clears both planes of every digit"),
                Field.bit(4, Role.OTHER, "T: 1 restarts the blink, at plane P0"),
                Field.bit(3, Role.BLINK, "E: 1 alternates the planes, 0 shows P0"),
                Field.bit(2, Role.OTHER, "B: 0 slow, 1 fast; 1 s or 0.5 s a plane at 4 MHz"),
                Field.bit(1, Role.OTHER, "reserved, always 0"),
                Field.bit(0, Role.AWAKE, "S: 0 asleep, 1 awake"))));
    list.add(
        Register.of(
            "display_test",
            DISPLAY_TEST,
            "Lamp test",
            Field.bit(
                0, Role.LAMP_TEST, "1 lights every LED at a duty of 7/16, even while asleep")));
    addDigits(list, "_p0", PLANE_0, Role.DIGIT_IN_PLANE_0, "plane P0");
    addDigits(list, "_p1", PLANE_1, Role.DIGIT_IN_PLANE_1, "plane P1");
    addDigits(list, "", BOTH_PLANES, Role.DIGIT, "both planes");
    return list;
  }

  private static void addDigits(
      List<Register> list, String suffix, int first, Role role, String plane) {
    for (int digit = 0; digit < DIGITS; digit++) {
      list.add(
          Register.of(
              "digit" + digit + suffix,
              first + digit,
              "The LEDs of digit " + digit + ", in " + plane,
              Field.bit(7, role, "the point"),
              new Field(
                  6, 0, role, "segments a to g; when decoded, a hexadecimal digit in D3–D0")));
    }
  }
}
