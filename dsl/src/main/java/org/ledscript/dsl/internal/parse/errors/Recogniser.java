package org.ledscript.dsl.internal.parse.errors;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.jspecify.annotations.Nullable;

/**
 * Walks the grammar along some words, to learn all that could stand where they go wrong. The
 * generated parser cannot say: it has left every optional part behind by the time it complains.
 */
final class Recogniser {
  static final int FAILED = -1;

  private final List<Word> words;
  private final Set<String> expected = new LinkedHashSet<>();
  private final Set<String> keywords = new LinkedHashSet<>();
  private int farthest;
  private int item;
  private long taken;

  /** The outermost phrase that starts at {@link #phraseStart}; it speaks for all its parts. */
  private String phrase = "";

  private int phraseStart = FAILED;
  private int nameStart = FAILED;

  /** The start of a number or part code, whose later words allow no blank before them. */
  private int gluedFrom = FAILED;

  private Recogniser(List<Word> words, int start) {
    this.words = words;
    this.farthest = start;
    this.item = start;
  }

  static ParseProgress run(AbstractRule rule, List<Word> words, int start) {
    Recogniser walk = new Recogniser(words, start);
    int end = walk.rule(rule, start);
    return new ParseProgress(end, walk.farthest, walk.expected, walk.keywords, walk.item);
  }

  /** The keywords that a rule can start with. */
  static Set<String> firstKeywords(AbstractRule rule) {
    return run(rule, Word.split(""), 0).keywords();
  }

  static boolean accepts(AbstractRule rule, Word word) {
    return run(rule, List.of(word, word.as(Word.END, "")), 0).matched();
  }

  /** Each of these methods returns the index after what it matched, or {@link #FAILED}. */
  private int element(AbstractElement element, int start) {
    int end = once(element, start);
    if (end == FAILED) {
      return GrammarUtil.isOptionalCardinality(element) ? start : FAILED;
    }
    while (GrammarUtil.isMultipleCardinality(element)) {
      int next = once(element, end);
      if (next <= end) {
        break;
      }
      end = next;
    }
    return end;
  }

  private int once(AbstractElement element, int start) {
    if (element instanceof Keyword keyword) {
      return keyword(keyword, start);
    } else if (element instanceof RuleCall call) {
      return rule(call.getRule(), start);
    } else if (element instanceof Assignment assignment) {
      return described(
          Phrases.of(assignment), start, () -> element(assignment.getTerminal(), start));
    } else if (element instanceof CrossReference reference) {
      return described(Phrases.of(reference), start, () -> element(reference.getTerminal(), start));
    } else if (element instanceof Alternatives alternatives) {
      return firstMatch(alternatives.getElements(), start);
    } else if (element instanceof Group group) {
      return sequence(group.getElements(), start);
    }
    return start;
  }

  private int firstMatch(List<AbstractElement> choices, int start) {
    int end = FAILED;
    for (int i = 0; i < choices.size() && end == FAILED; i++) {
      end = element(choices.get(i), start);
    }
    return end;
  }

  private int sequence(List<AbstractElement> parts, int start) {
    int end = start;
    for (int i = 0; i < parts.size() && end != FAILED; i++) {
      end = element(parts.get(i), end);
    }
    return end;
  }

  private int rule(AbstractRule rule, int start) {
    return described(
        Phrases.of(rule),
        start,
        () ->
            rule instanceof ParserRule body
                ? body(body, start)
                : take(words.get(start).isOf(rule.getName()), start, ""));
  }

  private int body(ParserRule rule, int start) {
    long takenBefore = taken;
    int outerGlue = gluedFrom;
    int outerName = nameStart;
    gluedFrom = rule.isDefinesHiddenTokens() ? start : gluedFrom;
    nameStart = rule.getName().equals("Name") ? start : nameStart;
    int end = element(rule.getAlternatives(), start);
    gluedFrom = outerGlue;
    nameStart = outerName;
    if (taken > takenBefore && start > item && Phrases.isListed(rule)) {
      item = start;
    }
    return end;
  }

  private int keyword(Keyword keyword, int at) {
    String text = keyword.getValue();
    int end = take(words.get(at).is(text), at, Phrases.of(keyword));
    if (end == FAILED && at == farthest && at != nameStart && gluedFrom == FAILED) {
      keywords.add(text);
    }
    return end;
  }

  private int take(boolean fits, int at, String ownPhrase) {
    boolean insideGlued = gluedFrom != FAILED && at > gluedFrom;
    if (fits && (!insideGlued || words.get(at - 1).touches(words.get(at)))) {
      taken++;
      if (at + 1 > farthest) {
        farthest = at + 1;
        expected.clear();
        keywords.clear();
      }
      return at + 1;
    }
    String wanted = at == phraseStart ? phrase : ownPhrase;
    if (insideGlued) {
      wanted = words.get(at - 1).is(".") || words.get(at - 1).is("-") ? "a digit" : "";
    }
    if (at == farthest && !wanted.isEmpty()) {
      expected.add(wanted);
    }
    return FAILED;
  }

  private int described(@Nullable String description, int start, IntSupplier match) {
    if (description == null || start == phraseStart) {
      return match.getAsInt();
    }
    String outer = phrase;
    int outerStart = phraseStart;
    phrase = description;
    phraseStart = start;
    int end = match.getAsInt();
    phrase = outer;
    phraseStart = outerStart;
    return end;
  }
}
