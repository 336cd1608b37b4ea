// The packaged extension in a real VS Code. Starting that is slow, so all topics share one.
import { after, before, test } from "node:test";
import * as debugging from "./vscode/debugging";
import * as drawing from "./vscode/drawing";
import * as editing from "./vscode/editing";
import * as preview from "./vscode/preview";
import * as renaming from "./vscode/renaming";
import * as testing from "./vscode/testing";
import * as typing from "./vscode/typing";
import { Workbench } from "./workbench";

const TOPICS = { typing, editing, preview, renaming, debugging, testing, drawing };

let workbench: Workbench;

before(async () => {
  const files = Object.values(TOPICS).flatMap((topic) => Object.entries(topic.FILES));
  workbench = await Workbench.start(Object.fromEntries(files));
});
after(() => workbench.stop());

for (const [name, topic] of Object.entries(TOPICS)) {
  test(`${name} in VS Code`, { timeout: 280_000 }, () => topic.use(workbench));
}
