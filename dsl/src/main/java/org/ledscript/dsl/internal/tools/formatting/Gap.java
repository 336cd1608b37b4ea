package org.ledscript.dsl.internal.tools.formatting;

/**
 * What belongs between two tokens.
 *
 * @param depth the indentation of the token after it, in levels
 * @param commentDepth that of a comment on a line of its own
 * @param opensBlock whether it follows an opening brace, and so starts with no blank line
 * @param closesBlock whether a closing brace follows, and so it ends with no blank line
 */
record Gap(Kind kind, int depth, int commentDepth, boolean opensBlock, boolean closesBlock) {
  enum Kind {
    NOTHING,
    /** Nothing, or the line break that the author put there. */
    NOTHING_OR_WRAP,
    SPACE,
    /** A space, or the line break that the author put there. */
    SPACE_OR_WRAP,
    LINE,
    BLANK_LINE;

    boolean keepsWrap() {
      return this == NOTHING_OR_WRAP || this == SPACE_OR_WRAP;
    }

    boolean isTight() {
      return this == NOTHING || this == NOTHING_OR_WRAP;
    }

    boolean breaksLine() {
      return this == LINE || this == BLANK_LINE;
    }
  }
}
