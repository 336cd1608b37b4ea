package org.ledscript.dsl.ide.internal.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage;
import org.ledscript.dsl.internal.ast.Declaration;
import org.ledscript.dsl.internal.ast.EffectOption;
import org.ledscript.dsl.internal.ast.EffectsDeclaration;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.ForStatement;
import org.ledscript.dsl.internal.ast.LocalVariable;
import org.ledscript.dsl.internal.ast.NamedDeclaration;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.ast.SignalStatement;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.ScriptResources;
import org.ledscript.dsl.internal.scoping.Imports;
import org.ledscript.dsl.internal.scoping.Locals;

/** Every place where a script and its imports declare or use a name. */
public final class Symbols {
  /**
   * What a name means, in a form that is equal across analyses. A signal has no declaration, and so
   * no file.
   */
  public record Symbol(String name, @Nullable Path file, int offset) {}

  /**
   * One appearance of a name.
   *
   * @param type of the declaration, or else the type that the place asks for
   * @param symbol null if the name is unknown or built in
   */
  public record Occurrence(
      Path file,
      INode node,
      EClass type,
      boolean declares,
      @Nullable EObject declaration,
      @Nullable Symbol symbol) {
    public String name() {
      return NodeModelUtils.getTokenText(node);
    }

    public Optional<FontDeclaration> builtInFont() {
      return Names.BUILT_IN_FONTS.stream()
          .filter(font -> symbol == null && font.eClass() == type && font.getName().equals(name()))
          .findFirst();
    }
  }

  private static final int LONGEST_HEADING = 200;

  private final Names names;
  private final List<Occurrence> occurrences = new ArrayList<>();
  private final Map<EObject, Symbol> declared = new HashMap<>();

  Symbols(Imports imports) {
    List<Declaration> complete =
        imports.declarations().stream()
            .filter(each -> !(each instanceof NamedDeclaration named) || named.getName() != null)
            .toList();
    names = new Names(complete, new Reporter());
    for (Resource resource : imports.resources()) {
      Path file = ScriptResources.file(resource);
      resource.getAllContents().forEachRemaining(element -> collect(file, element));
    }
  }

  public Names names() {
    return names;
  }

  public List<Occurrence> all() {
    return occurrences;
  }

  public List<Occurrence> of(Symbol symbol) {
    return occurrences.stream().filter(each -> symbol.equals(each.symbol())).toList();
  }

  /** The name that the offset is in, or just behind. */
  public Optional<Occurrence> at(Path file, int offset) {
    return occurrences.stream()
        .filter(
            each ->
                each.file().equals(file)
                    && offset <= each.node().getEndOffset()
                    && each.node().getOffset() <= offset)
        .findFirst();
  }

  /** The node of a feature, unless a syntax error left it out. */
  public static Optional<INode> node(EObject element, @Nullable EStructuralFeature feature) {
    return feature == null
        ? Optional.empty()
        : NodeModelUtils.findNodesForFeature(element, feature).stream()
            .findFirst()
            .filter(node -> !NodeModelUtils.getTokenText(node).isEmpty());
  }

  public static Optional<INode> nameNode(EObject declaration) {
    return node(declaration, declaration.eClass().getEStructuralFeature("name"));
  }

  /** Whether tools and tests can start it, as opposed to only another animation playing it. */
  public static boolean canStart(AnimationDeclaration animation) {
    return animation.getParameters().isEmpty()
        && node(animation, AstPackage.Literals.ANIMATION_DECLARATION__TARGET).isPresent();
  }

  /** A declaration's text up to its block, on one line. */
  public static String heading(EObject declaration) {
    StringBuilder heading = new StringBuilder();
    for (ILeafNode leaf : NodeModelUtils.getNode(declaration).getLeafNodes()) {
      if (leaf.getText().equals("{") || heading.length() > LONGEST_HEADING) {
        break;
      }
      if (!leaf.isHidden()) {
        heading.append(leaf.getText());
      } else if (!heading.isEmpty() && heading.charAt(heading.length() - 1) != ' ') {
        heading.append(' ');
      }
    }
    return heading.toString().strip();
  }

  private void collect(Path file, EObject element) {
    nameNode(element)
        .ifPresent(
            node ->
                occurrences.add(
                    new Occurrence(file, node, element.eClass(), true, element, symbol(element))));
    if (element instanceof SignalStatement statement && statement.getSignal() != null) {
      Symbol signal = new Symbol(statement.getSignal(), null, 0);
      node(element, AstPackage.Literals.SIGNAL_STATEMENT__SIGNAL)
          .ifPresent(
              node ->
                  occurrences.add(
                      new Occurrence(file, node, element.eClass(), false, null, signal)));
    }
    if (element instanceof EffectOption option) {
      collectEffectVariable(file, option);
    }
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (!reference.isContainment()) {
        node(element, reference)
            .filter(node -> !Locals.isRegisterName(element, NodeModelUtils.getTokenText(node)))
            .ifPresent(node -> occurrences.add(use(file, node, element, reference)));
      }
    }
  }

  /** The word after {@code with} is a name only in a loop through a list of effects. */
  private void collectEffectVariable(Path file, EffectOption option) {
    INode node = node(option, AstPackage.Literals.EFFECT_OPTION__EFFECT).orElse(null);
    for (LocalVariable local : Locals.visibleAt(option)) {
      if (node != null && local.getName().equals(option.getEffect()) && holdsEffect(local)) {
        occurrences.add(new Occurrence(file, node, local.eClass(), false, local, symbol(local)));
      }
    }
  }

  private boolean holdsEffect(LocalVariable local) {
    return local.eContainer() instanceof ForStatement loop
        && loop.getFrom() instanceof Reference list
        && node(list, AstPackage.Literals.REFERENCE__VALUE).isPresent()
        && names
            .resolve(list, AstPackage.Literals.REFERENCE__VALUE, EffectsDeclaration.class)
            .isPresent();
  }

  private Occurrence use(Path file, INode node, EObject owner, EReference reference) {
    EObject target = names.resolve(owner, reference, EObject.class).orElse(null);
    return target == null || Names.isBuiltIn(target)
        ? new Occurrence(file, node, reference.getEReferenceType(), false, null, null)
        : new Occurrence(file, node, target.eClass(), false, target, symbol(target));
  }

  private @Nullable Symbol symbol(EObject declaration) {
    return declared.computeIfAbsent(
        declaration,
        unused ->
            nameNode(declaration)
                .map(
                    node ->
                        new Symbol(
                            NodeModelUtils.getTokenText(node),
                            ScriptResources.file(declaration.eResource()),
                            node.getOffset()))
                .orElse(null));
  }
}
