package org.ledscript.dsl.internal.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.generate.common.GeneratedFile;

/** How the C holds texts, in the forms that random scripts are too small to call for. */
class HeldTextTest {
  private static final String BOARD =
      """
      chain bus { chips 8 * MAX7219 clock 8 MHz }
      display sign: matrix on bus { rows 2 }
      """;

  /** Packed, unbuffered and constant texts, and scrolls that share a routine and are abandoned. */
  private static final String EVERY_FORM =
      """
      zone a: sign at 0, 0 size 32, 8
      zone b: sign at 3, 9 size 20, 7
      input first: text 48 = "Hello there, this is an initial text of 48 chars"
      input second: text 55 chars "é€" approximate = "é€ 0123456789 0123456789 0123456789 0123456789 0123"
      input notes[2]: text 20 unbuffered
      input news: text 30 chars "é" unbuffered
      input which: 0 .. 1
      input alarm: flag
      input n: 0 .. 999
      const moods = ["cheerful and bright", "", "thoughtful, at length"]
      animation main on sign {
          parallel {
              on a {
                  forever {
                      scroll "<", first, ">" every 3 ms inverted when alarm
                      feed notes[which], news right gap 2 every 4 ms
                      pan news, n, moods[n % 3] hold 7 ms every 2 ms
                      if news == notes[1] { wait 3 ms }
                  }
              }
              on b {
                  forever {
                      feed second gap 3 every 2 ms
                      scroll "The first of several long messages: ", n, " and its end" every 2 ms
                      scroll "Another one, shorter ", n, " but with a very long end" every 2 ms
                      until alarm {
                          scroll "A third message that says nothing ", n, " at all" every 2 ms
                          scroll "A fourth message that says nothing ", n, " either" every 2 ms
                      }
                      scroll "This one goes the other way" right every 2 ms
                  }
              }
          }
      }
      """;

  @TempDir Path folder;

  @Tag("tools")
  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void everyFormSendsWhatTheReferenceSends(long seed) throws Exception {
    Compilation compilation = compile(EVERY_FORM);
    Session session = Session.erratic(compilation.program(), seed, 2500);
    session.assertSame(CRunner.run(compilation, false, session, folder), "seed " + seed);
  }

  @Test
  void oneShortTextIsColumns() {
    Map<String, Integer> bytes =
        Generators.playerSize(compile(scrolls(1))).orElseThrow().tableBytes();
    assertTrue(bytes.containsKey("pictures"), bytes::toString);
    assertFalse(bytes.containsKey("texts") || bytes.containsKey("glyphs"), bytes::toString);
  }

  @Test
  void manyTextsTakeAByteForEachCharacterAndOneForTheirEnd() {
    Map<String, Integer> bytes =
        Generators.playerSize(compile(scrolls(20))).orElseThrow().tableBytes();
    assertEquals(20 * ("This is message number 10".length() + 1), bytes.get("texts"));
    assertFalse(bytes.containsKey("pictures"), bytes::toString);
  }

  @Test
  void aListThatTwoStatementsShowIsHeldOnce() {
    String script =
        """
        const days = ["Sunday", "Monday", "Friday"]
        input day: 0 .. 2
        input note: text 5
        animation main on sign { scroll days[day], note  feed days[2 - day] }
        """;
    assertEquals(
        3 * 7, Generators.playerSize(compile(script)).orElseThrow().tableBytes().get("texts"));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void everyMacroTypeAndMemberIsUsed(long seed) throws Exception {
    Compilation compilation =
        seed == 1 ? compile(EVERY_FORM) : RandomScript.of(seed, true).compilation();
    List<GeneratedFile> files = Tools.generate(compilation, Generators.Language.C, false, folder);
    String source = files.get(1).text().replaceAll("(?s)/\\*.*?\\*/", "");
    String uses = source.replaceAll("(?m)^#define \\w+|^typedef .*", "");
    Pattern.compile("(?m)^#define (\\w+)|^typedef .* (\\w+);")
        .matcher(source)
        .results()
        .map(found -> found.group(found.group(1) == null ? 2 : 1))
        .forEach(
            name -> assertTrue(Pattern.compile("\\b" + name + "\\b").matcher(uses).find(), name));
    Pattern.compile("(?m)^    [\\w ]+[ *](\\w+)(\\[\\d+])*;")
        .matcher(files.get(0).text())
        .results()
        .forEach(member -> assertTrue(uses.contains("->" + member.group(1)), member.group()));
  }

  @Test
  void commentsQuoteTheScriptsLines() throws Exception {
    String source =
        Tools.generate(compile(scrolls(1)), Generators.Language.C, false, folder).get(1).text();
    assertTrue(source.contains("/* sign.led:4: scroll \"This is message number 10\" */"), source);
    assertTrue(
        Pattern.compile("/\\* sign.led:3: .*main.* \\*/\\nstatic delay run_main")
            .matcher(source)
            .find(),
        source);
  }

  private static String scrolls(int count) {
    return IntStream.range(10, 10 + count)
        .mapToObj(i -> "scroll \"This is message number " + i + "\"\n")
        .collect(Collectors.joining("", "animation main on sign {\n", "}\n"));
  }

  private static Compilation compile(String script) {
    Compilation compilation = Compiler.compile(Path.of("sign.led"), BOARD + script);
    assertFalse(compilation.hasErrors(), compilation.diagnostics()::toString);
    return compilation;
  }
}
