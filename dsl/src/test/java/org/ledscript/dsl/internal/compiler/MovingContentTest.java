package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Program;

/** The frames and times of feed, pan, blink and roll, and the options that change a picture. */
class MovingContentTest {
  private static final String BOARD =
      Scripted.MATRIX
          + """
          zone z: m at 0, 0 size 4, 2
          zone row: m at 0, 0 size 4, 1
          zone five: m at 0, 0 size 5, 2
          zone strip: m at 0, 0 size 3, 5
          image a { |#..| |.##| }
          image long { |#.##..#| }
          image odd { |#.###| }
          image walker { frame { |#| |.| } frame { |.| |#| } }
          image before { |#.#.#| |#....| }
          image after { |#.#..| |#.#.#| }
          font two { glyph "I" { |#| |#| } glyph "W" { |###| |#.#| } glyph "L" { |#.| |##| } }
          input dim: flag
          """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      feed a                             ; 0:...#/.... 40:..#./...# 80:.#../..## 120:#.../.##. end:160
      feed a gap 0 every 1 ms            ; 0:...#/.... 1:..#./...# 2:.#../..## end:3
      feed a gap 3 every 1 ms            ; 0:...#/.... 1:..#./...# 2:.#../..## 3:#.../.##. 4:..../##.. 5:..../#... end:6
      feed a right gap 0 every 1 ms      ; 0:..../#... 1:..../##.. 2:#.../.##. end:3
      feed a up gap 0 every 1 ms         ; 0:..../#... 1:#.../.##. end:2
      feed a down gap 0 at 1 every 1 ms  ; 0:..##/.... 1:.#../..## end:2
      feed odd gap 0 at 0, 1 every 1 ms  ; 0:..../...# 1:..../..#. 2:..../.#.# 3:..../#.## 4:..../.### end:5
      dot 1, 0 feed a gap 0 every 1 ms   ; 0:#..#/.... 1:..#./...# 2:.#../..## end:3
      feed a inverted every 1 ms         ; 0:..../...# 1:...#/..#. 2:..##/.#.. 3:.###/#..# end:4
      repeat 2 { feed a every 1 ms }     ; 0:...#/.... 1:..#./...# 2:.#../..## 3:#.../.##. 4:...#/##.. 5:..#./#..# 6:.#../..## 7:#.../.##. end:8
      pan long                           ; 0:#.##/.... 1000:.##./.... 1040:##../.... 1080:#..#/.... end:2080
      pan odd hold 10 ms align bottom    ; 0:..../#.## 10:..../.### end:20
      pan a hold 10 ms align right       ; 0:.#../..## end:20
      pan odd hold 1 ms inverted         ; 0:.#../#### 1:#.../#### end:2
      blink a every 3 ms for 10 ms       ; 0:#.../.##. 3:..../.... 6:#.../.##. 9:..../.... 10:#.../.##. end:10
      blink a every 4 s forever          ; 0:#.../.##. 4000:..../.... 8000:#.../.##. endless
      blink a inverted fast for 1 s      ; 0:.###/#..# 500:####/#### 1000:.###/#..# end:1000
      blink a at 2 clip for 1500 ms      ; 0:..#./...# 1000:..../.... 1500:..#./...# end:1500
      show a inverted                    ; 0:.###/#..# end:0
      clear inverted                     ; 0:####/#### end:0
      clear inverted with wipe down every 1 ms ; 0:####/.... 1:####/#### end:2
      show walker inverted every 1 ms    ; 0:.###/#### 1:####/.### end:2
      invert erase walker every 1 ms     ; 0:.###/#### 1:.###/.### end:2
      scroll walker inverted every 1 ms  ; 0:###./#### 1:####/##.# 2:#.##/#### 3:####/.### 4:####/#### end:5
      show long at -2, 1 clip            ; 0:..../##.. end:0
      dot 0, 0 show a at 100000 clip     ; 0:..../.... end:0
      """)
  void onFourByTwoDots(String statements, String film) {
    assertEquals(film, play("z", statements).dots(4, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      feed "12"                        ; 0:_______1 250:______12 end:500
      feed "1.2" gap 1                 ; 0:_______1. 250:______1.2 500:_____1.2_ end:750
      feed ""                          ; 0:________ end:250
      pan "123456789A" hold 1 ms       ; 0:12345678 1:23456789 251:3456789A end:252
      pan 12                           ; 0:______12 end:2000
      """)
  void onDigits(String statement, String film) {
    assertEquals(
        film,
        Scripted.play(Scripted.DIGITS + "animation main on d { " + statement + " }").digits());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      show after with roll up    ; 0:#..../#.#.. 40:#.#../#.#.# end:80
      show after with roll down  ; 0:#.#.#/#.#.# 40:#.#../#.#.# end:80
      show before with roll up   ; 0:#.#.#/#.... end:0
      clear with roll down       ; 0:...../#.#.# 40:...../..... end:80
      """)
  void rollMovesOnlyThePartsThatDiffer(String statement, String film) {
    assertEquals(film, play("five", "show before " + statement).dots(5, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      show "IW" font two stacked              ; 0:.#./.#./.../###/#.# end:0
      show "LW" font two stacked              ; 0:#../##./.../###/#.# end:0
      show "II" font two stacked align right  ; 0:..#/..#/.../..#/..# end:0
      draw "I", a font two stacked            ; 0:.#./.#./.../#../.## end:0
      show "WIW" font two stacked clip at 0, -4 ; 0:.#./.../###/#.#/... end:0
      """)
  void stackedCharactersStandOneBelowAnother(String statement, String film) {
    assertEquals(film, play("strip", statement).dots(3, 5));
  }

  @Test
  void aStackScrollsItsWholeHeight() {
    // Five rows of the strip, and three glyphs of two rows with two gaps.
    Scripted run = play("strip", "scroll \"IWL\" font two stacked up every 1 ms");
    assertEquals("0: end:13", run.film(frame -> ""));
  }

  @Test
  void theConditionOfInvertedIsReadAsTheStatementBegins() {
    Scripted run =
        Scripted.play(
            BOARD + "animation main on row { repeat 2 { pan odd hold 2 ms inverted when dim } }",
            "dim=true@1ms");
    assertEquals("0:#.## 2:.### 4:.#.. 6:#... end:8", run.dots(4, 1));
  }

  @ParameterizedTest
  @CsvSource({"slow for 2 s, true", "fast forever, true", "every 500 ms for 2 s, false"})
  void aMax6951BlinksItsOwnTwoRates(String rate, boolean byChip) {
    Program program =
        Scripted.program(
            "chain bus { chips MAX6951 } display d: digits on bus animation main on d { blink 1 "
                + rate
                + " }");
    assertEquals(byChip, ((Drawing.Blink) program.animations().get(0).body().get(0)).hardware());
  }

  private static Scripted play(String target, String statements) {
    return Scripted.play(BOARD + "animation main on " + target + " { " + statements + " }");
  }
}
