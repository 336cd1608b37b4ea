package org.ledscript.dsl.ide.internal.features.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.ledscript.dsl.ide.internal.features.hover.DataSheetNotes;
import org.ledscript.dsl.ide.internal.workspace.Language;
import org.ledscript.dsl.internal.lower.board.Vocabulary;
import org.ledscript.dsl.internal.parse.Dimension;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Part;

/** Proposes parts, registers and units, and knows which properties the chips at hand have. */
record HardwareProposals(CursorContext site, VisibleNames scope, Proposals proposals) {
  /** The order codes of a model come once the model has been typed. */
  void parts() {
    String typed = site.prefix().toUpperCase(Locale.ROOT);
    for (Part part : Families.parts()) {
      if (part.code().equals(part.model()) || typed.startsWith(part.model())) {
        proposals.add(part.code(), CompletionItemKind.Class, DataSheetNotes.summary(part));
      }
    }
  }

  /** Those that every chip after {@code write} has. */
  void registers() {
    List<CursorContext.Word> selection =
        site.before().subList(site.last("write"::equals) + 1, site.before().size());
    List<Family> families = scope.families(CursorContext.join(selection));
    for (Register register :
        families.isEmpty() ? List.<Register>of() : families.get(0).registers().all()) {
      if (families.stream()
          .allMatch(family -> family.registers().named(register.name()).isPresent())) {
        proposals.add(
            register.name(),
            CompletionItemKind.Field,
            Register.hex(register.address()) + ": " + register.purpose());
      }
    }
  }

  void units() {
    String space = site.touchesPrevious() ? " " : "";
    for (Dimension dimension : dimensions()) {
      dimension
          .symbols()
          .forEach(
              symbol ->
                  proposals.add(symbol, CompletionItemKind.Unit, dimension.noun(), space + symbol));
    }
  }

  List<String> wirings() {
    return kind().map(Vocabulary::wirings).orElse(List.of());
  }

  /** Whether the chain or display being typed can take this property, and lacks it so far. */
  boolean takes(String property) {
    if (!property.equals("place") && isGiven(property)) {
      return false;
    }
    if (site.word(0).equals("display")) {
      return kind().map(kind -> Vocabulary.displayKeys(kind).contains(property)).orElse(true);
    }
    List<Part> parts = parts(site.declaration());
    return parts.isEmpty()
        || parts.stream().anyMatch(part -> Vocabulary.whyUseless(property, part).isEmpty());
  }

  private Optional<DisplayKind> kind() {
    return Stream.of(DisplayKind.values())
        .filter(kind -> kind.name().equalsIgnoreCase(site.word(3)))
        .findFirst();
  }

  private boolean isGiven(String property) {
    List<CursorContext.Word> words = site.declaration();
    return words.stream()
        .dropWhile(word -> !word.text().equals("{"))
        .anyMatch(word -> word.text().equals(property) && word.start() != site.wordStart());
  }

  private static List<Part> parts(List<CursorContext.Word> words) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      boolean hyphen = i + 2 < words.size() && words.get(i + 1).text().equals("-");
      Families.part(words.get(i).text() + (hyphen ? words.get(i + 2).text() : ""))
          .ifPresent(parts::add);
    }
    return parts;
  }

  private List<Dimension> dimensions() {
    String governor = site.governor();
    return switch (site.word(0)) {
      case "const" -> List.of(Dimension.values());
      case "chain" ->
          Vocabulary.dimension(
                  site.word(site.last(word -> word.matches("\\w+") && Language.isKeyword(word))))
              .stream()
              .toList();
      case "input", "var" ->
          site.word(site.last(":"::equals) + 1).matches("text|image") && !governor.equals("expires")
              ? List.of()
              : List.of(Dimension.TIME);
      case "test" -> governor.matches("at|set") ? List.of(Dimension.TIME) : List.of();
      default ->
          governor.matches("wait|every|lamptest|for|during|hold")
              ? List.of(Dimension.TIME)
              : List.of();
    };
  }
}
