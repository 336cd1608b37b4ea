import * as vscode from "vscode";
import type { Location } from "vscode-languageclient";
import { editorsOf, toRange } from "./edits";

/** Marks the statements that a preview is at, in every editor that shows them. */
export class Highlights implements vscode.Disposable {
  private readonly running = decoration("editor.focusedStackFrameHighlightBackground");
  private readonly next = decoration("editor.stackFrameHighlightBackground");
  private shown = "";
  private revealed = "";
  private editors: readonly vscode.TextEditor[] = [];

  show(running: Location[], next: Location | undefined): void {
    const editors = vscode.window.visibleTextEditors;
    const shown = JSON.stringify([running, next]);
    if (shown === this.shown && editors.every((editor) => this.editors.includes(editor))) {
      return;
    }
    this.shown = shown;
    this.editors = editors;
    const stop = JSON.stringify(next ?? null);
    const others = running.filter((place) => JSON.stringify(place) !== stop);
    for (const editor of editors) {
      editor.setDecorations(this.running, rangesIn(editor, others));
      editor.setDecorations(this.next, rangesIn(editor, next ? [next] : []));
    }
    if (next && stop !== this.revealed) {
      editorsOf(vscode.Uri.parse(next.uri))[0]?.revealRange(
        toRange(next.range),
        vscode.TextEditorRevealType.InCenterIfOutsideViewport,
      );
    }
    this.revealed = stop;
  }

  dispose(): void {
    this.running.dispose();
    this.next.dispose();
  }
}

function decoration(colour: string): vscode.TextEditorDecorationType {
  return vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor(colour),
    borderRadius: "3px",
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
}

function rangesIn({ document }: vscode.TextEditor, places: Location[]): vscode.Range[] {
  return places
    .filter(({ uri }) => vscode.Uri.parse(uri).toString() === document.uri.toString())
    .map(({ range }) => toRange(range));
}
