package org.ledscript.cli.internal.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ledscript.cli.internal.Main;
import org.ledscript.cli.internal.hardware.FakeDevices.Socket;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;
import org.ledscript.runtime.internal.simulator.session.Playback;

/** Whole commands, each in a process of its own, on fake devices. */
@Tag("tools")
class SpiCommandsTest {
  private static final int TERMINATED = 143;
  private static final Socket CE0 = Socket.on("spidev0.0");
  private static final String METER =
      """
      chain bus { chips MAX7219 clock 2 MHz }
      display meter: digits on bus { count 4 }
      input reading: 0 .. 9999 = 7
      animation main on meter { forever { show reading wait 20 ms } }
      """;

  @TempDir Path folder;
  private FakeDevices devices;

  @BeforeEach
  void build() throws Exception {
    devices = new FakeDevices(folder);
  }

  @AfterEach
  void stop() {
    devices.close();
  }

  private Path save(String script) throws IOException {
    return Files.writeString(folder.resolve("show.led"), script);
  }

  private void awaitDigits(Process run, String... digits) throws Exception {
    Board board = Programs.compile(METER).board();
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    while (!devices.chips(board, CE0).frame(0).digits().equals(List.of(digits))
        && System.nanoTime() < deadline) {
      if (run.waitFor(50, TimeUnit.MILLISECONDS)) {
        fail(Programs.finish(run, 0));
      }
    }
    assertEquals(List.of(digits), devices.chips(board, CE0).frame(0).digits());
  }

  @Test
  void runDrivesSeveralChainsAndRewritesEverythingAfterAFailedTransfer() throws Exception {
    String script =
        """
        chain bus { chips 4 * MAX7219 clock 8 MHz }
        chain line { chips HCMS-3916 clock 4 MHz }
        display sign: matrix on bus
        display status: characters on line
        animation main on sign { on status { show "Ready" } show "One" wait 50 ms show "Two" }
        """;
    // The first update takes one message for the matrix and three for the characters.
    Process run =
        devices
            .with("FAKE_FAIL", 5)
            .start(
                Main.class,
                "run",
                save(script),
                "--spi",
                "bus=/dev/spidev0.0",
                "--spi",
                "line=/dev/spidev0.1",
                "--rs",
                "line=gpiochip0:25",
                "--reset",
                "line=GPIO24",
                "--blank",
                "line=GPIO23");
    assertLinesMatch(
        List.of("warning: /dev/spidev0.0: a transfer failed .*trying again"),
        Programs.finish(run, 0).lines().toList());
    Playback reference = new Playback(Programs.compile(script)).start(0);
    reference.playToEnd();
    SimulatedBoard chips =
        devices.chips(
            Programs.compile(script).board(),
            CE0,
            new Socket("spidev0.1", "GPIO25", "GPIO24", "GPIO23"));
    assertTrue(reference.chips().frame(0).looksLike(chips.frame(0)));
    assertTrue(reference.chips().frame(1).looksLike(chips.frame(1)));
    assertLinesMatch(
        List.of("13", "1", "1", "1", "\\d", "13", "1", "1", "1"), devices.logged("message"));
    assertEquals(6, devices.logged("bytes 4000000").size());
  }

  @Test
  void runTakesInputsReloadsAndBlanksWhenItIsStopped() throws Exception {
    Process run =
        devices.start(Main.class, "run", save(METER), "--spi", "/dev/spidev0.0", "--watch");
    awaitDigits(run, "", "", "", "abc");
    Programs.type(run, "reading=11\n");
    awaitDigits(run, "", "", "bc", "bc");
    save(METER.replace("MAX7219", "MAX7129"));
    Programs.type(run, "reading=17\n");
    awaitDigits(run, "", "", "bc", "abc");
    save(METER.replace("show reading", "show reading align left").replace("2 MHz", "3 MHz"));
    awaitDigits(run, "bc", "abc", "", "");
    assertFalse(devices.logged("bytes 3000000").isEmpty());
    run.toHandle().destroy();
    Programs.finish(run, TERMINATED);
    assertTrue(devices.chips(Programs.compile(METER).board(), CE0).chain(0).chip(0).asleep());
  }

  @Test
  void identifyShowsItsPatternsOverSpiAndClearsThem() throws Exception {
    Process identify = devices.start(Main.class, "identify", "--spi", "panel=/dev/spidev0.0");
    Programs.type(identify, "d\n1\n4\n");
    awaitDigits(identify, "", "", "", "abcdefg.");
    Programs.type(identify, "1\n");
    awaitDigits(identify, "acdfg", "abc", "bcfg.", "abdeg");
    Programs.type(identify, "y\n");
    assertTrue(
        Programs.finish(identify, 0)
            .endsWith("display meter: digits on panel {\n    count 4\n    digit0 right\n}\n"));
    assertTrue(devices.chips(Programs.compile(METER).board(), CE0).chain(0).chip(0).asleep());
  }
}
