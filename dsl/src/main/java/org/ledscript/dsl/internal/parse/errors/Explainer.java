package org.ledscript.dsl.internal.parse.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.ledscript.dsl.internal.diagnostics.Nearest;
import org.ledscript.dsl.internal.parse.Glossary;
import org.ledscript.dsl.internal.parse.Unit;

/** Works out what was meant where one declaration stops following the grammar. */
final class Explainer {
  private static final Set<String> OFTEN_LEFT_OUT =
      Set.of(":", ",", "=", "{", ")", "]", "on", "to", "in");

  private final Grammar grammar;
  private final String text;

  /** From the declaration's first word to the end of the file. */
  private final List<Word> words;

  private final ParseProgress stop;
  private final Word found;

  Explainer(Grammar grammar, String text, List<Word> words, ParseProgress stop) {
    this.grammar = grammar;
    this.text = text;
    this.words = words;
    this.stop = stop;
    this.found = words.get(stop.index());
  }

  /** Like the parser, this takes a declaration as whole only if another or nothing follows it. */
  static ParseProgress recognise(Grammar grammar, List<Word> words) {
    AbstractRule declaration = GrammarUtil.findRuleForName(grammar, Phrases.DECLARATIONS.rule());
    ParseProgress stop = Recogniser.run(declaration, words, 0);
    if (!stop.matched()) {
      return stop;
    }
    Word next = words.get(stop.index());
    ParseProgress after = Recogniser.run(declaration, List.of(next, next.as(Word.END, "")), 0);
    boolean whole = stop.end() == stop.index();
    if (whole && (next.isOf(Word.END) || after.index() > 0)) {
      return stop;
    }
    if (whole) {
      stop.expected().addAll(after.expected());
      stop.keywords().addAll(after.keywords());
    }
    return new ParseProgress(
        Recogniser.FAILED, stop.index(), stop.expected(), stop.keywords(), stop.item());
  }

  SyntaxMistake explain() {
    return strayText()
        .or(this::number)
        .or(this::reservedWord)
        .or(this::openBrace)
        .or(this::habit)
        .or(() -> ValueHabits.explain(before(2), before(1), found, after()))
        .or(this::wordTakenForUnit)
        .or(this::keywordTakenForName)
        .or(this::misplaced)
        .or(this::misspelt)
        .orElseGet(this::unexpected);
  }

  private Optional<SyntaxMistake> strayText() {
    // A quote that is left out turns the rest of its line inside out.
    for (int i = stop.index() + 1;
        i < words.size()
            && !words.get(i).startsLine()
            && before(1).isOf("STRING")
            && !found.startsLine();
        i++) {
      if (words.get(i).isOf(Word.STRAY) && words.get(i).text().startsWith("\"")) {
        return Optional.of(new StrayText(text, before(1).start()).explain());
      }
    }
    if (found.text().equals(";")
        && stop.keywords().contains(",")
        && stop.keywords().contains("]")) {
      return Optional.of(
          SyntaxMistake.at(found, "commas separate the items of a list", "write ','")
              .mendedBy(","));
    }
    // In `int x;` the semicolon is the lesser mistake.
    if (found.text().equals(";") && habit().isPresent()) {
      return Optional.empty();
    }
    return found.isOf(Word.STRAY) || found.text().equals("||")
        ? Optional.of(new StrayText(text, found.start()).explain())
        : Optional.empty();
  }

  private Optional<SyntaxMistake> number() {
    Word left = before(1);
    Word right = after();
    if (!right.isOf("INT") || !found.touches(right)) {
      return Optional.empty();
    }
    boolean follows = left.isOf("INT") && left.touches(found);
    if (found.is(",") && follows) {
      return Optional.of(DecimalCommas.between(left.start(), left.text(), right.text()));
    }
    if (found.is(".") && !follows && !left.is("..")) {
      String number = "0." + right.text();
      return Optional.of(
          SyntaxMistake.between(
                  found.start(),
                  right.end(),
                  "a number needs a digit before its point",
                  "write " + number)
              .mendedBy(number));
    }
    return Optional.empty();
  }

  private Optional<SyntaxMistake> reservedWord() {
    if (!isReserved(found) || found.startsLine() || !mends(1, found.as(Word.NAME, "x"))) {
      return Optional.empty();
    }
    return Optional.of(
        SyntaxMistake.at(
                found,
                Phrases.of(found) + " is a reserved word, so it cannot be a name",
                "choose another, such as 'my_" + found.text() + "'")
            .asHabit(found.text()));
  }

  private Optional<SyntaxMistake> openBrace() {
    boolean beyond =
        found.isOf(Word.END)
            || (starts(Phrases.DECLARATIONS) && found.indent() <= words.get(0).indent());
    if (!beyond || !stop.keywords().contains("}")) {
      return Optional.empty();
    }
    return Braces.leftOpen(words.subList(0, stop.index()))
        .map(
            brace ->
                SyntaxMistake.at(
                    brace, "this '{' is never closed", "add a '}' where its block ends"));
  }

  /** What is wrong may begin at the stop, at a word that was taken for a unit, or further back. */
  private Optional<SyntaxMistake> habit() {
    boolean mayStartEarlier =
        before(1).isLetters() && (before(1).startsLine() || Unit.of(before(1).text()).isEmpty());
    return (mayStartEarlier ? oneWordEarlier().habitAtStop(found) : Optional.<SyntaxMistake>empty())
        .or(() -> habitAtStop(found))
        .or(
            () ->
                Habits.explain(text, roleOfItem(), words.get(stop.item()), found)
                    .filter(
                        unused ->
                            !isReserved(words.get(stop.item())) || !after(stop.item()).is("=")));
  }

  private Optional<SyntaxMistake> habitAtStop(Word culprit) {
    return stop.listing()
        .filter(unused -> !isReserved(found) || found.is("const"))
        .map(list -> list == Phrases.DECLARATIONS ? Glossary.Role.DECLARATION : roleInside())
        .flatMap(role -> Habits.explain(text, role, found, culprit));
  }

  /** A plain word after a number is read as its unit, even if it is a slip on the next line. */
  private Optional<SyntaxMistake> wordTakenForUnit() {
    Word word = before(1);
    boolean afterNumber = before(2).type().endsWith("INT") && !before(2).touches(word);
    if (!word.isOf(Word.NAME) || !afterNumber || Unit.of(word.text()).isPresent()) {
      return Optional.empty();
    }
    Explainer earlier = oneWordEarlier();
    return earlier
        .misspelt()
        .or(() -> word.startsLine() ? Optional.of(earlier.unexpected()) : Optional.empty());
  }

  /**
   * Where a line is cut short, the keyword that starts the next can be read as the name it lacks.
   */
  private Optional<SyntaxMistake> keywordTakenForName() {
    Word word = before(1);
    return word.startsLine()
            && word.isOf(Word.KEYWORD)
            && stop.item() < stop.index() - 1
            && !found.startsLine()
        ? Optional.of(oneWordEarlier())
            .filter(
                earlier ->
                    !earlier.stop.keywords().contains(word.text())
                        && word.isLetters()
                        && !isReserved(word))
            .map(Explainer::unexpected)
        : Optional.empty();
  }

  /** What would be said if the word before the stop could not be taken. */
  private Explainer oneWordEarlier() {
    List<Word> changed = new ArrayList<>(words);
    changed.set(stop.index() - 1, before(1).as(Word.STRAY, ""));
    return new Explainer(grammar, text, words, recognise(grammar, changed));
  }

  private Optional<SyntaxMistake> misplaced() {
    if (stop.listing().isEmpty()) {
      return Optional.empty();
    }
    if (found.is("}")) {
      return Optional.of(
          SyntaxMistake.at(
              found, "this '}' closes nothing", "remove it, or add the '{' that is missing above"));
    }
    List<String> homes =
        Phrases.LISTINGS.stream().filter(this::starts).map(Phrases.Listing::home).toList();
    return homes.isEmpty() || !startsItem()
        ? Optional.empty()
        : Optional.of(
            SyntaxMistake.at(
                found,
                Phrases.of(found) + " is not allowed here",
                "it belongs " + Phrases.either(homes)));
  }

  private Optional<SyntaxMistake> misspelt() {
    Optional<String> meant =
        found.is("=") && stop.keywords().contains("==")
            ? Optional.of("==")
            : Optional.of(found)
                .filter(Word::isLetters)
                .flatMap(word -> Nearest.to(word.text(), stop.keywords()));
    return meant
        .filter(
            keyword ->
                (found.startsLine() && stop.listing().isPresent())
                    || mends(1, found.as(Word.KEYWORD, keyword)))
        .map(
            keyword ->
                SyntaxMistake.at(found, expectedButFound(), "did you mean '" + keyword + "'?")
                    .mendedBy(keyword));
  }

  private SyntaxMistake unexpected() {
    Word last = before(1);
    Optional<String> missing =
        stop.keywords().stream()
            .filter(keyword -> OFTEN_LEFT_OUT.contains(keyword) && !startsItem())
            // With a comma before it, any word would do as one more part of a list.
            .filter(
                keyword -> !keyword.equals(",") || found.isOf("STRING") || stop.listing().isEmpty())
            .filter(keyword -> mends(0, found.as(Word.KEYWORD, keyword)))
            .findFirst();
    if (found.startsLine() && stop.listing().isEmpty() && !stop.keywords().contains("}")) {
      SyntaxMistake cutShort =
          SyntaxMistake.at(
              last, "expected " + expected() + " after " + Phrases.of(last), example());
      return missing
          .map(keyword -> cutShort.mendedBy(last.text() + spaced(keyword)))
          .orElse(cutShort);
    }
    if (Set.of("=", ":", ",").contains(found.text()) && mends(1)) {
      return SyntaxMistake.at(
              found,
              expectedButFound(),
              "remove it" + form().map(form -> ", as in: " + form).orElse(""))
          .mendedBy("");
    }
    if (missing.isPresent()) {
      String keyword = missing.get();
      return SyntaxMistake.at(
              found, "expected '" + keyword + "' before " + Phrases.of(found), example())
          .mendedBy(keyword + " " + found.text());
    }
    return SyntaxMistake.at(found, expectedButFound(), startsItem() ? choices() : example());
  }

  /** Whether the user seems to begin a new statement or the like, rather than go on with one. */
  private boolean startsItem() {
    return stop.listing().isPresent()
        && (found.startsLine() || before(1).is("{") || before(1).is("}"));
  }

  private String expectedButFound() {
    return "expected " + expected() + ", but found " + Phrases.of(found);
  }

  private String expected() {
    if (startsItem()) {
      return stop.listing().orElseThrow().phrase()
          + (stop.keywords().contains("}") ? " or '}'" : "");
    }
    return Phrases.either(stop.expected());
  }

  private String choices() {
    return "start it with "
        + Phrases.either(Recogniser.firstKeywords(rule(stop.listing().orElseThrow().rule())));
  }

  private String example() {
    return form()
        .map(form -> "write it like this: " + form)
        .orElse("remove it, or write one of those");
  }

  private Optional<String> form() {
    return Glossary.find(roleOfItem(), words.get(stop.item()).text())
        .map(entry -> String.join(", or ", entry.examples()));
  }

  private Glossary.Role roleOfItem() {
    return stop.item() == 0 ? Glossary.Role.DECLARATION : roleInside();
  }

  /** Of what is listed between the braces of this declaration. */
  private Glossary.Role roleInside() {
    return switch (words.get(0).text()) {
      case "animation" -> Glossary.Role.STATEMENT;
      case "test" -> Glossary.Role.STEP;
      default -> Glossary.Role.PROPERTY;
    };
  }

  private static String spaced(String keyword) {
    return ":,)]".contains(keyword) ? keyword : " " + keyword;
  }

  /** Whether the grammar is followed well past the stop once words there give way to others. */
  private boolean mends(int removed, Word... inserted) {
    List<Word> changed = new ArrayList<>(words.subList(0, stop.index()));
    changed.addAll(List.of(inserted));
    int resumed = changed.size();
    changed.addAll(words.subList(stop.index() + removed, words.size()));
    ParseProgress again = recognise(grammar, changed);
    return again.matched() || again.index() > resumed + 1;
  }

  private boolean isReserved(Word word) {
    return word.isLetters() && !Recogniser.accepts(rule("Name"), word);
  }

  private boolean starts(Phrases.Listing listing) {
    return found.isOf(Word.KEYWORD)
        && Recogniser.firstKeywords(rule(listing.rule())).contains(found.text());
  }

  private AbstractRule rule(String name) {
    return GrammarUtil.findRuleForName(grammar, name);
  }

  private Word before(int distance) {
    return stop.index() < distance ? found.as(Word.END, "") : words.get(stop.index() - distance);
  }

  private Word after() {
    return after(stop.index());
  }

  private Word after(int index) {
    return words.get(Math.min(index + 1, words.size() - 1));
  }
}
