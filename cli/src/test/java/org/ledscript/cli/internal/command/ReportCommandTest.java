package org.ledscript.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.cli.internal.Cli;

/** The figures are the data sheets' own worked examples. */
class ReportCommandTest {
  @TempDir Path folder;

  private Cli.Result run(String chain, String kind, String statements, String format)
      throws IOException {
    String script =
        "chain bus { chips %s }\ndisplay d: %s on bus { brightness 15 }\nanimation main on d { %s }"
            .formatted(chain, kind, statements);
    return new Cli()
        .run("report", Files.writeString(folder.resolve("design.led"), script), "--format", format);
  }

  private static JsonObject chain(Cli.Result result) {
    return JsonParser.parseString(result.out())
        .getAsJsonObject()
        .getAsJsonArray("chains")
        .get(0)
        .getAsJsonObject();
  }

  private static JsonObject chip(Cli.Result result) {
    return chain(result).getAsJsonArray("chips").get(0).getAsJsonObject();
  }

  @ParameterizedTest
  @CsvSource({"MAX7219ENG, 66.7", "MAX7219EWG, 55.6", "MAX7219ERG, 61.2", "MAX7219, 55.6"})
  void aMax7219AllLit(String part, double highestAmbient) throws IOException {
    JsonObject chip =
        chip(
            run(part + " supply 5.25 V current 40 mA led_drop 1.8 V", "matrix", "invert", "json")
                .expect(0));
    assertEquals(1.11, chip.get("power_w").getAsDouble(), 0.005);
    assertEquals(highestAmbient, chip.get("max_ambient_c").getAsDouble(), 0.3);
    assertTrue(chip.get("oscillator_hz").isJsonNull());
  }

  @Test
  void aMax6951AllLit() throws IOException {
    JsonObject chip =
        chip(
            run(
                    "MAX6951 supply 3.6 V rset 56 kOhm cset 27 pF led_drop 2.4 V",
                    "digits",
                    "invert",
                    "json")
                .expect(0));
    assertEquals(40, chip.get("segment_ma").getAsDouble());
    assertEquals(0.414, chip.get("power_w").getAsDouble(), 0.0005);
    assertEquals(100, chip.get("max_ambient_c").getAsDouble(), 0.5);
    assertEquals(4_000_000, chip.get("oscillator_hz").getAsDouble());
    assertEquals(625, chip.get("scan_hz").getAsDouble());
    assertEquals(0.5, chip.get("blink_slow_hz").getAsDouble());
  }

  @Test
  void anHcmsAllLit() throws IOException {
    Cli.Result result =
        run("HCMS-3916 supply 3.3 V current 12.8 mA", "characters", "invert", "json").expect(0);
    assertEquals(2, chain(result).getAsJsonArray("chips").size());
    assertEquals(0.766, chip(result).get("power_w").getAsDouble(), 0.0005);
  }

  @Test
  void controlWord4DGives44PercentOfFullBrightness() throws IOException {
    assertEquals(0.44, ledMilliamps("0x4D") / ledMilliamps("0x7F"), 0.005);
  }

  private double ledMilliamps(String controlWord) throws IOException {
    Cli.Result result =
        run("HCMS-3906", "characters", "invert write bus control0 = " + controlWord, "json");
    return chip(result).get("mean_ma").getAsDouble() - 2.5;
  }

  @Test
  void figuresArePrintedEvenOverALimit() throws IOException {
    Cli.Result result =
        run(
                "4 * MAX7219 current 40 mA budget 1 A",
                "matrix",
                "forever { invert wait 2 ms }",
                "json")
            .expect(1);
    assertTrue(result.err().startsWith("error[over-budget]"), result.err());
    assertEquals(1272, chain(result).get("mean_ma").getAsDouble());
    assertEquals(4 * (8 + 8 * 40), chain(result).get("peak_ma").getAsDouble());
    assertEquals(0.512 / 2, chain(result).get("bus_load").getAsDouble());
    assertTrue(chip(result).get("power_w").isJsonNull());
  }

  @Test
  void theTablesSayWhatWasNotChecked() throws IOException {
    String text =
        run("4 * MAX7219 current 40 mA", "matrix", "show \"Hi\" wait 1 s lamptest 1 s", "text")
            .expect(0)
            .out()
            .replaceAll(" +", " ");
    for (String line :
        List.of(
            "| bus | line 3 | - | 1272 mA | 1312 mA | - |",
            "| bus[0..3] | MAX7219 | 64 | lamp test | 40 mA | 318 mA | - | - | 25 °C | - |",
            "| bus | heat | too-hot | supply |",
            "## Tables in the generated C",
            "## RAM of the C player, without its stack")) {
      assertTrue(text.contains("\n" + line + "\n"), line + " in\n" + text);
    }
  }

  @Test
  void aScriptThatDoesNotCompileHasNoFigures() throws IOException {
    assertEquals("", run("MAX9999", "matrix", "invert", "text").expect(1).out());
  }
}
