package org.ledscript.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.cli.internal.Cli;

/**
 * Builds sketches against the Arduino core, runs them on a simulated board, and replays its pins.
 */
@Tag("tools")
class ArduinoTest extends SketchFixture {
  private static final int MS = 1500;
  private static final String HINT = "// Your own code goes here.";

  @ParameterizedTest
  @CsvSource({"uno, false", "uno, true", "mega, false", "gemma, false", "gemma, true"})
  void max7219(String board, boolean bitBanged) throws Exception {
    String script =
        """
        chain bus { chips 2 * MAX7219 }
        display sign: matrix on bus { module parola }
        animation main on sign {
            show "Hi" with dissolve every 30 ms
            clear with slide up every 30 ms
            fade to 5 every 30 ms
            scroll "abc" every 30 ms
        }
        """;
    compare(
        board, script, sketch -> bitBanged ? sketch.replace("BIT_BANG 0", "BIT_BANG 1") : sketch);
  }

  @Test
  void max6951() throws Exception {
    String script =
        """
        chain bus { chips MAX6951 }
        display meter: digits on bus
        animation main on meter {
            lamptest 50 ms
            for i in -2 .. 2 { show i * 40001 wait 30 ms }
            blink "HI" with "LO" fast for 1200 ms
            clear
        }
        """;
    compare("uno", script, sketch -> sketch);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void hcms(boolean bitBanged) throws Exception {
    String script =
        """
        chain bus { chips HCMS-3916 }
        display line: characters on bus
        animation main on line { scroll "Hello" every 40 ms brightness 3 show "ok" with wipe left every 40 ms }
        """;
    compare(
        "uno", script, sketch -> bitBanged ? sketch.replace("BIT_BANG 0", "BIT_BANG 1") : sketch);
  }

  @Test
  void inputs() throws Exception {
    String script =
        """
        chain bus { chips 4 * MAX7219 refresh 500 ms }
        display sign: matrix on bus
        input heat: -40.0 .. 125.0
        input news: text 8 chars "°" = "a"
        animation main on sign { forever { scroll heat, news every 20 ms } }
        """;
    String setters =
        "if (millis() > 100) { script_set_heat(&player, -215); script_set_news(&player, \"°C\"); }";
    compare(
        "uno",
        script,
        sketch -> sketch.replace(HINT, setters + " //"),
        "--set",
        "heat=-21.5@100ms",
        "--set",
        "news=°C@100ms");
  }

  /** What is written in assembly comes first in its section. */
  @Test
  void theSketchsOwnTablesPushNoneOfTheScriptsOutOfReach() throws Exception {
    String tables =
        """
        asm(".section .progmem.data, \\"a\\"\\n own: .fill 70000, 1, 0xAA\\n .text");
        extern const char own[];
        """;
    compare(
        "mega",
        MODULE + "animation main on sign { scroll \"abc\" every 30 ms }",
        sketch -> tables + sketch.replace(HINT, "GPIOR0 = pgm_read_byte(own); //"));
  }

  @Test
  void aSketchKeptFromRelease010() throws Exception {
    String released = Files.readString(RELEASED_SKETCH);
    compare(
        "uno",
        MODULE + "animation main on sign { scroll \"abc\" every 30 ms }",
        sketch -> released);
  }

  private void compare(String board, String text, UnaryOperator<String> edit, Object... settings)
      throws Exception {
    generate(text);
    edit(edit);
    Path script = folder.resolve("script.led");
    Path capture = file("pins.vcd", capture(board, MS));

    Cli.Result replay = new Cli().run("replay", script, capture, "--format", "frames");
    assertEquals("", replay.err());
    List<JsonObject> seen = frames(replay);
    List<JsonObject> wanted =
        frames(
            new Cli()
                .run(
                    Stream.concat(
                            Stream.of("render", script, "--format", "frames", "--for", MS + "ms"),
                            Stream.of(settings))
                        .toArray()));
    assertTrue(wanted.size() > 8, "too few frames to mean much");
    for (int i = 0; i < wanted.size(); i++) {
      // A real update takes time, so each picture is judged just before the next is due.
      double end = i + 1 < wanted.size() ? wanted.get(i + 1).get("ms").getAsDouble() : MS;
      JsonObject shown =
          last(seen.stream().filter(frame -> frame.get("ms").getAsDouble() < end).toList())
              .deepCopy();
      shown.add("ms", wanted.get(i).get("ms"));
      assertEquals(wanted.get(i), shown);
    }
  }
}
