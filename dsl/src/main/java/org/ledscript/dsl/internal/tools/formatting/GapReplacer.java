package org.ledscript.dsl.internal.tools.formatting;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import org.eclipse.xtext.formatting2.ITextReplacer;
import org.eclipse.xtext.formatting2.ITextReplacerContext;
import org.eclipse.xtext.formatting2.regionaccess.IComment;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegionPart;
import org.eclipse.xtext.formatting2.regionaccess.ITextSegment;

/**
 * Rewrites the blanks between two tokens. Xtext's own replacers reflow comments; this one keeps
 * each comment's text, and keeps it on the line of the code that it stands beside.
 */
final class GapReplacer implements ITextReplacer {
  private static final String LEVEL = "    ";

  private final IHiddenRegion region;
  private final Gap gap;
  private final StringBuilder out = new StringBuilder();
  private boolean hasBroken;

  GapReplacer(IHiddenRegion region, Gap gap) {
    this.region = region;
    this.gap = gap;
  }

  @Override
  public ITextSegment getRegion() {
    return region;
  }

  @Override
  public ITextReplacerContext createReplacements(ITextReplacerContext context) {
    String blanks = "";
    for (IHiddenRegionPart part : region.getParts()) {
      String text = part.getText();
      if (part instanceof IComment) {
        comment(blanks, text.stripTrailing());
        // A line comment's token takes in its line end.
        blanks = text.endsWith("\n") ? "\n" : "";
      } else {
        blanks += text;
      }
    }
    finish(blanks);
    if (!region.getText().contentEquals(out)) {
      context.addReplacement(region.replaceWith(out.toString()));
    }
    return context;
  }

  private void comment(String blanks, String comment) {
    if (lineEnds(blanks) == 0 && !isAtStart()) {
      // Comments beside code are often lined up by hand.
      out.append(blanks.matches(" +") ? blanks : " ").append(comment);
      return;
    }
    breakLine(lineEnds(blanks), gap.commentDepth());
    String oldIndent = blanks.substring(blanks.lastIndexOf('\n') + 1);
    List<String> lines = Splitter.on('\n').splitToList(comment);
    out.append(lines.get(0));
    for (String line : lines.subList(1, lines.size())) {
      boolean moves = line.startsWith(oldIndent) && !line.isBlank();
      out.append('\n')
          .append(
              moves ? LEVEL.repeat(gap.commentDepth()) + line.substring(oldIndent.length()) : line);
    }
  }

  private void finish(String blanks) {
    int lineEnds = lineEnds(blanks);
    boolean commented = !out.isEmpty();
    if (isAtStart()) {
      return;
    }
    if (region.getNextSemanticRegion() == null) {
      out.append('\n');
    } else if (gap.kind().breaksLine() && (lineEnds > 0 || !hasBroken || gap.closesBlock())) {
      breakLine(gap.closesBlock() ? 1 : lineEnds, gap.depth());
    } else if (lineEnds > 0 && (commented || gap.kind().keepsWrap())) {
      breakLine(1, gap.depth());
    } else if (commented || !gap.kind().isTight()) {
      out.append(' ');
    }
  }

  private void breakLine(int found, int depth) {
    boolean blankLine = found > 1 && gap.kind().breaksLine();
    if (!hasBroken) {
      blankLine = gap.kind() == Gap.Kind.BLANK_LINE || (blankLine && !gap.opensBlock());
    }
    if (!isAtStart()) {
      out.append(blankLine ? "\n\n" : "\n").append(LEVEL.repeat(depth));
    }
    hasBroken = true;
  }

  private boolean isAtStart() {
    return out.isEmpty() && region.getPreviousSemanticRegion() == null;
  }

  private static int lineEnds(String blanks) {
    return CharMatcher.is('\n').countIn(blanks);
  }
}
