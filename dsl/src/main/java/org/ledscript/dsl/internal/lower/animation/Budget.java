package org.ledscript.dsl.internal.lower.animation;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.parse.Reporter;

/** Limits on a whole script, for the ways in which a few words can stand for a lot of program. */
final class Budget {
  private static final int MOST_CHARACTERS = 16_000_000;
  private static final int MOST_VARIANTS = 65_536;

  private static final int MOST_EXPANDED = 65_536;

  private final Reporter reporter;
  private long characters;
  private long variants;
  private long expanded;
  private boolean spent;

  Budget(Reporter reporter) {
    this.reporter = reporter;
  }

  /** Running the result gives back what has been taken since this call. */
  Runnable checkpoint() {
    long charactersNow = characters;
    long variantsNow = variants;
    long expandedNow = expanded;
    boolean spentNow = spent;
    return () -> {
      characters = charactersNow;
      variants = variantsNow;
      expanded = expandedNow;
      spent = spentNow;
    };
  }

  /** False once the script's contents are too long in all. */
  boolean takeCharacters(long count, EObject place) {
    characters += count;
    return within(
        characters,
        MOST_CHARACTERS,
        "characters of content",
        "show a long text in one animation, and play that",
        place);
  }

  /** False once the script has too many of the statements that {@link Variants} makes. */
  boolean takeVariants(long count, EObject place) {
    variants += count;
    return within(
        variants,
        MOST_VARIANTS,
        "combinations of computed widths, chip indices and addresses",
        "make more of them constant",
        place);
  }

  /** False once the animations that are expanded at each {@code play} have too many statements. */
  boolean takeExpansion(EObject place) {
    return within(
        ++expanded,
        MOST_EXPANDED,
        "statements copied for a 'play' with arguments or without a target",
        "play it in a loop, or give it a target and pass values in a var",
        place);
  }

  boolean isSpent() {
    return spent;
  }

  private boolean within(long total, int limit, String what, String remedy, EObject place) {
    if (total > limit && !spent) {
      spent = true;
      reporter.report(
          DiagnosticId.LIMIT_EXCEEDED,
          place,
          String.format(
              Locale.ROOT, "by here the script has more than the limit of %,d %s", limit, what),
          remedy);
    }
    return !spent;
  }
}
