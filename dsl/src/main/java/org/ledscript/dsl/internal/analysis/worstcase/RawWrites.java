package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ledscript.runtime.internal.chips.Families;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.chips.RegisterMap;
import org.ledscript.runtime.internal.chips.SimulatedChip;
import org.ledscript.runtime.internal.chips.hcms.Hcms;
import org.ledscript.runtime.internal.chips.max695x.Max695x;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;

/** What a raw write does to a chip. The values are tried on a simulated one. */
final class RawWrites {
  /** A chip's settings and registers after a write. */
  record Result(AbstractControl control, RawRegisters registers) {
    Result join(Result other) {
      return new Result(control.join(other.control), registers.join(other.registers));
    }
  }

  private static final Pattern DIGIT = Pattern.compile("digit(\\d)(?:_p(\\d))?");

  private final Map<String, int[]> decoders = new HashMap<>();

  /** Whether it can put an HCMS IC in simultaneous mode, in which the next one copies it. */
  static boolean canShareControl(Statement.Write write, Board board) {
    Range values = write.value().range();
    return Families.hasRegisterSelect(board.chains().get(write.chain()))
        && write.address() == Hcms.CONTROL_1
        && IntStream.rangeClosed(values.min(), values.max())
            .anyMatch(value -> (value & Hcms.SIMULTANEOUS) != 0);
  }

  Result apply(ModelledChip chip, int address, Range values, Result before) {
    String register =
        Families.of(chip.part()).registers().at(address).map(Register::name).orElse("");
    SimulatedChip probe = chip.simulate();
    return IntStream.rangeClosed(values.min(), values.max())
        .mapToObj(
            value -> {
              probe.write(address, value, 0);
              return new Result(
                  control(register, before.control, chip, probe),
                  registers(register, value, before.registers, chip, probe));
            })
        .reduce(Result::join)
        .orElse(before);
  }

  /** What a digit register can light that has all of some bits set, and none but some others. */
  RawRegisters.Digit digit(ModelledChip chip, int must, int may) {
    int[] decoder = decoders.computeIfAbsent(chip.part().model(), unused -> decoder(chip));
    int decoded = 0;
    for (int value = must; value <= may; value++) {
      if ((value & must) == must && (value & ~may) == 0) {
        decoded = Math.max(decoded, decoder[value]);
      }
    }
    return new RawRegisters.Digit(Integer.bitCount(may), decoded, false);
  }

  private static AbstractControl control(
      String register, AbstractControl before, ModelledChip chip, SimulatedChip probe) {
    int asleep = AbstractControl.flag(probe.asleep());
    return switch (register) {
      case "intensity" -> before.withLevels(1 << probe.brightness());
      case "shutdown", "configuration" -> before.withAsleep(asleep);
      case "display_test" -> before.withTesting(AbstractControl.flag(probe.inDisplayTest()));
      case "control0" ->
          new AbstractControl(
              1 << probe.brightness(), before.dims(), asleep, before.testing(), chip.gain(probe));
      default -> before;
    };
  }

  private RawRegisters registers(
      String register, int value, RawRegisters old, ModelledChip chip, SimulatedChip probe) {
    Matcher digit = DIGIT.matcher(register);
    if (digit.matches()) {
      int index = Integer.parseInt(digit.group(1));
      String plane = digit.group(2);
      return old.withDigits(
          i ->
              i % RawRegisters.DIGITS == index
                  && (plane == null || i / RawRegisters.DIGITS == Integer.parseInt(plane)),
          digit(chip, value, value));
    }
    return switch (register) {
      case "decode" ->
          new RawRegisters(old.digits(), value, ~value & 0xFF, old.scans(), old.blinks());
      case "scan_limit" ->
          new RawRegisters(
              old.digits(), old.decoded(), old.undecoded(), 1 << probe.scanDigits(), old.blinks());
      case "configuration" ->
          new RawRegisters(
                  old.digits(),
                  old.decoded(),
                  old.undecoded(),
                  old.scans(),
                  (value & Max695x.BLINK_ENABLE) != 0)
              .withDigits(i -> (value & Max695x.CLEAR_DIGITS) != 0, digit(chip, 0, 0));
      default -> old;
    };
  }

  /** How many segments each value lights when it is decoded. */
  private static int[] decoder(ModelledChip chip) {
    RegisterMap map = Families.of(chip.part()).registers();
    SimulatedChip probe = chip.simulate();
    probe.write(
        map.named("shutdown").or(() -> map.named("configuration")).orElseThrow().address(), 1, 0);
    probe.write(map.named("decode").orElseThrow().address(), 1, 0);
    int digit = map.named("digit0").orElseThrow().address();
    int[] segments = new int[0x100];
    for (int value = 0; value < segments.length; value++) {
      probe.write(digit, value, 0);
      segments[value] = Integer.bitCount(probe.lit(0, 0));
    }
    return segments;
  }
}
