package org.ledscript.dsl.ide.internal.features.completion;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.xtext.xbase.lib.IterableExtensions;
import org.ledscript.dsl.ide.internal.workspace.Symbols;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage;
import org.ledscript.dsl.internal.ast.ConstDeclaration;
import org.ledscript.dsl.internal.ast.EffectsDeclaration;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.ImageType;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.NamedDeclaration;
import org.ledscript.dsl.internal.ast.TextType;
import org.ledscript.dsl.internal.ast.VarDeclaration;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.dsl.internal.parse.Glossary;

/** Proposes the names that are in scope and suit the place. */
record NameProposals(CursorContext site, VisibleNames scope, Proposals proposals) {
  private static final Set<String> BEFORE_CONDITION =
      Set.of("if", "while", "until", "and", "or", "not", "set", "let", "flag", "when", "expect");

  void declarations(EClass type) {
    scope.all().filter(type::isInstance).filter(this::suits).forEach(this::add);
    if (type == AstPackage.Literals.FONT_DECLARATION) {
      Names.BUILT_IN_FONTS.forEach(
          font -> proposals.add(font.getName(), CompletionItemKind.Class, "a built-in font"));
    }
  }

  /** What an expression may start with. Inputs and vars have a value only while something runs. */
  void values(Expectations expected) {
    boolean animation = site.word(0).equals("animation");
    boolean running = animation || site.governor().equals("expect");
    boolean condition = BEFORE_CONDITION.contains(site.governor());
    // What a list, an argument or a side of `? :` is for cannot be told yet.
    boolean anything =
        expected.has("items|arguments|then|otherwise") || site.governor().equals("let");
    boolean content = anything || expected.has("parts");
    site.locals().forEach(this::add);
    scope
        .all()
        .filter(
            each ->
                each instanceof ConstDeclaration
                    || (each instanceof VarDeclaration && running)
                    || (each instanceof InputDeclaration input
                        && running
                        && (content || suits(input, condition) || expected.has("from")))
                    || (each instanceof ImageDeclaration && (content || expected.has("from|image")))
                    || (each instanceof EffectsDeclaration && expected.has("arguments|from")))
        .forEach(this::add);
    if (animation && content) {
      functions(Glossary.Role.CONTENT);
    }
    if (running && condition) {
      functions(Glossary.Role.CONDITION);
    }
    if (condition) {
      Stream.of("not", "true", "false")
          .forEach(word -> proposals.add(word, CompletionItemKind.Keyword, ""));
    }
    if (running || site.word(0).equals("const")) {
      functions(Glossary.Role.ARITHMETIC);
    }
    if (animation) {
      functions(Glossary.Role.NUMBER);
    }
  }

  /** The variables of the loops that go through a list of effects. */
  void effectVariables() {
    scope
        .all()
        .filter(EffectsDeclaration.class::isInstance)
        .flatMap(
            list -> site.locals().stream().filter(local -> local.source().equals(list.getName())))
        .forEach(this::add);
  }

  /** Outside content, a text can only be compared. */
  private static boolean suits(InputDeclaration input, boolean condition) {
    return input.getType() instanceof TextType
        ? condition
        : !(input.getType() instanceof ImageType);
  }

  /** A test can start only what has a target and no parameters. */
  private boolean suits(NamedDeclaration declaration) {
    return !(declaration instanceof AnimationDeclaration animation)
        || !site.word(0).equals("test")
        || Symbols.canStart(animation);
  }

  private void functions(Glossary.Role role) {
    for (Glossary.Entry function : Glossary.of(role)) {
      String name = function.word();
      proposals.addForm(
          name, CompletionItemKind.Function, function.text(), Optional.of(name + "($0)"));
    }
  }

  private void add(CursorContext.Local local) {
    proposals.add(local.name(), CompletionItemKind.Variable, local.noun());
  }

  /** A call with a placeholder for each parameter. */
  private static Optional<String> call(NamedDeclaration declaration) {
    if (!(declaration instanceof AnimationDeclaration animation)
        || animation.getParameters().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        IterableExtensions.join(
            IterableExtensions.indexed(animation.getParameters()),
            animation.getName() + "(",
            ", ",
            ")",
            each -> "${" + (each.getKey() + 1) + ":" + each.getValue().getName() + "}"));
  }

  private void add(NamedDeclaration declaration) {
    CompletionItemKind kind =
        switch (declaration.eClass().getClassifierID()) {
          case AstPackage.CONST_DECLARATION, AstPackage.EFFECTS_DECLARATION ->
              CompletionItemKind.Constant;
          case AstPackage.INPUT_DECLARATION, AstPackage.VAR_DECLARATION ->
              CompletionItemKind.Variable;
          case AstPackage.ANIMATION_DECLARATION -> CompletionItemKind.Function;
          case AstPackage.FONT_DECLARATION, AstPackage.IMAGE_DECLARATION ->
              CompletionItemKind.Class;
          default -> CompletionItemKind.Module;
        };
    proposals.addForm(declaration.getName(), kind, Symbols.heading(declaration), call(declaration));
  }
}
