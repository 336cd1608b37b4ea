package org.ledscript.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.cli.internal.Cli;
import org.ledscript.cli.internal.hardware.Programs;
import org.ledscript.dsl.internal.generate.c.ArduinoSketch;

/** The user's sketch follows the script, or is refused. */
class KeptSketchTest extends SketchFixture {
  private static final String MAIN = "animation main on sign { show \"1\" }\n";
  private static final String MAX = MODULE + MAIN;
  private static final String HCMS =
      "chain bus { chips HCMS-3916 }\ndisplay sign: characters on bus\n" + MAIN;
  private static final String SECOND = "chain more { chips MAX7219 }\ndisplay d: digits on more\n";

  @Tag("tools")
  @Test
  void aNewChainNeedsAPinOfItsOwn() throws Exception {
    generate(MAX);
    generate(MAX + SECOND);
    assertContains(
        compile("uno", 1), "Add to the pins of your sketch: #define SCRIPT_SELECT_PIN_MORE");
    edit(text -> "#define SCRIPT_SELECT_PIN_MORE 10\n" + text);
    assertContains(compile("uno", 1), "SCRIPT_SELECT_PIN_MORE needs a pin of its own");
    edit(text -> text.replace("PIN_MORE 10", "PIN_MORE 7"));
    compile("uno", 0);
  }

  @Tag("tools")
  @Test
  void anotherFamilyNeedsOtherPins() throws Exception {
    generate(MAX);
    generate(HCMS);
    assertContains(compile("uno", 1), "#define SCRIPT_RS_PIN_BUS <its pin>");
    edit(text -> "#define SCRIPT_RS_PIN_BUS 9\n" + text);
    generate(MAX);
    assertContains(compile("uno", 1), "Remove SCRIPT_RS_PIN_BUS from your sketch");
  }

  @Tag("tools")
  @ParameterizedTest
  @CsvSource({
    "DEFAULT_DATA_PIN, 4, set BIT_BANG to 1",
    "BUS DEFAULT_PIN(1), BUS 13, also the data or clock pin",
    "BUS DEFAULT_PIN(1), BUS 40, a pin that this board does not have",
    "BUS DEFAULT_PIN(1), BUS DEFAULT_PIN(10), no more default pins"
  })
  void aPinThatCannotWork(String from, String to, String message) throws Exception {
    generate(MAX);
    edit(text -> text.replace(from, to));
    assertContains(compile("uno", 1), message);
  }

  /** At 250 kHz the clock is high for 2 µs. By hand it may be a few cycles longer. */
  @Tag("tools")
  @ParameterizedTest
  @CsvSource({"0, 2000", "1, 2300"})
  void aNewClockTakesEffect(int bitBang, int longestNs) throws Exception {
    generate(MAX);
    edit(text -> text.replace("BIT_BANG 0", "BIT_BANG " + bitBang));
    generate(MAX.replace("MAX7219", "MAX7219 clock 250 kHz"));
    long highNs =
        Pattern.compile("#(\\d+)\n15\n#(\\d+)\n05\n")
            .matcher(capture("uno", 5))
            .results()
            .mapToLong(edges -> Long.parseLong(edges.group(2)) - Long.parseLong(edges.group(1)))
            .min()
            .orElseThrow();
    assertTrue(highNs >= 2000 && highNs <= longestNs, highNs + " ns");
  }

  @Test
  void aSketchWithItsOwnWiringIsComparedWithTheScript() throws Exception {
    generate(MAX);
    String released = Files.readString(RELEASED_SKETCH);
    edit(text -> released.replace("{10, ", "{A0, "));
    assertFalse(generate(MAX).err().contains("warning"));
    for (String changed :
        new String[] {MAX + SECOND, HCMS, MAX.replace("MAX7219", "MAX7219 clock 2 MHz")}) {
      assertContains(generate(changed).err(), "its WIRING table differs");
    }
  }

  @Test
  void aSketchOfAnotherScriptIsPointedOut() throws Exception {
    generate(MAX);
    assertContains(
        new Cli().run("build", file("other.led", MAX), "--target", "arduino", "-o", sketch()).err(),
        "it never calls other_tick");
  }

  /** The SPI's pins are those of each core's variant. */
  @Tag("tools")
  @ParameterizedTest
  @CsvSource({
    "ESP8266, 'SS = 15, MOSI = 13, MISO = 12, SCK = 14', 13 14 15 16 5",
    "CONFIG_IDF_TARGET_ESP32, 'SS = 5, MOSI = 23, MISO = 19, SCK = 18', 23 18 5 4 25",
    "ESP32, 'SS = 7, MOSI = 6, MISO = 5, SCK = 4', 6 4 7 1 3",
    "ESP32, 'SS = 3, MOSI = 10, MISO = 9, SCK = 4', 10 4 3 1 5",
    "ARDUINO_ARCH_SAMD, 'MOSI = 8, MISO = 10, SCK = 9', 8 9 7 6 5"
  })
  void theDefaultPinsAvoidFlashAndSpi(String core, String spi, String pins) throws Exception {
    file(
        "pins.cpp",
        """
        #include <stdio.h>
        static const unsigned char %s;
        %s
        int main() {
          printf("%%d %%d %%d %%d %%d", DEFAULT_DATA_PIN, DEFAULT_CLOCK_PIN, DEFAULT_PIN(1), DEFAULT_PIN(2), DEFAULT_PIN(3));
        }
        """
            .formatted(spi, ArduinoSketch.defaultPins()));
    Programs.finish(
        Programs.start(
            "g++", "-D" + core, folder.resolve("pins.cpp"), "-o", folder.resolve("pins")),
        0);
    assertEquals(pins, Programs.finish(Programs.start(folder.resolve("pins")), 0));
  }

  /** Each picture is 4,096 bytes of noise, which nothing can shorten. */
  @Tag("tools")
  @Test
  void tablesBeyondAnAvrsPointersStopTheCompiler() throws Exception {
    StringBuilder images = new StringBuilder(MODULE);
    StringBuilder scrolls = new StringBuilder();
    Random random = new Random(1);
    for (int i = 0; i < 16; i++) {
      String dots =
          random.doubles(8 * 4096).mapToObj(x -> x < 0.5 ? "0" : "1").collect(Collectors.joining());
      file(i + ".pbm", "P1 4096 8 " + dots);
      images.append("image i%d from \"%d.pbm\"\n".formatted(i, i));
      scrolls.append("scroll i%d\n".formatted(i));
    }
    generate(images + "animation main on sign {\n" + scrolls + "}");
    assertContains(compile("mega", 1), "and an AVR can read 64000");
  }
}
