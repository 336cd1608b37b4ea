package org.ledscript.dsl.internal.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.runtime.internal.player.Engine;

/** Firmware answers each signal with the next digit, which the scroll after it must show. */
class AnsweredSignalTest {
  private static final int PASSES = 500;

  /** The segments of 1 to 4, from the MAX7219's Code B table. */
  private static final int[] SEGMENTS = {0x30, 0x6D, 0x79, 0x33};

  /**
   * A pass is two steps: the digit, then nothing. A refresh makes the C use its other scheduler.
   */
  private static final String SCRIPT =
      """
      chain bus { chips MAX7219 %s }
      display d: digits on bus { count 1 }
      input t: text 8 = "1"
      animation main on d { forever { scroll t every 100 ms signal next } }
      """;

  private static final String FIRMWARE =
      """
      #include <stdio.h>
      #include "sign.h"

      static uint32_t now;

      void sign_send(void *user, uint8_t chain, bool control, const uint8_t *bytes, size_t count) {
          if (bytes[0] == 1 && bytes[1] != 0) printf("%u %d\\n", (unsigned)now, bytes[1]);
      }

      int main(void) {
          sign_player player;
          int answers = 0;
          sign_init(&player, NULL);
          sign_start(&player, SIGN_ANIMATION_MAIN, 0);
          for (; now < END; now += PERIOD) {
              if (sign_tick(&player, now) == 0) return 1;
              if (sign_take_next(&player)) {
                  char text[] = {(char)('1' + ++answers % 4), 0};
                  sign_set_t(&player, text);
              }
          }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1", "7"})
  void java(int period) throws IOException {
    StringBuilder log = new StringBuilder();
    int[] now = {0};
    Engine engine =
        new Engine(
            compile("").program(),
            (chain, control, bytes) ->
                log.append(bytes[0] == 1 && bytes[1] != 0 ? now[0] + " " + bytes[1] + "\n" : ""));
    engine.start(0, 0);
    for (int answers = 0; now[0] < 200 * PASSES; now[0] += period) {
      assertTrue(engine.tick(now[0]) > 0);
      if (engine.take(0)) {
        engine.inputs().setText(0, Integer.toString(1 + ++answers % 4));
      }
    }
    assertEquals(expected(period), log.toString());
  }

  @Tag("tools")
  @ParameterizedTest
  @CsvSource({"1, ''", "7, ''", "1, refresh 60 min", "7, refresh 60 min"})
  void c(int period, String property) throws Exception {
    Tools.generate(compile(property), Generators.Language.C, false, folder);
    Files.writeString(folder.resolve("main.c"), FIRMWARE);
    Tools.run(
        folder,
        "gcc",
        "-DPERIOD=" + period,
        "-DEND=" + 200 * PASSES,
        "main.c",
        "sign.c",
        "-o",
        "main");
    assertEquals(expected(period), Tools.run(folder, folder.resolve("main")));
  }

  /**
   * The signal is seen at the first tick from its instant on, and the digit goes out a tick later.
   */
  private static String expected(int period) {
    StringBuilder log = new StringBuilder("0 " + SEGMENTS[0] + "\n");
    for (int pass = 1; pass < PASSES; pass++) {
      int asked = (200 * pass + period - 1) / period * period;
      log.append(asked + period).append(' ').append(SEGMENTS[pass % 4]).append('\n');
    }
    return log.toString();
  }

  private Compilation compile(String property) throws IOException {
    return Compiler.compile(
        Files.writeString(folder.resolve("sign.led"), SCRIPT.formatted(property)));
  }
}
