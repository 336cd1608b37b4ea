package org.ledscript.runtime.internal.chips.hcms;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.chips.Encoder;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.chips.Protocol;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.chips.Register.Field;
import org.ledscript.runtime.internal.chips.Register.Role;
import org.ledscript.runtime.internal.chips.RegisterMap;
import org.ledscript.runtime.internal.chips.SimulatedChip;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.board.Part;

/**
 * The HCMS-39xx and HCMS-29xx: one IC for each four characters, the nearest on the right. The
 * addresses 0 and 1 stand for the control words, which bit 7 tells apart on the wire.
 */
public final class Hcms implements Family {
  public static final int CONTROL_0 = 0;
  public static final int CONTROL_1 = 1;

  /** The bit of a byte on the wire that selects control word 1. */
  public static final int SELECT_CONTROL_1 = 0x80;

  // The fields of control word 0.
  public static final int AWAKE = 0x40;
  public static final int CURRENT = 0x30;
  public static final int PWM = 0x0F;

  // The bits of control word 1.
  public static final int PRESCALE = 0x02;
  public static final int SIMULTANEOUS = 0x01;

  /** The bytes in one IC's dot register. */
  public static final int COLUMNS = 20;

  /** The fastest external oscillator that needs no prescaler. */
  static final double MAX_DISPLAY_CLOCK_HZ = 1e6;

  // A part number ends in its colour, which makes no difference to the driver.
  private static final List<Integer> COLOURS_39XX = List.of(1, 2, 3, 4, 6, 7);
  private static final List<Integer> COLOURS_29XX = List.of(1, 2, 3, 4, 5);

  public static final Hcms FAMILY = new Hcms();

  private final RegisterMap registers = new RegisterMap(name(), listRegisters(), Set.of());

  private Hcms() {}

  /** The control word that a byte on the wire is for. */
  public static int addressOf(int controlByte) {
    return (controlByte & SELECT_CONTROL_1) == 0 ? CONTROL_0 : CONTROL_1;
  }

  /** Bits D5 and D4 of control word 0, in place, for the chain's {@code current}. */
  public static int currentBits(Electrics electrics) {
    return PeakCurrent.of(electrics).bits();
  }

  @Override
  public List<Double> currentSettings() {
    return Stream.of(PeakCurrent.values()).map(PeakCurrent::milliamps).toList();
  }

  /** {@link #PRESCALE} if the chain's oscillator needs dividing, else 0. */
  public static int prescalerBit(Electrics electrics) {
    Double oscillator = electrics.oscillatorHz();
    return oscillator != null && oscillator > MAX_DISPLAY_CLOCK_HZ ? PRESCALE : 0;
  }

  @Override
  public String name() {
    return "HCMS";
  }

  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    for (String series : List.of("39", "29")) {
      for (int size : List.of(0, 1, 6, 7)) {
        for (int colour : series.equals("39") ? COLOURS_39XX : COLOURS_29XX) {
          String model = "HCMS-" + series + size + colour;
          parts.add(new Part(model, model, size == 1 || size == 7 ? 2 : 1, COLUMNS));
        }
      }
    }
    // The only blue one.
    parts.add(new Part("HCMS-2919", "HCMS-2919", 2, COLUMNS));
    return parts;
  }

  @Override
  public String whyRefused(String code) {
    if (code.matches("HCMS[23]92\\d")) {
      String half = "HCMS-" + code.substring(4, 6) + "1" + code.charAt(7);
      return "the data sheet gives no layout for 16-character parts; list two 8-character parts: 2 * "
          + half;
    }
    if (code.startsWith("HCMS")
        && parts().stream().noneMatch(part -> code.startsWith(part.code().replace("-", "")))) {
      return "unknown HCMS part; write HCMS-39 or HCMS-29, then 0 or 6 for four characters or"
          + " 1 or 7 for eight, then the colour (39xx: 1 to 4, 6 or 7; 29xx: 1 to 5),"
          + " as in HCMS-3916";
    }
    return "";
  }

  @Override
  public RegisterMap registers() {
    return registers;
  }

  @Override
  public Encoder encoder(Chain chain, List<Family> families, List<Integer> levels) {
    return new HcmsEncoder(chain, levels);
  }

  @Override
  public ElectricalModel model(Part part, Electrics electrics) {
    return new HcmsModel(part, electrics);
  }

  @Override
  public SimulatedChip simulate(Part part, Electrics electrics) {
    return new SimulatedHcms();
  }

  @Override
  public LedPins ledPins() {
    return LedPins.NONE;
  }

  @Override
  public boolean hasDataOut() {
    return true;
  }

  @Override
  public Protocol protocol() {
    return Protocol.DOTS_AND_CONTROL;
  }

  private static List<Register> listRegisters() {
    return List.of(
        Register.of(
            "control0",
            CONTROL_0,
            "Sleep and brightness",
            Field.bit(6, Role.AWAKE, "0 asleep, 1 awake"),
            new Field(
                5,
                4,
                Role.PEAK_CURRENT,
                "peak current: 10 is 4.0 mA, 01 6.4 mA, 00 9.3 mA, 11 12.8 mA"),
            new Field(3, 0, Role.BRIGHTNESS, "on time, from 0 to 60 cycles of 64")),
        new Register(
            "control1",
            CONTROL_1,
            "Cascading and the external oscillator",
            0xFF,
            0x7C,
            List.of(
                Field.bit(7, Role.OTHER, "selects this word; always sent as 1"),
                new Field(6, 2, Role.OTHER, "reserved, always 0"),
                Field.bit(1, Role.OTHER, "1 divides an external oscillator by 8"),
                Field.bit(
                    0,
                    Role.SIMULTANEOUS,
                    "0 serial, 1 simultaneous: every IC gets the same control word"))));
  }
}
