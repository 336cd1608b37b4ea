import * as vscode from "vscode";
import { type Executable, LanguageClient } from "vscode-languageclient/node";
import { findJava } from "./java";
import type { Requests } from "./protocol";

const JAVA_OPTIONS = [
  "-Xmx512m",
  "-XX:+UseSerialGC",
  "-Djava.awt.headless=true",
  "-Dguice_bytecode_gen_option=DISABLED",
];

/** How to run a command of the `ledscript` that the extension holds. */
export async function commandLine(
  context: vscode.ExtensionContext,
  subcommand: "lsp" | "dap",
): Promise<{ command: string; args: string[] }> {
  const home = vscode.workspace.getConfiguration("ledscript").get("javaHome", "");
  const jar = context.asAbsolutePath("target/ledscript.jar");
  const command = await findJava(home, process.env);
  return { command, args: [...JAVA_OPTIONS, "-jar", jar, subcommand] };
}

/** The language server that the extension holds, and the way to it. */
export class Server {
  private client: Promise<LanguageClient | undefined> = Promise.resolve(undefined);
  private readonly checked = new vscode.EventEmitter<vscode.Uri>();

  /** Fires when a script has been checked again, because it or a file that it uses changed. */
  readonly onDidCheck = this.checked.event;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly output: vscode.OutputChannel,
  ) {}

  restart(): void {
    this.client = this.stop().then(() => this.start());
  }

  async stop(): Promise<void> {
    const client = await this.client;
    // A server that has crashed cannot be stopped, and need not be.
    await client?.dispose().catch(() => undefined);
  }

  async request<M extends keyof Requests>(
    method: M,
    params: Requests[M]["params"],
  ): Promise<Requests[M]["result"]> {
    const client = await this.client;
    if (!client) {
      throw new Error("The Ledscript language server is not running; see Output > Ledscript");
    }
    return client.sendRequest(method, params);
  }

  private async start(): Promise<LanguageClient | undefined> {
    try {
      const client = this.createClient(await commandLine(this.context, "lsp"));
      await client.start();
      return client;
    } catch (error) {
      void this.explain(error instanceof Error ? error.message : String(error));
      return undefined;
    }
  }

  private createClient(executable: Executable): LanguageClient {
    return new LanguageClient("ledscript", "Ledscript", executable, {
      documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "ledscript" })),
      initializationOptions: { codeLenses: true },
      outputChannel: this.output,
      middleware: {
        handleDiagnostics: (uri, diagnostics, next) => {
          next(uri, diagnostics);
          this.checked.fire(uri);
        },
      },
    });
  }

  private async explain(message: string): Promise<void> {
    this.output.appendLine(message);
    if (await vscode.window.showErrorMessage(message, "Open Settings")) {
      await vscode.commands.executeCommand("workbench.action.openSettings", "ledscript.javaHome");
    }
  }
}
