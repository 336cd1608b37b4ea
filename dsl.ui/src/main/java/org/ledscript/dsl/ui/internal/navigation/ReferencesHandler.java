package org.ledscript.dsl.ui.internal.navigation;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.ui.texteditor.ITextEditor;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.SourceText;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.OpenScripts;
import org.ledscript.dsl.ui.internal.client.RequestFailures;
import org.ledscript.dsl.ui.internal.editor.Editors;
import org.ledscript.dsl.ui.internal.editor.ScriptCommand;

/** Lists the declaration and every use of the name at the caret, in every open project. */
public final class ReferencesHandler extends ScriptCommand {
  @Override
  protected void run(ITextEditor editor, OpenScript script, ITextSelection selection) {
    var params =
        new ReferenceParams(
            script.id(),
            Locations.position(script.document(), selection.getOffset()),
            new ReferenceContext(true));
    script.ask(
        s ->
            s.getTextDocumentService().references(params).thenApplyAsync(ReferencesHandler::places),
        places -> {
          if (places.isEmpty()) {
            Editors.refuse(editor, "Put the caret on a name that a script declares");
          } else {
            new PlacesPopup(editor, "References (" + places.size() + ")", places).open();
          }
        },
        failure -> Editors.refuse(editor, RequestFailures.message(failure)));
  }

  private static List<PlacesPopup.Place> places(List<? extends Location> found) {
    Map<String, List<String>> files = new HashMap<>();
    List<PlacesPopup.Place> places = new ArrayList<>();
    for (Location location : found) {
      List<String> lines = files.computeIfAbsent(location.getUri(), ReferencesHandler::lines);
      int line = location.getRange().getStart().getLine();
      String text = line < lines.size() ? lines.get(line).strip() : "";
      places.add(
          new PlacesPopup.Place(
              text, Locations.name(location.getUri()) + ":" + (line + 1), location));
    }
    return places;
  }

  private static List<String> lines(String uri) {
    try {
      Optional<OpenScript> open = OpenScripts.at(uri);
      String text =
          open.isPresent()
              ? open.get().document().get()
              : SourceText.read(Path.of(URI.create(uri))).text();
      return text.lines().toList();
    } catch (BadFileException gone) {
      return List.of();
    }
  }
}
