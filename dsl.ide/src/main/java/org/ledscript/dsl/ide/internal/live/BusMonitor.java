package org.ledscript.dsl.ide.internal.live;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.chips.Protocol;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.ChipId;

/** What has gone over the wire: the last value written to each register, and the recent traffic. */
public final class BusMonitor {
  private static final int SLOT_MS = 50;
  private static final int SLOTS = 20;
  private static final int NO_OP = 0;

  private final Board board;

  /** By chain and chip; -1 if never written. */
  private final int[][][] registers;

  private final long[][] bits;
  private long slot;

  BusMonitor(Board board) {
    this.board = board;
    registers = new int[board.chains().size()][][];
    bits = new long[registers.length][SLOTS];
    for (int chain = 0; chain < registers.length; chain++) {
      registers[chain] = new int[board.chains().get(chain).chipCount()][256];
      Stream.of(registers[chain]).forEach(chip -> Arrays.fill(chip, -1));
    }
  }

  void note(long ms, int chain, boolean control, byte[] bytes) {
    moveTo(ms);
    bits[chain][(int) (slot % SLOTS)] += 8L * bytes.length;
    boolean words = Families.protocol(board.chains().get(chain)) == Protocol.WORDS;
    int size = words ? 2 : 1;
    // The farthest chip's part of a pulse comes first.
    for (int chip = 0, at = bytes.length - size;
        (words || control) && at >= 0 && chip < registers[chain].length;
        chip++, at -= size) {
      int first = bytes[at] & 0xFF;
      if (!words) {
        registers[chain][chip][first >> 7] = first & 0x7F;
      } else if (first != NO_OP) {
        registers[chain][chip][first] = bytes[at + 1] & 0xFF;
      }
    }
  }

  /** The registers of a chip that have been written, in the order of its map. */
  public Map<Register, Integer> registers(ChipId chip) {
    Map<Register, Integer> values = new LinkedHashMap<>();
    for (Register register :
        Families.of(board.chains().get(chip.chain()).partOfEachChip().get(chip.index()))
            .registers()
            .all()) {
      int value = registers[chip.chain()][chip.index()][register.address()];
      if (value >= 0) {
        values.put(register, value);
      }
    }
    return values;
  }

  /** The share of the second before an instant in which the chain's clock ran. */
  double busPercent(int chain, long ms) {
    moveTo(ms);
    return 100.0 * LongStream.of(bits[chain]).sum() / board.chains().get(chain).clockHz();
  }

  private void moveTo(long ms) {
    long now = ms / SLOT_MS;
    for (long next = Math.max(slot + 1, now - SLOTS + 1); next <= now; next++) {
      for (long[] chain : bits) {
        chain[(int) (next % SLOTS)] = 0;
      }
    }
    slot = now;
  }
}
