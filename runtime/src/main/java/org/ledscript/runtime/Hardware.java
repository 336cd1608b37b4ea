package org.ledscript.runtime;

import java.util.ArrayList;
import java.util.List;
import org.ledscript.runtime.internal.families.Guard;
import org.ledscript.runtime.internal.families.PartChains;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;

/**
 * An immutable description of a board: its chains and, if it comes from a script, its displays.
 *
 * <p>A generated class gives its own by {@code hardware()}. To write registers without a script,
 * name the parts:
 *
 * <pre>{@code
 * Hardware hardware = Hardware.ofChain("bus", "MAX7219", "MAX7219");
 * Bus bus = hardware.guard(myBus);
 * bus.send(0, false, new byte[] {0x0A, 7, 0x0A, 7});
 * bus.flush();
 * }</pre>
 */
public final class Hardware {
  private static final int USUAL_CLOCK_HZ = 1_000_000;

  private final Board board;

  Hardware(Board board) {
    this.board = board;
  }

  /**
   * Describes a board with one chain, clocked at 1 MHz.
   *
   * @param name the chain's name, for messages and for {@link LinuxBus}
   * @param parts such as {@code MAX7219} or {@code HCMS-3916}, from the controller outward
   * @return the board
   * @throws IllegalArgumentException if a part is unknown, or the parts cannot share a chain
   */
  public static Hardware ofChain(String name, String... parts) {
    return new Hardware(new Board(List.of(), List.of())).withChain(name, parts);
  }

  /**
   * Adds a chain, as {@link #ofChain} describes it, with the next number.
   *
   * @param name the chain's name
   * @param parts its parts, from the controller outward
   * @return the larger board
   * @throws IllegalArgumentException as for {@link #ofChain}, or if the name is taken
   */
  public Hardware withChain(String name, String... parts) {
    if (chains().contains(name)) {
      throw new IllegalArgumentException("there is a chain '" + name + "' already");
    }
    List<Chain> chains = new ArrayList<>(board.chains());
    chains.add(PartChains.of(name, List.of(parts), USUAL_CLOCK_HZ));
    return new Hardware(new Board(chains, board.displays()));
  }

  /**
   * Sets a chain's serial clock.
   *
   * @param chain the chain's name
   * @param hertz the frequency
   * @return the changed board
   * @throws IllegalArgumentException if there is no such chain, or a part cannot follow the clock
   */
  public Hardware withClock(String chain, int hertz) {
    int index = PartChains.indexOf(board, chain);
    List<Chain> chains = new ArrayList<>(board.chains());
    chains.set(index, PartChains.clockedAt(chains.get(index), hertz));
    return new Hardware(new Board(chains, board.displays()));
  }

  /**
   * Lists the chains.
   *
   * @return their names, each at the number that {@link Bus#send} knows it by
   */
  public List<String> chains() {
    return board.chains().stream().map(Chain::name).toList();
  }

  /**
   * Puts a guard before a bus. It throws an {@link IllegalArgumentException}, which names the
   * register and the limit, for a pulse that writes outside a chip's register map or has the wrong
   * length for its chain, and sends nothing of that pulse. Generated classes and {@link LinuxBus}
   * have this guard already.
   *
   * @param bus the bus to protect
   * @return the guarded bus
   */
  public Bus guard(Bus bus) {
    return new Guard(board, bus);
  }

  Board board() {
    return board;
  }
}
