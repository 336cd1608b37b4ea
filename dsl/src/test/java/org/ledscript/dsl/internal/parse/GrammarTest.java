package org.ledscript.dsl.internal.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.dsl.internal.LedscriptStandaloneSetup;

/** The trees that the parser builds. */
class GrammarTest {
  /** X stands for every kind of name, and before each word that could be taken to go with it. */
  private static final String EVERY_NAME =
      """
      const X = X var X: X .. X = X effects X = [sprite X left, wipe up,] const X = [X, X[X],]
      input X[X]: X .. X expires X = X var X[X]: flag input X: text X unbuffered approximate effects X = [open]
      input X: text X chars var X: flag input X: image X, X input X: text (X) chars "a" .. "z", "b"
      chain X { chips X * MAX7219 clock X supply X }
      display X: leds on X[X .. X], X { font X rotate X when X lines "a" place X at X, X turn X
        place 1 at X, "a" count X segments "a" }
      zone X: X at X, X size X var X: flag
      font X from "f" array X, X size X var X: flag
      font X extends X { scale X, X bold scale X monospace spacing X
        glyph "j" overhang left X bottom X { |#| } }
      image X from "f" frames X size X, X array X columns X lit dark effects X = [fade]
      animation X(X, X) { signal X dot X play X line X, X to X, X play X(X) box X, X size X, X
        dark filled circle X, X radius X filled dark set X[X] = X ? X : X let X = X watch { } during X { }
        show X, X[X] font X at X, X with X[X] every X inverted when X erase X clip stacked
        show X with sprite X feed X gap X pan X hold X blink X with X every X forever
        scroll X left dot X, X dark bar X in X .. X set X = segments(X) write X X = X
        for X in X { } for X in X .. X { } for X in [X] { } if lit(X, X) { } on X { } wait X }
      animation X on X { }
      test "t" { set X[X] = X start X at X expect X set X = X expect X == X expect X "" expect X
        expect X brightness X at X expect X { |#| } }
      """;

  @Test
  void aKeywordThatIsNotReservedIsEveryKindOfName() {
    IGrammarAccess grammar = LedscriptStandaloneSetup.injector().getInstance(IGrammarAccess.class);
    List<String> words =
        GrammarUtil.containedKeywords(GrammarUtil.findRuleForName(grammar.getGrammar(), "Name"))
            .stream()
            .map(keyword -> keyword.getValue())
            .toList();
    assertTrue(words.containsAll(List.of("set", "dot", "line", "var", "let", "watch", "lit")));
    String plain = tree(EVERY_NAME);
    for (String word : words) {
      assertEquals(plain, tree(EVERY_NAME.replaceAll("\\bX\\b", word)), word);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          wait 5 min dot 3;                    WaitStatement NumberLiteral DotStatement NumberLiteral
          dot 1 line 2, 3 to a, b;             DotStatement NumberLiteral LineStatement NumberLiteral NumberLiteral Reference Reference
          show a or b ? c : d ? e : f;         ShowStatement ContentList ConditionalExpr BinaryExpr Reference Reference Reference ConditionalExpr Reference Reference Reference
          wait -a[b][c];                       WaitStatement UnaryExpr IndexExpr IndexExpr Reference Reference Reference
          blink a for b forever { };           BlinkStatement ContentList Reference Reference ForeverStatement Block
          blink a forever forever { };         BlinkStatement ContentList Reference ForeverStatement Block
          clear inverted erase a;              ClearStatement InvertedOption ShowStatement ContentList Reference
          write bus (a) = b;                   WriteStatement ChipSelection Brackets Reference Reference
          """)
  void partsStatementsWithoutLineBreaks(String statements, String nodes) {
    assertEquals("AnimationDeclaration Block " + nodes, tree("animation a { " + statements + " }"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"programs", "workloads"})
  void readsTheScriptsBesideTheRepository(String name) throws IOException {
    Path folder = Path.of(System.getProperty("ledscript.root"), "..", "shared", name);
    assumeTrue(Files.isDirectory(folder), "there is no such folder beside the repository");
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        assertTrue(tree(Files.readString(file)).contains("AnimationDeclaration"), file.toString());
      }
    }
  }

  @Test
  void theItemsOfAListDoNotCountAsOneExpression() {
    assertTrue(tree("const a = [" + "-1, ".repeat(2000) + "]").contains("ListLiteral"));
    assertEquals("", tree("const a = b" + "[0]".repeat(2000)));
    assertEquals("", tree("const a = " + "b ? 1 : ".repeat(2000) + "0"));
  }

  /** The classes of the nodes, parents first. Empty if the text is beyond the limits. */
  private static String tree(String script) {
    IParseResult result =
        LedscriptStandaloneSetup.injector()
            .getInstance(IParser.class)
            .parse(new StringReader(script));
    assertFalse(result.hasSyntaxErrors(), script);
    return Streams.stream(result.getRootASTElement().eAllContents())
        .map(EObject::eClass)
        .map(type -> type.getName())
        .collect(Collectors.joining(" "));
  }
}
