package org.ledscript.workbench;

import java.util.stream.Stream;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;

/** Finds widgets by what they say, and works them. */
final class Widgets {
  private Widgets() {}

  /** On the UI thread. */
  static <T> Stream<T> all(Control root, Class<T> type) {
    Stream<T> inside =
        root instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type))
            : Stream.of();
    return Stream.concat(
        Stream.of(root).filter(Control::isVisible).filter(type::isInstance).map(type::cast),
        inside);
  }

  /** On the UI thread: the widgets of every dialog and pop-up. */
  static <T> Stream<T> inPopups(Class<T> type) {
    return popups().flatMap(shell -> all(shell, type));
  }

  static Stream<Shell> popups() {
    return Stream.of(Ui.display().getShells())
        .filter(shell -> shell != Ui.window().getShell() && shell.isVisible());
  }

  static Shell dialog(String title) {
    return Ui.awaitFirst(() -> popups().filter(shell -> shell.getText().equals(title)));
  }

  static Button button(Control root, String text) {
    return Ui.awaitFirst(
        () -> all(root, Button.class).filter(b -> plain(b.getText()).startsWith(text)));
  }

  static void click(Control root, String text) {
    Button button = button(root, text);
    Ui.awaitTrue(button::isEnabled);
    Ui.later(
        () -> {
          if ((button.getStyle() & SWT.CHECK) != 0) {
            button.setSelection(!button.getSelection());
          }
          button.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Clicks the item of a toolbar that has this text, with the mouse. */
  static void clickTool(String text) {
    ToolItem item =
        Ui.awaitFirst(
            () ->
                all(Ui.window().getShell(), ToolBar.class)
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(
                        tool ->
                            tool.getText().equals(text)
                                && tool.isEnabled()
                                && tool.getBounds().width > 1));
    Point middle = Ui.get(() -> item.getParent().toDisplay(Geometry.centerPoint(item.getBounds())));
    Screen.drag(middle, middle);
    // Or its tooltip would cover what is looked at next.
    Screen.point(new Point(0, 0));
  }

  /** Clicks a button that ends a dialog. */
  static void finish(Shell dialog, String text) {
    click(dialog, text);
    Ui.awaitTrue(dialog::isDisposed);
    Screen.prepare();
  }

  /** The first control of a type after a label. */
  static <T> T field(Control root, String label, Class<T> type) {
    return Ui.awaitFirst(
        () ->
            all(root, Control.class)
                .dropWhile(
                    control -> !(control instanceof Label l && plain(l.getText()).equals(label)))
                .filter(type::isInstance)
                .map(type::cast));
  }

  static void fill(Control root, String label, String value) {
    Text text = field(root, label, Text.class);
    Ui.awaitTrue(text::isEnabled);
    Ui.run(() -> text.setText(value));
  }

  static void choose(Combo combo, String item) {
    Ui.awaitTrue(() -> combo.indexOf(item) >= 0);
    Ui.run(
        () -> {
          combo.setText(item);
          combo.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Selects the row of a table that has this beginning. */
  static void chooseRow(Control root, String start) {
    TableItem row =
        Ui.awaitFirst(
            () ->
                all(root, Table.class)
                    .flatMap(table -> Stream.of(table.getItems()))
                    .filter(item -> item.getText().startsWith(start)));
    Ui.run(
        () -> {
          row.getParent().setSelection(row);
          row.getParent().notifyListeners(SWT.Selection, new Event());
        });
  }

  static void awaitLabel(Control root, String part) {
    Ui.await(
        () ->
            Stream.of(
                    all(root, Label.class).map(Label::getText),
                    all(root, CLabel.class).map(CLabel::getText))
                .flatMap(texts -> texts)
                .toList()
                .toString(),
        texts -> texts.contains(part));
  }

  /** Shows a view, and gives the control that holds it. */
  static Composite view(String id, String title) {
    Ui.run(() -> Ui.page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
    return Ui.awaitFirst(
        () ->
            all(Ui.window().getShell(), CTabFolder.class)
                .map(CTabFolder::getSelection)
                .filter(tab -> tab != null && tab.getText().startsWith(title))
                .map(tab -> (Composite) tab.getControl()));
  }

  private static String plain(String text) {
    return text.replace("&", "");
  }
}
