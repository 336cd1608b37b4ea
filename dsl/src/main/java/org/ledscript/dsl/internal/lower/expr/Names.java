package org.ledscript.dsl.internal.lower.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ledscript.dsl.internal.assets.fonts.BuiltInFont;
import org.ledscript.dsl.internal.ast.AstFactory;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Declaration;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.LocalVariable;
import org.ledscript.dsl.internal.ast.NamedDeclaration;
import org.ledscript.dsl.internal.ast.VarDeclaration;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Nearest;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.scoping.Locals;

/**
 * The declarations of a script and its imports, by name. The compiler looks names up here rather
 * than through Xtext's linker, which is slower and knows neither built-in names nor remedies.
 */
public final class Names {
  /** Stand for the built-in fonts. Each has a name and nothing else, not even a place. */
  public static final List<FontDeclaration> BUILT_IN_FONTS =
      Arrays.stream(BuiltInFont.values()).map(Names::declarationOf).toList();

  /** The default font, and the only built-in one that a script's own cannot hide. */
  public static final FontDeclaration STANDARD_FONT =
      BUILT_IN_FONTS.get(BuiltInFont.STANDARD.ordinal());

  /** A suggestion looks at every name, so a script full of mistakes gets only so many. */
  private static final int MOST_SUGGESTIONS = 200;

  private final Reporter reporter;
  private final List<Declaration> declarations = new ArrayList<>();
  private final Map<Namespace, Map<String, EObject>> tables = new EnumMap<>(Namespace.class);
  private final Set<EObject> used = new HashSet<>();
  private final Set<Span> unknown = new HashSet<>();

  /** Reports each name that is declared twice. The first declaration counts. */
  public Names(List<Declaration> all, Reporter reporter) {
    this.reporter = reporter;
    table(Namespace.FONT).put(STANDARD_FONT.getName(), STANDARD_FONT);
    for (Declaration declaration : all) {
      if (!(declaration instanceof NamedDeclaration named) || declare(named)) {
        declarations.add(declaration);
      }
    }
    BUILT_IN_FONTS.forEach(font -> table(Namespace.FONT).putIfAbsent(font.getName(), font));
  }

  public static boolean isBuiltIn(EObject declaration) {
    return declaration instanceof FontDeclaration font && BUILT_IN_FONTS.contains(font);
  }

  private static FontDeclaration declarationOf(BuiltInFont font) {
    FontDeclaration declaration = AstFactory.eINSTANCE.createFontDeclaration();
    declaration.setName(font.text());
    return declaration;
  }

  /** The declarations of one type, in order, without duplicates and without built-in fonts. */
  public <T> List<T> all(Class<T> type) {
    return declarations.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** What a cross-reference means, which from now on counts as used. Empty after an error. */
  public <T extends EObject> Optional<T> resolve(
      EObject owner, EReference reference, Class<T> type) {
    String name = text(owner, reference);
    Namespace space = Namespace.of(reference.getEReferenceType());
    EObject found = table(space).get(name);
    if (space == Namespace.VALUE) {
      found = local(owner, name).map(EObject.class::cast).orElse(found);
    }
    if (found == null) {
      reportUnknown(owner, reference, name);
      return Optional.empty();
    }
    used.add(found);
    if (!type.isInstance(found)) {
      String wanted = noun(type.getSimpleName());
      reporter.report(
          DiagnosticId.WRONG_TYPE,
          reporter.span(owner, reference),
          "'" + name + "' is " + noun(found) + ", not " + wanted,
          type == VarDeclaration.class
              ? "only a var can be set; declare one outside the animation, as in 'var x: 0 .. 9'"
              : "name " + wanted + " here");
      return Optional.empty();
    }
    return Optional.of(type.cast(found));
  }

  /** Whether an expression at this place could use the name. */
  public boolean isValue(EObject place, String name) {
    return table(Namespace.VALUE).containsKey(name) || local(place, name).isPresent();
  }

  /** Notes a use that is no cross-reference. */
  public void use(EObject declaration) {
    used.add(declaration);
  }

  public boolean isUsed(EObject declaration) {
    return used.contains(declaration);
  }

  /** Reports a local that would hide another name of its file. Those of others it cannot know. */
  public void declare(LocalVariable variable) {
    String name = variable.getName();
    EObject earlier =
        local(variable, name).map(EObject.class::cast).orElse(table(Namespace.VALUE).get(name));
    if (earlier != null && earlier.eResource() == variable.eResource()) {
      reportDuplicate(variable, name, earlier);
    }
  }

  /** The name as written at a cross-reference. */
  public static String text(EObject owner, EReference reference) {
    return NodeModelUtils.getTokenText(NodeModelUtils.findNodesForFeature(owner, reference).get(0));
  }

  /**
   * Whether the script names something there. The tree is not linked, so only its text can tell.
   */
  public static boolean isGiven(EObject owner, EReference reference) {
    return !NodeModelUtils.findNodesForFeature(owner, reference).isEmpty();
  }

  /** The place of a declaration's name. */
  public Span spanOfName(EObject declaration) {
    return reporter.span(declaration, declaration.eClass().getEStructuralFeature("name"));
  }

  /** What a declaration is, with its article: "an input". */
  public static String noun(EObject declaration) {
    return noun(declaration.eClass().getName());
  }

  private static String noun(String typeName) {
    String noun =
        typeName
            .replace("EffectsDeclaration", "list of effects")
            .replace("LetVariable", "name from 'let'")
            .replace("Declaration", "")
            .replace("Variable", " variable")
            .toLowerCase(Locale.ROOT);
    return ("aeiou".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
  }

  private boolean declare(NamedDeclaration declaration) {
    EObject earlier =
        table(Namespace.of(declaration.eClass())).putIfAbsent(declaration.getName(), declaration);
    if (earlier != null) {
      reportDuplicate(declaration, declaration.getName(), earlier);
    }
    return earlier == null;
  }

  private void reportDuplicate(EObject declaration, String name, EObject earlier) {
    Span span = spanOfName(declaration);
    String what = "the built-in font";
    if (earlier != STANDARD_FONT) {
      Span first = spanOfName(earlier);
      String file = first.file().equals(span.file()) ? "" : " of " + first.file().getFileName();
      what = noun(earlier) + ", declared on line " + first.line() + file;
    }
    reporter.report(
        DiagnosticId.DUPLICATE_NAME,
        span,
        "'" + name + "' is already " + what,
        "choose another name");
  }

  private void reportUnknown(EObject owner, EReference reference, String name) {
    Span span = reporter.span(owner, reference);
    EClass type = reference.getEReferenceType();
    Namespace space = Namespace.of(type);
    String noun = space.noun;
    if (space == Namespace.VALUE && type != Literals.NAMED_VALUE) {
      noun = noun(type.getName()).replaceFirst("^an? ", "");
    }
    String message = "there is no " + noun + " named '" + name + "'";
    for (Map<String, EObject> table : tables.values()) {
      if (table.containsKey(name)) {
        message =
            "'"
                + name
                + "' is "
                + noun(table.get(name))
                + "; there is no "
                + noun
                + " of that name";
      }
    }
    if (unknown.size() >= MOST_SUGGESTIONS && !unknown.contains(span)) {
      reporter.report(DiagnosticId.UNKNOWN_NAME, span, message, "declare it, or correct the name");
      return;
    }
    unknown.add(span);
    List<String> choices = new ArrayList<>();
    Locals.visibleAt(owner).stream()
        .filter(type::isInstance)
        .forEach(v -> choices.add(v.getName()));
    table(space)
        .forEach(
            (choice, meaning) -> {
              if (type.isInstance(meaning)) {
                choices.add(choice);
              }
            });
    reporter.report(Nearest.diagnostic(DiagnosticId.UNKNOWN_NAME, span, message, name, choices));
  }

  /** The local that the name means at this place, if any. */
  public static Optional<LocalVariable> local(EObject place, String name) {
    return Locals.visibleAt(place).stream().filter(v -> v.getName().equals(name)).findFirst();
  }

  private Map<String, EObject> table(Namespace space) {
    return tables.computeIfAbsent(space, unused -> new LinkedHashMap<>());
  }
}
