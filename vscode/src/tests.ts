import * as vscode from "vscode";
import { toRange } from "./edits";
import type { TestOutcome } from "./protocol";
import type { Server } from "./server";

const SCRIPTS = "**/*.led";

/** As `ledscript test` does, the search leaves these out, and hidden folders. */
const IGNORED_FOLDERS = ["target", "node_modules"];

/** The `test` blocks of the workspace and of open scripts, under an item for each script. */
export class TestExplorer implements vscode.Disposable {
  private readonly controller = vscode.tests.createTestController("ledscript", "Ledscript");
  private readonly profile: vscode.TestRunProfile;
  private readonly listeners: vscode.Disposable;

  constructor(private readonly server: Server) {
    this.controller.resolveHandler = () => this.discover();
    this.controller.refreshHandler = () => this.discover();
    this.profile = this.controller.createRunProfile(
      "Run",
      vscode.TestRunProfileKind.Run,
      (request, token) => this.run(request, token),
      true,
    );
    const files = vscode.workspace.createFileSystemWatcher(SCRIPTS);
    const changed = (uri: vscode.Uri) => (isIgnored(uri) ? undefined : this.update(uri));
    this.listeners = vscode.Disposable.from(
      files,
      files.onDidCreate(changed),
      files.onDidChange(changed),
      files.onDidDelete(changed),
      // The watcher does not name the files of a folder that goes or comes.
      vscode.workspace.onDidRenameFiles(() => this.discover()),
      vscode.workspace.onDidDeleteFiles(() => this.discover()),
      vscode.workspace.onDidChangeWorkspaceFolders(() => this.discover()),
      server.onDidCheck((uri) => this.update(uri)),
    );
  }

  dispose(): void {
    this.listeners.dispose();
    this.controller.dispose();
  }

  /** Runs a script's tests, or the one of this title, and shows how they went. */
  async runScript(uri: vscode.Uri, title?: string): Promise<void> {
    const script = await this.update(uri);
    const item = title === undefined ? script : script?.children.get(title);
    if (!item) {
      throw new Error('There is no test to run; write one as test "title" { … }');
    }
    await this.run(new vscode.TestRunRequest([item], [], this.profile));
    await vscode.commands.executeCommand("testing.showMostRecentOutput");
  }

  private async discover(): Promise<void> {
    const found = await vscode.workspace.findFiles(SCRIPTS, `**/{.*,${IGNORED_FOLDERS.join()}}/**`);
    const known = [...this.controller.items].map(([id]) => id);
    for (const id of new Set([...found.map(String), ...known])) {
      await this.update(vscode.Uri.parse(id));
    }
  }

  /** Lists a script's tests again. One that has none, or is gone, has no item. */
  private async update(uri: vscode.Uri): Promise<vscode.TestItem | undefined> {
    const id = uri.toString();
    const entries = await this.server.request("ledscript/tests", { uri: id }).catch(() => []);
    if (entries.length === 0) {
      this.controller.items.delete(id);
      return undefined;
    }
    const script =
      this.controller.items.get(id) ??
      this.controller.createTestItem(id, vscode.workspace.asRelativePath(uri), uri);
    this.controller.items.add(script);
    // While one is being copied, two tests have the same title.
    const ranges = new Map(entries.map(({ name, range }) => [name, range]));
    script.children.replace(
      [...ranges].map(([name, range]) => {
        const test = script.children.get(name) ?? this.controller.createTestItem(name, name, uri);
        test.range = toRange(range);
        return test;
      }),
    );
    return script;
  }

  private async run(
    request: vscode.TestRunRequest,
    token?: vscode.CancellationToken,
  ): Promise<void> {
    const wanted = (item: vscode.TestItem) => !request.exclude?.includes(item);
    const tests = (request.include ?? itemsOf(this.controller.items))
      .filter(wanted)
      .flatMap((item) => (item.parent ? [item] : itemsOf(item.children).filter(wanted)));
    const run = this.controller.createTestRun(request);
    for (const test of tests) {
      run.enqueued(test);
    }
    for (const test of tests) {
      if (token?.isCancellationRequested || run.token.isCancellationRequested) {
        break;
      }
      run.started(test);
      try {
        report(run, test, await this.outcomeOf(test));
      } catch (error) {
        const problem = error instanceof Error ? error.message : String(error);
        print(run, `FAIL ${test.label}\n${problem}`);
        run.errored(test, new vscode.TestMessage(problem));
      }
    }
    run.end();
  }

  private async outcomeOf(test: vscode.TestItem): Promise<TestOutcome> {
    const params = { uri: String(test.uri), name: test.id };
    const { problem, outcomes } = await this.server.request("ledscript/test", params);
    if (!outcomes[0]) {
      throw new Error(problem);
    }
    return outcomes[0];
  }
}

function report(run: vscode.TestRun, test: vscode.TestItem, outcome: TestOutcome): void {
  const { failure } = outcome;
  print(run, `${failure ? "FAIL" : "ok  "} ${outcome.name}\n${outcome.report}`);
  if (!failure) {
    run.passed(test, outcome.ms);
    return;
  }
  const message = new vscode.TestMessage(failure.message);
  message.expectedOutput = failure.expected;
  message.actualOutput = failure.actual;
  message.location = test.uri && new vscode.Location(test.uri, toRange(failure.range));
  run.failed(test, message, outcome.ms);
}

/** The output is a terminal's. */
function print(run: vscode.TestRun, text: string): void {
  run.appendOutput(`${text.trimEnd()}\n`.replaceAll("\n", "\r\n"));
}

function isIgnored(uri: vscode.Uri): boolean {
  const folders = vscode.workspace.asRelativePath(uri, false).split("/");
  return folders.some((name) => name.startsWith(".") || IGNORED_FOLDERS.includes(name));
}

function itemsOf(collection: vscode.TestItemCollection): vscode.TestItem[] {
  return [...collection].map(([, item]) => item);
}
