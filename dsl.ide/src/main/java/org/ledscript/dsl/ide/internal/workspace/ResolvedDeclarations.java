package org.ledscript.dsl.ide.internal.workspace;

import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.ast.AstPackage;
import org.ledscript.dsl.internal.ast.ChipSelection;
import org.ledscript.dsl.internal.lower.assets.Assets;
import org.ledscript.dsl.internal.lower.board.Boards;
import org.ledscript.dsl.internal.lower.board.ChipRun;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.scoping.Imports;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Part;

/** The hardware, fonts and images of a script, as far as its errors leave them known. */
public record ResolvedDeclarations(Context context, Boards boards, Assets art) {
  static ResolvedDeclarations of(Imports imports) {
    Context context =
        Context.of(
            imports.declarations().stream().filter(ResolvedDeclarations::isWhole).toList(),
            new Reporter());
    return new ResolvedDeclarations(context, new Boards(context), new Assets(context));
  }

  /** The parser may blame a neighbour for what a declaration lacks, so each is parsed alone. */
  public static boolean isWhole(EObject element) {
    INode node = NodeModelUtils.getNode(element);
    XtextResource resource = (XtextResource) element.eResource();
    if (!resource.getParseResult().hasSyntaxErrors()) {
      return true;
    }
    ParserRule rule =
        (ParserRule)
            GrammarUtil.findRuleForName(
                Language.service(IGrammarAccess.class).getGrammar(), element.eClass().getName());
    return !Language.service(IParser.class)
        .parse(rule, new StringReader(node.getText()))
        .hasSyntaxErrors();
  }

  /** The families that a write to these chips reaches. */
  public List<Family> families(@Nullable ChipSelection chips) {
    if (chips == null || !isWhole(chips)) {
      return List.of();
    }
    // An index that is no constant could mean any part of the chain.
    List<Part> parts =
        boards
            .chips(chips, context.constants().environment())
            .map(ChipRun::parts)
            .orElseGet(() -> partsOf(Names.text(chips, AstPackage.Literals.CHIP_SELECTION__CHAIN)));
    return parts.stream().map(Families::of).distinct().toList();
  }

  private List<Part> partsOf(String chain) {
    return boards.board().stream()
        .flatMap(board -> board.chains().stream())
        .filter(each -> each.name().equals(chain))
        .flatMap(each -> each.parts().stream())
        .toList();
  }

  /** What a cross-reference names, if it is there and that declaration is whole. */
  public <T extends EObject> Optional<T> resolve(
      EObject owner, EReference reference, Class<T> type) {
    return Symbols.node(owner, reference)
        .flatMap(unused -> context.names().resolve(owner, reference, type));
  }
}
