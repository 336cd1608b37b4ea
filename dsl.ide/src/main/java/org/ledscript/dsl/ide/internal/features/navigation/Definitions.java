package org.ledscript.dsl.ide.internal.features.navigation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.Symbols;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.parse.ScriptResources;

/** Leads from a name to its declaration, and to its other uses in the same file. */
public final class Definitions {
  private Definitions() {}

  /** The declaration of the name at the offset, or the file that an import, font or image names. */
  public static List<Location> find(Analysis analysis, int offset) {
    Optional<Symbols.Occurrence> name = analysis.symbols().at(analysis.file(), offset);
    if (name.isEmpty()) {
      return namedFile(analysis, offset).stream().toList();
    }
    return sameSymbol(analysis, offset)
        .filter(Symbols.Occurrence::declares)
        .map(each -> location(analysis, each))
        .toList();
  }

  public static List<DocumentHighlight> highlights(Analysis analysis, int offset) {
    return sameSymbol(analysis, offset)
        .filter(each -> each.file().equals(analysis.file()))
        .map(
            each ->
                new DocumentHighlight(
                    analysis.text().range(each.node()),
                    each.declares() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
        .toList();
  }

  static Location location(Analysis analysis, Symbols.Occurrence occurrence) {
    Path file = occurrence.file();
    return new Location(
        analysis.snapshot().uri(file), analysis.text(file).range(occurrence.node()));
  }

  private static Stream<Symbols.Occurrence> sameSymbol(Analysis analysis, int offset) {
    Symbols symbols = analysis.symbols();
    return symbols
        .at(analysis.file(), offset)
        .map(Symbols.Occurrence::symbol)
        .map(symbols::of)
        .orElse(List.of())
        .stream();
  }

  private static Optional<Location> namedFile(Analysis analysis, int offset) {
    ILeafNode leaf = NodeModelUtils.findLeafNodeAtOffset(analysis.root(), offset);
    EObject owner =
        leaf == null || !leaf.getText().startsWith("\"")
            ? null
            : NodeModelUtils.findActualSemanticObjectFor(leaf);
    EStructuralFeature path = owner == null ? null : owner.eClass().getEStructuralFeature("path");
    if (owner == null || path == null || !(owner.eGet(path) instanceof String name)) {
      return Optional.empty();
    }
    try {
      return Optional.of(ScriptResources.locate(analysis.resource(), name))
          .filter(Files::isRegularFile)
          .map(file -> new Location(analysis.snapshot().uri(file), analysis.text().range(0, 0)));
    } catch (BadFileException e) {
      return Optional.empty();
    }
  }
}
