import * as vscode from "vscode";
import { generate, toggleDots } from "./commands";
import { debug, registerDebugger } from "./debug";
import { Grid } from "./grid";
import { Previews } from "./preview";
import { Server } from "./server";
import { TestExplorer } from "./tests";
import { typeOverClosingBrackets } from "./typing";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Ledscript");
  const server = new Server(context, log);
  running = server;
  server.restart();
  const tests = new TestExplorer(server);
  const previews = new Previews(context, server);

  context.subscriptions.push(
    log,
    tests,
    previews,
    new Grid(context, server),
    registerDebugger(context),
    typeOverClosingBrackets(),
    scriptCommand("preview", (uri, animation) => {
      previews.show(uri, animation);
    }),
    scriptCommand("test", (uri, name) => tests.runScript(uri, name)),
    scriptCommand("debug", debug),
    scriptCommand("generateC", (uri) => generate(server, uri, "c")),
    scriptCommand("generateJava", (uri) => generate(server, uri, "java")),
    scriptCommand("generateArduino", (uri) => generate(server, uri, "arduino")),
    scriptCommand("generateEsphome", (uri) => generate(server, uri, "esphome")),
    vscode.commands.registerTextEditorCommand("ledscript.toggleDot", toggleDots),
    vscode.commands.registerCommand("ledscript.restart", () => {
      server.restart();
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("ledscript.javaHome")) {
        server.restart();
      }
    }),
  );
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

/** A code lens passes a URI as text and a name, a menu passes a URI, and the palette nothing. */
function scriptCommand(
  id: string,
  action: (uri: vscode.Uri, name?: string) => void | Promise<void>,
): vscode.Disposable {
  return vscode.commands.registerCommand(
    `ledscript.${id}`,
    async (script?: string | vscode.Uri, name?: unknown) => {
      const uri =
        typeof script === "string"
          ? vscode.Uri.parse(script)
          : (script ?? vscode.window.activeTextEditor?.document.uri);
      try {
        if (!uri) {
          throw new Error("Open a .led file first");
        }
        await action(uri, typeof name === "string" ? name : undefined);
      } catch (error) {
        void vscode.window.showErrorMessage(error instanceof Error ? error.message : String(error));
      }
    },
  );
}
