package org.ledscript.dsl.ui.internal.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.UiThread;
import org.ledscript.dsl.ui.internal.client.WorkspaceScripts;
import org.ledscript.dsl.ui.internal.editor.Editors;
import org.ledscript.dsl.ui.internal.widgets.DetailedLabels;

/** Lists the tests of the last run, failures first, beside the report of the selected one. */
public final class TestsView extends ViewPart {
  static final String ID = "org.ledscript.ui.tests";

  private @Nullable TableViewer list;
  private List<IResource> folders = List.of();
  private List<String> scripts = List.of();
  private @Nullable Job running;

  @Override
  public void createPartControl(Composite parent) {
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    TableViewer rows = new TableViewer(halves, SWT.SINGLE | SWT.FULL_SELECTION);
    ReportPane report = new ReportPane(halves);
    halves.setWeights(1, 2);

    ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), parent);
    Image passed = images.create(icon("passed"));
    Image failed = images.create(icon("failed"));
    rows.setContentProvider(ArrayContentProvider.getInstance());
    rows.setLabelProvider(
        DetailedLabels.of(
            TestRow.class, TestRow::name, TestRow::place, row -> row.passed() ? passed : failed));
    rows.addSelectionChangedListener(event -> report.show(selectedReport()));
    rows.addOpenListener(event -> selected().ifPresent(row -> Editors.show(row.location())));
    list = rows;

    IActionBars bars = getViewSite().getActionBars();
    ISharedImages shared = getSite().getWorkbenchWindow().getWorkbench().getSharedImages();
    bars.getToolBarManager().add(action("Run Again", icon("run"), () -> run(scripts, folders)));
    bars.getToolBarManager()
        .add(
            action(
                "Copy Report", shared.getImageDescriptor(ISharedImages.IMG_TOOL_COPY), this::copy));
    setContentDescription("Choose Run Ledscript Tests on a script, a folder or a project");
  }

  @Override
  public void setFocus() {
    if (list != null) {
      list.getControl().setFocus();
    }
  }

  @Override
  public void dispose() {
    cancel();
    super.dispose();
  }

  /** Runs the tests of the scripts at these URIs, and of those at or under these resources. */
  void run(List<String> uris, List<IResource> resources) {
    scripts = uris;
    folders = resources;
    cancel();
    setContentDescription("Running…");
    running =
        Job.create(
            "Running Ledscript tests",
            (ICoreRunnable)
                monitor -> {
                  Job job = Job.getJobManager().currentJob();
                  List<TestRow> rows = new ArrayList<>();
                  String summary = "Stopped";
                  try {
                    for (String uri : allScripts(uris, resources)) {
                      rows.addAll(TestRow.run(uri, monitor));
                    }
                    summary = summary(rows);
                  } finally {
                    showLater(job, rows, summary);
                  }
                });
    running.schedule();
  }

  private void cancel() {
    if (running != null) {
      running.cancel();
      running = null;
    }
  }

  private static Set<String> allScripts(List<String> uris, List<IResource> resources)
      throws CoreException {
    Set<String> all = new TreeSet<>(uris);
    for (IResource resource : resources) {
      if (resource.isAccessible()) {
        WorkspaceScripts.in(resource).forEach(file -> Locations.uri(file).ifPresent(all::add));
      }
    }
    return all;
  }

  private static String summary(List<TestRow> rows) {
    long passed = rows.stream().filter(TestRow::passed).count();
    return rows.isEmpty()
        ? "There is no test to run; add a test block to the script"
        : passed + " passed, " + (rows.size() - passed) + " failed";
  }

  private void showLater(Job job, List<TestRow> rows, String summary) {
    UiThread.run(
        () -> {
          if (job.equals(running) && list != null) {
            rows.sort(Comparator.comparing(TestRow::passed));
            list.setInput(rows);
            list.setSelection(new StructuredSelection(rows.stream().limit(1).toList()), true);
            setContentDescription(summary);
          }
        });
  }

  private Optional<TestRow> selected() {
    return Optional.ofNullable(list)
        .map(l -> (TestRow) l.getStructuredSelection().getFirstElement());
  }

  private String selectedReport() {
    return selected().map(TestRow::report).orElse("");
  }

  /** As text, whose rows can be pasted into the test. */
  private void copy() {
    if (!selectedReport().isEmpty()) {
      Clipboard clipboard = new Clipboard(getSite().getShell().getDisplay());
      clipboard.setContents(
          new Object[] {selectedReport()}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  private static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(TestsView.class, "icons/" + name + ".png")
        .orElseThrow();
  }

  private static Action action(String name, ImageDescriptor icon, Runnable work) {
    return new Action(name, icon) {
      @Override
      public void run() {
        work.run();
      }
    };
  }
}
