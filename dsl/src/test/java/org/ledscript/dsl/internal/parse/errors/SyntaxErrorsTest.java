package org.ledscript.dsl.internal.parse.errors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.tools.templates.Template;

/** In the tables, ¶ is a line end, and a leading @ puts the text inside an animation. */
class SyntaxErrorsTest {
  private static final Path FILE = Path.of("x.led");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          display meter digits on bus => 1:15 expected ':' before 'digits'
          display meter: lamps on bus => 1:16 expected 'matrix', 'digits', 'characters' or 'leds', but found 'lamps'
          display m: digits on bus {¶  rows 2¶  wibble fc16¶} => 3:3 expected a property of the display or '}', but found 'wibble'
          display m: digits on bus {¶  rows¶  count 4¶} => 2:3 expected a value after 'rows'
          chain bus {¶  chips 4 x MAX7219¶} => 2:13 expected '*', but found 'MAX7219'; write it like this: chips 4 * MAX7219
          chain bus {¶  chips MAX7219,¶  supply 5 V¶} => 2:16 expected a part number after ','
          chain bus {¶  chips HCMS-¶} => 2:13 expected a digit after '-'; write it like this: chips
          chain bus {¶  rows 2¶} => 2:3 'rows' is not allowed here; it belongs between the braces of a display
          chain bus {¶  chips MAX7219¶¶display a: digits on bus => 1:11 this '{' is never closed
          input show: flag¶animation a on b { if show { clear } } => 1:7 'show' is a reserved word
          animation on sign { } => 1:11 expected a name, but found 'on'
          input größe: flag => 1:7 a name cannot hold 'ö' (U+00F6
          input gro\u0308ße: flag => 1:7 a name cannot hold 'ö' (U+00F6
          show "Hi" => 1:1 'show' is not allowed here; it belongs in an animation
          const a = 1 } => 1:13 this '}' closes nothing
          image a from "images\\logo.pbm" => 1:14 a path has '/' between its folders, also on Windows; write "images/logo.pbm"
          input bands: 8 * 0 .. 255 => 1:1 '8 * 0' is a product, so this is one number and not a list; write input bands[8]: 0 .. 255
          @x = x + 1 => 2:5 giving 'x' a value takes 'set'; write set x = …
          @x *= a + 1 => 2:5 there is no '*='; write set x = x * (…)
          @int x; => 2:5 a variable is declared with 'var' and a range, outside all braces; write var x: 0 .. 99 there
          @var x: 0 .. 9 => 2:5 'var' is not allowed here; it belongs outside all braces
          @let x: 0 .. 9 = 1 => 2:5 a 'let' has the type of its one value
          @for (int i = 0; i < 8; i++) { } => 2:5 a 'for' goes through a range or a list; write for i in 0 .. 7
          @forever { wait 1 s break } => 2:24 there is no 'break'; to leave a block early
          @switch (x) { } => 2:5 there is no 'switch'
          @dot(1, 2) => 2:5 'dot' is a statement, and takes no list of arguments in brackets; write it like this: dot 4, 2
          @clear() => 2:5 'clear' is a statement, and takes no list
          @line 0, 0, 7, 7 => 2:14 expected 'to', but found ','; write it like this: line 0, 0 to 7, 7
          @box 0, 0, 4, 4 => 2:13 expected 'size', but found ','; write it like this: box 0, 0 size 8, 4
          @blink "a"¶wait 1 s => 2:11 expected ',', 'font', 'align'
          @if (x) show "a" => 2:12 expected '{'
          @if 0 < x < 9 { } => 2:14 a comparison has only two sides
          @if x & 1 { } => 2:10 there is no '&'; bit(x, 3)
          @show x >> 4 => 2:12 there is no '>>'
          @show days.length => 2:10 a value has no members; write length(days)
          @show ["a", "b"][i] => 2:10 a list cannot be written out here
          @show a ? 1 => 2:14 expected ':' after '1'
          @set x¶clear => 2:9 expected '=' after 'x'; write it like this: set x = x + 1
          let x = 1 => 1:1 'let' is allowed only in an animation; write const x = …
          var x = 0 => 1:1 'x' needs the range of its values, or 'flag'; write var x: 0 .. 99
          var x¶const a = 1 => 1:1 'x' needs the range of its values
          input x: int => 1:1 'x' needs the range of its values
          const a = 1¶int x = 0; => 2:1 a variable is declared with 'var' and the range of its values
          const a = 1¶x = 0 => 2:1 a declaration starts with a keyword; write const x
          void setup() { } => 1:1 what other languages call a function is an animation
          input on_off: 8 * flag => 1:1 the length of a list follows its name; write input on_off[8]:
          input band: 0 .. 255[8] => 1:1 the length of a list follows its name; write input band[8]:
          animation page(icon: image) { } => 1:1 a parameter is only a name
          const l = [open, wipe left] => 1:1 a list of effects has a keyword of its own; write effects l =
          list days = ["a"] => 1:1 a list is declared like a single value
          var int x = 0 => 1:1 a variable is declared with 'var' and the range
          font f from "a.ttf" size 8 { bold } => 1:1 a font from a file has no braces; change it in another font: font mine extends f
          @blink "a"¶forever { clear } => 2:5 'forever' ends this 'blink', so it starts no loop
          const a = [] => 1:12 a list cannot be empty
          const a = [[1], [2]] => 1:12 a list cannot be written out here, nor inside another
          /* note¶const a = 1 => 1:1 this comment never ends
          image a { |#.#| |#.# } => 1:17 this picture row does not end
          @wait¶show "x" => 2:5 expected 'until' or a duration after 'wait'
          @show "x" font¶clear => 2:14 expected the name of a font after 'font'
          @print "Hi" => 2:5 expected a statement or '}', but found 'print'; start it with show, draw
          @forever {¶    clear¶wait 1 s => 2:13 this '{' is never closed
          @show "a, "b" => 2:10 this string does not end on its line
          @show "a\\n" => 2:10 '\\n' is not an escape
          @wait 1,000 ms => 2:10 a number takes no decimal comma and no thousands separator; write 1.000 or 1000
          const a\u00A0= 1¶const b\u00A0= 2 => 1:8 there is a special space here: U+00A0 no-break space
          """)
  void oneMistakeGivesOneMessageAtItsPlace(String script, String start) {
    List<Diagnostic> found = check(script(script));
    assertEquals(1, found.size(), found::toString);
    Span span = found.get(0).span();
    String message = span.line() + ":" + span.column() + " " + found.get(0).fullMessage();
    assertTrue(message.startsWith(start), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          Chain bus { chips MAX7219 } => chain bus { chips MAX7219 }
          chain bus¶  chips MAX7219¶} => chain bus {¶  chips MAX7219¶}
          chain bus { supply 3,3 V } => chain bus { supply 3.3 V }
          chain bus { supply: 5 V } => chain bus { supply 5 V }
          chain bus { chips 4 × MAX7219 } => chain bus { chips 4 * MAX7219 }
          chain bus { supply 5\u202FV } => chain bus { supply 5 V }
          const a = 1;¶const b = 2 => const a = 1¶const b = 2
          const a = 1¶\uFEFFconst b = 2 => const a = 1¶const b = 2
          image a from "images\\new.pbm" => image a from "images/new.pbm"
          font a from "C:\\users\\\\x.bdf" => font a from "C:/users/x.bdf"
          import "..\\board.led" => import "../board.led"
          var days: N * 1 .. 31 = 2 => var days[N]: 1 .. 31 = 2
          input a: 2 * 0 s .. 2 * 5 s => input a[2]: 0 s .. 2 * 5 s
          @x = x + 1 => @set x = x + 1
          @dot 1, 2¶x = 0 => @dot 1, 2¶set x = 0
          @wait 5 s¶peak[i] = 0 => @wait 5 s¶set peak[i] = 0
          @dot 1, 2¶peak[i] = 0 => @dot 1, 2¶set peak[i] = 0
          @line = 0 => @set line = 0
          @count := 0 => @set count = 0
          @brightness = 5 => @brightness  5
          @x++ => @set x = x + 1
          @clear¶--x => @clear¶set x = x - 1
          @set peak[i]-- => @set peak[i] = peak[i] - 1
          @x += 2 => @set x = x + 2
          @set x -= dx => @set x = x - dx
          @int x = 0 => @let x = 0
          @var x = 0 => @let x = 0
          @const x = 0 => @let x = 0
          @if a { } elif b { } => @if a { } else if b { }
          @if !a { } => @if  not a { }
          @if (a === 1) { } => @if (a == 1) { }
          @for i in 0 to 7 { } => @for i in 0 .. 7 { }
          @loop { } => @forever { }
          @delay(500) => @wait 500 ms
          @rect 0, 0 size 2, 2 => @box 0, 0 size 2, 2
          @main(1) => @play main(1)
          @clear¶main => @clear¶play main
          var done = false => var done: flag = false
          const a = (1, 2) => const a = [1, 2]
          const a = [1; 2] => const a = [1, 2]
          const int a[] = {1, 2} => const a = [1, 2]
          const a[2] = [1, 2] => const a = [1, 2]
          const int a = 1 => const a = 1
          test "t" { level = 1 } => test "t" { set level = 1 }
          input a: −5 .. 5 => input a: -5 .. 5
          @show “Hi” => @show "Hi"
          @show „Hi“ => @show "Hi"
          @show "Hi” => @show "Hi"
          @show 'Hi' => @show "Hi"
          @show "a" "b" => @show "a" , "b"
          @show 5¶shwo "Hi" => @show 5¶show "Hi"
          @show "a" align centre => @show "a" align center
          @if a = 1 { clear } => @if a == 1 { clear }
          @if a&&b { clear } => @if a and b { clear }
          @wait .5 s => @wait 0.5 s
          @show -21,5, "°C" => @show -21.5, "°C"
          """)
  void theFixGivesWhatWasMeant(String script, String meant) {
    String text = script(script);
    List<Diagnostic> found = check(text);
    assertEquals(1, found.size(), found::toString);
    Diagnostic.Fix fix = found.get(0).fixes().get(0);
    String[] lines = text.split("\n", -1);
    Span span = fix.span();
    String line = lines[span.line() - 1];
    lines[span.line() - 1] =
        line.substring(0, span.column() - 1)
            + fix.replacement()
            + line.substring(span.endColumn() - 1);
    assertEquals(script(meant), String.join("\n", lines));
    assertEquals(List.of(), check(script(meant)));
  }

  @Test
  void aProductMayStartARange() {
    assertEquals(List.of(), check("input a: 2 * 5 .. 100 input b: 8 * -4 .. 0"));
  }

  @Test
  void anEscapedBackslashInAMissingPathGetsTheSameAdvice() {
    Diagnostic found = Compiler.compile(FILE, "import \"lib\\\\board.led\"").diagnostics().get(0);
    assertTrue(found.remedy().startsWith("write '/' between its folders"), found.toString());
  }

  @Test
  void eachDeclarationCanHaveItsOwnMistake() {
    List<Diagnostic> found =
        check("const a =\nconst b 3\nconst c = 4\nchain d {\n  foo\n  bar\n}\n");
    assertEquals(List.of(1, 2, 5), found.stream().map(d -> d.span().line()).toList());
  }

  @Test
  void findsAMistakeAtTheBottomOfTheDeepestScript() {
    String text =
        "animation a on b {"
            + "forever {".repeat(30)
            + "if true {} else ".repeat(250)
            + "{ show "
            + "(".repeat(30)
            + "- ".repeat(999)
            + ")";
    assertEquals("expected a value, but found ')'", check(text).get(0).message());
  }

  @Test
  void everyReservedWordIsCalledSo() {
    String reserved =
        "allow and animation bar blink brightness chain clear const display draw else fade false font for forever if"
            + " image import in input invert lamptest not on or parallel play repeat scroll show signal sleep test true"
            + " until wait wake while write zone";
    for (String word : reserved.split(" ")) {
      for (String form :
          List.of(
              "const %s = 1",
              "input %s: flag", "chain %s { chips MAX7219 }", "animation %s on a { }")) {
        assertEquals(
            List.of("'" + word + "' is a reserved word, so it cannot be a name"),
            check(form.formatted(word)).stream().map(Diagnostic::message).toList(),
            form);
      }
    }
  }

  /** The explanations come from a walk of the grammar, which must agree with the real parser. */
  @Test
  void aScriptThatLacksOneWordGetsOneMessageInPlainWords() {
    leaveOutEachWord(EnumSet.range(Template.MATRIX, Template.HCMS));
  }

  @Tag("slow")
  @Test
  void soDoesASignOfTheCookbook() {
    leaveOutEachWord(EnumSet.complementOf(EnumSet.range(Template.MATRIX, Template.HCMS)));
  }

  private static void leaveOutEachWord(Set<Template> templates) {
    for (Template template : templates) {
      String text = template.text();
      for (Word word : Word.split(text)) {
        String broken = text.substring(0, word.start()) + text.substring(word.end());
        List<Diagnostic> found = check(broken);
        assertEquals(
            Compiler.parse(FILE, broken).getParseResult().hasSyntaxErrors() ? 1 : 0,
            found.size(),
            () -> broken + found);
        found.forEach(
            mistake ->
                assertFalse(
                    mistake.message().matches("(?s).*(RULE_|EOF|this is not allowed|expected ,).*"),
                    () -> broken + found));
      }
    }
  }

  private static String script(String cell) {
    String text = cell.replace('¶', '\n');
    return text.startsWith("@")
        ? "animation main on sign {\n" + text.substring(1).indent(4) + "}\n"
        : text;
  }

  private static List<Diagnostic> check(String text) {
    Reporter reporter = new Reporter();
    SyntaxErrors.report(Compiler.parse(FILE, text), reporter);
    return reporter.diagnostics();
  }
}
