package org.ledscript.cli.internal.identify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.lower.wiring.Wiring;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Led;
import org.ledscript.runtime.internal.model.program.Bitmap;

/**
 * One pattern, given as what the digit registers hold, since the wiring is not known yet.
 *
 * @param number what the user calls it, from 1
 */
public record TestPattern(int number, List<Stamp> stamps) {
  /** The level of every pattern: low, as a panel under test is often powered by USB. */
  static final int LEVEL = 2;

  /** Eight registers for the chip {@code first}, and for every {@code stride}th after it. */
  record Stamp(int first, int stride, List<Integer> registers) {
    static Stamp of(int first, int stride, IntUnaryOperator valueOfRegister) {
      return new Stamp(
          first, stride, IntStream.range(0, Wiring.LINES).map(valueOfRegister).boxed().toList());
    }
  }

  /** A pattern on one chip of the chain. */
  static TestPattern single(int number, int chip, int chips, IntUnaryOperator valueOfRegister) {
    return new TestPattern(number, List.of(Stamp.of(chip, chips, valueOfRegister)));
  }

  /** A pattern on all chips, that repeats after eight. */
  static TestPattern overview(int number, IntBinaryOperator valueOfChipAndRegister) {
    List<Stamp> stamps = new ArrayList<>();
    for (int i = 0; i < Wiring.LINES; i++) {
      int chip = i;
      stamps.add(
          Stamp.of(
              chip, Wiring.LINES, register -> valueOfChipAndRegister.applyAsInt(chip, register)));
    }
    return new TestPattern(number, stamps);
  }

  int value(int chip, int register) {
    for (Stamp stamp : stamps) {
      if (chip % stamp.stride() == stamp.first()) {
        return stamp.registers().get(register);
      }
    }
    return 0;
  }

  /** What a display that is wired like this would show; a digit is a column of eight pixels. */
  Bitmap seenOn(Wiring wiring, DisplayKind kind) {
    int width = wiring.width();
    BitSet lit = new BitSet();
    for (Led led : wiring.leds()) {
      lit.set(
          led.y() * width + led.x(),
          (value(led.chip().index(), led.register()) >> led.bit() & 1) != 0);
    }
    return Bitmap.of(width, wiring.height() * kind.unitHeight(), (x, y) -> lit.get(y * width + x));
  }
}
