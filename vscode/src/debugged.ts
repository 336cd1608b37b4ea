import type * as vscode from "vscode";
import type { LiveRequest, LiveView } from "./protocol";

/** Answers the preview's page from what a debug session has shown, in place of the server. */
export class DebuggedRun {
  constructor(
    readonly session: vscode.DebugSession,
    private latest: LiveView,
  ) {}

  /** A view leaves out the parts that have not changed since the last. */
  note(view: LiveView): void {
    const { setup = this.latest.setup, history = this.latest.history } = view;
    this.latest = { ...view, setup, history };
  }

  async answer(request: LiveRequest): Promise<LiveView> {
    const answer = await this.act(request).catch((error: unknown) =>
      error instanceof Error ? error.message : String(error),
    );
    const { setup, history, ...view } = this.latest;
    return {
      ...view,
      answer,
      setup: request.setupRevision === view.setupRevision ? undefined : setup,
      history: request.historyRevision === view.historyRevision ? undefined : history,
      debugging: true,
    };
  }

  private async act(request: LiveRequest): Promise<string | undefined> {
    if (request.action === "set") {
      const expression = `${request.name} = "${request.value}"`;
      await this.session.customRequest("evaluate", { expression });
    } else if (request.action === "inspect") {
      return ((await this.session.customRequest("ledscript/inspect", request)) as LiveView).answer;
    }
    return undefined;
  }
}
