package org.ledscript.dsl.internal.tools.formatting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.tools.templates.Template;

class FormattingTest {
  private static final String TIDY =
      """
      import "board.led"
      const step = -(25 ms + 2 * 5 ms)

      chain bus {
          chips 4 * MAX7219, HCMS-3916
          ambient 40 °C
      }

      display sign: matrix on bus[0..3], bus[4] {
          module fc16 turn 90 mirror
          place bus[1] at 8, 0
      }

      zone left: sign at 0, 0 size 16, 8
      input level: -4.5 .. 9.5 = 0.0
      input band[8]: 0 .. 255 expires 5 s
      input news: text 9 chars "a" .. "z", "ä" approximate
      var x: -1 .. 1 = -1
      const days = ["Sat", "Sun"]
      effects looks = [wipe left, dissolve]
      image walk from "walk.png" frames 4 size 8, 8

      font tiny extends standard {
          glyph "T" {
              |###|
              |.#.|
          }
          glyph "µ" segments "bfg"
      }

      image chomp {
          frame {
              |##|
          }
          frame {
              |#.|
          }
      }

      animation main on sign {
          if not fits("a" font tiny) {
              show pad(level, 5), "x" align center
          } else if level - 1 > -2 {
              write bus[0] (1 + 2) = 0x0F
          } else {}
          for i in 0 .. 9 {
              wait 1 s
          }
      }

      animation page(icon, n) {
          set peak[n] = n > 0 ? -band[n - 1] : (2)
          for day in [1, 2] {
              play other(day, (n))
          }
          show segments(n), icon[0][1] with looks[n]
          box 0, 0 size 2, 2 filled dark
      }

      test "shows" {
          at 5 ms expect sign {
              |#.|
              |.#|
          }
          start main
      }
      """;

  @Test
  void laysOutAScriptThatIsAllOnOneLine() {
    String cramped =
        TIDY.replaceAll("\\s+", " ")
            .replaceAll(" ?([{},:=*]|\\.\\.(?= )) ?", "$1")
            .replace("25 ms", "25ms");
    assertEquals(TIDY, format(cramped));
  }

  @Test
  void keepsCommentsBesideOrAboveTheirCode() {
    assertEquals(
        """
        // top

        /* about
           bus */
        chain bus { // brace
            // first
            chips /* four */ 4 * MAX7219   // lined up

            /*
             * moved
             */
            supply 5 V
            // last
        } // end

        animation a on b {
            // nothing yet
        }
        // tail
        """,
        format(
            "\n\n  // top  \n\n\n/* about\n   bus */\nchain bus {// brace\n\n// first\nchips/* four */4*MAX7219   // lined up\n\n\n"
                + "\t/*\n\t * moved\n\t */\n supply 5V\n// last\n\n}\t// end\nanimation a on b {\n// nothing yet\n}\n  // tail"));
  }

  @Test
  void keepsALineThatItsAuthorWrappedAndSingleBlankLines() {
    assertEquals(
        "animation a on b {\n    show \"a\",\n        \"b\"\n\n    clear\n}\n",
        format("animation a on b\n{\n\nshow \"a\"\n,\n\n\"b\"\n\n\n\nclear\n\n}\n\n"));
  }

  @Test
  void aListMayHaveAnItemOnEachLine() {
    assertEquals(
        "const a = [\n    1, // one\n    2,\n    // more\n]\nconst b = [1, 2,]\n",
        format("const a=[\n1, // one\n2,\n// more\n  ]\nconst b=[ 1,2 , ]"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void keepsLineEnds(String lineEnd) {
    assertEquals(
        "// a" + lineEnd + "const a = 1" + lineEnd, format("// a" + lineEnd + "const a=1"));
  }

  @Test
  void copesWithNoCode() {
    assertEquals("", format(""));
    assertEquals("", format(" \n\n"));
    assertEquals("// a\n", format("\n // a"));
  }

  @Test
  void copesWithTheLongestExpression() {
    assertEquals(
        "const a = 1" + " + 1".repeat(1000) + "\n", format("const a=1" + "+1".repeat(1000)));
  }

  @Test
  void leavesAScriptWithASyntaxErrorAlone() {
    Formatting.Result result = Formatting.format(Path.of("x.led"), "const  a");
    assertEquals(Optional.empty(), result.text());
    assertEquals(DiagnosticId.SYNTAX, result.errors().get(0).id());
  }

  @Test
  void theTemplatesAreFormatted() {
    for (Template template : Template.values()) {
      assertEquals(template.text(), format(template.text()));
    }
  }

  @Property(seed = "7219", tries = 150)
  void isIdempotentAndKeepsEveryCommentWhereverItStands(@ForAll Random random) {
    List<String> fillers =
        List.of(
            "\n",
            "\n\n\n",
            "\t",
            " // c\n",
            "\n// c\n",
            " /* c */ ",
            "\n  /* c\n   d */",
            " /* c */\n\n");
    String messy =
        Pattern.compile("\\s+")
            .matcher(TIDY)
            .replaceAll(
                blank -> {
                  StringBuilder gap = new StringBuilder(" ");
                  while (random.nextInt(3) == 0) {
                    gap.append(fillers.get(random.nextInt(fillers.size())));
                  }
                  return gap.toString();
                });
    String once = format(messy);
    assertEquals(once, format(once));
    assertEquals(messy.replaceAll("\\s", ""), once.replaceAll("\\s", ""));
    assertFalse(once.contains(" \n"), once);
  }

  private static String format(String text) {
    Formatting.Result result = Formatting.format(Path.of("x.led"), text);
    assertEquals(List.of(), result.errors());
    return result.text().orElseThrow();
  }
}
