import path from "node:path";
import * as vscode from "vscode";
import { dotAt } from "./dots";
import type { Target } from "./protocol";
import type { Server } from "./server";

export async function generate(server: Server, uri: vscode.Uri, target: Target): Promise<void> {
  if (uri.scheme === "untitled") {
    throw new Error(
      "Save the script first: generated code takes its name and its place from the file",
    );
  }
  const settings = vscode.workspace.getConfiguration("ledscript", uri);
  const packageName = settings.get<string>("javaPackage") || undefined;
  const folder = path.resolve(uri.fsPath, "..", settings.get("outputFolder", ""));
  const { problem, files } = await server.request("ledscript/generate", {
    uri: uri.toString(),
    target,
    packageName,
    folder,
  });
  if (problem) {
    throw new Error(problem);
  }
  const names = files.map((file) => file.name).join(", ");
  void vscode.window.showInformationMessage(
    `Wrote ${names} to ${vscode.workspace.asRelativePath(folder)}`,
  );
}

/** Toggles the dot at each cursor, or every dot in a selection. */
export function toggleDots(editor: vscode.TextEditor, edit: vscode.TextEditorEdit): void {
  const dots = new Map<number, vscode.Position>();
  for (const selection of editor.selections) {
    for (let line = selection.start.line; line <= selection.end.line; line++) {
      const { text } = editor.document.lineAt(line);
      const first = line === selection.start.line ? selection.start.character : 0;
      const end = line === selection.end.line ? selection.end.character : text.length;
      for (let column = first; column < end || (selection.isEmpty && column === first); column++) {
        const dot = dotAt(text, column);
        if (dot !== undefined && (selection.isEmpty || dot === column)) {
          const position = new vscode.Position(line, dot);
          dots.set(editor.document.offsetAt(position), position);
        }
      }
    }
  }
  if (dots.size === 0) {
    vscode.window.setStatusBarMessage("Put the cursor in a picture row, such as |.##.|", 4000);
  }
  for (const position of dots.values()) {
    const dot = new vscode.Range(position, position.translate(0, 1));
    edit.replace(dot, editor.document.getText(dot) === "#" ? "." : "#");
  }
}
