package org.ledscript.dsl.ide.internal.features.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.Language;
import org.ledscript.dsl.ide.internal.workspace.Symbols;
import org.ledscript.dsl.ide.internal.workspace.Text;
import org.ledscript.dsl.internal.parse.Glossary;

/** Semantic tokens for all of a script, since some editors have no other highlighting. */
public final class Colouring {
  private enum Type {
    KEYWORD,
    COMMENT,
    STRING,
    NUMBER,
    OPERATOR,
    TYPE,
    PROPERTY,
    ENUM_MEMBER,
    FUNCTION,
    VARIABLE,
    NAMESPACE,
    CLASS,
    EVENT,
    REGEXP;

    String protocolName() {
      return this == ENUM_MEMBER ? SemanticTokenTypes.EnumMember : name().toLowerCase(Locale.ROOT);
    }
  }

  public static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          Stream.of(Type.values()).map(Type::protocolName).toList(),
          List.of(SemanticTokenModifiers.Declaration, SemanticTokenModifiers.Readonly));

  private static final int DECLARATION = 1;
  private static final int READONLY = 2;
  private static final Pattern LINE = Pattern.compile("[^\n]+");
  private static final Pattern RUN_OF_DOTS = Pattern.compile("#+|[^#]+");

  private final Text text;
  private final Map<Integer, Symbols.Occurrence> names = new HashMap<>();
  private final List<Integer> data = new ArrayList<>();
  private Position last = new Position(0, 0);

  private Colouring(Analysis analysis) {
    text = analysis.text();
    for (Symbols.Occurrence name : analysis.symbols().all()) {
      if (name.file().equals(analysis.file())) {
        names.put(name.node().getOffset(), name);
      }
    }
  }

  public static SemanticTokens of(Analysis analysis) {
    Colouring colouring = new Colouring(analysis);
    analysis.root().getLeafNodes().forEach(colouring::colour);
    return new SemanticTokens(colouring.data);
  }

  private void colour(ILeafNode leaf) {
    String token = leaf.getText();
    if (token.isBlank()) {
      return;
    }
    int start = leaf.getTotalOffset();
    Symbols.Occurrence name = names.get(start);
    if (name != null && !leaf.isHidden()) {
      int modifiers =
          (name.declares() ? DECLARATION : 0)
              | (name.type()
                      .getName()
                      .matches("ConstDeclaration|EffectsDeclaration|LetVariable|Parameter")
                  ? READONLY
                  : 0);
      add(start, token.length(), ofName(name.type()), modifiers);
    } else if (token.startsWith("|")) {
      RUN_OF_DOTS
          .matcher(token)
          .results()
          .filter(run -> !run.group().isBlank())
          .forEach(
              run ->
                  add(
                      start + run.start(),
                      run.group().strip().length(),
                      run.group().startsWith("#") ? Type.REGEXP : Type.OPERATOR,
                      0));
    } else {
      Type type = ofToken(leaf, token);
      LINE.matcher(token)
          .results()
          .forEach(line -> add(start + line.start(), line.group().length(), type, 0));
    }
  }

  private static Type ofName(EClass type) {
    return switch (type.getName()) {
      case "ChainDeclaration", "TargetDeclaration", "DisplayDeclaration", "ZoneDeclaration" ->
          Type.NAMESPACE;
      case "FontDeclaration", "ImageDeclaration" -> Type.CLASS;
      case "AnimationDeclaration" -> Type.FUNCTION;
      case "SignalStatement" -> Type.EVENT;
      default -> Type.VARIABLE;
    };
  }

  private static Type ofToken(ILeafNode leaf, String token) {
    if (token.startsWith("//") || token.startsWith("/*")) {
      return Type.COMMENT;
    }
    if (token.startsWith("\"")) {
      return Type.STRING;
    }
    EObject element = leaf.getGrammarElement();
    AbstractRule rule = element == null ? null : GrammarUtil.containingRule(element);
    String ruleName = rule == null ? "" : rule.getName();
    if (ruleName.equals("PartCode")) {
      return Type.TYPE;
    }
    if (ruleName.equals("Digits") || Character.isDigit(token.charAt(0))) {
      return Type.NUMBER;
    }
    Assignment assignment = element == null ? null : GrammarUtil.containingAssignment(element);
    return ofWord(token, ruleName, assignment == null ? "" : assignment.getFeature());
  }

  private static Type ofWord(String word, String rule, String feature) {
    if (feature.equals("unit")) {
      return Type.TYPE;
    }
    if (!Character.isJavaIdentifierStart(word.charAt(0))) {
      return Type.OPERATOR;
    }
    // A name that is no symbol is a register's.
    if (rule.equals("Name")
        || feature.equals("key")
        || (rule.endsWith("Property") && feature.isEmpty())) {
      return Type.PROPERTY;
    }
    if (feature.equals("function")) {
      return Type.FUNCTION;
    }
    boolean starts =
        rule.endsWith("Statement") && Glossary.find(Glossary.Role.STATEMENT, word).isPresent();
    if (starts || (Language.isReserved(word) && !feature.equals("effect"))) {
      return Type.KEYWORD;
    }
    if (!feature.isEmpty() || rule.equals("DirectionWord") || rule.equals("RateOption")) {
      return Type.ENUM_MEMBER;
    }
    return Language.isKeyword(word) ? Type.KEYWORD : Type.VARIABLE;
  }

  private void add(int offset, int length, Type type, int modifiers) {
    Position at = text.position(offset);
    int lines = at.getLine() - last.getLine();
    data.addAll(
        List.of(
            lines,
            at.getCharacter() - (lines == 0 ? last.getCharacter() : 0),
            length,
            type.ordinal(),
            modifiers));
    last = at;
  }
}
