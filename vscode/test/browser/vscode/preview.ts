// The display beside the script.
import assert from "node:assert/strict";
import { eventually, readDots } from "../chromium";
import type { Workbench } from "../workbench";

export const FILES = {
  "sign.led": `chain bus { chips 8 * MAX7219 }
display sign: matrix on bus { rows 2 }
zone words: sign at 0, 1 size 32, 8
zone gauge: sign at 0, 12 size 32, 2

image heart { |.#.#.| |#####| |.###.| |..#..| }
input level: 0 .. 32 = 4

animation main on words {
    show heart, " 21°C"
    on gauge { bar level in 0 .. 32 }
    wait 5 s
}

animation greet on words {
    scroll "Hello, world"
}
`,
};

export async function use(workbench: Workbench): Promise<void> {
  const { keyboard } = workbench.page;
  const preview = workbench.webview();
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
  });

  await workbench.step("toggle-dot", async () => {
    await expectRow(1, ".#.#.");
    await workbench.goTo("sign.led", 6, 18);
    await workbench.command("Ledscript: Toggle Dot");
    await expectRow(1, ".###.");
  });

  await workbench.step("last-good-picture", async () => {
    await workbench.goTo("sign.led", 5, 1);
    await keyboard.type("@");
    await preview.getByRole("status").getByText("last good picture").waitFor();
    await expectRow(1, ".###.");
    await keyboard.press("Backspace");
    await preview.getByRole("status").getByText("last good picture").waitFor({ state: "detached" });
    await keyboard.press("Control+S");
  });

  await workbench.step("other-animation", async () => {
    await preview.getByLabel("Animation").selectOption("greet");
    await expectRow(12, ".".repeat(32));
    await preview.getByRole("img", { name: /sign: [1-9]\d+ of 512/ }).waitFor();
  });
}
