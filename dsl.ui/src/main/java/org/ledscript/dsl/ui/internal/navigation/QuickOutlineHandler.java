package org.ledscript.dsl.ui.internal.navigation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.ui.texteditor.ITextEditor;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.editor.ScriptCommand;

/** Lists the script's declarations. */
public final class QuickOutlineHandler extends ScriptCommand {
  @Override
  protected void run(ITextEditor editor, OpenScript script, ITextSelection selection) {
    script.ask(
        s -> s.getTextDocumentService().documentSymbol(new DocumentSymbolParams(script.id())),
        symbols -> {
          List<PlacesPopup.Place> places =
              symbols.stream().flatMap(symbol -> places(script, symbol.getRight(), "")).toList();
          new PlacesPopup(editor, "Outline of " + editor.getTitle(), places).open();
        });
  }

  private static Stream<PlacesPopup.Place> places(
      OpenScript script, DocumentSymbol symbol, String within) {
    Location name = new Location(script.uri(), symbol.getSelectionRange());
    return Stream.concat(
        Stream.of(new PlacesPopup.Place(symbol.getName(), symbol.getDetail() + within, name)),
        Stream.ofNullable(symbol.getChildren())
            .flatMap(List::stream)
            .flatMap(child -> places(script, child, " of " + symbol.getName())));
  }
}
