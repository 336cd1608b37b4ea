package org.ledscript.dsl.internal.diagnostics.print;

import java.util.Collection;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId.Severity;

/** How many errors and warnings a check found. */
public record Tally(int errors, int warnings) {
  public static Tally of(Collection<Diagnostic> diagnostics) {
    int errors =
        (int) diagnostics.stream().filter(d -> d.id().severity() == Severity.ERROR).count();
    return new Tally(errors, diagnostics.size() - errors);
  }

  public boolean fails(boolean denyWarnings) {
    return errors > 0 || (denyWarnings && warnings > 0);
  }

  /** As in "3 scripts checked: 1 error, 2 warnings". */
  public String summary(int scripts) {
    String found =
        errors + warnings == 0
            ? "no problems"
            : count(errors, "error") + ", " + count(warnings, "warning");
    return count(scripts, "script") + " checked: " + found;
  }

  /** A number with its noun, which forms its plural with an s. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
