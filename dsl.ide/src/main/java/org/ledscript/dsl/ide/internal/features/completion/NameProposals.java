package org.ledscript.dsl.ide.internal.features.completion;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.lsp4j.CompletionItemKind;
import org.ledscript.dsl.ide.internal.workspace.Symbols;
import org.ledscript.dsl.internal.ast.AstPackage;
import org.ledscript.dsl.internal.ast.ConstDeclaration;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.ImageType;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.NamedDeclaration;
import org.ledscript.dsl.internal.ast.TextType;
import org.ledscript.dsl.internal.lower.expr.Names;

/** Proposes the names that are in scope and suit the place. */
record NameProposals(CursorContext site, VisibleNames scope, Proposals proposals) {
  private static final List<String> CONTENT_FUNCTIONS = List.of("pad", "zeros", "hex", "blank");
  private static final Set<String> BEFORE_CONTENT =
      Set.of("show", "draw", "scroll", "blink", "with", "fits");
  private static final Set<String> BEFORE_CONDITION =
      Set.of("if", "while", "until", "and", "or", "not", "set", "flag");

  void declarations(EClass type) {
    scope.all().filter(type::isInstance).forEach(this::add);
    if (type == AstPackage.Literals.FONT_DECLARATION) {
      proposals.add(Names.STANDARD_FONT.getName(), CompletionItemKind.Class, "the built-in font");
    }
  }

  /** What an expression may start with. Inputs have a value only in an animation. */
  void values() {
    boolean running = site.word(0).equals("animation");
    boolean content = running && BEFORE_CONTENT.contains(site.governor());
    site.loopVariables()
        .forEach(name -> proposals.add(name, CompletionItemKind.Variable, "loop variable"));
    scope
        .all()
        .filter(
            each ->
                each instanceof ConstDeclaration
                    || (each instanceof InputDeclaration input
                        && running
                        && (content || isScalar(input)))
                    || (each instanceof ImageDeclaration && content))
        .forEach(this::add);
    if (content) {
      CONTENT_FUNCTIONS.forEach(this::addFunction);
    } else if (BEFORE_CONDITION.contains(site.governor())) {
      if (running) {
        addFunction("fits");
      }
      Stream.of("not", "true", "false")
          .forEach(word -> proposals.add(word, CompletionItemKind.Keyword, ""));
    }
  }

  private static boolean isScalar(InputDeclaration input) {
    return !(input.getType() instanceof TextType || input.getType() instanceof ImageType);
  }

  private void addFunction(String name) {
    proposals.addWord(name, CompletionItemKind.Function, Optional.of(name + "($0)"));
  }

  private void add(NamedDeclaration declaration) {
    CompletionItemKind kind =
        switch (declaration.eClass().getClassifierID()) {
          case AstPackage.CONST_DECLARATION -> CompletionItemKind.Constant;
          case AstPackage.INPUT_DECLARATION -> CompletionItemKind.Variable;
          case AstPackage.ANIMATION_DECLARATION -> CompletionItemKind.Function;
          case AstPackage.FONT_DECLARATION, AstPackage.IMAGE_DECLARATION ->
              CompletionItemKind.Class;
          default -> CompletionItemKind.Module;
        };
    proposals.add(declaration.getName(), kind, Symbols.heading(declaration));
  }
}
