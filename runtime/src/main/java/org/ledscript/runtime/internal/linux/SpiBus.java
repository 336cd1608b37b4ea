package org.ledscript.runtime.internal.linux;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.Bus;
import org.ledscript.runtime.internal.chips.Encoder;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.families.Guard;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;

/** A guarded bus on spidev that sends each update when it is flushed. It is thread-safe. */
public final class SpiBus implements Bus, Closeable {
  private final GpioLines lines;
  private List<SpiChain> chains = new ArrayList<>();
  private Connections connections;
  private Guard guard;
  private boolean closed;

  private SpiBus(Connections connections, GpioLines lines) {
    this.connections = connections;
    this.lines = lines;
    guard = new Guard(connections.board(), this::queue);
  }

  /** Takes the devices and lines, and resets the chains that have a RESET line. */
  public static SpiBus open(Connections connections) throws IOException {
    connections.requireComplete();
    Libc libc = libc();
    SpiBus bus = new SpiBus(connections, new GpioLines(libc));
    try {
      for (int chain = 0; chain < connections.board().chains().size(); chain++) {
        bus.connect(libc, chain);
      }
      return bus;
    } catch (IOException e) {
      bus.close();
      throw e;
    }
  }

  /** Serves an edited board on the same devices and lines, without letting go of any. */
  public synchronized void adapt(Connections edited) {
    edited.requireComplete();
    List<SpiChain> reordered = new ArrayList<>();
    for (int chain = 0; chain < edited.board().chains().size(); chain++) {
      reordered.add(chains.get(connections.counterpart(edited, chain)));
    }
    for (int chain = 0; chain < reordered.size(); chain++) {
      reordered.get(chain).device().setClock(edited.board().chains().get(chain).clockHz());
    }
    chains = reordered;
    connections = edited;
    guard = new Guard(edited.board(), this::queue);
  }

  @Override
  public synchronized void send(int chain, boolean control, byte[] bytes) throws IOException {
    if (closed) {
      throw new IOException("the SPI bus is closed");
    }
    guard.send(chain, control, bytes);
  }

  /** A chain that fails does not hold up the others. */
  @Override
  public synchronized void flush() throws IOException {
    IOException first = null;
    for (SpiChain chain : chains) {
      try {
        chain.flush();
      } catch (IOException e) {
        first = first == null ? e : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }

  /** Clears every chip and puts it to sleep, whatever state it is in. */
  public synchronized void blank() throws IOException {
    Board board = connections.board();
    for (int i = 0; i < chains.size(); i++) {
      Chain chain = board.chains().get(i);
      Encoder encoder = Families.encoder(chain, board.startLevels(i));
      encoder.chips().forEach(chip -> chip.asleep = true);
      encoder.update(true, chains.get(i)::add);
    }
    flush();
  }

  /** Sends what is waiting, and lets go of the devices. The chips keep their picture. */
  @Override
  public synchronized void close() throws IOException {
    try {
      flush();
    } finally {
      closed = true;
      chains.forEach(chain -> chain.device().close());
      chains.clear();
      lines.close();
    }
  }

  private void queue(int chain, boolean control, byte[] bytes) {
    chains.get(chain).add(control, bytes);
  }

  private void connect(Libc libc, int chain) throws IOException {
    SpiDevice device =
        new SpiDevice(
            libc, connections.device(chain), connections.board().chains().get(chain).clockHz());
    try {
      GpioLine chipSelect = line(chain, Port.CS);
      GpioLine registerSelect = line(chain, Port.RS);
      line(chain, Port.BLANK);
      GpioLine reset = line(chain, Port.RESET);
      if (reset != null) {
        // It was taken low, and a system call outlasts the 50 ns that a reset needs.
        reset.set(true);
      }
      chains.add(new SpiChain(device, chipSelect, registerSelect));
    } catch (IOException e) {
      device.close();
      throw e;
    }
  }

  private @Nullable GpioLine line(int chain, Port port) throws IOException {
    String target = connections.target(chain, port);
    return target == null ? null : lines.take(port, target);
  }

  private static Libc libc() throws IOException {
    try {
      return new Libc();
    } catch (NoClassDefFoundError e) {
      throw new IOException("Linux SPI needs JNA; add net.java.dev.jna:jna to the class path", e);
    } catch (UnsatisfiedLinkError e) {
      throw new IOException(
          "JNA cannot load its native part ("
              + e.getMessage()
              + "); let -Djna.tmpdir name a folder where it may write and run files",
          e);
    }
  }
}
