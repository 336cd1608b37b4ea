package org.ledscript.dsl.ui.internal.navigation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.lsp4j.Location;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.editor.Editors;
import org.ledscript.dsl.ui.internal.widgets.DetailedLabels;

/** A list over the editor. Typing narrows it, and Enter or a click goes to the chosen place. */
final class PlacesPopup extends PopupDialog {
  record Place(String label, String detail, Location location) {}

  private final Control editor;
  private final List<Place> places;
  private @Nullable Text filter;

  PlacesPopup(ITextEditor editor, String title, List<Place> places) {
    super(
        editor.getSite().getShell(),
        INFOPOPUP_SHELLSTYLE,
        true,
        false,
        false,
        false,
        false,
        title,
        null);
    this.editor = editor.getAdapter(Control.class);
    this.places = places;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Text words = new Text(area, SWT.SEARCH);
    words.setMessage("Type to filter");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(words);
    TableViewer list = new TableViewer(area, SWT.SINGLE | SWT.FULL_SELECTION);
    Table table = list.getTable();
    GridDataFactory.fillDefaults().grab(true, true).hint(520, 260).applyTo(table);
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setLabelProvider(
        DetailedLabels.of(Place.class, Place::label, Place::detail, place -> null));
    narrow(list, "");

    words.addListener(SWT.Modify, event -> narrow(list, words.getText()));
    words.addListener(SWT.KeyDown, key -> move(table, key));
    words.addListener(SWT.DefaultSelection, event -> go(list));
    table.addListener(SWT.DefaultSelection, event -> go(list));
    table.addListener(
        SWT.MouseUp,
        click -> {
          if (table.getItem(new Point(click.x, click.y)) != null) {
            go(list);
          }
        });
    filter = words;
    return area;
  }

  @Override
  protected @Nullable Control getFocusControl() {
    return filter;
  }

  @Override
  protected Point getDefaultLocation(Point size) {
    Point room = editor.getSize();
    return editor.toDisplay((room.x - size.x) / 2, (room.y - size.y) / 3);
  }

  private void narrow(TableViewer list, String words) {
    String wanted = words.strip().toLowerCase(Locale.ROOT);
    list.setInput(
        places.stream()
            .filter(p -> (p.label + " " + p.detail).toLowerCase(Locale.ROOT).contains(wanted))
            .sorted(Comparator.comparing(p -> !p.label.toLowerCase(Locale.ROOT).startsWith(wanted)))
            .toList());
    list.getTable().setSelection(0);
  }

  private static void move(Table table, Event key) {
    if ((key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP)
        && table.getItemCount() > 0) {
      int step = key.keyCode == SWT.ARROW_DOWN ? 1 : -1;
      table.setSelection(Math.floorMod(table.getSelectionIndex() + step, table.getItemCount()));
      key.doit = false;
    }
  }

  private void go(TableViewer list) {
    if (list.getStructuredSelection().getFirstElement() instanceof Place place) {
      close();
      Editors.show(place.location);
    }
  }
}
