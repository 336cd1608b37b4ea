package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.animation.EffectName;
import org.ledscript.runtime.internal.simulator.Frame;

/** The frames of every effect, read off the simulated chips. */
class EffectsTest {
  private static final String PICTURES =
      Scripted.MATRIX
          + """
          zone z: m at 0, 0 size 4, 2
          image before { |#...| |##..| }
          image after { |.#.#| |..##| }
          image walker { frame { |#| |.| } frame { |.| |#| } }
          """;

  private static final String ALL_KINDS =
      """
      chain a { chips 2 * MAX7219 }
      chain b { chips MAX6951 }
      chain c { chips 2 * HCMS-3916 }
      chain e { chips MAX7221 }
      image mark { |#.#| }
      display screen: %s
      zone z: screen at 1, 0 size %s
      animation main on screen {
          invert
          on z { show %s %s }
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      wipe right        ; 0:..../.#.. 1:.#../.... 2:.#../..#. 3:.#.#/..## end:4
      wipe left         ; 0:#..#/##.# 1:#..#/#### 2:##.#/#.## 3:.#.#/..## end:4
      wipe down         ; 0:.#.#/##.. 1:.#.#/..## end:2
      wipe up           ; 0:#.../..## 1:.#.#/..## end:2
      wipe right cursor ; 0:.#../.#.. 1:.##./..#. 2:.#.#/..## end:4
      slide left        ; 0:..../#... 1:...#/.... 2:..#./...# 3:.#.#/..## end:4
      slide right       ; 0:##../###. 1:.##./#### 2:#.##/.### 3:.#.#/..## end:4
      slide up          ; 0:##../.#.# 1:.#.#/..## end:2
      slide down        ; 0:..##/#... 1:.#.#/..## end:2
      slide up left     ; 0:#.../.... 1:..../.... 2:..../..#. 3:.#.#/..## end:4
      slide down right  ; 0:..../.#.. 1:..../.... 2:.##./.... 3:.#.#/..## end:4
      open              ; 0:##../#.#. 1:.#.#/..## end:2
      close             ; 0:...#/.#.# 1:.#.#/..## end:2
      close cursor      ; 0:.###/.### 1:.#.#/..## end:2
      blinds            ; 0:..../.#.. 1:.#../.... 2:.#../..#. 3:.#.#/..## end:4
      mesh              ; 0:..../#..# 1:.#.#/..## end:2
      scan down         ; 0:.#.#/##.. 1:..../..## 2:.#.#/.... 3:.#.#/..## end:4
      fade              ; 0:#.../##.. 7:.#.#/..## end:16
      sprite walker right ; 0:#.../.#.. 1:..../.#.. 2:.##./.... 3:.#../..## 4:.#.#/..## end:5
      """)
  void onDots(String effect, String film) {
    Scripted run =
        Scripted.play(
            PICTURES
                + "animation main on z { show before show after with "
                + effect
                + " every 1 ms }");
    assertEquals(film, run.dots(4, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      show "ABCD" with wipe right ; 0:A234 250:AB34 500:ABC4 750:ABCD end:1000
      show "ABCD" with slide left ; 0:234A 250:34AB 500:4ABC 750:ABCD end:1000
      clear with slide right      ; 0:_123 250:__12 500:___1 750:____ end:1000
      clear with open             ; 0:1__4 250:____ end:500
      """)
  void onDigits(String statement, String film) {
    String script =
        "chain bus { chips MAX7219 } display d: digits on bus { count 4 } animation main on d { show 1234 "
            + statement
            + " }";
    assertEquals(film, Scripted.play(script).digits());
  }

  @Test
  void fadeDimsAndComesBack() {
    Scripted run =
        Scripted.play(PICTURES + "animation main on z { show after with fade every 1 ms }");
    assertEquals(
        "0:7 1:6 2:5 3:4 4:3 5:2 6:1 7:0 8:1 9:2 10:3 11:4 12:5 13:6 14:7 15:8 end:16",
        run.film(frame -> frame.brightness().get(0).toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      matrix on a                ; 13, 7 ; 12   ; true  ; true
      digits on b                ; 5     ; 1.2  ; false ; false
      characters on c { rows 2 } ; 5, 2  ; 12   ; true  ; true
      leds on e                  ; 9     ; mark ; false ; true
      """)
  void everyEffectThatAppliesEndsOnTheNewPictureAndKeepsToItsZone(
      String display, String size, String content, boolean hasRows, boolean hasDots) {
    List<Frame> plain = Scripted.play(ALL_KINDS.formatted(display, size, content, "")).frames();
    Frame wanted = plain.get(plain.size() - 1);
    for (String effect : effects()) {
      String script = ALL_KINDS.formatted(display, size, content, "with " + effect);
      if (effect.matches(".*(up|down|mesh).*") ? !hasRows : effect.contains("sprite") && !hasDots) {
        assertEquals(
            DiagnosticId.WRONG_TYPE, Scripted.compile(script).diagnostics().get(0).id(), effect);
        continue;
      }
      List<Frame> frames = Scripted.play(script).frames();
      assertTrue(frames.size() > 1 && frames.get(frames.size() - 1).looksLike(wanted), effect);
      // A fade dims whole chips, and an HCMS is dark at its lowest level.
      assertTrue(
          effect.startsWith("fade") || frames.stream().allMatch(frame -> frame.pixels().lit(0, 0)),
          effect);
    }
  }

  private static List<String> effects() {
    List<String> effects = new ArrayList<>();
    for (EffectName name : EffectName.values()) {
      for (String direction : name.directions().isEmpty() ? List.of("") : name.directions()) {
        String effect = name.word() + (name == EffectName.SPRITE ? " mark " : " ") + direction;
        effects.add(effect);
        if (name.takesCursor()) {
          effects.add(effect + " cursor");
        }
      }
    }
    return effects;
  }
}
