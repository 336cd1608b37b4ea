// The live preview beside the script.
import assert from "node:assert/strict";
import { eventually, readDots } from "../chromium";
import type { Workbench } from "../workbench";

const SIGN = `chain bus { chips 8 * MAX7219 rset 33 kOhm }
display sign: matrix on bus { rows 2 }
zone words: sign at 0, 1 size 32, 8
zone gauge: sign at 0, 12 size 32, 2

image heart { |.#.#.| |#####| |.###.| |..#..| }
input level: 0 .. 32 = 4

animation main on words {
    parallel {
        on gauge { watch { bar level in 0 .. 32 } }
        forever {
            show heart, " 21°C"
            wait 5 s
        }
    }
}

animation greet on words {
    scroll "Hello, world"
}
`;

export const FILES = { "sign.led": SIGN };

export async function use(workbench: Workbench): Promise<void> {
  const { page } = workbench;
  const { keyboard } = page;
  const preview = page
    .frameLocator("iframe.webview:not([src*='purpose=webviewView'])")
    .frameLocator("#active-frame");
  const expectRow = (row: number, start: string) =>
    eventually(async () => {
      const dots = await readDots(preview.getByRole("img"), 32, 16);
      assert.equal(dots[row]?.slice(0, start.length), start);
    });

  await workbench.step("preview", async () => {
    await workbench.open("sign.led");
    await workbench.lens("Preview").first().click();
    await expectRow(12, "####....");
    await preview.getByLabel("level", { exact: true }).fill("20");
    await expectRow(12, `${"#".repeat(20)}....`);
    const marks = page.locator(".view-overlays [class*='TextEditorDecorationType']");
    await eventually(async () => {
      assert.equal(await marks.count(), 2);
    });
  });

  await workbench.step("save-as-test", async () => {
    await preview.getByRole("button", { name: "Save as test" }).click();
    await workbench.line("set level = 20").waitFor();
    await workbench.goTo("sign.led", 22, 1);
    await keyboard.press("Control+Z");
    await workbench.line("set level = 20").waitFor({ state: "detached" });
    await page.locator(".tab.dirty").waitFor({ state: "detached" });
  });

  await workbench.step("toggle-dot", async () => {
    await expectRow(1, ".#.#.");
    await workbench.goTo("sign.led", 6, 18);
    await workbench.command("Ledscript: Toggle Dot");
    await expectRow(1, ".###.");
  });

  await workbench.step("last-good-picture", async () => {
    const problem = preview.getByRole("alert").getByText("last good version");
    await workbench.goTo("sign.led", 5, 1);
    await keyboard.type("@");
    await problem.waitFor();
    await expectRow(1, ".###.");
    await keyboard.press("Backspace");
    await problem.waitFor({ state: "detached" });
    await keyboard.press("Control+S");
  });

  await workbench.step("other-animation", async () => {
    await preview.getByLabel("Animation").selectOption("greet");
    await expectRow(12, ".".repeat(32));
  });

  const debugging = preview.getByText("The debugger has the clock");
  await workbench.step("preview-follows-debugger", async () => {
    await workbench.lens("Debug").first().click();
    await debugging.waitFor();
    await page
      .locator(".debug-toolbar")
      .getByLabel(/^Continue/)
      .click();
    await expectRow(12, "####....");
    await preview.getByLabel("level", { exact: true }).fill("9");
    await expectRow(12, "#########....");
    await preview.getByRole("img").press("Enter");
    await preview.getByText(/\(MAX7219\), register .*: dark/).waitFor();
  });
  await page.locator(".debug-toolbar").getByLabel(/^Stop/).click();
  await debugging.waitFor({ state: "detached" });
  assert.equal(await preview.getByLabel("level", { exact: true }).inputValue(), "20");
}
