package org.ledscript.runtime.internal.families;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.ledscript.runtime.Bus;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.chips.Refusal;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;

/** Passes on only those pulses that are whole and stay within the register maps of their chips. */
public final class Guard implements Bus {
  private final List<Chain> chains;
  private final Family[][] families;
  private final Bus bus;

  public Guard(Board board, Bus bus) {
    this.chains = board.chains();
    this.bus = bus;
    families = new Family[chains.size()][];
    for (int i = 0; i < families.length; i++) {
      families[i] =
          chains.get(i).partOfEachChip().stream().map(Families::of).toArray(Family[]::new);
    }
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException if the pulse is refused; none of it is sent
   */
  @Override
  public void send(int chain, boolean control, byte[] bytes) throws IOException {
    if (chain < 0 || chain >= families.length) {
      throw new IllegalArgumentException(
          "there is no chain " + chain + "; the chains are 0 to " + (families.length - 1));
    }
    String name = chains.get(chain).name();
    switch (families[chain][0].protocol()) {
      case WORDS -> checkWords(name, families[chain], control, bytes);
      case DOTS_AND_CONTROL -> checkBytes(name, chain, control, bytes);
    }
    bus.send(chain, control, bytes);
  }

  @Override
  public void flush() throws IOException {
    bus.flush();
  }

  private static void checkWords(String name, Family[] chips, boolean control, byte[] bytes) {
    if (control) {
      throw new IllegalArgumentException(
          name + ": MAX chips have no RS line, so control must be false");
    }
    if (bytes.length != 2 * chips.length) {
      throw new IllegalArgumentException(
          name
              + ": a pulse takes "
              + 2 * chips.length
              + " bytes, an address and a value for each chip, not "
              + bytes.length
              + "; send 0x00, 0x00 to a chip that is to stay as it is");
    }
    for (int chip = 0, at = bytes.length - 2; at >= 0; chip++, at -= 2) {
      Optional<Refusal> refusal =
          chips[chip].registers().judge(bytes[at] & 0xFF, bytes[at + 1] & 0xFF);
      if (refusal.isPresent()) {
        throw new IllegalArgumentException(name + "[" + chip + "]: " + refusal.get().message());
      }
    }
  }

  /** Short pulses are in order here: they scroll the dots, or serve simultaneous mode. */
  private void checkBytes(String name, int chain, boolean control, byte[] bytes) {
    Family family = families[chain][0];
    int most =
        families[chain].length * (control ? 1 : chains.get(chain).parts().get(0).registers());
    if (bytes.length == 0 || bytes.length > most) {
      throw new IllegalArgumentException(
          name
              + ": the "
              + (control ? "control" : "dot")
              + " registers take 1 to "
              + most
              + " bytes, not "
              + bytes.length);
    }
    for (int i = 0; control && i < bytes.length; i++) {
      // Bit 7 is the address.
      Optional<Refusal> refusal = family.registers().judge(bytes[i] >> 7 & 1, bytes[i] & 0xFF);
      if (refusal.isPresent()) {
        throw new IllegalArgumentException(name + ": " + refusal.get().message());
      }
    }
  }
}
