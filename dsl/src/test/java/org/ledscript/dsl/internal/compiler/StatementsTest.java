package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.simulator.session.Playback;

/** What each statement shows, and when, read off the simulated chips. */
class StatementsTest {
  private static final String FOUR_DIGITS =
      """
      chain bus { chips MAX7219 }
      display d: digits on bus { count 4 }
      zone west: d at 0 size 2
      zone east: d at 2 size 2
      input n: -99 .. 99 = 5
      input volts: -1.00 .. 9.00 = 0.05
      input alarm: flag
      input pace: 10 ms .. 200 ms
      input message: text 6 chars
      const step = 25 ms
      const word = "AB"
      """;

  private static final String DOTS =
      Scripted.MATRIX
          + """
          zone z: m at 0, 0 size 4, 3
          image dot { |#| }
          image pair { |##| }
          image hook { |#.| |##| }
          image wink { frame { |#.| } frame { |.#| } }
          font thin { spacing 0 glyph "i" { |#| |#| } glyph "." { |.| |#| } }
          input graph: image 2, 2
          """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      show 12                          | __12
      show 12 align left               | 12__
      show 1 align center              | _1__
      show 12 at 1                     | _12_
      show 12 align right at -1        | _12_
      show word, n % 10                | _AB5
      show -n                          | __-5
      show volts                       | _0.05
      show -volts                      | -0.05
      show volts + 1.5                 | _1.55
      show volts * 3 + 2               | _2.15
      show (volts + 1) / 2             | _0.52
      show 1.50                        | _1.50
      show 0x1F, 0b11                  | _313
      show 2 + n * 3 - 1               | __16
      show -n / 2                      | __-2
      show -n % 2                      | __-1
      show (n - 12) / 2                | __-3
      show pace / 1 ms + step / 5 ms   | __15
      show pace, alarm                 | _100
      show pad(n, 3) align left        | __5_
      show zeros(-n, 3)                | _-05
      show zeros(volts, 4)             | 00.05
      show zeros(n + 120, 2)           | _125
      show hex(n + 166, 3)             | _0AB
      show pad(word, 3) align left     | _AB_
      show 1, blank(23), 4             | 1__4
      show 1, blank(":"), 2            | __12
      show 1, ":", 2                   | __1.2
      show 1, ".", ","                 | __1._.
      show 1 draw 2 at 0               | 2__1
      show 1 show 2 at 0               | 2___
      show 1234 clear                  | ____
      show 88 invert                   | 8.8._._.
      show 1234 on east { clear }      | 12__
      on west { show 1 } on east { show 2 align left } | _12_
      bar n in 0 .. 10                 | 8.8.__
      bar n in 0 .. 11 left            | ___8.
      bar n in 6 .. 7                  | ____
      bar n in 1 .. 2                  | 8.8.8.8.
      bar volts in 0 .. 0.1            | 8.8.__
      if n > 5 { show 1 } else if n == 5 and not alarm { show 2 } else { show 3 } | ___2
      if volts < 0.1 or alarm { show 1 } | ___1
      if fits(n, "000") { show 1 } else { show 2 } | ___1
      if fits(-n, "000") { show 1 } else { show 2 } | ___2
      for w in 1 .. 3 { show zeros(1, w) } | _001
      show zeros(1, (n + 99) % 5)      | 0001
      repeat n - 5 { show 1 }          | ____
      """)
  void takesNoTime(String body, String digits) {
    assertEquals("0:" + digits + " end:0", digits(body));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      show 1 wait step show 2 wait 1 s         | | 0:___1 25:___2 end:1025
      show 1 wait pace * 2 clear               | pace=15ms | 0:___1 30:____ end:30
      scroll 12 every 10 ms                    | | 0:___1 10:__12 20:_12_ 30:12__ 40:2___ 50:____ end:60
      scroll 1 right                           | | 0:1___ 250:_1__ 500:__1_ 750:___1 1000:____ end:1250
      blink 1 for 2500 ms                      | | 0:___1 1000:____ 2000:___1 end:2500
      blink 1 with 2 fast for 700 ms           | | 0:___1 500:___2 700:___1 end:700
      blink 1 for 0 ms                         | | 0:___1 end:0
      show 1 wait 1 s sleep wait 1 s wake      | | 0:___1 1000:____ 2000:___1 end:2000
      show 1 lamptest 50 ms                    | | 0:8.8.8.8. 50:___1 end:50
      repeat 2 { show 1 wait 5 ms clear wait 1 ms } | | 0:___1 5:____ 6:___1 11:____ end:12
      for i in 1 .. -1 { show i wait 5 ms }    | | 0:___1 5:___0 10:__-1 end:15
      for i in 4 .. n { show i wait 5 ms }     | n=9@2ms | 0:___4 5:___5 end:10
      while not alarm { invert wait 10 ms }    | alarm=true@15ms | 0:8.8.8.8. 10:____ end:20
      forever { show n wait 3 s }              | n=7@1ms | 0:___5 3000:___7 endless
      wait until alarm show 1                  | alarm=true@70ms | 0:____ 70:___1 end:70
      wait until alarm show 1                  | alarm=true | 0:____ 1:___1 end:1
      until alarm { show 1 wait 1 s show 2 }   | alarm=true@70ms | 0:___1 end:70
      until alarm { show 1 wait 1 s show 2 }   | alarm=true | 0:____ end:0
      until alarm { show 1 wait 1 s show 2 }   | | 0:___1 1000:___2 end:1000
      until alarm { lamptest 1 s }             | alarm=true@5ms | 0:8.8.8.8. 5:____ end:5
      play other show 3 at 0                   | | 0:___9 7:3___ end:7
      parallel { play other on west { wait 3 ms show 1 wait 1 ms } } clear | | 0:___9 3:_1_9 7:____ end:7
      show message                             | message=123456 | 0:3456 end:0
      show message align left                  | message=123456 | 0:1234 end:0
      show pad(message, 3) align left          | message=é | 0:__o_ end:0
      """)
  void followsTimeAndInputs(String body, String setting, String film) {
    assertEquals(film, setting == null ? digits(body) : digits(body, setting));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      show hook                          ; 0:#.../##../.... end:0
      show hook align center middle      ; 0:.#../.##./.... end:0
      show dot align center middle       ; 0:..../.#../.... end:0
      show hook align right bottom       ; 0:..../..#./..## end:0
      show dot, hook                     ; 0:#.#./..##/.... end:0
      show "i.", dot font thin           ; 0:#.#./##../.... end:0
      show blank(dot), dot               ; 0:..#./..../.... end:0
      for i in 0 .. 2 { draw dot at i + 1, i } ; 0:.#../..#./...# end:0
      show hook invert                   ; 0:.###/..##/#### end:0
      show wink every 10 ms              ; 0:#.../..../.... 10:.#../..../.... end:20
      show wink                          ; 0:#.../..../.... 40:.#../..../.... end:80
      draw wink every 5 ms               ; 0:#.../..../.... 5:##../..../.... end:10
      bar 2 in 0 .. 3 up                 ; 0:..../####/#### end:0
      bar 1 in 0 .. 3 down               ; 0:####/..../.... end:0
      scroll pair up align right         ; 0:..../..../..## 40:..../..##/.... 80:..##/..../.... 120:..../..../.... end:160
      scroll dot down at 1, 0 every 1 ms ; 0:.#../..../.... 1:..../.#../.... 2:..../..../.#.. 3:..../..../.... end:4
      scroll wink align bottom every 1 ms ; 0:..../..../...# 2:..../..../.#.. 4:..../..../.... end:6
      """)
  void drawsDots(String body, String film) {
    assertEquals(film, Scripted.play(DOTS + "animation main on z { " + body + " }").dots(4, 3));
  }

  @Test
  void aGifKeepsItsOwnDelaysUnlessTold(@TempDir Path folder) throws IOException {
    // One dot: white for 3 hundredths of a second, then black for 5.
    String frame = "21F90400%02X000000" + "2C000000000100010000" + "0202%02X0100";
    String gif =
        "474946383961"
            + "01000100800000"
            + "000000FFFFFF"
            + frame.formatted(3, 0x4C)
            + frame.formatted(5, 0x44)
            + "3B";
    Files.write(folder.resolve("dot.gif"), HexFormat.of().parseHex(gif));
    String script =
        Scripted.MATRIX
            + "image dot from \"dot.gif\" animation a on m { show dot show dot every 1 ms }";
    Program program = Compiler.compile(folder.resolve("script.led"), script).program();
    assertEquals("0:# 30:. 80:# 81:. end:82", Scripted.play(program).dots(1, 1));
  }

  @Test
  void aMax6951BlinksWithNothingOnTheWire() throws IOException {
    Program program =
        Scripted.program(
            FOUR_DIGITS.replace("MAX7219", "MAX6951")
                + "animation a on d { blink 1 with 2 fast for 1700 ms }");
    assertEquals(
        "0:___1 500:___2 1000:___1 1500:___2 1700:___1 end:1700", Scripted.play(program).digits());
    Set<Long> instants = new TreeSet<>();
    Playback playback = new Playback(program);
    playback.sendTo((chain, control, bytes) -> instants.add(playback.nowMs())).start(0).playToEnd();
    assertEquals(Set.of(0L, 1700L), instants);
  }

  @Test
  void showsAnImageInput() {
    Scripted run =
        Scripted.play(DOTS + "animation main on z { show graph at 1, 1 }", "graph=#./.#");
    assertEquals("0:..../.#../..#. end:0", run.dots(4, 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      brightness 3 wait 1 ms brightness 15 | 0:3 1:15 end:1
      fade to 10 every 5 ms                | 0:9 5:10 end:10
      fade to 5                            | 0:7 250:6 500:5 end:750
      fade to 8                            | 0:8 end:0
      write bus intensity = 2              | 0:2 end:0
      write bus[0] 0x0A = 1 + 3            | 0:4 end:0
      """)
  void setsBrightness(String body, String film) {
    Scripted run = Scripted.play(FOUR_DIGITS + "animation main on d { " + body + " }");
    assertEquals(film, run.film(frame -> frame.brightness().get(0).toString()));
  }

  @Test
  void drawingUndoesRawDecoding() {
    // Code B shows 0x0A as a minus sign, and 0 as a zero.
    assertEquals(
        "0:000- 5:___1 end:5",
        digits("write bus decode = 0xFF write bus 1 = 0x0A wait 5 ms show 1"));
  }

  @Test
  void computesTheChipAndAddressOfAWrite() {
    String script =
        """
        chain bus { chips 2 * MAX7219 }
        display d: digits on bus
        animation main on d { for i in 0 .. 1 { for r in 1 .. 2 { write bus[i] r + i = 0x30 wait 1 ms } } }
        """;
    assertEquals(
        "0:_______________1 1:______________11 2:______1_______11 3:_____11_______11 end:4",
        Scripted.play(script).digits());
  }

  @Test
  void aSignalIsTakenOnce() throws IOException {
    Program program =
        Scripted.program(
            FOUR_DIGITS
                + "animation main on d { signal early wait 5 ms signal late signal early }");
    assertEquals(List.of("early", "late"), program.signals());
    Playback playback = new Playback(program).start(0);
    playback.playUntil(5);
    assertEquals(
        List.of(true, false, false), List.of(playback.take(0), playback.take(0), playback.take(1)));
    playback.playUntil(6);
    assertTrue(playback.take(1));
  }

  private static String digits(String body, String... settings) {
    return Scripted.play(
            FOUR_DIGITS
                + "animation main on d { "
                + body
                + " }\nanimation other on east { show 9 wait 7 ms }",
            settings)
        .digits();
  }
}
