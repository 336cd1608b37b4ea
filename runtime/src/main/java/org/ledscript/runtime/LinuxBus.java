package org.ledscript.runtime;

import java.io.Closeable;
import java.io.IOException;
import org.ledscript.runtime.internal.linux.Connections;
import org.ledscript.runtime.internal.linux.Port;
import org.ledscript.runtime.internal.linux.SpiBus;

/**
 * A bus on Linux's spidev and GPIO character devices. It needs {@code net.java.dev.jna:jna} on the
 * class path, and no root. Pulses pass the {@linkplain Hardware#guard guard}, and wait for {@link
 * #flush}. It is thread-safe.
 *
 * <pre>{@code
 * try (LinuxBus bus = LinuxBus.on(Sign.hardware()).spi("bus", "/dev/spidev0.0").open()) {
 *   new Sign(bus).play(Sign.Animation.MAIN);
 * }
 * }</pre>
 */
public final class LinuxBus implements Bus, Closeable {
  private final SpiBus bus;

  private LinuxBus(SpiBus bus) {
    this.bus = bus;
  }

  /**
   * Begins to say how a board is connected.
   *
   * @param hardware the board
   * @return a builder with no connections
   */
  public static Builder on(Hardware hardware) {
    return new Builder(hardware);
  }

  @Override
  public void send(int chain, boolean control, byte[] bytes) throws IOException {
    bus.send(chain, control, bytes);
  }

  @Override
  public void flush() throws IOException {
    bus.flush();
  }

  /**
   * Clears every chip and puts it to sleep. Start an animation again to light them again.
   *
   * @throws IOException if a transfer failed
   */
  public void blank() throws IOException {
    bus.blank();
  }

  /** Sends what is waiting, and lets go of the devices and lines. The chips keep their picture. */
  @Override
  public void close() throws IOException {
    bus.close();
  }

  /**
   * The devices and lines of each chain. A line is {@code gpiochip0:25}, or has the chip's label
   * ({@code pinctrl-rp1:25}), or is the line's name ({@code GPIO25}). An unknown chain, a pin that
   * its chips lack, and a missing connection throw {@link IllegalArgumentException}.
   */
  public static final class Builder {
    private final Connections connections;

    private Builder(Hardware hardware) {
      connections =
          new Connections(
              hardware.board(),
              (port, chain) ->
                  "." + port.word() + "(\"" + chain + "\", \"" + port.example() + "\")");
    }

    /**
     * Names the SPI device, which every chain needs.
     *
     * @param chain the chain's name
     * @param device such as {@code /dev/spidev0.0}
     * @return this builder
     */
    public Builder spi(String chain, String device) {
      connections.connect(Port.SPI, chain, device);
      return this;
    }

    /**
     * Names a line to use as chip select, in place of the device's own.
     *
     * @param chain the chain's name
     * @param line such as {@code gpiochip0:25}
     * @return this builder
     */
    public Builder cs(String chain, String line) {
      connections.connect(Port.CS, chain, line);
      return this;
    }

    /**
     * Names the line on the RS pin, which an HCMS chain needs.
     *
     * @param chain the chain's name
     * @param line such as {@code gpiochip0:25}
     * @return this builder
     */
    public Builder rs(String chain, String line) {
      connections.connect(Port.RS, chain, line);
      return this;
    }

    /**
     * Names the line on the RESET pin of an HCMS chain. It is pulsed low on opening.
     *
     * @param chain the chain's name
     * @param line such as {@code gpiochip0:25}
     * @return this builder
     */
    public Builder reset(String chain, String line) {
      connections.connect(Port.RESET, chain, line);
      return this;
    }

    /**
     * Names the line on the BLANK pin of an HCMS chain. It is held low.
     *
     * @param chain the chain's name
     * @param line such as {@code gpiochip0:25}
     * @return this builder
     */
    public Builder blank(String chain, String line) {
      connections.connect(Port.BLANK, chain, line);
      return this;
    }

    /**
     * Takes the devices and lines.
     *
     * @return the bus
     * @throws IOException naming the device, the cause and the remedy
     */
    public LinuxBus open() throws IOException {
      return new LinuxBus(SpiBus.open(connections));
    }
  }
}
