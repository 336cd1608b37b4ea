package org.ledscript.runtime.internal.simulator.session;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ledscript.runtime.Bus;

/** Hands each pulse to several buses. */
final class TeeBus implements Bus {
  private final List<Bus> buses = new ArrayList<>();

  void add(Bus bus) {
    buses.add(bus);
  }

  @Override
  public void send(int chain, boolean control, byte[] bytes) throws IOException {
    for (Bus bus : buses) {
      bus.send(chain, control, bytes);
    }
  }

  @Override
  public void flush() throws IOException {
    for (Bus bus : buses) {
      bus.flush();
    }
  }
}
