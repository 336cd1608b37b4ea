// The page that `ledscript preview` serves. Each test leaves a screenshot in target/live.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { after, before, test, type TestContext } from "node:test";
import type { Browser, Locator, Page } from "playwright-core";
import { eventually, launchChromium, readDots } from "./chromium";
import { startPreview } from "./preview-command";

const FOLDER = path.resolve("target/live");
const FILE = path.join(FOLDER, "oven.led");
const OVEN = `chain bus { chips 5 * MAX7219 rset 33 kOhm }
display sign: matrix on bus[0..3]
display meter: digits on bus[4]

input heat: 0 .. 32 = 4
input alarm: flag
var alarms: 0 .. 99

animation main on sign {
    parallel {
        on meter { watch { show heat * 10, "°C" } }
        forever {
            until alarm { watch { bar heat in 0 .. 32 } }
            set alarms = min(alarms + 1, 99)
            signal siren
            show "HOT" align center
            wait until not alarm
        }
    }
}

animation greet on sign {
    show "<b>"
    wait 100 ms
}
`;

let browser: Browser;
let server: Awaited<ReturnType<typeof startPreview>>;

before(async () => {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(FILE, OVEN);
  browser = await launchChromium();
  server = await startPreview(FILE);
});
after(async () => {
  await browser.close();
  await server.stop();
});

/** Opens a script, paused at 0. Any error of the page, or request elsewhere, fails the test. */
async function open(t: TestContext, name: string, script: string): Promise<Page> {
  writeFileSync(FILE, script);
  const viewport = { width: 1280, height: 660 };
  const page = await browser.newPage({ reducedMotion: "reduce", viewport });
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (sent) => sent.url().startsWith(server.url) || faults.push(sent.url()));
  t.after(async () => {
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      await page.screenshot({ path: path.join(FOLDER, `${name}-${colorScheme}.png`) });
    }
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(server.url);
  await clock(page, "0.000 s");
  return page;
}

const sign = (page: Page) => page.getByRole("img", { name: /^sign/ });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const clock = (page: Page, time: string) => page.getByRole("timer").getByText(time).waitFor();
const status = (page: Page, text: string) => page.locator(".answer").getByText(text).waitFor();
const texts = (locator: Locator, expected: string[]) =>
  eventually(async () => {
    assert.deepEqual(await locator.allTextContents(), expected);
  });
const bar = (page: Page, length: number) =>
  eventually(async () => {
    assert.equal((await readDots(sign(page), 32, 8))[7], "#".repeat(length).padEnd(32, "."));
  });

test("an input acts when it is changed, is replayed, and becomes a test", async (t) => {
  const page = await open(t, "oven", OVEN);
  const seek = async (ms: number) => {
    await field(page, "Time").fill(String(ms));
    await clock(page, `${(ms / 1000).toFixed(3)} s`);
  };
  await bar(page, 4);
  await seek(1000);
  await field(page, "heat").fill("20");
  await bar(page, 20);
  await seek(3000);
  await field(page, "alarm").check();
  await texts(field(page, "Changes and signals").locator("option"), [
    "1.001 s\u2003heat = 20",
    "3.001 s\u2003alarm = true",
    "3.001 s\u2003signal siren",
  ]);
  await page.getByRole("row", { name: "alarms 1" }).waitFor();
  await page.getByRole("row", { name: /^bus \d+ mA \d+\.\d\d %$/ }).waitFor();

  await seek(500);
  await bar(page, 4);
  assert.equal(await field(page, "heat").inputValue(), "4");
  assert.equal(await field(page, "alarm").isChecked(), false);
  await seek(2000);
  await bar(page, 20);
  await seek(4000);
  await page.locator("mark", { hasText: "wait until not alarm" }).waitFor();
  assert.equal(await page.locator("mark").count(), 2);

  await field(page, "Title of the test").fill("too hot");
  await button(page, "Save as test").click();
  await page.getByRole("region", { name: "Script" }).getByText('test "too hot"').waitFor();
  const saved = readFileSync(FILE, "utf8");
  assert.ok(saved.startsWith(OVEN));
  assert.match(saved, /at 3001 ms set alarm = true/);
  execFileSync("../ledscript", ["test", FILE]);

  // The middle of the digit's top segment, a, which is bit 6 in the data sheet.
  await page.getByRole("img", { name: /^meter/ }).click({ position: { x: 46, y: 19 } });
  await status(page, "bus[4] (MAX7219), register");
  await status(page, "bit 6");
});

test("it is used by keyboard alone", async (t) => {
  const page = await open(t, "keyboard", OVEN);
  const { keyboard } = page;
  const tabTo = async (target: Locator) => {
    for (let left = 20; (await target.and(page.locator(":focus")).count()) === 0; left--) {
      assert.ok(left > 0, `Tab does not reach ${target.toString()}`);
      await keyboard.press("Tab");
    }
  };
  await tabTo(sign(page));
  await keyboard.press("Enter");
  await status(page, ": lit");
  for (let i = 0; i < 4; i++) {
    await keyboard.press("ArrowRight");
  }
  await status(page, ": dark");
  await tabTo(field(page, "Time"));
  await keyboard.press("ArrowRight");
  await keyboard.press("Shift+ArrowLeft");
  await clock(page, "0.099 s");
  await tabTo(field(page, "heat slider"));
  await keyboard.press("End");
  await bar(page, 32);
  await tabTo(button(page, "Save as test"));
  await keyboard.press("Enter");
  await status(page, "Added the test");
  await tabTo(field(page, "Animation"));
  await keyboard.press("ArrowDown");
  await texts(page.locator("mark"), ["wait 100 ms"]);

  await tabTo(button(page, "Play"));
  await keyboard.press("Space");
  await clock(page, "ended");
  await page.getByRole("timer").getByText("ended").waitFor({ state: "detached" });
  await keyboard.press("p");
  await button(page, "Play").waitFor();
  await tabTo(field(page, "Animation"));
  await keyboard.press("ArrowUp");
  await bar(page, 32);
  await tabTo(field(page, "alarm"));
  await keyboard.press("Space");
  await tabTo(button(page, "Step"));
  await keyboard.press("s");
  await texts(page.locator("mark.next"), ['show "HOT" align center']);
});

test("each kind of input has a control", async (t) => {
  const page = await open(
    t,
    "inputs",
    `chain bus { chips 4 * MAX7219 }
display sign: matrix on bus
input volts: -1.00 .. 30.00 = 1.50 expires 2 s
input delay: 10 ms .. 2 s = 1 s
input news: text 8 = "<b>"
input graph: image 3, 2
input band[2]: 0 .. 9

animation main on sign {
    forever {
        show graph
        if stale(volts) { scroll news, volts, band[0], band[1] }
        wait delay
    }
}
`,
  );
  assert.equal(await field(page, "news").inputValue(), "<b>");
  assert.equal(await field(page, "delay").inputValue(), "1000");
  await page.getByText("Stale; expires after 2 s").waitFor();
  await field(page, "volts").fill("30.01");
  await field(page, "volts").fill("-0.5");
  await page.getByText("Fresh").waitFor();
  await field(page, "delay slider").fill("125");
  await field(page, "news").fill("Grüße");
  await field(page, "graph").click({ position: { x: 40, y: 24 } });
  await field(page, "band[1]").fill("7");
  await texts(
    field(page, "Changes and signals").locator("option"),
    ["volts = -0.50", "delay = 125ms", "news = Grüße", "graph = .../..#", "band[1] = 7"].map(
      (change) => `0.000 s\u2003${change}`,
    ),
  );
  await field(page, "Time").fill("3000");
  await page.getByText("Stale; expires").waitFor();
  await button(page, "Set again: volts").click();
  await page.getByText("Fresh").waitFor();
});

test("a save is followed, and one with an error leaves the last good version", async (t) => {
  const page = await open(t, "problem", OVEN);
  await field(page, "Time").fill("700");
  await clock(page, "0.700 s");
  writeFileSync(FILE, OVEN.replace("= 4", "= 9"));
  await bar(page, 9);
  await clock(page, "0.700 s");
  writeFileSync(FILE, OVEN.replace("bar heat", "bar haet"));
  await page.getByRole("alert").getByText("oven.led, line 13").waitFor();
  await field(page, "heat").fill("12");
  await bar(page, 12);
});

test("another site's page gets nothing", async (t) => {
  writeFileSync(FILE, OVEN);
  const site = createServer((_, response) => {
    response.setHeader("Content-Type", "text/html").end(`<a href="${server.url}">link</a>`);
  });
  await once(site.listen(0, "127.0.0.1"), "listening");
  const page = await browser.newPage();
  t.after(async () => {
    await page.close();
    site.close();
  });
  await page.goto(`http://127.0.0.1:${String((site.address() as AddressInfo).port)}/`);
  await page.getByRole("link").click();
  await page.getByText("The request comes from another site's page").waitFor();
});

test("the page outlives its server", async (t) => {
  writeFileSync(FILE, OVEN);
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.goto(server.url);
  await bar(page, 4);
  await server.stop();
  await page.getByRole("alert").getByText("has stopped").waitFor();
  writeFileSync(FILE, OVEN.replace("= 4", "= 7"));
  server = await startPreview(FILE, new URL(server.url).port);
  await bar(page, 7);
  await page.getByText("input heat: 0 .. 32 = 7").waitFor();
});
