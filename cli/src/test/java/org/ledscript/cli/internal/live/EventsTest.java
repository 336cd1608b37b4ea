package org.ledscript.cli.internal.live;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class EventsTest {
  @Test
  void theLinesOfOneWriteArriveTogether() throws Exception {
    try (PipedOutputStream source = new PipedOutputStream();
        Events events = new Events(new PipedInputStream(source, 1 << 16))) {
      // Longer than a reader's buffer, and followed by the start of a line that is not complete.
      source.write(("h=10\nm=0\n".repeat(2000) + "h=").getBytes(StandardCharsets.UTF_8));
      source.flush();
      Event.Lines first = (Event.Lines) events.await(Long.MAX_VALUE).get(0);
      assertEquals(4000, first.lines().size());

      source.write("9\nm=59\n".getBytes(StandardCharsets.UTF_8));
      source.flush();
      assertEquals(List.of(new Event.Lines(List.of("h=9", "m=59"))), events.await(Long.MAX_VALUE));
    }
  }
}
