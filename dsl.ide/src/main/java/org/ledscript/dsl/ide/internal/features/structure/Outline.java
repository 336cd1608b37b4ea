package org.ledscript.dsl.ide.internal.features.structure;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.Symbols;
import org.ledscript.dsl.ide.internal.workspace.Text;
import org.ledscript.dsl.internal.ast.AstPackage;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.GlyphDefinition;
import org.ledscript.dsl.internal.ast.TestDeclaration;
import org.ledscript.dsl.internal.parse.ScriptResources;

/** A script's declarations, with each font's glyphs under it. */
public final class Outline {
  private static final Map<String, SymbolKind> KINDS =
      Map.ofEntries(
          Map.entry("chain", SymbolKind.Module),
          Map.entry("display", SymbolKind.Struct),
          Map.entry("zone", SymbolKind.Field),
          Map.entry("font", SymbolKind.Class),
          Map.entry("glyph", SymbolKind.String),
          Map.entry("image", SymbolKind.Object),
          Map.entry("const", SymbolKind.Constant),
          Map.entry("input", SymbolKind.Variable),
          Map.entry("var", SymbolKind.Variable),
          Map.entry("effects", SymbolKind.Array),
          Map.entry("animation", SymbolKind.Function),
          Map.entry("test", SymbolKind.Method));

  private Outline() {}

  public static List<DocumentSymbol> of(Analysis analysis) {
    return symbols(analysis.text(), ScriptResources.declarations(analysis.resource()));
  }

  /** The declarations alone, for a client that takes no tree. */
  @SuppressWarnings("deprecation")
  public static List<SymbolInformation> flat(Analysis analysis) {
    String uri = analysis.snapshot().uri(analysis.file());
    return of(analysis).stream()
        .map(
            symbol ->
                new SymbolInformation(
                    symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange())))
        .toList();
  }

  private static List<DocumentSymbol> symbols(Text text, List<? extends EObject> elements) {
    return elements.stream()
        .flatMap(element -> label(element).map(label -> symbol(text, element, label)).stream())
        .toList();
  }

  private static Optional<INode> label(EObject element) {
    if (element instanceof TestDeclaration) {
      return Symbols.node(element, AstPackage.Literals.TEST_DECLARATION__TITLE);
    }
    if (element instanceof GlyphDefinition) {
      return Symbols.node(element, AstPackage.Literals.GLYPH_DEFINITION__CHARACTER);
    }
    return Symbols.nameNode(element);
  }

  private static DocumentSymbol symbol(Text text, EObject element, INode label) {
    String keyword =
        element
            .eClass()
            .getName()
            .replaceAll("Declaration|Definition", "")
            .toLowerCase(Locale.ROOT);
    DocumentSymbol symbol =
        new DocumentSymbol(
            NodeModelUtils.getTokenText(label),
            KINDS.getOrDefault(keyword, SymbolKind.Object),
            text.range(NodeModelUtils.getNode(element)),
            text.range(label),
            keyword);
    if (element instanceof FontDeclaration font) {
      symbol.setChildren(symbols(text, font.getMembers()));
    }
    return symbol;
  }
}
