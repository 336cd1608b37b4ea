package org.ledscript.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.dsl.ide.internal.features.completion.Completion;
import org.ledscript.dsl.ide.internal.features.editing.DocumentFormatter;
import org.ledscript.dsl.ide.internal.features.editing.QuickFixes;
import org.ledscript.dsl.ide.internal.features.hover.Hovers;
import org.ledscript.dsl.ide.internal.features.navigation.Definitions;
import org.ledscript.dsl.ide.internal.features.structure.Colouring;
import org.ledscript.dsl.ide.internal.features.structure.Folding;
import org.ledscript.dsl.ide.internal.features.structure.Lenses;
import org.ledscript.dsl.ide.internal.features.structure.Outline;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.Language;
import org.ledscript.dsl.ide.internal.workspace.LspDiagnostics;
import org.ledscript.dsl.ide.internal.workspace.Text;
import org.ledscript.dsl.ide.internal.workspace.WorkspaceSnapshot;
import org.ledscript.dsl.internal.io.ScriptFiles;

/**
 * Every feature on half-typed and on mangled scripts. It calls them without the protocol, for
 * speed.
 */
class SurvivalTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("ledscript.root"), "examples");
  private static final List<String> JUNK =
      List.of(
          "{",
          "}",
          "(",
          ")",
          "[",
          "\"",
          "|",
          "/*",
          "//",
          "\\",
          "-",
          "..",
          ",",
          ":",
          "=",
          "\n",
          "\r",
          "😀",
          "\uFEFF",
          "0",
          "99999999999",
          "0x",
          "\"\\u12\"",
          "\"\"");

  @BeforeAll
  static void start() {
    Language.start();
  }

  static List<Path> examples() throws IOException {
    List<Path> scripts = ScriptFiles.find(List.of(EXAMPLES));
    assertFalse(scripts.isEmpty());
    return scripts;
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("examples")
  void manyPrefixes(Path example) throws IOException {
    prefixes(example, Integer.getInteger("ledscript.prefixes", 7));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void somePrefixes(Path example) throws IOException {
    prefixes(example, 97);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void randomEdits(Path example) throws IOException {
    String original = Files.readString(example);
    String[] words = original.split("\\s+");
    Random random = new Random(Long.getLong("ledscript.seed", 7));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Integer.getInteger("ledscript.edits", 12); i++) {
      if (i % 3 == 0) {
        text.replace(0, text.length(), original);
      }
      int start = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), start + random.nextInt(2) * random.nextInt(20));
      String[] insertions = {
        "", JUNK.get(random.nextInt(JUNK.size())), " " + words[random.nextInt(words.length)] + " "
      };
      text.replace(start, end, insertions[random.nextInt(insertions.length)]);
      exerciseEverywhere(example, text.toString(), start);
    }
  }

  /** Each word of a script with every kind of name, left out in turn. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "chain b { chips 2 * MAX7219 } display d : matrix on b [ 0 ] { font f } zone z : d at 0 , 0 size 8 , 8"
            + " font f extends standard { glyph \"a\" { |#| } } image m { frame { |#| } } input n : 0 .. 3 const c = \"a\""
            + " animation a on z { for i in 0 .. n { show c , i font f write b [ i ] decode = n signal s } on d { play a } }"
            + " test \"t\" { set n = 1 start a expect d \"a\" }",
        "chain b { chips MAX7219 } display d : matrix on b var v [ 2 ] : flag effects e = [ open ] const l = [ 1 , 2 ]"
            + " animation p ( q ) { let w = l [ q ] > 1 ? 1 : 0 set v [ w ] = true for k in e { clear with k } show w with e [ 0 ] }"
            + " animation a on d { play p ( 1 ) } test \"t\" { expect v [ 0 ] }"
      })
  void aMissingWord(String script) {
    String[] words = script.split(" ");
    for (int gap = 0; gap < words.length; gap++) {
      String before = String.join(" ", Arrays.copyOf(words, gap)) + " ";
      String after = " " + String.join(" ", Arrays.copyOfRange(words, gap + 1, words.length));
      exerciseEverywhere(EXAMPLES.resolve("gap.led"), before + after, before.length());
    }
  }

  private static void exerciseEverywhere(Path file, String script, int cursor) {
    Analysis analysis = exercise(file, script, cursor);
    assertDoesNotThrow(
        () ->
            analysis
                .root()
                .getLeafNodes()
                .forEach(leaf -> Hovers.at(analysis, leaf.getTotalOffset(), true)),
        script);
  }

  private static void prefixes(Path example, int stride) throws IOException {
    String text = Files.readString(example);
    IntStream.rangeClosed(0, text.length())
        .filter(end -> end % stride == 0)
        .parallel()
        .forEach(end -> exercise(example, text.substring(0, end), end));
  }

  private static Analysis exercise(Path file, String script, int cursor) {
    return assertDoesNotThrow(
        () -> {
          Analysis analysis = new Analysis(WorkspaceSnapshot.EMPTY, file, Text.of(script));
          int offset = Math.min(cursor, analysis.text().content().length());
          Range all = analysis.text().range(0, analysis.text().content().length());
          assertFalse(LspDiagnostics.of(analysis).toString().contains("the compiler failed"));
          Completion.at(analysis, offset, true);
          Hovers.at(analysis, Math.max(0, offset - 1), true);
          Definitions.find(analysis, offset);
          Definitions.highlights(analysis, offset);
          QuickFixes.in(analysis, all);
          DocumentFormatter.edits(analysis);
          Outline.of(analysis);
          Folding.of(analysis);
          Lenses.of(analysis);
          assertTrue(Colouring.of(analysis).getData().stream().allMatch(number -> number >= 0));
          return analysis;
        },
        () -> "at " + cursor + " in:\n" + script);
  }
}
