package org.ledscript.cli.internal.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ledscript.runtime.Player;
import org.ledscript.runtime.Simulator;
import org.ledscript.runtime.Snapshot;
import org.ledscript.runtime.internal.model.packing.PackedProgram;

class PublicSimulatorTest {
  @Test
  void showsEachDisplayOfAScriptAndBlinksByItsOwnClock() throws IOException {
    String packed =
        PackedProgram.pack(
            Programs.compile(
                """
        chain bus { chips MAX6951 }
        display meter: digits on bus { count 2 }
        display lamps: leds on bus { first 2 count 4 }
        animation main on meter { on lamps { bar 3 in 0 .. 4 } blink 17 for 1 min }
        """));
    Simulator simulator = Simulator.scrambled(Player.hardware(packed), 5);
    Player player = new Player(simulator, packed);
    player.start(0, 0);
    player.tick(0);

    Snapshot meter = simulator.frame("meter");
    assertEquals(List.of("bc", "abc"), meter.digits());
    assertEquals(List.of(), meter.rows());
    assertEquals(List.of(8), meter.brightness());
    simulator.advanceTo(1000);
    assertEquals(List.of("", ""), simulator.frame("meter").digits());
    assertEquals("###.", simulator.frame("lamps").toString());
    assertEquals(
        "{\"ms\":1000,\"display\":\"lamps\",\"brightness\":[8],\"rows\":[\"###.\"]}",
        simulator.frame("lamps").toJson());
    assertThrows(IllegalArgumentException.class, () -> simulator.advanceTo(999));
  }
}
