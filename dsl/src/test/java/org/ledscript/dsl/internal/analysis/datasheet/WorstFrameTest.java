package org.ledscript.dsl.internal.analysis.datasheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.analysis.worstcase.Peaks;
import org.ledscript.dsl.internal.analysis.worstcase.WorstCase;
import org.ledscript.runtime.internal.model.program.Program;

/**
 * Variables, lists, shapes and moving content on two MAX7219 at 40 mA. Each figure is worked out by
 * hand: the worst frame's LEDs times 2 × brightness + 1, where each such unit draws 5/32 mA.
 */
class WorstFrameTest {
  private static Peaks peaks(String properties, String statements) {
    Program program =
        Checked.of(
                """
                chain bus { chips 2 * MAX7219 current 40 mA }
                display d: matrix on bus { %s }
                zone a: d at 0 size 8
                zone b: d at 8 size 8
                image one { |#| }
                image three { |###| }
                image block { |##| |##| |##| }
                const marks = [one, block, three]
                effects looks = [wipe left, wipe left cursor]
                input night: flag
                input wide: 0 .. 255
                input pick: 0 .. 2
                input band[4]: 0 .. 255
                input rate: 10 ms .. 900 ms
                input word: text 9 unbuffered
                var x: 0 .. 15
                var dim: flag
                var flags[2]: flag
                animation main on d { %s }
                """
                    .formatted(properties, statements))
            .program();
    return new WorstCase(program).peaks();
  }

  private static double milliamps(String product) {
    return 5.0
        / 32
        * Stream.of(product.split(" \\* ")).mapToInt(Integer::parseInt).reduce(1, (a, b) -> a * b);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          forever { set x = wide % 16 clear dot x, wide / 32 wait 1 ms }                 ; 1 * 17
          forever { dot x, 0 dark set x = (x + 1) % 16 dot x, 0 wait 1 ms }              ; 1 * 17
          forever { dot random(0, 15), random(0, 1) wait 1 ms }                          ; 32 * 17
          line wide % 16, 0 to wide / 16, 7                                              ; 16 * 17
          box wide, 0 size 4, wide % 4 + wide / 200                                      ; 12 * 17
          circle 3, 3 radius 1                                                           ; 4 * 17
          watch { clear for i in 0 .. 3 { let h = band[i] / 64 box 4 * i, 8 - h size 3, h filled } } ; 36 * 17
          show marks[pick] align center                                                  ; 6 * 17
          show marks[wide % 3] at wide % 9, 0                                            ; 6 * 17
          show block erase one                                                           ; 5 * 17
          show block inverted                                                            ; 122 * 17
          show marks[pick] inverted when night                                           ; 127 * 17
          brightness night ? 0 : 15 show night ? block : one                             ; 1 * 31
          let n = night brightness n ? 0 : 15 wait 1 s show n ? block : one              ; 1 * 31
          let n = random(0, 1) brightness 15 * n wait 1 s show n == 0 ? block : one      ; 1 * 31
          brightness night ? 0 : 15 signal next show night ? block : one                 ; 6 * 31
          set dim = night brightness dim ? 0 : 15 show dim ? block : one                 ; 1 * 31
          set flags[0] = false set flags[wide % 2] = true show flags[0] ? block : one    ; 6 * 17
          set dim = false parallel { on a { set dim = night } on b { show dim ? block : one } } ; 6 * 17
          parallel { on a { wait until night set dim = true } on b { set dim = false wait 1 s show dim ? block : one } } ; 6 * 17
          parallel { on a { show random(0, 99) == 7 ? block : one } on b { show one } }  ; 7 * 17
          dot 0, 0 if lit(0, 0) { dot 1, 0 } else { invert }                             ; 2 * 17
          during 1 s { show one wait 1 s show block }                                    ; 1 * 17
          during rate { show block wait 500 ms clear wait 1 s } brightness 15            ; 6 * 31
          watch { draw one at pick, 0 }                                                  ; 3 * 17
          blink block every rate forever                                                 ; 6 * 17
          show block with looks[night ? 1 : 0]                                           ; 11 * 17
          forever { feed block gap 2 }                                                   ; 24 * 17
          forever { feed marks[wide % 3] gap 1 }                                         ; 33 * 17
          pan three, three, three, three, block                                          ; 16 * 17
          watch { show marks[wide % 3] with roll up }                                    ; 7 * 17
          """)
  void theWorstFrameIsFound(String statements, String product) {
    assertEquals(16 + milliamps(product), peaks("", statements).ofChain(0).meanMilliamps(), 1e-9);
  }

  @Test
  void aDisplayThatCanBeTurnedLoadsEitherChip() {
    Peaks.Peak upright = peaks("", "show block").ofChain(0);
    assertEquals(List.of(0, 6), upright.uses().stream().map(use -> use.load().lit()).toList());
    Peaks either = peaks("rotate 180 when night", "show block");
    for (ModelledChip chip : either.ofChain(0).chips()) {
      assertEquals(6, either.use(chip).load().lit());
    }
    assertEquals(16 + milliamps("6 * 17"), either.ofChain(0).meanMilliamps(), 1e-9);
  }

  /** A whole scroll ends dark, but a new text leaves it at any step. */
  @Test
  void anUnbufferedTextCanLeaveItsPicture() {
    Peaks.Peak peak = peaks("", "scroll word brightness 15").ofChain(0);
    assertEquals(15, peak.uses().get(0).level());
    assertTrue(peak.uses().get(0).load().lit() > 0);
  }
}
