package org.ledscript.runtime.internal.player;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.ledscript.runtime.Bus;
import org.ledscript.runtime.internal.chips.ChipState;
import org.ledscript.runtime.internal.chips.Encoder;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.program.Cleanup;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.player.draw.Canvas;

/** The displays and chips that statements act on, and the pulses that follow from it. */
final class BoardState {
  private record Pulse(int chain, boolean control, byte[] bytes) {}

  private final Board board;
  private final List<Encoder> encoders = new ArrayList<>();
  private final List<WiredCanvas> displays = new ArrayList<>();
  private final long[] refreshDue;
  private final BitSet needsEverything = new BitSet();
  private final List<Pulse> queue = new ArrayList<>();
  private long drawings;

  BoardState(Board board, long startMs) {
    this.board = board;
    refreshDue = new long[board.chains().size()];
    for (int i = 0; i < refreshDue.length; i++) {
      Chain chain = board.chains().get(i);
      encoders.add(Families.encoder(chain, board.startLevels(i)));
      refreshDue[i] = startMs + chain.refreshMs();
    }
    board.displays().forEach(display -> displays.add(new WiredCanvas(display, this::chip)));
    needsEverything.set(0, encoders.size());
  }

  /** The target's pixels, to be drawn on before the next update. */
  Canvas drawOn(Target target) {
    drawings++;
    control(target, chip -> chip.heldByRawWrite = false);
    return displays.get(target.display()).picture(target);
  }

  /** The target's pixels, to be read. */
  Canvas picture(Target target) {
    return displays.get(target.display()).picture(target);
  }

  /** How often pixels were handed out to be drawn on. */
  long drawings() {
    return drawings;
  }

  void turn(int display, boolean turned) {
    displays.get(display).turn(turned);
  }

  void control(Target target, Consumer<ChipState> change) {
    for (ChipId id : target.chips()) {
      change.accept(chip(id));
    }
  }

  /** How many levels the farthest of the target's chips is from this one. */
  int distance(Target target, int level) {
    return target.chips().stream().mapToInt(id -> Math.abs(chip(id).level - level)).max().orElse(0);
  }

  /** Makes the chips alternate between what the target shows and the second picture. */
  void startBlinking(Target target, Canvas second, boolean fast) {
    WiredCanvas display = displays.get(target.display());
    Canvas first = display.picture(target);
    display.flicker(target).fill((x, y) -> first.lit(x, y) != second.lit(x, y));
    control(target, chip -> chip.blink = fast ? ChipState.Blink.FAST : ChipState.Blink.SLOW);
    control(target, chip -> chip.blinkRestarts = true);
  }

  void undo(Cleanup cleanup) {
    Consumer<ChipState> change =
        switch (cleanup.kind()) {
          case LAMP_TEST -> chip -> chip.lampTest = false;
          case DIMMING -> chip -> chip.dim = 0;
          case BLINK -> {
            displays.get(cleanup.target().display()).flicker(cleanup.target()).clear();
            yield chip -> {
              chip.blink = ChipState.Blink.OFF;
              chip.blinkRestarts = false;
            };
          }
        };
    control(cleanup.target(), change);
  }

  /** A raw write keeps its place: what came before it is sent first. */
  void write(Leaf.Write write, int value) {
    update();
    encoders
        .get(write.chain())
        .write(write.firstChip(), write.lastChip(), write.address(), value, into(write.chain()));
  }

  void refreshWhereDue(Clock clock) {
    for (int i = 0; i < refreshDue.length; i++) {
      int period = board.chains().get(i).refreshMs();
      while (period > 0 && clock.reached(refreshDue[i])) {
        needsEverything.set(i);
        refreshDue[i] += ((clock.now() - refreshDue[i]) / period + 1) * period;
      }
    }
  }

  /** Queues the pulses that bring every chain up to date. */
  void update() {
    displays.forEach(WiredCanvas::copyToChips);
    for (int i = 0; i < encoders.size(); i++) {
      encoders.get(i).update(needsEverything.get(i), into(i));
    }
    needsEverything.clear();
  }

  void sendTo(Bus bus) throws IOException {
    if (queue.isEmpty()) {
      return;
    }
    // If the bus fails there is no telling what the chips hold.
    needsEverything.set(0, encoders.size());
    try {
      for (Pulse pulse : queue) {
        bus.send(pulse.chain, pulse.control, pulse.bytes);
      }
      bus.flush();
      needsEverything.clear();
    } finally {
      queue.clear();
    }
  }

  void describe(List<Object> state, long nowMs) {
    for (int i = 0; i < refreshDue.length; i++) {
      state.add(board.chains().get(i).refreshMs() > 0 ? refreshDue[i] - nowMs : 0);
      encoders.get(i).describe(state);
    }
    displays.forEach(display -> display.describe(state));
  }

  private Encoder.Pulses into(int chain) {
    return (control, bytes) -> queue.add(new Pulse(chain, control, bytes));
  }

  private ChipState chip(ChipId id) {
    return encoders.get(id.chain()).chips().get(id.index());
  }
}
