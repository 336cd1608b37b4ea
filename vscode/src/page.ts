import { randomUUID } from "node:crypto";
import * as vscode from "vscode";

/** Fills a web view with one of the pages that build.ts bundles from src/webview. */
export function loadPage(
  webview: vscode.Webview,
  context: vscode.ExtensionContext,
  name: "preview" | "grid",
): void {
  const assets = vscode.Uri.joinPath(context.extensionUri, "target", "webview");
  const link = (extension: string) =>
    webview.asWebviewUri(vscode.Uri.joinPath(assets, name + extension)).toString();
  const nonce = randomUUID();
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'`;
  webview.options = { enableScripts: true, localResourceRoots: [assets] };
  webview.html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="stylesheet" href="${link(".css")}">
</head>
<body><script nonce="${nonce}" src="${link(".js")}"></script></body>
</html>`;
}
