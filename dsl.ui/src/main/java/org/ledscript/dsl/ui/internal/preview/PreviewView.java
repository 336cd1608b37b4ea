package org.ledscript.dsl.ui.internal.preview;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.protocol.LiveView;
import org.ledscript.dsl.ide.internal.protocol.ScriptParams;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.OpenScripts;
import org.ledscript.dsl.ui.internal.client.RequestFailures;
import org.ledscript.dsl.ui.internal.client.UiThread;
import org.ledscript.dsl.ui.internal.editor.Edits;

/** Plays the script in the active editor. One that imports that script plays on instead. */
public final class PreviewView extends ViewPart implements IPartListener2 {
  public static final String ID = "org.ledscript.ui.preview";

  private final Consumer<OpenScript> checked = script -> followActiveEditor();
  private final Action play =
      action("Pause", "Play or pause", () -> withSession(LiveClient::togglePlaying));
  private final Action repeat = new Action("Repeat", IAction.AS_CHECK_BOX) {};
  private final List<Action> actions =
      List.of(
          play,
          action(
              "Restart",
              "Start again, with the inputs as they are",
              () -> withSession(session -> session.restart(null))),
          action("Step", "Stop before the next statement", this::step),
          action("Run to Line", "Stop before the line of the editor's cursor", this::runToLine),
          action(
              "Save as Test",
              "Add the changes so far and this picture to the script, as a test",
              this::saveTest));

  private @Nullable PreviewPanel panel;
  private @Nullable RunningStatements highlights;
  private @Nullable LiveClient live;

  /** That of the script that plays. */
  private @Nullable ITextEditor editor;

  /** The script that was last in the active editor, whether or not it took over. */
  private @Nullable OpenScript considered;

  /** Done, on the UI thread, once it is known whether that script takes over. */
  private CompletableFuture<?> decided = CompletableFuture.completedFuture(null);

  private boolean visible = true;

  @Override
  public void createPartControl(Composite parent) {
    panel = new PreviewPanel(parent, this::withSession);
    highlights = new RunningStatements(page());
    repeat.setChecked(true);
    repeat.setToolTipText("Start again a second after the animation ends");
    IToolBarManager toolbar = getViewSite().getActionBars().getToolBarManager();
    for (Action action : actions) {
      toolbar.add(action);
      toolbar.add(new Separator());
    }
    toolbar.add(repeat);
    getSite().getService(IContextService.class).activateContext("org.ledscript.ui.previewing");
    page().addPartListener(this);
    // At start-up the view can be there before the editor's script is.
    OpenScripts.addListener(checked);
    show(LiveClient.IDLE);
    followActiveEditor();
  }

  @Override
  public void setFocus() {
    if (panel != null) {
      panel.setFocus();
    }
  }

  @Override
  public void dispose() {
    OpenScripts.removeListener(checked);
    page().removePartListener(this);
    panel = null;
    stop();
    super.dispose();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    followActiveEditor();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    followActiveEditor();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (editor != null && part.getPart(false) == editor) {
      stop();
      UiThread.run(this::followActiveEditor);
    }
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    setVisible(part, true);
  }

  @Override
  public void partHidden(IWorkbenchPartReference part) {
    setVisible(part, false);
  }

  void step() {
    decided
        .thenRun(() -> withSession(session -> session.step(this::revealStop)))
        .exceptionally(RequestFailures::log);
  }

  void runToLine() {
    if (page().getActiveEditor() instanceof ITextEditor active
        && active.getSelectionProvider().getSelection() instanceof ITextSelection cursor) {
      OpenScripts.in(active)
          .ifPresent(
              script ->
                  decided
                      .thenRun(
                          () ->
                              withSession(
                                  session ->
                                      session.runToLine(
                                          script.uri(), cursor.getStartLine(), this::revealStop)))
                      .exceptionally(RequestFailures::log));
    }
  }

  private void revealStop(LiveView view) {
    if (highlights != null && view.now() != null && view.now().stoppedAt() != null) {
      highlights.reveal(view.now().stoppedAt());
    }
  }

  private void saveTest() {
    withSession(LiveClient::pause);
    InputDialog title =
        new InputDialog(
            getSite().getShell(),
            "Save as Test",
            "Title (leave it empty for the animation and the time):",
            "",
            null);
    if (title.open() == Window.OK) {
      withSession(
          session -> session.saveTest(title.getValue(), view -> addTest(session, view.test())));
    }
  }

  private void addTest(LiveClient session, @Nullable TextEdit test) {
    if (test == null || editor == null) {
      return;
    }
    IDocument document = session.script().document();
    int end = document.getLength();
    if (Locations.offset(document, test.getRange().getStart()) != end) {
      session.say("The script has just changed; save the test again");
    } else if (Edits.apply(editor, List.of(test))) {
      page().activate(editor);
      editor.selectAndReveal(end, document.getLength() - end);
    } else {
      session.say("The script is read-only");
    }
  }

  private void setVisible(IWorkbenchPartReference part, boolean shown) {
    if (part.getPart(false) == this) {
      visible = shown;
      withSession(session -> session.setVisible(shown));
      if (!shown && highlights != null) {
        highlights.show(null);
      }
    }
  }

  private void followActiveEditor() {
    if (panel == null || !(page().getActiveEditor() instanceof ITextEditor active)) {
      return;
    }
    OpenScript script = OpenScripts.in(active).orElse(null);
    if (script == null || script == considered) {
      return;
    }
    considered = script;
    OpenScript playing = live == null ? null : live.script();
    if (playing == null || OpenScripts.in(editor).orElse(null) != playing) {
      start(active, script);
    } else if (playing != script) {
      decided =
          playing
              .request(server -> server.check(new ScriptParams(playing.uri())))
              .handleAsync(
                  (result, failure) -> {
                    boolean imported =
                        failure == null && result.dependencies().contains(script.uri());
                    if (!imported && considered == script && OpenScripts.in(active).isPresent()) {
                      start(active, script);
                    }
                    return imported;
                  },
                  UiThread::run);
    }
  }

  private void start(ITextEditor next, OpenScript script) {
    stop();
    editor = next;
    considered = script;
    live = new LiveClient(script, repeat::isChecked, this::show);
    setTitleToolTip(next.getTitleToolTip());
    live.say("");
    live.setVisible(visible);
  }

  private void stop() {
    withSession(LiveClient::close);
    live = null;
    editor = null;
    considered = null;
    show(LiveClient.IDLE);
  }

  private void show(LiveClient.State state) {
    if (highlights != null) {
      highlights.show(visible ? state.now() : null);
    }
    if (panel == null) {
      return;
    }
    panel.show(state);
    actions.forEach(action -> action.setEnabled(state.now() != null));
    String label = state.playing() ? "Pause" : "Play";
    if (!label.equals(play.getText())) {
      play.setText(label);
      getViewSite().getActionBars().updateActionBars();
    }
  }

  private void withSession(Consumer<LiveClient> use) {
    if (live != null) {
      use.accept(live);
    }
  }

  private IWorkbenchPage page() {
    return getSite().getPage();
  }

  private static Action action(String text, String tip, Runnable work) {
    Action action =
        new Action(text) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setToolTipText(tip);
    return action;
  }
}
