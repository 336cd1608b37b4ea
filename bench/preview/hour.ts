// The page is the one that users get. Only its clock is replaced, so that it never waits.
import { execFileSync } from "node:child_process";
import { launchChromium } from "../../vscode/test/browser/chromium";
import { startPreview } from "../../vscode/test/browser/preview-command";

const FRAME_MS = Number(process.argv[2] ?? 33);
const MINUTE_MS = 60_000;

/** Each wait of the page takes one frame and no time, up to the instant given to playUntil. */
const CLOCK = `{
  let now = 0, limit = 0, waiting, arrived;
  const go = () => {
    if (now < limit) {
      now += ${String(FRAME_MS)};
      queueMicrotask(waiting);
      waiting = undefined;
    } else arrived?.();
  };
  performance.now = () => now;
  setTimeout = (then) => { waiting = then; go(); };
  playUntil = (ms) => new Promise((resolve) => { limit = ms; arrived = resolve; if (waiting) go(); });
}`;

/** The histogram is of the objects that a full collection leaves. */
function javaHeap(pid: number): number {
  const histogram = execFileSync("jcmd", [String(pid), "GC.class_histogram"], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return Number(/^Total\s+\d+\s+(\d+)/m.exec(histogram)?.[1]);
}

async function main(): Promise<void> {
  const server = await startPreview("../bench/preview/hour.led");
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addInitScript(CLOCK);
    await page.goto(server.url);
    const devTools = await page.context().newCDPSession(page);
    console.log("| Played | Page's heap | Its nodes | Its listeners | Server's heap |");
    for (let minute = 1; minute <= 60; minute++) {
      await page.evaluate(`playUntil(${String(minute * MINUTE_MS)})`);
      await page.getByLabel("level", { exact: true }).fill(String(minute));
      if (minute % 10 === 0) {
        await devTools.send("HeapProfiler.collectGarbage");
        const { usedSize } = await devTools.send("Runtime.getHeapUsage");
        const { nodes, jsEventListeners } = await devTools.send("Memory.getDOMCounters");
        const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(2)} MB`;
        const played = await page.getByRole("timer").textContent();
        const cells = [played, megabytes(usedSize), nodes, jsEventListeners];
        console.log(`| ${cells.join(" | ")} | ${megabytes(javaHeap(server.pid))} |`);
      }
    }
  } finally {
    await browser.close();
    await server.stop();
  }
}

void main();
