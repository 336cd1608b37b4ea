import { randomUUID } from "node:crypto";
import path from "node:path";
import * as vscode from "vscode";
import { DebuggedRun } from "./debugged";
import { applyEdits, editorsOf, toRange } from "./edits";
import { Highlights } from "./highlights";
import { loadPage } from "./page";
import type { LiveRequest, LiveView, PreviewMessage } from "./protocol";
import type { Server } from "./server";

const NOTHING_KNOWN = { setupRevision: 0, historyRevision: 0 };

/** The preview of each script, which follows that script's debug session while there is one. */
export class Previews implements vscode.Disposable {
  private readonly panels = new Map<string, PreviewPanel>();
  private readonly runs = new Map<string, DebuggedRun>();
  private readonly listeners = vscode.Disposable.from(
    vscode.debug.onDidReceiveDebugSessionCustomEvent(({ session, event, body }) => {
      if (session.type === "ledscript" && event === "ledscript/view") {
        this.follow(session, body as LiveView);
      }
    }),
    vscode.debug.onDidTerminateDebugSession(({ id }) => this.runs.delete(id)),
  );

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {}

  show(uri: vscode.Uri, animation?: string): void {
    const key = uri.toString();
    let preview = this.panels.get(key);
    if (!preview) {
      preview = new PreviewPanel(this.context, this.server, uri, () =>
        [...this.runs.values()].findLast(({ session }) => programOf(session).toString() === key),
      );
      this.panels.set(key, preview);
      preview.panel.onDidDispose(() => this.panels.delete(key));
    }
    preview.panel.reveal(undefined, true);
    if (animation !== undefined) {
      preview.tell({ play: animation });
    }
  }

  dispose(): void {
    this.listeners.dispose();
  }

  /** Only the first view opens the panel, so that one that the user closes stays closed. */
  private follow(session: vscode.DebugSession, view: LiveView): void {
    const run = this.runs.get(session.id);
    if (run) {
      run.note(view);
    } else if (view.setup) {
      this.runs.set(session.id, new DebuggedRun(session, view));
      this.show(programOf(session));
    }
  }
}

function programOf(session: vscode.DebugSession): vscode.Uri {
  return vscode.Uri.file(String(session.configuration.program));
}

/** Carries the page's requests, and does the parts of them that need the editor. */
class PreviewPanel {
  readonly panel: vscode.WebviewPanel;
  private readonly session = randomUUID();
  private readonly highlights = new Highlights();
  private lastRun: DebuggedRun | undefined;
  private closed = false;

  constructor(
    context: vscode.ExtensionContext,
    private readonly server: Server,
    private readonly uri: vscode.Uri,
    private readonly debuggedRun: () => DebuggedRun | undefined,
  ) {
    this.panel = vscode.window.createWebviewPanel(
      "ledscript.preview",
      `Preview ${path.posix.basename(uri.path)}`,
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      // The page has the clock, so it must outlive being hidden.
      { retainContextWhenHidden: true },
    );
    this.panel.webview.onDidReceiveMessage(async (request: LiveRequest) => {
      try {
        this.tell({ view: await this.answer(request) });
      } catch (error) {
        this.tell({ failure: error instanceof Error ? error.message : String(error) });
      }
    });
    this.panel.onDidDispose(() => {
      this.closed = true;
      this.highlights.dispose();
      this.ask({ action: "close", ...NOTHING_KNOWN }).catch(() => undefined);
    });
    loadPage(this.panel.webview, context, "preview");
  }

  tell(message: PreviewMessage): void {
    if (!this.closed) {
      void this.panel.webview.postMessage(message);
    }
  }

  private async answer(asked: LiveRequest): Promise<LiveView> {
    const run = this.debuggedRun();
    // The server and each debugger count revisions on their own.
    const request = run === this.lastRun ? asked : { ...asked, ...NOTHING_KNOWN };
    this.lastRun = run;
    const view = await (run?.answer(request) ??
      (request.action === "saveTest" ? this.saveTest(request) : this.ask(request)));
    if (!this.closed) {
      const now = this.panel.visible ? view.now : undefined;
      // VS Code marks a debugger's stop itself.
      this.highlights.show(now?.running ?? [], run ? undefined : now?.stoppedAt);
    }
    return view;
  }

  private ask(request: LiveRequest): Promise<LiveView> {
    const params = { ...request, session: this.session, uri: this.uri.toString() };
    return this.server.request("ledscript/live", params);
  }

  private async saveTest(request: LiveRequest): Promise<LiveView> {
    const document = await vscode.workspace.openTextDocument(this.uri);
    const { version } = document;
    const view = await this.ask(request);
    if (!view.test) {
      return view;
    }
    // The preview may be an edit behind, and then knows another end of the text.
    const { start } = toRange(view.test.range);
    const atEnd = start.isEqual(document.lineAt(document.lineCount - 1).range.end);
    if (!atEnd || !(await applyEdits(document, version, [view.test]))) {
      const answer = "The test was not added, as the script has just changed or is read-only";
      return { ...view, test: undefined, answer };
    }
    const editor =
      editorsOf(this.uri)[0] ??
      (await vscode.window.showTextDocument(document, vscode.ViewColumn.One, true));
    editor.revealRange(new vscode.Range(start, new vscode.Position(document.lineCount, 0)));
    return view;
  }
}
