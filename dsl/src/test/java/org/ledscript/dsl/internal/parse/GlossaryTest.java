package org.ledscript.dsl.internal.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.LedscriptStandaloneSetup;
import org.ledscript.dsl.internal.lower.animation.EffectName;
import org.ledscript.dsl.internal.lower.expr.BuiltInFunction;
import org.ledscript.dsl.internal.parse.Glossary.Role;

/** The glossary keeps up with the grammar and the compiler. */
class GlossaryTest {
  private static final Grammar GRAMMAR =
      LedscriptStandaloneSetup.injector().getInstance(IGrammarAccess.class).getGrammar();

  @Test
  void itHasTheKeywordsAndNoOthers() {
    Set<String> keywords = new TreeSet<>(GrammarUtil.getAllKeywords(GRAMMAR));
    keywords.removeIf(word -> !word.matches("\\w+"));
    Set<String> explained = words(role -> role != Role.EFFECT && !role.isFunction());
    explained.add("sprite");
    assertEquals(keywords, explained);
  }

  @Test
  void itHasTheEffects() {
    assertEquals(
        Stream.of(EffectName.values()).map(EffectName::word).collect(Collectors.toSet()),
        words(Role.EFFECT::equals));
  }

  @Test
  void itHasTheFunctions() {
    assertEquals(
        Stream.of(BuiltInFunction.values()).map(BuiltInFunction::text).collect(Collectors.toSet()),
        words(Role::isFunction));
  }

  @ParameterizedTest
  @CsvSource({
    "DECLARATION, Declaration, Declaration",
    "PROPERTY, ChainProperty DisplayProperty FontMember, Property|GlyphDefinition",
    "STATEMENT, StatementNode, Statement",
    "STEP, TestStep, Action"
  })
  void theExamplesParseAndShowEveryForm(Role role, String rules, String classSuffix) {
    Set<String> shown = new TreeSet<>();
    for (Glossary.Entry entry : Glossary.of(role)) {
      assertFalse(entry.examples().isEmpty(), entry.word());
      for (String example : entry.examples()) {
        assertTrue(example.startsWith(entry.word()), example);
        List<EObject> trees =
            Stream.of(rules.split(" ")).flatMap(rule -> parse(rule, example)).toList();
        assertFalse(trees.isEmpty(), example);
        shown.add(trees.get(0).eClass().getName());
        if (role == Role.STEP) {
          trees.get(0).eContents().forEach(action -> shown.add(action.eClass().getName()));
        }
      }
    }
    // Only the rule of one form has keywords; the others list forms.
    List<String> missing =
        GRAMMAR.getRules().stream()
            .filter(rule -> !GrammarUtil.containedKeywords(rule).isEmpty())
            .map(AbstractRule::getName)
            .filter(name -> name.matches(".+(" + classSuffix + ")|" + classSuffix))
            .filter(name -> !shown.contains(name))
            .toList();
    assertEquals(List.of(), missing);
  }

  private static Stream<EObject> parse(String rule, String text) {
    IParseResult result =
        LedscriptStandaloneSetup.injector()
            .getInstance(IParser.class)
            .parse((ParserRule) GrammarUtil.findRuleForName(GRAMMAR, rule), new StringReader(text));
    return result.hasSyntaxErrors() ? Stream.empty() : Stream.of(result.getRootASTElement());
  }

  private static Set<String> words(Predicate<Role> roles) {
    return Glossary.all().stream()
        .filter(entry -> roles.test(entry.role()))
        .map(Glossary.Entry::word)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
