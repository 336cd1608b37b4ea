package org.ledscript.dsl.ui.internal.editor;

import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.ui.texteditor.ITextEditor;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.RequestFailures;

/** Renames what is at the caret, in every file that uses it. */
public final class RenameHandler extends EditCommand {
  private static final String TITLE = "Rename";

  @Override
  protected void run(ITextEditor editor, OpenScript script, ITextSelection selection) {
    Position position = Locations.position(script.document(), selection.getOffset());
    var params = new PrepareRenameParams(script.id(), position);
    script.ask(
        s -> s.getTextDocumentService().prepareRename(params).thenApply(Optional::ofNullable),
        name -> {
          if (name.isEmpty()) {
            Editors.refuse(editor, "Put the caret on a name that a script declares");
          } else {
            Range range =
                name.get().isFirst() ? name.get().getFirst() : name.get().getSecond().getRange();
            IRegion region = Locations.region(script.document(), range);
            String old =
                new TextSelection(script.document(), region.getOffset(), region.getLength())
                    .getText();
            prompt(editor, script, position, old, "New name:");
          }
        },
        failure -> Editors.refuse(editor, RequestFailures.message(failure)));
  }

  /** Asks again, with the server's reason, for as long as it refuses the name. */
  private static void prompt(
      ITextEditor editor, OpenScript script, Position position, String name, String message) {
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(), TITLE, message, name, text -> text.isBlank() ? "" : null);
    if (dialog.open() != Window.OK) {
      return;
    }
    String wanted = dialog.getValue().strip();
    script.ask(
        s -> s.getTextDocumentService().rename(new RenameParams(script.id(), position, wanted)),
        edit -> Edits.apply(TITLE, script, edit),
        failure -> prompt(editor, script, position, wanted, RequestFailures.message(failure)));
  }
}
