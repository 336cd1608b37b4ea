package org.ledscript.dsl.ide.internal.features.completion;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.ledscript.dsl.ide.internal.workspace.Language;

/** What the grammar allows at a site, as Xtext's content-assist parser finds it. */
final class Expectations {
  private static final IContentAssistParser PARSER = Language.service(IContentAssistParser.class);
  private static final FollowElementComputer COMPUTER =
      Language.service(FollowElementComputer.class);

  private final Set<AbstractElement> elements = new LinkedHashSet<>();

  Expectations(CursorContext site) {
    follow(site.before());
    // The parser recovers from a mistake by leaving the declaration.
    if (elements.isEmpty()
        || (site.inBlock()
            && keywords().stream().anyMatch(keyword -> keyword.getValue().equals("import")))) {
      elements.clear();
      follow(withoutEarlierLines(site));
    }
  }

  List<Keyword> keywords() {
    return all(Keyword.class)
        .filter(keyword -> Character.isLetter(keyword.getValue().charAt(0)))
        .toList();
  }

  List<Assignment> assignments() {
    return all(Assignment.class).toList();
  }

  /** Whether a value may start for a feature whose name matches. */
  boolean has(String features) {
    return all(Assignment.class).anyMatch(slot -> slot.getFeature().matches(features));
  }

  static boolean fills(Keyword keyword, String feature) {
    Assignment slot = GrammarUtil.containingAssignment(keyword);
    return slot != null && slot.getFeature().equals(feature);
  }

  /** Whether a declaration, statement, property or test step may begin. */
  boolean mayBegin() {
    return keywords().stream().anyMatch(Expectations::begins);
  }

  /** Whether the keyword begins one of those, rather than going on with it. */
  static boolean begins(Keyword keyword) {
    ParserRule rule = GrammarUtil.containingParserRule(keyword);
    if (!rule.getName().matches(".*(Declaration|Statement|Property|Definition|Action|Step)")) {
      return keyword.getValue().equals("else");
    }
    for (EObject part = keyword; part != rule; part = part.eContainer()) {
      if (part.eContainer() instanceof Group group && firstWord(group) != part) {
        return keyword.getValue().matches("else|frame");
      }
    }
    return true;
  }

  private static AbstractElement firstWord(Group group) {
    return group.getElements().get(group.getElements().get(0) instanceof Action ? 1 : 0);
  }

  private <T> Stream<T> all(Class<T> type) {
    return elements.stream().filter(type::isInstance).map(type::cast);
  }

  private void follow(List<CursorContext.Word> words) {
    synchronized (PARSER) {
      COMPUTER.computeFollowElements(
          PARSER.getFollowElements(CursorContext.join(words) + " ", false), elements);
    }
  }

  /** The declaration's heading and the cursor's line, for when a mistake lies between them. */
  private static List<CursorContext.Word> withoutEarlierLines(CursorContext site) {
    List<CursorContext.Word> kept = new ArrayList<>();
    boolean heading = true;
    for (CursorContext.Word word : site.before()) {
      if (heading || word.start() >= site.lineStart()) {
        kept.add(word);
      }
      heading &= !word.text().equals("{");
    }
    return heading && site.startsLine() ? List.of() : kept;
  }
}
