package org.ledscript.dsl.internal.tools.formatting;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.formatting2.AbstractFormatter2;
import org.eclipse.xtext.formatting2.IFormattableDocument;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Block;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.ChainProperty;
import org.ledscript.dsl.internal.ast.ChipSelection;
import org.ledscript.dsl.internal.ast.ConditionalExpr;
import org.ledscript.dsl.internal.ast.Declaration;
import org.ledscript.dsl.internal.ast.DisplayProperty;
import org.ledscript.dsl.internal.ast.EffectsDeclaration;
import org.ledscript.dsl.internal.ast.FontMember;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.ListLiteral;
import org.ledscript.dsl.internal.ast.PlayStatement;
import org.ledscript.dsl.internal.ast.TestStep;
import org.ledscript.dsl.internal.ast.UnaryExpr;

/** Decides what stands between each two tokens of a script whose lines end with a line feed. */
public class LedscriptFormatter extends AbstractFormatter2 {
  private static final Set<String> NO_SPACE_BEFORE = Set.of(",", ":", ")", "[", "]");
  private static final Set<String> NO_SPACE_AFTER = Set.of("(", "[");

  /** Walks the tokens and not the tree, in which a long sum is as deep as it is long. */
  @Override
  public void format(Object root, IFormattableDocument document) {
    Set<ISemanticRegion> lineStarts = lineStarts();
    IHiddenRegion between = getTextRegionAccess().regionForRootEObject().getPreviousHiddenRegion();
    int depth = 0;
    while (between != null) {
      ISemanticRegion left = between.getPreviousSemanticRegion();
      ISemanticRegion right = between.getNextSemanticRegion();
      boolean opens = is(left, "{");
      boolean closes = is(right, "}");
      int inner = depth + (opens ? 1 : 0);
      depth = inner - (closes ? 1 : 0);
      Gap.Kind kind =
          left == null || right == null
              ? Gap.Kind.LINE
              : kind(left, right, lineStarts.contains(right));
      boolean endsList = is(right, "]") && isOfList(right);
      int wrap =
          kind.breaksLine() || closes || endsList || is(right, "{") || is(right, "else") ? 0 : 1;
      if (opens && closes && between.containsComment()) {
        kind = Gap.Kind.LINE;
      }
      document.addReplacer(
          new GapReplacer(
              between, new Gap(kind, depth + wrap, inner + (endsList ? 1 : wrap), opens, closes)));
      between = right == null ? null : right.getNextHiddenRegion();
    }
  }

  /** The first token of every declaration, property, statement and step of a test. */
  private Set<ISemanticRegion> lineStarts() {
    Set<ISemanticRegion> starts = Collections.newSetFromMap(new IdentityHashMap<>());
    ITextRegionAccess regions = getTextRegionAccess();
    regions
        .getResource()
        .getAllContents()
        .forEachRemaining(
            element -> {
              if (isListed(element)) {
                starts.add(
                    regions
                        .regionForEObject(element)
                        .getPreviousHiddenRegion()
                        .getNextSemanticRegion());
              }
            });
    return starts;
  }

  private static boolean isListed(EObject element) {
    return element instanceof Declaration
        || element instanceof ChainProperty
        || element instanceof DisplayProperty
        || element instanceof FontMember
        || element instanceof TestStep
        || element.eContainer() instanceof Block;
  }

  private Gap.Kind kind(ISemanticRegion left, ISemanticRegion right, boolean startsItem) {
    if (is(right, "}")) {
      return is(left, "{") ? Gap.Kind.NOTHING : Gap.Kind.LINE;
    }
    EObject owner = right.getSemanticElement();
    if (startsItem && owner instanceof Declaration && (is(left, "}") || endsWithBlock(owner))) {
      return Gap.Kind.BLANK_LINE;
    }
    if (startsItem || isRow(right) || (is(right, "frame") && owner instanceof ImageDeclaration)) {
      return Gap.Kind.LINE;
    }
    if ((is(left, "[") && isOfList(left)) || (is(right, "]") && isOfList(right))) {
      return Gap.Kind.NOTHING_OR_WRAP;
    }
    if (isTight(left, right)) {
      return Gap.Kind.NOTHING;
    }
    boolean unit = right.getContainingFeature() == Literals.NUMBER_LITERAL__UNIT;
    return unit || is(right, "{") || is(right, "else") || is(left, "else")
        ? Gap.Kind.SPACE
        : Gap.Kind.SPACE_OR_WRAP;
  }

  private static boolean isTight(ISemanticRegion left, ISemanticRegion right) {
    EObject owner = right.getSemanticElement();
    if ((is(right, ":") && owner instanceof ConditionalExpr)
        || (is(right, "[") && isOfList(right))) {
      return false;
    }
    return NO_SPACE_BEFORE.contains(keyword(right))
        || NO_SPACE_AFTER.contains(keyword(left))
        || (is(right, "(")
            && (owner instanceof Call
                || owner instanceof PlayStatement
                || owner instanceof AnimationDeclaration))
        || (is(left, "-") && left.getSemanticElement() instanceof UnaryExpr)
        || Stream.of(left, right)
            .anyMatch(
                token -> is(token, "..") && token.getSemanticElement() instanceof ChipSelection);
  }

  private boolean endsWithBlock(EObject declaration) {
    return is(
        getTextRegionAccess()
            .regionForEObject(declaration)
            .getNextHiddenRegion()
            .getPreviousSemanticRegion(),
        "}");
  }

  private static boolean isOfList(ISemanticRegion token) {
    EObject owner = token.getSemanticElement();
    return owner instanceof ListLiteral || owner instanceof EffectsDeclaration;
  }

  private static boolean isRow(ISemanticRegion token) {
    return token.getContainingFeature() == Literals.PICTURE_LITERAL__ROWS;
  }

  private static boolean is(@Nullable ISemanticRegion token, String keyword) {
    return token != null && keyword(token).equals(keyword);
  }

  /** Empty for a name, even one that is spelt like a keyword. */
  private static String keyword(ISemanticRegion token) {
    return token.getGrammarElement() instanceof Keyword keyword ? keyword.getValue() : "";
  }
}
