package org.ledscript.dsl.ui.internal.editor;

import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;

/** Indents as the user types, closes brackets and quotes, and types over what it has closed. */
public final class AutoEdits implements IAutoEditStrategy {
  static final String STEP = "    ";

  private static final String OPENING = CodeText.OPENERS + CodeText.QUOTES;
  private static final String CLOSING = CodeText.CLOSERS + CodeText.QUOTES;

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    String typed = command.text;
    if (typed == null) {
      return;
    }
    if (TextUtilities.equals(document.getLegalLineDelimiters(), typed) >= 0) {
      new Keystroke(document, command).enter();
    } else if (typed.isEmpty() && command.length == 1) {
      new Keystroke(document, command).delete();
    } else if (typed.length() == 1
        && command.length == 0
        && (OPENING + CLOSING + "\t").contains(typed)) {
      new Keystroke(document, command).type(typed.charAt(0));
    }
  }

  static String indentOf(String line) {
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  private static final class Keystroke {
    private final DocumentCommand command;
    private final String text;
    private final CodeText code;
    private final int caret;

    /** The caret's line, up to the caret. */
    private final String before;

    Keystroke(IDocument document, DocumentCommand command) {
      this.command = command;
      text = document.get();
      caret = command.offset;
      code = new CodeText(text, caret);
      before = lineUpTo(caret);
    }

    void enter() {
      String newLine = command.text + indentOf(before);
      int start = caret - (before.length() - before.stripTrailing().length());
      int end = skip(caret + command.length, " \t");
      int kind = CodeText.OPENERS.indexOf(code.lastSince(caret - before.length()));
      if (kind < 0) {
        // At the start of a line, the spaces passed over are its indentation.
        replace(
            start,
            end,
            newLine + (before.isBlank() ? text.substring(caret + command.length, end) : ""),
            "");
      } else {
        replace(start, end, newLine + STEP, at(end) == CLOSING.charAt(kind) ? newLine : "");
      }
    }

    /** An empty pair goes as it came, in one. */
    void delete() {
      int kind = OPENING.indexOf(at(caret));
      if (kind >= 0 && code.caretInCode() && at(caret + 1) == CLOSING.charAt(kind)) {
        command.length++;
      }
    }

    void type(char typed) {
      if (typed == '\t') {
        command.text = STEP.substring(before.length() % STEP.length());
      } else if (code.caretAtClosingQuote() && at(caret) == typed && !isEscaped(typed)) {
        replace(caret, caret + 1, command.text, "");
      } else if (code.caretInCode() && OPENING.indexOf(typed) >= 0) {
        open(OPENING.indexOf(typed));
      } else if (code.caretInCode()) {
        close(CLOSING.indexOf(typed));
      }
    }

    /** Not in front of a word, which is about to be enclosed, nor if a closer is waiting. */
    private void open(int kind) {
      boolean room = Character.isWhitespace(at(caret)) || "}]),".indexOf(at(caret)) >= 0;
      if (room && (kind >= CodeText.OPENERS.length() || code.unclosed(kind) >= 0)) {
        replace(caret, caret, command.text, CLOSING.substring(kind, kind + 1));
      }
    }

    /** Takes the place of the next closer, unless the script is short of one. */
    private void close(int kind) {
      int next = skip(caret, " \t\r\n");
      int end = at(next) == CLOSING.charAt(kind) && code.unclosed(kind) <= 0 ? next + 1 : caret;
      int opener = code.opener(kind);
      if (before.isBlank() && opener >= 0) {
        replace(caret - before.length(), end, indentOf(lineUpTo(opener)) + command.text, "");
      } else if (end > caret) {
        replace(caret, end, text.substring(caret, end), "");
      }
    }

    private boolean isEscaped(char quote) {
      int backslashes = before.length() - before.replaceFirst("\\\\+$", "").length();
      return quote == '"' && backslashes % 2 == 1;
    }

    private void replace(int start, int end, String beforeCaret, String afterCaret) {
      command.offset = start;
      command.length = end - start;
      command.text = beforeCaret + afterCaret;
      command.caretOffset = start + beforeCaret.length();
      command.shiftsCaret = false;
    }

    private String lineUpTo(int offset) {
      int start = Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1));
      return text.substring(start + 1, offset);
    }

    private int skip(int offset, String characters) {
      int end = offset;
      while (end < text.length() && characters.indexOf(text.charAt(end)) >= 0) {
        end++;
      }
      return end;
    }

    private char at(int offset) {
      return offset < text.length() ? text.charAt(offset) : '\n';
    }
  }
}
