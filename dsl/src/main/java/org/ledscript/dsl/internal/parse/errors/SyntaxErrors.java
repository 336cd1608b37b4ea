package org.ledscript.dsl.internal.parse.errors;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.ledscript.dsl.internal.ast.ContentList;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.parse.GuardedParser;
import org.ledscript.dsl.internal.parse.PlainParser;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.ScriptResources;

/** Reports why a script did not parse: at most one mistake in each declaration. */
public final class SyntaxErrors {
  private static final int MOST_MISTAKES = 20;
  private static final long STACK_BYTES = 32 << 20;

  /** These two also stand inside other declarations. */
  private static final Set<String> UNSAFE_RESTARTS = Set.of("font", "image");

  private SyntaxErrors() {}

  public static void report(XtextResource resource, Reporter reporter) {
    IParseResult result = resource.getParseResult();
    if (result instanceof GuardedParser.Refused refused) {
      reporter.report(refused.reason().in(ScriptResources.file(resource)));
    } else if (result.hasSyntaxErrors()) {
      Grammar grammar = PlainParser.grammar();
      String text = result.getRootNode().getText();
      List<SyntaxMistake> mistakes = onDeepStack(() -> find(grammar, text));
      report(mistakes.isEmpty() ? badValues(result) : mistakes, resource, reporter);
    } else {
      Iterators.filter(resource.getAllContents(), ContentList.class)
          .forEachRemaining(content -> DecimalCommas.check(content, reporter));
      report(RepeatedRanges.find(resource), resource, reporter);
    }
  }

  private static void report(List<SyntaxMistake> mistakes, Resource resource, Reporter reporter) {
    for (SyntaxMistake mistake : mistakes) {
      Span span = reporter.span(resource, mistake.start(), mistake.end());
      reporter.report(
          DiagnosticId.SYNTAX, span, mistake.message(), mistake.remedy(), fixes(mistake, span));
    }
  }

  static Diagnostic.Fix[] fixes(SyntaxMistake mistake, Span span) {
    return Stream.ofNullable(mistake.replacement())
        .map(text -> new Diagnostic.Fix(title(text), span, text))
        .toArray(Diagnostic.Fix[]::new);
  }

  private static String title(String replacement) {
    if (replacement.isBlank()) {
      return replacement.isEmpty() ? "Remove it" : "Change to a space";
    }
    return "Change to '" + replacement.strip() + "'";
  }

  /** Walking the grammar takes some twenty times the stack that the generated parser does. */
  private static List<SyntaxMistake> onDeepStack(Supplier<List<SyntaxMistake>> search) {
    return CompletableFuture.supplyAsync(
            search, task -> new Thread(null, task, "syntax errors", STACK_BYTES).start())
        .join();
  }

  private static List<SyntaxMistake> find(Grammar grammar, String text) {
    List<Word> all = Word.split(text);
    Set<String> starters =
        Recogniser.firstKeywords(GrammarUtil.findRuleForName(grammar, Phrases.DECLARATIONS.rule()));
    List<SyntaxMistake> mistakes = new ArrayList<>();
    Set<String> habits = new HashSet<>();
    int failures = 0;
    int start = 0;
    while (!all.get(start).isOf(Word.END) && failures < MOST_MISTAKES) {
      List<Word> words = all.subList(start, all.size());
      ParseProgress stop = Explainer.recognise(grammar, words);
      if (stop.matched()) {
        start += stop.index();
        continue;
      }
      SyntaxMistake mistake = new Explainer(grammar, text, words, stop).explain();
      if (mistake.habit() == null || habits.add(mistake.habit())) {
        mistakes.add(mistake);
      }
      failures++;
      start += restart(words, stop, starters);
    }
    return mistakes;
  }

  /** The next word that surely starts a declaration: one of theirs at the start of a line. */
  private static int restart(List<Word> words, ParseProgress stop, Set<String> starters) {
    int index = Math.max(1, stop.index());
    for (; !words.get(index).isOf(Word.END); index++) {
      Word word = words.get(index);
      if (word.startsLine()
          && word.indent() <= words.get(0).indent()
          && word.isOf(Word.KEYWORD)
          && starters.contains(word.text())
          && (!UNSAFE_RESTARTS.contains(word.text()) || words.get(index - 1).is("}"))) {
        break;
      }
    }
    return index;
  }

  /** Where every word is in its place, the parser objects to what is inside one: a bad escape. */
  private static List<SyntaxMistake> badValues(IParseResult result) {
    List<SyntaxMistake> mistakes = new ArrayList<>();
    for (INode node : Iterables.limit(result.getSyntaxErrors(), MOST_MISTAKES)) {
      List<String> parts =
          Splitter.on("; ").limit(2).splitToList(node.getSyntaxErrorMessage().getMessage());
      if (parts.size() < 2) {
        return List.of(
            SyntaxMistake.between(
                node.getOffset(),
                node.getEndOffset(),
                "this is not allowed here",
                "remove it, or put a space before it"));
      }
      mistakes.add(
          backslashInPath(node)
              .orElse(
                  SyntaxMistake.between(
                      node.getOffset(), node.getEndOffset(), parts.get(0), parts.get(1))));
    }
    return mistakes;
  }

  private static Optional<SyntaxMistake> backslashInPath(INode string) {
    Assignment slot = GrammarUtil.containingAssignment(string.getGrammarElement());
    if (slot == null || !slot.getFeature().equals("path")) {
      return Optional.empty();
    }
    String path = NodeModelUtils.getTokenText(string).replaceAll("\\\\+", "/");
    return Optional.of(
        SyntaxMistake.between(
                string.getOffset(),
                string.getEndOffset(),
                "a path has '/' between its folders, also on Windows",
                "write " + path)
            .mendedBy(path));
  }
}
