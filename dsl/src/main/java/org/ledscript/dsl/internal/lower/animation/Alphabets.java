package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.CharacterSet;
import org.ledscript.dsl.internal.ast.TextType;
import org.ledscript.dsl.internal.diagnostics.Diagnostic.Fix;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.StringLiterals;

/** Works out which characters a text input covers. */
final class Alphabets {
  private static final Pattern DASHED = Pattern.compile("([\\p{L}\\p{N}])-([\\p{L}\\p{N}])");

  /** What a range passes over, because no font has a glyph for it. */
  private static final Set<Integer> INVISIBLE =
      Set.of(
          (int) Character.CONTROL,
          (int) Character.FORMAT,
          (int) Character.SURROGATE,
          (int) Character.UNASSIGNED);

  private final Reporter reporter;

  Alphabets(Reporter reporter) {
    this.reporter = reporter;
  }

  /** In rising order, with printable ASCII. Empty after an error. */
  Optional<String> of(TextType type) {
    BitSet covered = new BitSet();
    covered.set(' ', '~' + 1);
    boolean sound = true;
    for (CharacterSet set : type.getExtras()) {
      if (set.getLast() == null) {
        warnOfDashes(set);
        set.getFirst().codePoints().forEach(covered::set);
      } else {
        sound &= addRange(set, covered);
      }
    }
    int[] all = covered.stream().toArray();
    return sound ? Optional.of(new String(all, 0, all.length)) : Optional.empty();
  }

  private boolean addRange(CharacterSet set, BitSet covered) {
    if (!isOneCharacter(set, Literals.CHARACTER_SET__FIRST)
        || !isOneCharacter(set, Literals.CHARACTER_SET__LAST)) {
      return false;
    }
    int first = set.getFirst().codePointAt(0);
    int last = set.getLast().codePointAt(0);
    if (first > last) {
      String message = "a range starts at the character that comes first in Unicode";
      rewrite(DiagnosticId.OUT_OF_RANGE, set, message, range(set.getLast(), set.getFirst()));
      return false;
    }
    IntStream.rangeClosed(first, last)
        .filter(character -> !INVISIBLE.contains(Character.getType(character)))
        .forEach(covered::set);
    return true;
  }

  private boolean isOneCharacter(CharacterSet set, EAttribute end) {
    long length = ((String) set.eGet(end)).codePoints().count();
    if (length != 1) {
      reporter.report(
          DiagnosticId.WRONG_TYPE,
          reporter.span(set, end),
          "each end of a range is one character, and this has " + length,
          "list other characters in a string of their own, after a comma");
    }
    return length == 1;
  }

  private void warnOfDashes(CharacterSet set) {
    List<String> sets = new ArrayList<>();
    String rest =
        DASHED
            .matcher(set.getFirst())
            .replaceAll(
                match -> {
                  int last = match.group(2).codePointAt(0);
                  if (last <= Math.max('~', match.group(1).codePointAt(0))) {
                    return match.group();
                  }
                  sets.add(range(match.group(1), match.group(2)));
                  return "";
                });
    if (!sets.isEmpty()) {
      if (!rest.isEmpty()) {
        sets.add(0, StringLiterals.quote(rest));
      }
      String message = "a letter, a dash and a letter are three characters here, not a range";
      rewrite(DiagnosticId.DASH_IN_CHARS, set, message, String.join(", ", sets));
    }
  }

  private static String range(String first, String last) {
    return StringLiterals.quote(first) + " .. " + StringLiterals.quote(last);
  }

  private void rewrite(DiagnosticId id, CharacterSet set, String message, String text) {
    reporter.report(
        id, set, message, "write " + text, new Fix("Change to " + text, reporter.span(set), text));
  }
}
