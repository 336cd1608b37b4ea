package org.ledscript.cli.internal.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Chain;

/** Writes a wire trace: one line for each pulse, stamped with its update's instant. */
public record TraceWriter(OutputStream out, List<Chain> chains) implements PulseWriter {
  @Override
  public void write(long ms, int chain, boolean control, byte[] bytes) throws IOException {
    StringBuilder line = new StringBuilder();
    line.append(ms * 1000).append(' ').append(chains.get(chain).name()).append(' ');
    List<String> kinds = Families.protocol(chains.get(chain)).pulseKinds();
    if (!kinds.isEmpty()) {
      line.append(kinds.get(control ? 1 : 0)).append(' ');
    }
    out.write(HexFormat.of().formatHex(line, bytes).append('\n').toString().getBytes(UTF_8));
  }

  @Override
  public void finish() throws IOException {
    out.flush();
  }
}
