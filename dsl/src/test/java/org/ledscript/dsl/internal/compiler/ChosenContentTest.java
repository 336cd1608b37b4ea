package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;

/** Content and effects that are picked as the script runs, and the functions that measure them. */
class ChosenContentTest {
  private static final String VALUES =
      """
      const words = ["A", "BC", "DEF"]
      const units = ["FFFFFFF", "FFFFFF", "FFFFF"]
      input i: 0 .. 2
      input c: flag
      input n: 0 .. 999 = 7
      input f: -9.9 .. 9.9 = 1.5
      input notes[2]: text 3 = ["AB", "C"]
      """;

  private static final String DOTS =
      Scripted.MATRIX
          + VALUES
          + """
          zone z: m at 0, 0 size 4, 2
          image one { |#| }
          image tall { |##| |#.| }
          image walker { frame { |#| |.| } frame { |.| |#| } frame { |#| |#| } }
          const icons = [one, tall, walker]
          effects looks = [wipe down, slide left, fade]
          font thin { glyph "1" { |#| } glyph "0" { |##| } glyph "2" { |###| } }
          """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      words[i], 1                        ; i=1      ; _____BC1
      words[i], ".", 1                   ; i=2      ; ____DEF.1
      words[i], units[i]                 ; i=1      ; BCFFFFFF
      pad(words[i], 3), 1 align left     ; i=0      ; __A1____
      c ? "--" : zeros(n, 3)             ; c=false  ; _____007
      c ? "--" : zeros(n, 3)             ; c=true   ; ______--
      1, c ? blank("A", n) : words[i], 2 ; c=true   ; ____1__2
      i == 0 ? 0 : i == 1 ? "A" : f      ; i=2      ; ______1.5
      notes[c ? 1 : 0], 1                ; c=true   ; ______C1
      steady(n), "C" align left          ; n=7      ; __7C____
      steady(n), "C" align left          ; n=123    ; 123C____
      steady(f), "C" align left          ; f=0.5    ; _0.5C____
      steady(zeros(n, 2)), "C" align left ; n=7     ; _07C____
      segments(n % 256), 1               ; n=176    ; ______1.1
      segments(n % 128), ".", 1          ; n=1      ; ______-.1
      width(words[i], ".", n)            ; i=2      ; _______4
      width(notes[0]), height("A")       ; i=0      ; ______21
      """)
  void onDigits(String content, String setting, String digits) {
    String script = Scripted.DIGITS + VALUES + "animation main on d { show " + content + " }";
    assertEquals("0:" + digits + " end:0", Scripted.play(script, setting).digits());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      show walker[i]                        ; i=1    ; 0:..../#... end:0
      show icons[i] align right             ; i=1    ; 0:..##/..#. end:0
      show icons[i] align right             ; i=2    ; 0:...#/.... 40:..../...# 80:...#/...# end:120
      show icons[i] every 1 ms              ; i=0    ; 0:#.../.... end:1
      for p in walker { show p wait 1 ms }  ; i=0    ; 0:#.../.... 1:..../#... 2:#.../#... end:3
      show steady(i) font thin              ; i=1    ; 0:..#./.... end:0
      show steady(i) font thin              ; i=0    ; 0:.##./.... end:0
      dot width(i font thin), height(icons[i]) - 1 ; i=1 ; 0:..../.#.. end:0
      show tall with looks[i] every 1 ms    ; i=0    ; 0:##../.... 1:##../#... end:2
      show tall with looks[i] every 1 ms    ; i=1    ; 0:...#/...# 1:..##/..#. 2:.##./.#.. 3:##../#... end:4
      for look in looks { clear inverted with look every 1 ms } ; i=0 ; 0:####/.... 1:####/#### end:22
      let pic = one clear with sprite pic left every 1 ms ; i=0 ; 0:...#/.... 1:..#./.... 2:.#../.... 3:#.../.... 4:..../.... end:5
      clear with sprite icons[i] right every 1 ms ; i=1 ; 0:#.../.... 1:##../#... 2:.##./.#.. 3:..##/..#. 4:...#/...# 5:..../.... end:6
      dot 1, 0 for x in 0 .. 3 { if lit(x - 1, 0) or lit(x, -1) { dot x, 1 } } ; i=0 ; 0:.#../..#. end:0
      if not lit(0, 0) { dot 0, 0 } if lit(0, 0) { dot 1, 1 } ; i=0 ; 0:#.../.#.. end:0
      """)
  void onDots(String statements, String setting, String film) {
    String script = DOTS + "animation main on z { " + statements + " }";
    assertEquals(film, Scripted.play(script, setting).dots(4, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      show words[i], c ? "1" : "2"          ; 12ABCDEF
      show words[i % 2]                     ; ABC
      if i > 0 { show words[i] }            ; BCDEF
      show i < 5 ? "A" : "B"                ; A
      """)
  void oneStatementCarriesJustTheGlyphsThatItCanShow(String statement, String glyphs) {
    Program program =
        Scripted.program(Scripted.DIGITS + VALUES + "animation main on d { " + statement + " }");
    List<Content> contents = program.find(program.animations().get(0).body(), Content.class);
    assertEquals(1, contents.size());
    assertEquals(
        glyphs,
        contents.get(0).face().glyphs().keySet().stream()
            .sorted()
            .map(Character::toString)
            .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      words[i], n              ; 2 ; 6
      f                        ; 2 ; 3
      steady(f), notes[0]      ; 3 ; 6
      c ? "." : "", "."        ; 1 ; 2
      segments(n % 256), "."   ; 1 ; 2
      """)
  void aWidthHasTheRangeOfItsContent(String content, int least, int most) {
    Program program =
        Scripted.program(
            Scripted.DIGITS + VALUES + "animation main on d { show width(" + content + ") }");
    assertEquals(
        new Range(least, most),
        program.find(program.animations().get(0).body(), Expression.Measure.class).get(0).range());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      show words[i], "12345"                               ; true
      show words[i], "123456"                              ; false
      if i < 2 { show words[i], "123456" }                 ; true
      show words[i], units[2 - i]                          ; false
      show c ? "1234567." : "12345678", "."                ; true
      show c ? "12345678." : "1", "."                      ; false
      show segments(n % 256), ".1234567"                   ; false
      show segments(n % 128), ".1234567"                   ; true
      if fits(words[i], "123456") { show words[i], "123456" } ; true
      if width(n) <= 2 { show n at 6 }                     ; true
      if width(n) <= 2 { show n at 7 }                     ; false
      """)
  void everyOptionMustFit(String statement, boolean fits) {
    Compilation compilation =
        Scripted.compile(Scripted.DIGITS + VALUES + "animation main on d { " + statement + " }");
    assertEquals(
        fits ? List.of() : List.of(DiagnosticId.DOES_NOT_FIT),
        compilation.diagnostics().stream()
            .map(Diagnostic::id)
            .filter(id -> id != DiagnosticId.UNUSED)
            .toList());
  }
}
