package org.ledscript.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;

/**
 * Simulated chips, which see only the bits that are sent to them. Use it in place of a real bus to
 * test what a program shows. It is not thread-safe.
 *
 * <pre>{@code
 * Simulator simulator = new Simulator(Sign.hardware());
 * Sign sign = new Sign(simulator);
 * sign.start(Sign.Animation.MAIN, 0);
 * sign.tick(0);
 * System.out.println(simulator.frame("sign"));
 * }</pre>
 */
public final class Simulator implements Bus {
  private static final int MOST_WARNINGS = 1000;

  private final Board board;
  private final SimulatedBoard chips;
  private final List<String> warnings = new ArrayList<>();

  /**
   * Powers the chips up as their data sheets say: asleep and dark.
   *
   * @param hardware the board
   */
  public Simulator(Hardware hardware) {
    this(hardware.board(), new SimulatedBoard(hardware.board()));
  }

  private Simulator(Board board, SimulatedBoard chips) {
    this.board = board;
    this.chips = chips;
    chips.onWarning(
        warning -> {
          if (warnings.size() < MOST_WARNINGS) {
            warnings.add(warning.message());
          }
        });
  }

  /**
   * Powers the chips up with random contents in every register, as after a brown-out.
   *
   * @param hardware the board
   * @param seed the same seed gives the same contents
   * @return the simulator
   */
  public static Simulator scrambled(Hardware hardware, long seed) {
    return new Simulator(hardware.board(), SimulatedBoard.scrambled(hardware.board(), seed));
  }

  /** Takes any pulse, as real chips do, and notes its faults in {@link #takeWarnings}. */
  @Override
  public void send(int chain, boolean control, byte[] bytes) {
    chips.send(chain, control, bytes);
  }

  /** Does nothing, as each pulse acts at once. */
  @Override
  public void flush() {}

  /**
   * Moves the chips' clock, which starts at 0. Only the blinking of a MAX695x depends on it.
   *
   * @param ms the milliseconds since power-up
   * @throws IllegalArgumentException if the clock is past that already
   */
  public void advanceTo(long ms) {
    chips.advanceTo(TimeUnit.MILLISECONDS.toNanos(ms));
  }

  /**
   * Looks at a display.
   *
   * @param display its name in the script
   * @return what its LEDs show now
   * @throws IllegalArgumentException if there is no such display
   */
  public Snapshot frame(String display) {
    List<String> names = board.displays().stream().map(Display::name).toList();
    if (!names.contains(display)) {
      String choices =
          names.isEmpty() ? "none, so read its chips with lit()" : String.join(", ", names);
      throw new IllegalArgumentException(
          "there is no display '" + display + "'; the hardware has " + choices);
    }
    return new Snapshot(chips.frame(names.indexOf(display)));
  }

  /**
   * Looks at the LEDs of one register, after decoding, scan limit, shutdown and display test.
   *
   * @param chain the chain's number
   * @param chip the IC, counted from 0 at the controller; an eight-character HCMS part has two
   * @param register the digit, 0 to 7, of a MAX chip; the column, 0 to 19, of an HCMS IC
   * @return a bit for each lit LED, as in an undecoded write to that register
   * @throws IndexOutOfBoundsException if there is no such chain, chip or register
   */
  public int lit(int chain, int chip, int register) {
    return chips.chain(chain).chip(chip).lit(register, chips.nanos());
  }

  /**
   * Looks at the brightness of one chip.
   *
   * @param chain the chain's number
   * @param chip the IC, counted from 0 at the controller
   * @return its level, from 0 to 15
   * @throws IndexOutOfBoundsException if there is no such chain or chip
   */
  public int brightness(int chain, int chip) {
    return chips.chain(chain).chip(chip).brightness();
  }

  /**
   * Reports short and long pulses, and writes to unlisted or reserved registers.
   *
   * @return messages for the first 1,000 faults since the last call, oldest first
   */
  public List<String> takeWarnings() {
    List<String> taken = List.copyOf(warnings);
    warnings.clear();
    return taken;
  }
}
