package org.ledscript.dsl.ide.internal.features.editing;

import com.google.common.base.Strings;
import java.util.List;
import org.eclipse.lsp4j.TextEdit;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.Text;
import org.ledscript.dsl.internal.tools.formatting.Formatting;

/** Formats a script as {@code ledscript fmt} does. */
public final class DocumentFormatter {
  private DocumentFormatter() {}

  /** One edit from the first to the last difference; none if the script has a syntax error. */
  public static List<TextEdit> edits(Analysis analysis) {
    Text text = analysis.text();
    String before = text.content();
    boolean parses =
        analysis.wasParsed() && !analysis.resource().getParseResult().hasSyntaxErrors();
    String after =
        parses ? Formatting.format(analysis.file(), before).text().orElse(before) : before;
    if (after.equals(before)) {
      return List.of();
    }
    int start = Strings.commonPrefix(before, after).length();
    int kept = Strings.commonSuffix(before.substring(start), after.substring(start)).length();
    return List.of(
        text.edit(
            text.range(start, before.length() - kept),
            after.substring(start, after.length() - kept)));
  }
}
