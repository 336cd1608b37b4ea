package org.ledscript.dsl.ide.internal.features.completion;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage;
import org.ledscript.dsl.internal.ast.ChainDeclaration;
import org.ledscript.dsl.internal.ast.DisplayDeclaration;
import org.ledscript.dsl.internal.lower.animation.EffectName;
import org.ledscript.dsl.internal.lower.board.Vocabulary;
import org.ledscript.dsl.internal.parse.Glossary;

/** Turns what the grammar expects at the cursor into proposals. */
public final class Completion {
  private final CursorContext site;
  private final VisibleNames scope;
  private final Proposals proposals;
  private final Expectations expected;
  private final HardwareProposals hardware;
  private final NameProposals names;

  private Completion(Analysis analysis, CursorContext site, Proposals proposals) {
    this.site = site;
    this.proposals = proposals;
    scope = new VisibleNames(analysis, site);
    expected = new Expectations(site);
    hardware = new HardwareProposals(site, scope, proposals);
    names = new NameProposals(site, scope, proposals);
  }

  /** Everything that fits the place. The editor narrows it down by what has been typed. */
  public static List<CompletionItem> at(Analysis analysis, int offset, boolean snippets) {
    if (!analysis.wasParsed()) {
      return List.of();
    }
    CursorContext site = new CursorContext(analysis.text().content(), offset);
    Proposals proposals = new Proposals(site, analysis.text(), snippets);
    if (site.inString()) {
      new StringProposals(site, analysis.file(), proposals).add();
    } else if (!site.inCommentOrRow()) {
      new Completion(analysis, site, proposals).propose();
    }
    return proposals.items();
  }

  /** Line breaks mean nothing to the grammar, but people begin a line with something new. */
  private void propose() {
    if (site.touchesPrevious() && Character.isDigit(site.previous().charAt(0))) {
      expected.assignments().stream()
          .filter(slot -> slot.getFeature().equals("unit"))
          .forEach(this::fill);
      return;
    }
    if (!site.startsLine() || !expected.mayBegin()) {
      expected.assignments().forEach(this::fill);
      expected.keywords().stream()
          .filter(keyword -> !Expectations.begins(keyword))
          .forEach(this::goOn);
    }
    expected.keywords().stream().filter(Expectations::begins).forEach(this::begin);
  }

  private void begin(Keyword keyword) {
    String word = keyword.getValue();
    String rule = GrammarUtil.containingRule(keyword).getName();
    if (!rule.endsWith("Property") || site.word(0).equals("font") || hardware.takes(word)) {
      CompletionItemKind kind =
          rule.endsWith("Property") ? CompletionItemKind.Property : CompletionItemKind.Keyword;
      Optional<Glossary.Entry> entry = Glossary.find(keyword, word);
      proposals.addForm(
          word, kind, text(entry), entry.flatMap(Glossary.Entry::snippet).map(this::withNames));
    }
  }

  private String withNames(String snippet) {
    return snippet
        .replace("<chain>", scope.first(ChainDeclaration.class, "bus"))
        .replace("<target>", scope.first(DisplayDeclaration.class, "sign"))
        .replace("<animation>", scope.first(AnimationDeclaration.class, "main"));
  }

  private static String text(Optional<Glossary.Entry> entry) {
    return entry.map(Glossary.Entry::text).orElse("");
  }

  private void goOn(Keyword keyword) {
    String word = keyword.getValue();
    boolean suits =
        switch (word) {
          // These come with the names, where they suit.
          case "not", "true", "false" -> false;
          case "segments", "lit" -> !Expectations.fills(keyword, "function");
          case "and", "or" -> site.governor().matches("if|while|until|and|or|not|when|expect");
          case "cursor" -> effect().filter(EffectName::takesCursor).isPresent();
          default -> !Expectations.fills(keyword, "effect") && !isArrayName(keyword);
        };
    if (suits) {
      proposals.add(word, CompletionItemKind.Keyword, text(Glossary.find(keyword, word)));
    }
  }

  private static boolean isArrayName(Keyword keyword) {
    return GrammarUtil.containingRule(keyword).getName().equals("ArrayName");
  }

  private void fill(Assignment slot) {
    if (slot.getTerminal() instanceof CrossReference reference) {
      EClass type = (EClass) reference.getType().getClassifier();
      if (type != AstPackage.Literals.NAMED_VALUE) {
        names.declarations(type);
      } else if (!namesHardware()) {
        names.values(expected);
      }
      return;
    }
    switch (slot.getFeature()) {
      case "code" -> hardware.parts();
      case "register" -> hardware.registers();
      case "unit" -> hardware.units();
      case "style" -> choices(slot, hardware.wirings().stream());
      case "model" -> choices(slot, Vocabulary.modules().stream());
      case "effect" -> {
        choices(slot, Stream.of(EffectName.values()).map(EffectName::word));
        names.effectVariables();
      }
      case "direction" -> choices(slot, EffectName.WIPE.directions().stream());
      case "directions" ->
          choices(
              slot,
              effect().filter(unused -> !site.previous().matches("left|right|up|down")).stream()
                  .flatMap(effect -> effect.directions().stream()));
      default -> {}
    }
  }

  /** The grammar allows an expression there too, but it is not what people are after. */
  private boolean namesHardware() {
    return expected.has("code|register");
  }

  private Optional<EffectName> effect() {
    String word = site.word(site.last(Set.of("with", "[", ",")::contains) + 1);
    return Stream.of(EffectName.values()).filter(effect -> effect.word().equals(word)).findFirst();
  }

  private void choices(Assignment slot, Stream<String> words) {
    words.forEach(
        word ->
            proposals.add(word, CompletionItemKind.EnumMember, text(Glossary.find(slot, word))));
  }
}
