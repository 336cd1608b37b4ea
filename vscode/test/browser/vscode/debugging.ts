// The debugger, without a launch.json.
import assert from "node:assert/strict";
import { eventually, readDots } from "../chromium";
import type { Workbench } from "../workbench";

export const FILES = {
  "tank.led": `chain bus { chips 4 * MAX7219 }
display sign: matrix on bus
zone words: sign at 0, 0 size 32, 7
zone gauge: sign at 0, 7 size 32, 1
input litres: 0.0 .. 32.0 = 21.5
input alarm: flag

animation page(value, unit) {
    show value, unit
    wait 2 s
}

animation main on words {
    parallel {
        on gauge { watch { bar litres in 0.0 .. 32.0 } }
        until alarm {
            forever { play page(litres, " L") }
        }
    }
}
`,
};

export async function use(workbench: Workbench): Promise<void> {
  const { page } = workbench;
  const { keyboard } = page;
  const variable = (name: string, value: string) =>
    page.locator(".debug-variables").getByRole("treeitem", { name: `${name}, value ${value}` });
  const stoppedAt = (name: string, line: number) =>
    page
      .getByLabel(`Stack Frame ${name}, line ${String(line)},`)
      .first()
      .waitFor();
  const expectGauge = (lit: number) =>
    eventually(async () => {
      const dots = await readDots(workbench.webview().getByRole("img").first(), 32, 8);
      assert.equal(dots[7], "#".repeat(lit).padEnd(32, "."));
    });
  const stop = async () => {
    await page.locator(".debug-toolbar").getByLabel(/^Stop/).click();
    await page.locator(".debug-toolbar").waitFor({ state: "hidden" });
  };

  await workbench.step("debug-lens", async () => {
    await workbench.open("tank.led");
    // VS Code stops asking for lenses once the editor loses the focus.
    await workbench.lens("Debug").waitFor();
    await workbench.command("View: Show Run and Debug");
    await workbench.lens("Debug").click();
    await stoppedAt("main", 14);
    await stop();
  });

  await workbench.step("breakpoint", async () => {
    await workbench.goTo("tank.led", 9, 1);
    await keyboard.press("F9");
    await keyboard.press("F5");
    await stoppedAt("page", 9);
    await variable("value", "21.5").waitFor();
    await page.locator(".debug-call-stack").getByText("branch 1").waitFor();
    await keyboard.press("F10");
    await stoppedAt("page", 10);
  });

  await workbench.step("debugger", async () => {
    await keyboard.press("Control+Shift+Y");
    await page.locator(".repl-input-wrapper").click();
    await keyboard.type("litres = 8\n");
    await page.locator(".repl .evaluation-result").getByText("8.0").waitFor();
    await keyboard.press("F5");
    await stoppedAt("page", 9);
    await variable("value", "8.0").waitFor();
    await expectGauge(8);
  });

  await stop();
  await workbench.command("Remove All Breakpoints");
}
