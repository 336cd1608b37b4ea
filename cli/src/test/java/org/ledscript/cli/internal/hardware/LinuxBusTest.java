package org.ledscript.cli.internal.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.cli.internal.hardware.FakeDevices.Socket;
import org.ledscript.runtime.internal.families.PartChains;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;
import org.ledscript.runtime.internal.simulator.SimulatedChain;

/** The public Linux bus, through JNA and real ioctls. */
@Tag("tools")
class LinuxBusTest {
  private FakeDevices devices;

  @BeforeEach
  void build(@TempDir Path folder) throws Exception {
    devices = new FakeDevices(folder);
  }

  @AfterEach
  void stop() {
    devices.close();
  }

  private List<String> use(String steps) throws Exception {
    return Programs.finish(
            devices.start(BusUser.class, (Object[]) steps.strip().split("\\s*[;\n]\\s*")), 0)
        .lines()
        .toList();
  }

  private static Board board(String... chains) {
    return new Board(
        Stream.of(chains).map(parts -> PartChains.of("bus", List.of(parts.split(" ")), 1)).toList(),
        List.of());
  }

  @ParameterizedTest
  @CsvSource({"128, 4096, 70, 32 32 6", "8, 4096, 600, 511 89", "64, 8192, 200, 128 72"})
  void anUpdateTakesAsFewMessagesAsTheKernelAllows(
      int alignment, int bufsiz, int pulses, String messages) throws Exception {
    devices.with("FAKE_ALIGN", alignment).bufsiz(bufsiz);
    assertEquals(
        List.of(),
        use(
            "chain bus 1 MAX7219; spi bus /dev/spidev0.0; open; send 0 dot 0a07 "
                + pulses
                + "; flush"));
    assertEquals(List.of(messages.split(" ")), devices.logged("message"));
    assertEquals(Collections.nCopies(pulses, "1000000 0a07"), devices.logged("bytes"));
    assertEquals(pulses, devices.logged("level spidev0.0 1").size());
  }

  @Test
  void aPulseLongerThanAMessageKeepsItsChipSelectLow() throws Exception {
    String dots = "11" + "00".repeat(128 * 40 - 2) + "22";
    assertEquals(
        List.of(),
        use(
            "chain bus 128 HCMS-3916; spi bus /dev/spidev0.0; rs bus GPIO25; open; send 0 ctl "
                + "4f".repeat(256)
                + " 1; send 0 dot "
                + dots
                + " 1; close"));
    assertEquals(List.of("1", "1", "1"), devices.logged("message"));
    assertEquals(List.of("0", "1", "0", "1"), devices.logged("level spidev0.0"));
    SimulatedChain chain =
        devices
            .chips(board("HCMS-3916 ".repeat(128)), new Socket("spidev0.0", "GPIO25", "", ""))
            .chain(0);
    assertEquals(List.of(0x11, 0x22), List.of(chain.chip(255).lit(0, 0), chain.chip(0).lit(19, 0)));
  }

  @Test
  void chainsShareADeviceByTheirOwnChipSelectsAndMayShareOtherLines() throws Exception {
    assertEquals(
        List.of(),
        use(
            """
        chain a 1 HCMS-3906; chain b 1 HCMS-3906
        spi a /dev/spidev0.0; cs a gpiochip0:5; rs a pinctrl-rp1:25; reset a GPIO24
        spi b /dev/spidev0.0; cs b /dev/gpiochip4:GPIO6; rs b GPIO25; reset b gpiochip4:24; blank b gpiochip0:23
        open; send 0 dot 11 1; send 1 dot 22 1; send 0 ctl 43 1; send 1 ctl 47 1; close
        """));
    assertEquals(List.of("0", "1"), devices.logged("level GPIO24"));
    SimulatedBoard chips =
        devices.chips(
            board("HCMS-3906", "HCMS-3906"),
            new Socket("GPIO5", "GPIO25", "GPIO24", ""),
            new Socket("GPIO6", "GPIO25", "GPIO24", "GPIO23"));
    assertEquals(
        List.of(0x11, 3),
        List.of(chips.chain(0).chip(0).lit(19, 0), chips.chain(0).chip(0).brightness()));
    assertEquals(
        List.of(0x22, 7),
        List.of(chips.chain(1).chip(0).lit(19, 0), chips.chain(1).chip(0).brightness()));
  }

  @Test
  void aFailedChainReleasesItsChipSelectAndDoesNotHoldUpTheNext() throws Exception {
    devices.with("FAKE_FAIL", 1);
    List<String> errors =
        use(
            """
        chain a 1 MAX7221; chain b 1 MAX7221; spi a /dev/spidev0.0; cs a GPIO5; spi b /dev/spidev0.1; open
        send 0 dot 0a01 2; send 1 dot 0a02 1; flush; send 0 dot 0a10 1; send 0 dot 0a03 1; close; send 0 dot 0a04 1
        """);
    assertLinesMatch(
        List.of(
            "/dev/spidev0.0: a transfer failed \\(.+\\); see 'dmesg'.*",
            ".*intensity \\(0x0A\\) takes 0 to 15, not 16",
            "the SPI bus is closed"),
        errors);
    assertEquals(List.of("0a", "0a02", "0a03"), devices.logged("bytes 1000000"));
    assertEquals(List.of("1", "0", "1", "0", "1"), devices.logged("level GPIO5"));
  }

  @Test
  void everyFailureToOpenNamesDeviceCauseAndRemedyAndHoldsNothing() throws Exception {
    String steps = "chain bus 1 HCMS-3906\n";
    for (String device : List.of("/dev/spidev0.7", "/dev/spidev1.0", "/dev/null")) {
      steps += "spi bus " + device + "; rs bus GPIO25; open\n";
    }
    for (String line :
        List.of(
            "gpiochip0:8",
            "gpiochip0:28",
            "gpiochip7:1",
            "gpiochip10:1",
            "GPIO99",
            "GPIO25",
            "GPIO24")) {
      steps += "spi bus /dev/spidev0.0; rs bus GPIO25; reset bus " + line + "; open\n";
    }
    assertLinesMatch(
        List.of(
            "/dev/spidev0.7: the device cannot be opened \\(.+\\); .*dtparam=spi=on.*",
            "/dev/spidev1.0: this user may not open the device .*usermod -aG spi.*",
            "/dev/null: this is not an SPI device .*",
            "/dev/gpiochip0 line 8: it is in use by 'spi0 CS0' .*gpioinfo.*",
            "gpiochip0 has no line '28'; its lines are 0 to 27.*",
            "/dev/gpiochip7: the device cannot be opened .*gpiodetect.*",
            "/dev/gpiochip10: this user may not open the device .*usermod -aG gpio.*",
            "GPIO99: no GPIO chip has such a line.*/dev/gpiochip10: this user may not.*",
            "gpiochip0:25 is given as RS and again as RESET.*"),
        use(steps));
  }

  @Test
  void withoutJnaTheMessageSaysWhatToAdd() throws Exception {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*/jna-[^/]*"))
            .collect(Collectors.joining(File.pathSeparator));
    Process user =
        devices.start(
            classPath,
            BusUser.class.getName(),
            "chain bus 1 MAX7219",
            "spi bus /dev/spidev0.0",
            "open");
    assertEquals(
        "Linux SPI needs JNA; add net.java.dev.jna:jna to the class path\n",
        Programs.finish(user, 0));
  }
}
