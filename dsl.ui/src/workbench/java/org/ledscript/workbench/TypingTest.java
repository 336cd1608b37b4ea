package org.ledscript.workbench;

import org.junit.jupiter.api.Test;

/** Keys go in through the X server, one by one, while proposals come and go. */
class TypingTest extends WorkbenchCase {
  @Test
  void aWholeScriptComesOutAsTypedAndIndented() throws Exception {
    String script =
        """
        chain bus {
            chips 4 * MAX7219
            supply 5 V
        }

        display sign: matrix on bus
        input level: 0 .. 9
        const n = 3
        image dot {
            |#.|
            |.#|
        }

        animation main on sign {
            show level
            wait 1 s

            repeat (n + 1) { // a "note {
                invert
                wait 200 ms
            }
            if level > 4 {
                scroll "a (\\"b\\" {"
            } else {
                show dot
            }
            clear
        }
        """;
    Editor editor = Editor.open(project.write("a.led", ""));
    editor.caretAfter("");
    for (String line : script.lines().toList()) {
      Screen.type(line.strip());
      // The moment at which a list of proposals would take the Enter.
      if (line.matches(".*(MAX7219|= 3|1 s|invert|clear)")) {
        Editor.awaitProposal("");
      }
      Screen.press("Return");
    }
    editor.awaitText(script);
    editor.awaitProblems();
  }

  @Test
  void bracketsAndQuotesCloseThemselves() throws Exception {
    Editor editor = project.edit("a.led", SCRIPT);
    editor.caretAfter("1 s");
    Screen.type("\rforever {\rshow \"");
    editor.awaitText(SCRIPT.replace("1 s", "1 s\n    forever {\n        show \"\"\n    }"));
    Screen.type("\b(\t");
    editor.awaitText(SCRIPT.replace("1 s", "1 s\n    forever {\n        show (  )\n    }"));
  }

  @Test
  void aMissingBraceIsAddedAndASpareOneIsUsed() throws Exception {
    String whole = SCRIPT.replace("wait 1 s", "forever {\n        wait 1 s\n    }");
    Editor editor = project.edit("a.led", whole.replace("\n    }", ""));
    editor.caretAfter("1 s");
    Screen.type("\r}");
    editor.awaitText(whole);
    editor.replace("forever {", "forever ");
    editor.caretAfter("forever ");
    Screen.type("{ ");
    editor.awaitText(whole.replace("forever {", "forever { "));
  }

  @Test
  void enterKeepsWindowsLineEndsAndTheIndentationOfWhatFollows() throws Exception {
    Editor editor = project.edit("a.led", SCRIPT.replace("\n", "\r\n"));
    editor.caretAfter("\"A\"\r\n");
    Screen.press("Return");
    editor.awaitText(SCRIPT.replace("    wait", "\n    wait").replace("\n", "\r\n"));
  }

  @Test
  void tabOrAnArrowAndEnterAcceptAProposalThatCameUnasked() throws Exception {
    Editor editor = project.edit("a.led", SCRIPT.replace("MAX7219", "MAX72"));
    editor.caretAfter("MAX72");
    Screen.type("2");
    Editor.awaitProposal("MAX7221");
    Screen.press("Tab");
    editor.awaitText(SCRIPT.replace("MAX7219", "MAX7221"));

    editor.select("7221");
    Screen.type("7");
    Editor.awaitProposal("MAX7221");
    Screen.press("Down");
    Screen.press("Up");
    Screen.press("Return");
    editor.awaitText(SCRIPT);
  }
}
