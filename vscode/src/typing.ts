import * as vscode from "vscode";
import { closingLineBefore, hasLineAt } from "./brackets";

/** Text to delete. Typing goes on before it, so its place is counted from the document's end. */
interface Surplus {
  text: string;
  fromEnd: number;
}

/**
 * VS Code types over a bracket that it has closed only while that is on the cursor's line. This
 * does so after Enter has moved it to the next, so that a script can be typed just as it reads.
 */
export function typeOverClosingBrackets(): vscode.Disposable {
  const pending = new Map<vscode.TextDocument, Surplus>();
  return vscode.workspace.onDidChangeTextDocument(async ({ document, contentChanges, reason }) => {
    const editor = vscode.window.activeTextEditor;
    const [change, another] = contentChanges;
    if (editor?.document !== document || document.languageId !== "ledscript") {
      return;
    }
    if (!change || another || reason !== undefined || !/^[ \t]*[}\])]$/.test(change.text)) {
      return;
    }
    const text = document.getText();
    const cursor = change.rangeOffset + change.text.length;
    const earlier = pending.get(document);
    const next = earlier ? text.length - earlier.fromEnd : cursor;
    const line = closingLineBefore(text, cursor);
    if (line === undefined || !hasLineAt(text, next, line)) {
      return;
    }
    const fromEnd = text.length - next - line.length;
    if (earlier) {
      Object.assign(earlier, { text: earlier.text + line, fromEnd });
    } else {
      const surplus = { text: line, fromEnd };
      pending.set(document, surplus);
      await remove(editor, surplus).finally(() => pending.delete(document));
    }
  });
}

/** An edit is refused if a key has been typed meanwhile, and is then tried again. */
async function remove(editor: vscode.TextEditor, surplus: Surplus): Promise<void> {
  const { document } = editor;
  for (;;) {
    const { version } = document;
    const text = document.getText();
    const end = text.length - surplus.fromEnd;
    if (!text.endsWith(surplus.text, end)) {
      return;
    }
    const range = new vscode.Range(
      document.positionAt(end - surplus.text.length),
      document.positionAt(end),
    );
    const done = await editor.edit(
      (edit) => {
        edit.delete(range);
      },
      { undoStopBefore: false, undoStopAfter: false },
    );
    if (done || document.version === version) {
      return;
    }
  }
}
