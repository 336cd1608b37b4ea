import * as vscode from "vscode";
import { applyEdits, editorsOf } from "./edits";
import { loadPage } from "./page";
import type { Art, ArtAction, GridRequest, GridState } from "./protocol";
import type { Server } from "./server";

const VIEW = "ledscript.grid";
/** The cursor must rest this long, so that typing and scrolling ask nothing of the server. */
const REST_MS = 120;

/** The grid in the panel, on which the picture at the cursor is drawn with the mouse. */
export class Grid implements vscode.WebviewViewProvider, vscode.Disposable {
  private view: vscode.WebviewView | undefined;
  private shown: { document: vscode.TextDocument; version: number; art: Art } | undefined;
  private timer: NodeJS.Timeout | undefined;
  private cursorMoved = false;
  /** One thing at a time, so that each action sees the edits of the one before. */
  private queue = Promise.resolve();
  private readonly listeners = vscode.Disposable.from(
    vscode.window.registerWebviewViewProvider(VIEW, this, {
      webviewOptions: { retainContextWhenHidden: true },
    }),
    vscode.window.onDidChangeActiveTextEditor(() => {
      this.lookSoon(false);
    }),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
      if (textEditor.document.languageId === "ledscript") {
        // A selection that an edit has shifted has no kind.
        this.lookSoon(kind !== undefined);
      }
    }),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (document === this.shown?.document) {
        this.lookSoon(false);
      }
    }),
  );

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    // The view is offered only to those who have used a script.
    void vscode.commands.executeCommand("setContext", "ledscript.active", true);
  }

  resolveWebviewView(view: vscode.WebviewView): void {
    this.view = view;
    view.onDidDispose(() => (this.view = undefined));
    view.onDidChangeVisibility(() => {
      // While it is hidden and may not open, the cursor is not followed.
      this.lookSoon(view.visible);
    });
    view.webview.onDidReceiveMessage((request: GridRequest) => {
      this.enqueue(() => this.act(request));
    });
    loadPage(view.webview, this.context, "grid");
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.listeners.dispose();
  }

  private enqueue(task: () => Promise<void>): void {
    this.queue = this.queue.then(task).catch((error: unknown) => {
      this.tell(error instanceof Error ? error.message : String(error));
    });
  }

  private tell(problem?: string): void {
    const state: GridState = { art: this.shown?.art, problem };
    void this.view?.webview.postMessage(state);
  }

  private lookSoon(cursorMoved: boolean): void {
    this.cursorMoved ||= cursorMoved;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.enqueue(() => this.look());
    }, REST_MS);
  }

  private async look(): Promise<void> {
    const { shown, cursorMoved } = this;
    this.cursorMoved = false;
    const active = vscode.window.activeTextEditor;
    const editor = active ?? (shown && editorsOf(shown.document.uri)[0]);
    if (editor?.document.languageId !== "ledscript") {
      this.shown = undefined;
      this.tell();
      return;
    }
    const { document } = editor;
    const { version } = document;
    const opens = vscode.workspace.getConfiguration("ledscript").get("grid.openAutomatically");
    const known = shown?.document === document ? shown : undefined;
    if ((known?.version === version && !cursorMoved) || !(opens || this.view?.visible)) {
      return;
    }
    const { art } = await this.ask(document, editor.selection.active, { action: "look" });
    const same = known && art?.anchor.line === known.art.anchor.line;
    if (same && !cursorMoved) {
      art.frame = Math.min(known.art.frame, art.frames.length - 1);
    }
    this.shown = art && { document, version, art };
    this.tell();
    // Only on coming to a picture, so that a grid that was closed stays closed meanwhile.
    if (art && opens && !same && !this.view?.visible) {
      await vscode.commands.executeCommand(`${VIEW}.focus`, { preserveFocus: true });
    }
  }

  private async act(request: GridRequest): Promise<void> {
    const { shown } = this;
    if (!shown || request.action === "ready") {
      this.tell();
      this.lookSoon(!shown);
    } else if (request.action === "select") {
      shown.art.frame = Math.min(request.frame, shown.art.frames.length - 1);
      this.tell();
    } else if (request.action === "undo" || request.action === "redo") {
      // These commands act on whatever has the focus.
      await vscode.window.showTextDocument(
        shown.document,
        editorsOf(shown.document.uri)[0]?.viewColumn,
      );
      await vscode.commands.executeCommand(request.action);
      this.view?.show();
    } else {
      const { document, version, art } = shown;
      const view = await this.ask(document, art.anchor, { frame: art.frame, ...request });
      if (view.art && (await applyEdits(document, version, view.edits))) {
        this.shown = { document, version: document.version, art: view.art };
        this.tell(view.problem);
      } else {
        this.tell("Nothing was drawn, as the script has just changed or is read-only");
      }
    }
  }

  private ask(
    document: vscode.TextDocument,
    { line, character }: Art["anchor"],
    action: ArtAction,
  ) {
    const place = { uri: document.uri.toString(), position: { line, character } };
    return this.server.request("ledscript/art", { ...action, ...place });
  }
}
