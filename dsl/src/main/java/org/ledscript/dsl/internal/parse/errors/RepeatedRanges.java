package org.ledscript.dsl.internal.parse.errors;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ledscript.dsl.internal.ast.BinaryExpr;
import org.ledscript.dsl.internal.ast.Declaration;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.InputType;
import org.ledscript.dsl.internal.ast.RangeType;
import org.ledscript.dsl.internal.ast.VarDeclaration;
import org.ledscript.dsl.internal.parse.ScriptResources;

/**
 * Finds {@code input bands: 8 * 0 .. 255}, which parses but means one number. Only a factor of 0 or
 * 1 gives it away, since nobody multiplies by those.
 */
final class RepeatedRanges {
  private RepeatedRanges() {}

  static List<SyntaxMistake> find(Resource script) {
    List<SyntaxMistake> mistakes = new ArrayList<>();
    for (Declaration declaration : ScriptResources.declarations(script)) {
      if (declaration instanceof InputDeclaration input && input.getLength() == null) {
        check("input " + input.getName(), input, input.getType(), mistakes);
      } else if (declaration instanceof VarDeclaration variable && variable.getLength() == null) {
        check("var " + variable.getName(), variable, variable.getType(), mistakes);
      }
    }
    return mistakes;
  }

  private static void check(
      String heading, Declaration declaration, InputType type, List<SyntaxMistake> mistakes) {
    if (type instanceof RangeType range
        && range.getLow() instanceof BinaryExpr product
        && product.getOperator().equals("*")
        && text(product.getLeft()).matches("\\w+")
        && text(product.getRight()).matches("0(\\.0+)?( ?[a-z]+)?|1")) {
      String count = text(product.getLeft());
      String meant =
          heading + "[" + count + "]: " + text(product.getRight()) + " .. " + text(range.getHigh());
      INode whole = NodeModelUtils.getNode(declaration);
      mistakes.add(
          SyntaxMistake.between(
                  whole.getOffset(),
                  NodeModelUtils.getNode(range).getEndOffset(),
                  "'" + text(product) + "' is a product, so this is one number and not a list",
                  "write " + meant)
              .mendedBy(meant));
    }
  }

  private static String text(EObject element) {
    return NodeModelUtils.getTokenText(NodeModelUtils.getNode(element));
  }
}
