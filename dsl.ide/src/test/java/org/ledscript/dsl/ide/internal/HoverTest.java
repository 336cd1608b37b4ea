package org.ledscript.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoverTest extends EditorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      MAX‸7219CWG → Supply: 4 to 5.5 V;Serial clock: up to 10 MHz;8 digits;Ambient: 0 to 70 °C
      max69‸50    → Supply: 2.7 to 5.5 V;26 MHz;5 digits;No data output
      HCMS-39‸16  → 5 MHz, or 4 MHz below 4.5 V;8 characters
      """)
  void aPartHasItsLimits(String part, String facts) {
    String hover = hover("chain bus { chips " + part + " }");
    Stream.of(facts.split(";")).forEach(fact -> assertTrue(hover.contains(fact), hover));
  }

  @ParameterizedTest
  @ValueSource(strings = {"‸scan_limit", "0x0‸B", "1‸1"})
  void aRegisterHasItsFields(String register) {
    String hover = hover(main("write bus[1] " + register + " = 7"));
    assertTrue(hover.contains("scan_limit (0x0B)") && hover.contains("- D2–D0: "), hover);
  }

  @Test
  void aTextIsDrawnInItsFontDespiteAnErrorElsewhere() {
    String font = "font tiny { glyph \"L\" { |#.| |##| } }\n";
    assertEquals(
        "```text\n● · · ● ·\n● ● · ● ●\n```\n\n5 by 2 dots in the font tiny.",
        hover(font + main("show \"L‸L\" font tiny") + "display oops:"));
  }

  @Test
  void aTextOnDigitsIsDrawnInSegments() {
    assertEquals(
        "```text\n _\n _| |_|\n|_ .  |\n```\n\n2 digits in the font standard.",
        hover(
            "chain bus { chips MAX7219 } display meter: digits on bus animation a on meter { show \"2‸.4\" }"));
  }

  @Test
  void glyphsAndImagesAreDrawn() throws IOException {
    assertTrue(hover("font f { glyph \"‸L\" { |#.| |##| } }").contains("● ·\n● ●"));
    assertTrue(hover("font f { glyph \"‸L\" segments \"def\" }").contains("\n|\n|_\n"));
    save("hook.pbm", "P1 2 2 0 0 0 1");
    assertTrue(hover("image hook from \"hook.pbm\"\n" + main("show ho‸ok")).contains("● ●\n● ·"));
  }

  @Test
  void aNameShowsItsDeclarationAndCommentAsCode() {
    assertEquals(
        "````ledscript\n// Not ``` [a](link)\ninput level: 0 .. 9\n````",
        hover(
            "const a = 1 // other\n// Not ``` [a](link)\ninput level:  0 .. 9\n"
                + main("show lev‸el")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      animation a(icon) { show ic‸on }              → animation a(icon)
      animation a { let w = 1 + 2 show ‸w }         → let w = 1 + 2
      const d = ["a", "b"] const n = length(‸d)     → Indices from 0 to 1.
      animation a { ‸set x = 1 }                    → Gives a var a value
      test "t" { ‸set x = 1 }                       → Gives an input a value
      animation a { show ‸segments(1) }             → is one digit with the segments
      display d: digits on b { ‸segments "a" }      → Segment letters
      animation a { clear with ‸fade }              → Dims, changes the picture
      animation a { show "a" font ‸small }          → by 5 dots in the font small.
      """)
  void aWordIsExplainedByItsPlace(String script, String text) {
    String hover = hover(script);
    assertTrue(hover.contains(text), hover);
  }

  /** The sign is 32 dots wide, and the image 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      ‸show two                                       → Takes no time.
      ‸scroll two every 10 ms                         → Takes 340 ms: 34 steps of 10 ms.
      ‸scroll two, n every 10 ms                      → Takes at least 340 ms: at least 34 steps of 10 ms.
      show two ‸with wipe down                        → Takes 320 ms: 8 steps of 40 ms.
      ‸repeat n { wait 1 s }                          → Takes 2 s to 5 s.
      ‸for i in 3 .. 0 { wait 1 s }                   → Takes 4 s.
      ‸parallel { wait 1 s lamptest 1500 ms }         → Takes 1.5 s.
      ‸on sign { wait 1 s wait 2 s } wait 4 s         → Takes 3 s.
      ‸if n > 3 { wait 1 s }                          → Takes 0 ms to 1 s.
      ‸until n > 3 { forever { wait 1 s } }           → Takes as long as the inputs decide.
      ‸feed two gap 3 every 10 ms                     → Takes 50 ms: 5 steps of 10 ms.
      ‸feed two gap n every 10 ms                     → Takes 40 ms to 70 ms: 4 to 7 steps of 10 ms.
      ‸pan two hold 300 ms                            → Takes 600 ms.
      ‸during 3 s { forever { wait 1 s } }            → Takes 3 s.
      ‸dot 1, 1                                       → Takes no time.
      let k = n ‸wait k * 1 s                         → Takes 2 s to 5 s.
      ‸for k in [1, 5, 9] { dot k, 0 wait 1 s }       → Takes 3 s.
      ‸watch { show n }                               → Never ends.
      ‸blink two forever                              → Never ends.
      ‸forever { wait 1 s }                           → Never ends.
      """)
  void aStatementSaysHowLongItTakes(String statement, String time) {
    String hover = hover("image two { |##| } input n: 2 .. 5\n" + main(statement));
    assertTrue(hover.endsWith("\n\n" + time), hover);
  }

  @Test
  void whatIsPlayedWithSeveralArgumentsIsTimedForEach() {
    String script = "animation rest(t) { ‸wait t }\n" + main("play rest(1 s) play rest(3 s)");
    assertTrue(hover(script).endsWith("Takes 1 s to 3 s."), hover(script));
    assertTrue(hover(main("‸let k = 1 wait 1 s")).endsWith("to the end of the block."));
    String call = script.replace("‸", "").replace("play rest(3", "‸play rest(3");
    assertTrue(hover(call).endsWith("Takes 3 s."), hover(call));
  }

  private String hover(String script) {
    editor.type(script);
    return editor.hover();
  }
}
