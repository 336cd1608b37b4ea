import * as vscode from "vscode";
import type { Range, TextEdit } from "vscode-languageclient";

export function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** Makes the edits as one step of the undo history, if the document is still at that version. */
export async function applyEdits(
  document: vscode.TextDocument,
  version: number | undefined,
  edits: TextEdit[],
): Promise<boolean> {
  const change = new vscode.WorkspaceEdit();
  for (const { range, newText } of edits) {
    change.replace(document.uri, toRange(range), newText);
  }
  return document.version === version && (await vscode.workspace.applyEdit(change));
}

export function editorsOf(uri: vscode.Uri): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter(
    ({ document }) => document.uri.toString() === uri.toString(),
  );
}
