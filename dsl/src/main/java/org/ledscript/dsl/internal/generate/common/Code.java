package org.ledscript.dsl.internal.generate.common;

import org.eclipse.xtend2.lib.StringConcatenation;

/** Lines of C or Java, indented by their blocks. */
public final class Code {
  private static final String INDENT = "    ";

  private final StringConcatenation text = new StringConcatenation("\n");
  private String indentation = "";

  /** Adds a line, or several that keep their own indentation. A last line end is ignored. */
  public Code line(String lines) {
    text.append(indentation);
    text.append(lines.stripTrailing(), indentation);
    text.newLine();
    return this;
  }

  public Code blank() {
    text.newLine();
    return this;
  }

  /** Adds the head of a block and its brace. */
  public Code open(String head) {
    line(head.isEmpty() ? "{" : head + " {");
    indentation += INDENT;
    return this;
  }

  public Code close() {
    return close("");
  }

  /** Ends a block, with something after its brace. */
  public Code close(String tail) {
    indentation = indentation.substring(INDENT.length());
    return line("}" + tail);
  }

  public Code otherwise() {
    return otherwise("");
  }

  /**
   * @param head such as {@code if (x) }, with its last space
   */
  public Code otherwise(String head) {
    close(" else " + head + "{");
    indentation += INDENT;
    return this;
  }

  @Override
  public String toString() {
    return text.toString().replaceAll("(?m)^ +$", "");
  }
}
