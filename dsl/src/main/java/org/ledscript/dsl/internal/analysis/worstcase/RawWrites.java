package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.chips.Register.Role;
import org.ledscript.runtime.internal.chips.RegisterMap;
import org.ledscript.runtime.internal.chips.SimulatedChip;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Range;

/** What a raw write does to a chip. The values are tried on a simulated one. */
final class RawWrites {
  /** A chip's settings and registers after a write. */
  record Result(AbstractControl control, RawRegisters registers) {
    Result join(Result other) {
      return new Result(control.join(other.control), registers.join(other.registers));
    }
  }

  private final Map<String, int[]> decoders = new HashMap<>();

  /** Whether it can put an HCMS IC in simultaneous mode, in which the next one copies it. */
  static boolean canShareControl(Leaf.Write write, BoardChips chips) {
    Range values = write.value().range();
    int mask = chips.of(write).get(0).register(write.address()).mask(Role.SIMULTANEOUS);
    return IntStream.rangeClosed(values.min(), values.max()).anyMatch(value -> (value & mask) != 0);
  }

  Result apply(ModelledChip chip, int address, Range values, Result before) {
    Register register = chip.register(address);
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
      Register register, AbstractControl old, ModelledChip chip, SimulatedChip probe) {
    return new AbstractControl(
        register.has(Role.BRIGHTNESS) ? 1 << probe.brightness() : old.levels(),
        old.dims(),
        register.has(Role.AWAKE) ? AbstractControl.flag(probe.asleep()) : old.asleep(),
        register.has(Role.LAMP_TEST) ? AbstractControl.flag(probe.inDisplayTest()) : old.testing(),
        register.has(Role.PEAK_CURRENT) ? chip.gain(probe) : old.gain());
  }

  private RawRegisters registers(
      Register register, int value, RawRegisters old, ModelledChip chip, SimulatedChip probe) {
    for (Role role : List.of(Role.DIGIT, Role.DIGIT_IN_PLANE_0, Role.DIGIT_IN_PLANE_1)) {
      if (register.has(role)) {
        int first = Families.of(chip.part()).registers().with(role).indexOf(register);
        int second = RawRegisters.DIGITS + first;
        return old.withDigits(
            i ->
                (i == first && role != Role.DIGIT_IN_PLANE_1)
                    || (i == second && role != Role.DIGIT_IN_PLANE_0),
            digit(chip, value, value));
      }
    }
    boolean decodes = register.has(Role.DECODE);
    RawRegisters changed =
        new RawRegisters(
            old.digits(),
            decodes ? value : old.decoded(),
            decodes ? ~value & 0xFF : old.undecoded(),
            register.has(Role.SCAN_LIMIT) ? 1 << probe.scanDigits() : old.scans(),
            register.has(Role.BLINK) ? (value & register.mask(Role.BLINK)) != 0 : old.blinks());
    if ((value & register.mask(Role.CLEAR)) != 0) {
      return changed.withDigits(i -> true, digit(chip, 0, 0));
    }
    return changed.equals(old) ? old : changed;
  }

  /** How many segments each value lights when it is decoded. */
  private static int[] decoder(ModelledChip chip) {
    RegisterMap map = Families.of(chip.part()).registers();
    SimulatedChip probe = chip.simulate();
    for (Role role : List.of(Role.AWAKE, Role.DECODE)) {
      Register register = map.with(role).get(0);
      probe.write(register.address(), register.mask(role), 0);
    }
    int digit = map.with(Role.DIGIT).get(0).address();
    int[] segments = new int[0x100];
    for (int value = 0; value < segments.length; value++) {
      probe.write(digit, value, 0);
      segments[value] = Integer.bitCount(probe.lit(0, 0));
    }
    return segments;
  }
}
