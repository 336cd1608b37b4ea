package org.ledscript.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;

/** The three ways to a quick fix. */
class QuickFixTest extends WorkbenchCase {
  private static final String TOO_WIDE = SCRIPT.replace("\"A\"", "\"Hello\"");
  private static final String SCROLLING = TOO_WIDE.replace("show", "scroll");

  @Test
  void theKeyOffersEachFixOnce() throws Exception {
    project.addNature();
    Editor editor = project.edit("a.led", TOO_WIDE);
    project.awaitMarkers("a.led:8 does-not-fit");
    editor.awaitProblems("error does-not-fit \"Hello\"");
    editor.caretAfter("\"Hel");
    Screen.press("ctrl+1");
    List<String> offered = Editor.awaitProposal("");
    assertEquals(offered.stream().distinct().toList(), offered);
    Editor.accept(
        offered.stream().filter(label -> label.contains("croll")).findFirst().orElseThrow());
    editor.awaitText(SCROLLING);
    editor.awaitProblems();
  }

  @Test
  void theBulbAllowsTheSecondOfTwoWarnings() throws Exception {
    Editor editor = project.edit("a.led", SCRIPT + "input spare: flag\ninput other: flag\n");
    editor.awaitProblems("warning unused other", "warning unused spare");
    editor.clickRuler("other");
    Editor.awaitProposal("Allow");
    Screen.capture("quick-fix");
    assertEquals("other", editor.selection());
    Editor.accept("Allow");
    editor.awaitProblems();
    assertTrue(editor.text().startsWith("allow \"unused\""));
  }

  @Test
  void theProblemsViewFixesAClosedScript() throws Exception {
    project.addNature();
    project.write("a.led", TOO_WIDE);
    fixFromProblemsView();
    Editor.awaitActive("a.led").awaitText(SCROLLING);
  }

  @Test
  void theProblemsViewFindsThePlaceInUnsavedText() throws Exception {
    project.addNature();
    Editor editor = project.edit("a.led", TOO_WIDE);
    project.awaitMarkers("a.led:8 does-not-fit");
    editor.replace("chain", "// Two more\n// lines\nchain");
    fixFromProblemsView();
    editor.awaitText("// Two more\n// lines\n" + SCROLLING);
  }

  private void fixFromProblemsView() {
    project.awaitMarkers("a.led:8 does-not-fit");
    Composite view = Widgets.view(IPageLayout.ID_PROBLEM_VIEW, "Problems");
    Tree tree = Ui.awaitFirst(() -> Widgets.all(view, Tree.class));
    Ui.run(() -> Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW));
    // The view fills in the background, and may still list the test before.
    Ui.awaitTrue(
        () -> {
          tree.setFocus();
          TreeViewer problems =
              (TreeViewer) Ui.page().getActivePart().getSite().getSelectionProvider();
          problems.expandAll();
          Object row =
              tree.getItemCount() == 1 && tree.getItem(0).getItemCount() == 1
                  ? tree.getItem(0).getItem(0).getData()
                  : null;
          IMarker marker = Adapters.adapt(row, IMarker.class);
          if (marker == null || !marker.exists()) {
            return false;
          }
          problems.setSelection(new StructuredSelection(row));
          return true;
        });
    Screen.press("ctrl+1");
    Shell dialog = Widgets.dialog("Quick Fix");
    Table fixes = Ui.awaitFirst(() -> Widgets.all(dialog, Table.class));
    Ui.await(
        () -> fixes.getItem(fixes.getSelectionIndex()).getText(), fix -> fix.contains("croll"));
    Screen.capture("quick-fix-problems");
    Widgets.finish(dialog, "Finish");
  }
}
