package org.ledscript.runtime.internal.chips.max7219;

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

/** The MAX7219 and MAX7221: eight digits of eight LEDs, cascadable. */
public final class Max7219 implements WordFamily {
  public static final int NO_OP = 0x00;
  public static final int DIGIT_0 = 0x01;
  public static final int DECODE = 0x09;
  public static final int INTENSITY = 0x0A;
  public static final int SCAN_LIMIT = 0x0B;
  public static final int SHUTDOWN = 0x0C;
  public static final int DISPLAY_TEST = 0x0F;
  public static final int DIGITS = 8;

  public static final Max7219 FAMILY = new Max7219();

  private final RegisterMap registers = new RegisterMap(name(), listRegisters(), Set.of());

  private Max7219() {}

  @Override
  public String name() {
    return "MAX7219/MAX7221";
  }

  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    for (String model : List.of("MAX7219", "MAX7221")) {
      for (String suffix : List.of("", "CNG", "CWG", "ENG", "EWG", "ERG")) {
        parts.add(new Part(model + suffix, model, 1, DIGITS));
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
    return new Max7219Encoder(wanted, scanDigits);
  }

  @Override
  public ElectricalModel model(Part part, Electrics electrics) {
    return new Max7219Model(part, electrics);
  }

  @Override
  public SimulatedChip simulate(Part part, Electrics electrics) {
    return new SimulatedMax7219(part);
  }

  @Override
  public List<String> packings(Part part) {
    // Through-hole packages do not come on tape.
    return part.code().matches(".*[NR]G") ? List.of("+") : List.of("+", "+T");
  }

  @Override
  public LedPins ledPins() {
    return LedPins.SEPARATE;
  }

  @Override
  public boolean hasDataOut() {
    return true;
  }

  static boolean isMax7221(Part part) {
    return part.model().equals("MAX7221");
  }

  private static List<Register> listRegisters() {
    List<Register> list = new ArrayList<>();
    list.add(
        Register.of("no_op", NO_OP, "Changes nothing", new Field(7, 0, Role.OTHER, "ignored")));
    for (int digit = 0; digit < DIGITS; digit++) {
      list.add(
          Register.of(
              "digit" + digit,
              DIGIT_0 + digit,
              "The LEDs on digit line " + digit,
              Field.bit(7, Role.DIGIT, "the point"),
              new Field(
                  6, 0, Role.DIGIT, "segments a to g; when decoded, a Code B character in D3–D0")));
    }
    list.add(
        Register.of(
            "decode",
            DECODE,
            "Which digits use the Code B font",
            new Field(7, 0, Role.DECODE, "bit n decodes digit n as 0–9, -, E, H, L, P or blank")));
    list.add(
        Register.of(
            "intensity",
            INTENSITY,
            "Brightness",
            new Field(
                3,
                0,
                Role.BRIGHTNESS,
                "duty from 1/32 to 31/32; on the MAX7221 from 1/16 to 15/16")));
    list.add(
        Register.of(
            "scan_limit",
            SCAN_LIMIT,
            "How many digits are scanned",
            new Field(2, 0, Role.SCAN_LIMIT, "the number of the last digit scanned")));
    list.add(
        Register.of(
            "shutdown",
            SHUTDOWN,
            "Sleep, keeping all registers",
            Field.bit(0, Role.AWAKE, "0 asleep, 1 awake")));
    list.add(
        Register.of(
            "display_test",
            DISPLAY_TEST,
            "Lamp test",
            Field.bit(
                0, Role.LAMP_TEST, "1 lights every LED at the highest duty, even while asleep")));
    return list;
  }
}
