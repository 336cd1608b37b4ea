package org.ledscript.cli.internal.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Chain;

/**
 * Writes pulses as one controller sends them: in SPI mode 0, one after another, from the update's
 * instant. Edges are half a clock period apart. At any clock that a part allows, that is at least
 * every set-up, hold and pulse time in its data sheet.
 */
public final class VcdWriter implements PulseWriter {
  private static final int PINS = Pin.values().length;

  private final OutputStream out;
  private final List<Chain> chains;
  private final StringBuilder text = new StringBuilder();
  private final BitSet levels = new BitSet();
  private long nanos;
  private long stamped;

  public VcdWriter(OutputStream out, List<Chain> chains) {
    this.out = out;
    this.chains = chains;
    StringBuilder initial = new StringBuilder();
    text.append("$version Ledscript $end\n$timescale 1 ns $end\n$scope module ledscript $end\n");
    for (int chain = 0; chain < chains.size(); chain++) {
      for (Pin pin : Pin.values()) {
        if (pin != Pin.REGISTER_SELECT || Families.hasRegisterSelect(chains.get(chain))) {
          int channel = chain * PINS + pin.ordinal();
          String name = pin.signalName(chains.get(chain).name());
          appendCode(text.append("$var wire 1 "), channel)
              .append(' ')
              .append(name)
              .append(" $end\n");
          levels.set(channel, pin == Pin.SELECT);
          appendCode(initial.append(pin == Pin.SELECT ? '1' : '0'), channel).append('\n');
        }
      }
    }
    text.append("$upscope $end\n$enddefinitions $end\n#0\n$dumpvars\n")
        .append(initial)
        .append("$end\n");
  }

  @Override
  public void write(long ms, int chain, boolean control, byte[] bytes) throws IOException {
    long hertz = chains.get(chain).clockHz();
    long half = (500_000_000 + hertz - 1) / hertz;
    nanos = Math.max(nanos, ms * 1_000_000);
    set(chain, Pin.REGISTER_SELECT, control);
    nanos += half;
    set(chain, Pin.SELECT, false);
    for (byte value : bytes) {
      for (int bit = 7; bit >= 0; bit--) {
        set(chain, Pin.DATA, (value >> bit & 1) != 0);
        nanos += half;
        set(chain, Pin.CLOCK, true);
        nanos += half;
        set(chain, Pin.CLOCK, false);
      }
    }
    nanos += half;
    set(chain, Pin.SELECT, true);
    nanos += half;
    drain();
  }

  @Override
  public void finish() throws IOException {
    // Decoders need some time after the last edge in order to see it.
    stamp();
    drain();
    out.flush();
  }

  private void set(int chain, Pin pin, boolean level) {
    int channel = chain * PINS + pin.ordinal();
    if (levels.get(channel) != level) {
      levels.set(channel, level);
      stamp();
      appendCode(text.append(level ? '1' : '0'), channel).append('\n');
    }
  }

  private void stamp() {
    if (nanos > stamped) {
      stamped = nanos;
      text.append('#').append(nanos).append('\n');
    }
  }

  private void drain() throws IOException {
    out.write(text.toString().getBytes(UTF_8));
    text.setLength(0);
  }

  /** Letters only, since some readers take a code that starts with # or $ for something else. */
  private static StringBuilder appendCode(StringBuilder text, int channel) {
    int rest = channel;
    do {
      text.append((char) ('a' + rest % 26));
      rest /= 26;
    } while (rest > 0);
    return text;
  }
}
