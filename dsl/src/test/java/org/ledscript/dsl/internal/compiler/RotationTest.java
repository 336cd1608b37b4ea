package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.simulator.Frame;

/** Displays that can be mounted either way up. */
class RotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      MAX7219       ; matrix { rotate 180 when over }           ; 0:1,0 5:6,7 9:1,0
      2 * MAX7219   ; matrix { rotate 180 when not over }       ; 0:14,7 5:1,0 9:14,7
      2 * MAX7219   ; matrix { rotate 90 rotate 180 when over } ; 0:1,0 5:6,15 9:1,0
      HCMS-3906     ; characters { rotate 180 when over }       ; 0:1,0 5:18,6 9:1,0
      HCMS-3906     ; characters { rotate 180 }                 ; 0:18,6
      """)
  void thePictureTurnsWithNoNewDrawing(String chips, String display, String dots) {
    String script =
        "chain bus { chips %s } display d: %s input over: flag animation main on d { dot 1, 0 wait 10 ms }"
            .formatted(chips, display.replace("{", "on bus {"));
    assertEquals(
        dots + " end:10",
        Scripted.play(script, "over=true@5ms", "over=false@9ms").film(RotationTest::litDot));
  }

  private static String litDot(Frame frame) {
    Bitmap pixels = frame.pixels();
    assertEquals(1, pixels.litCount());
    int at = String.join("", pixels.rows()).indexOf('#');
    return at % pixels.width() + "," + at / pixels.width();
  }
}
