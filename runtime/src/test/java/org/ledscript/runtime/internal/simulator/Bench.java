package org.ledscript.runtime.internal.simulator;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.ledscript.runtime.internal.families.PartChains;
import org.ledscript.runtime.internal.model.board.Board;

/** One simulated chain, driven by hexadecimal text. */
final class Bench {
  final SimulatedBoard board;
  final SimulatedChain chain;
  final List<ProtocolWarning> warnings = new ArrayList<>();

  Bench(String... parts) {
    board = new SimulatedBoard(describe(parts));
    board.onWarning(warnings::add);
    chain = board.chain(0);
  }

  static Board describe(String... parts) {
    return new Board(List.of(PartChains.of("bus", List.of(parts), 1_000_000)), List.of());
  }

  /** Pulses between spaces; one that starts with an exclamation mark has RS high. */
  Bench send(String pulses) {
    for (String pulse : pulses.split(" ")) {
      board.send(0, pulse.startsWith("!"), HexFormat.of().parseHex(pulse.replace("!", "")));
    }
    return this;
  }

  Bench at(long ms) {
    board.advanceTo(ms * Frame.NANOS_PER_MS);
    return this;
  }

  /** The lit LEDs of a chip's first registers. */
  String lit(int chip, int registers) {
    byte[] bytes = new byte[registers];
    for (int i = 0; i < registers; i++) {
      bytes[i] = (byte) chain.chip(chip).lit(i, board.nanos());
    }
    return HexFormat.of().formatHex(bytes);
  }

  List<ProtocolWarning.Kind> faults() {
    return warnings.stream().map(ProtocolWarning::kind).toList();
  }
}
