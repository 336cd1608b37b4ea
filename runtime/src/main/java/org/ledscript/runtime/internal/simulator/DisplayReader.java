package org.ledscript.runtime.internal.simulator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.Led;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Reads one display's picture off its chips, through its wiring. */
final class DisplayReader {
  private record Address(ChipId chip, int register) {}

  /** One register of one chip, and the pixel that each of its bits drives. */
  private static final class Source {
    private final SimulatedChain chain;
    private final int chip;
    private final int register;
    private final int[] pixelOfBit = new int[Byte.SIZE];
    private int wiredBits;

    Source(SimulatedChain chain, Address address) {
      this.chain = chain;
      this.chip = address.chip().index();
      this.register = address.register();
    }
  }

  private final int index;
  private final Display display;
  private final List<SimulatedChain> chains;
  private final Source[] sources;
  private @Nullable Frame lastReported;

  DisplayReader(int index, Display display, List<SimulatedChain> chains) {
    this.index = index;
    this.display = display;
    this.chains = chains;
    Map<Address, Source> found = new LinkedHashMap<>();
    for (Led led : display.leds()) {
      Source source =
          found.computeIfAbsent(
              new Address(led.chip(), led.register()),
              address -> new Source(chains.get(address.chip().chain()), address));
      source.pixelOfBit[led.bit()] = led.y() * display.pixelWidth() + led.x();
      source.wiredBits |= 1 << led.bit();
    }
    sources = found.values().toArray(Source[]::new);
  }

  Frame read(long nanos) {
    long[] pixels = new long[display.pixelWidth() * display.pixelHeight() / Long.SIZE + 1];
    for (Source source : sources) {
      int lit = source.chain.chip(source.chip).lit(source.register, nanos) & source.wiredBits;
      for (; lit != 0; lit &= lit - 1) {
        int pixel = source.pixelOfBit[Integer.numberOfTrailingZeros(lit)];
        pixels[pixel / Long.SIZE] |= 1L << pixel % Long.SIZE;
      }
    }
    List<Integer> levels = new ArrayList<>(display.chips().size());
    for (ChipId chip : display.chips()) {
      levels.add(chains.get(chip.chain()).chip(chip.index()).brightness());
    }
    return new Frame(
        nanos,
        index,
        display,
        levels,
        Bitmap.ofBits(display.pixelWidth(), display.pixelHeight(), pixels));
  }

  /** The frame, unless it looks like the one that this method last gave. */
  @Nullable Frame readIfChanged(long nanos) {
    Frame frame = read(nanos);
    if (lastReported != null && frame.looksLike(lastReported)) {
      return null;
    }
    lastReported = frame;
    return frame;
  }
}
