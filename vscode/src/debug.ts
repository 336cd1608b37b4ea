import path from "node:path";
import * as vscode from "vscode";
import { commandLine } from "./server";

const TYPE = "ledscript";

/** Joins VS Code's debugger to `ledscript dap`. */
export function registerDebugger(context: vscode.ExtensionContext): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.debug.registerDebugAdapterDescriptorFactory(TYPE, {
      createDebugAdapterDescriptor: async () => {
        const { command, args } = await commandLine(context, "dap");
        return new vscode.DebugAdapterExecutable(command, args);
      },
    }),
    vscode.debug.registerDebugConfigurationProvider(TYPE, {
      // Without a launch.json, F5 gives a configuration that has no type.
      resolveDebugConfiguration: (_, given) => ({
        preview: true,
        ...(given.type ? {} : launchOf(visibleScript())),
        ...given,
      }),
      resolveDebugConfigurationWithSubstitutedVariables: (folder, given) =>
        folder && typeof given.program === "string"
          ? { ...given, program: path.resolve(folder.uri.fsPath, given.program) }
          : given,
    }),
  );
}

/** Starts a script under the debugger. If no breakpoint could stop it, it stops at once. */
export async function debug(uri: vscode.Uri, animation?: string): Promise<void> {
  const stopOnEntry = !vscode.debug.breakpoints.some(
    (breakpoint) =>
      breakpoint.enabled &&
      breakpoint instanceof vscode.SourceBreakpoint &&
      breakpoint.location.uri.toString() === uri.toString(),
  );
  await vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(uri), {
    ...launchOf(uri),
    animation,
    stopOnEntry,
  });
}

/** The preview may have the focus, and then no editor is active. */
function visibleScript(): vscode.Uri {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const editor = [activeTextEditor, ...visibleTextEditors].find(
    (each) => each?.document.languageId === "ledscript",
  );
  if (!editor) {
    throw new Error("Open a .led file first");
  }
  return editor.document.uri;
}

function launchOf(uri: vscode.Uri): vscode.DebugConfiguration {
  if (uri.scheme === "untitled") {
    throw new Error("Save the script first: the debugger runs the file");
  }
  return { type: TYPE, request: "launch", name: path.basename(uri.fsPath), program: uri.fsPath };
}
