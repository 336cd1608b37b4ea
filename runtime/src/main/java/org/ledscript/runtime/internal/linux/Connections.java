package org.ledscript.runtime.internal.linux;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.families.PartChains;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;

/** Which device and lines each chain is connected to. What cannot work is an illegal argument. */
public final class Connections {
  /** Spells, for a message, how the user would make a connection. */
  @FunctionalInterface
  public interface Spelling {
    String of(Port port, String chain);
  }

  private final Board board;
  private final Spelling spelling;
  private final List<Map<Port, String>> ofChain = new ArrayList<>();

  public Connections(Board board, Spelling spelling) {
    this.board = board;
    this.spelling = spelling;
    board.chains().forEach(chain -> ofChain.add(new EnumMap<>(Port.class)));
  }

  public void connect(Port port, String chain, String target) {
    int index = PartChains.indexOf(board, chain);
    if (port != Port.SPI
        && port != Port.CS
        && !Families.hasRegisterSelect(board.chains().get(index))) {
      throw new IllegalArgumentException(
          "the chips on '" + chain + "' have no " + port + " pin; only HCMS displays do");
    }
    if (target.isBlank() || (port != Port.SPI && target.matches(":?\\d+"))) {
      throw new IllegalArgumentException(
          "'" + target + "' does not name a device; write it as in " + spelling.of(port, chain));
    }
    if (ofChain.get(index).putIfAbsent(port, target) != null) {
      throw new IllegalArgumentException("the chain '" + chain + "' is given " + port + " twice");
    }
  }

  /** Checks all that can be checked without touching a device. */
  public void requireComplete() {
    Map<String, Integer> firstOnDevice = new HashMap<>();
    for (int index = 0; index < ofChain.size(); index++) {
      Chain chain = board.chains().get(index);
      require(index, Port.SPI, "needs an SPI device");
      if (Families.hasRegisterSelect(chain)) {
        require(index, Port.RS, "is HCMS, and needs a line for RS");
      }
      Integer other = firstOnDevice.putIfAbsent(device(index), index);
      if (other != null) {
        String reason =
            "shares " + device(index) + " with another, so each needs a line as its chip select";
        require(other, Port.CS, reason);
        require(index, Port.CS, reason);
      }
    }
  }

  Board board() {
    return board;
  }

  String device(int chain) {
    return Objects.requireNonNull(target(chain, Port.SPI));
  }

  @Nullable String target(int chain, Port port) {
    return ofChain.get(chain).get(port);
  }

  /** The number here of the chain that is connected as one of the other's is. */
  int counterpart(Connections other, int chain) {
    int index = ofChain.indexOf(other.ofChain.get(chain));
    if (index < 0) {
      throw new IllegalArgumentException("the connections have changed; start again");
    }
    return index;
  }

  private void require(int index, Port port, String reason) {
    if (target(index, port) == null) {
      String name = board.chains().get(index).name();
      throw new IllegalArgumentException(
          "the chain '" + name + "' " + reason + "; add, for example, " + spelling.of(port, name));
    }
  }
}
