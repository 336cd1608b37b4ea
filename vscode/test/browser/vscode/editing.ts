// From the first error to generated code.
import assert from "node:assert/strict";
import type { Workbench } from "../workbench";

export const FILES = {
  "greeter.led": `chain bus { chips 4 * MAX7219 }
display sign: matrix on bus
input level: 0 .. 32 = 4

animation main on sign {
    show "Hello, world"
    bar level in 0 .. 32
}
`,
};

export async function use(workbench: Workbench): Promise<void> {
  const { page } = workbench;
  const { keyboard } = page;
  const errors = page.locator(".squiggly-error");

  await workbench.step("error", async () => {
    await workbench.open("greeter.led");
    await errors.waitFor();
    await workbench.goTo("greeter.led", 6, 14);
    await keyboard.press("Control+K");
    await keyboard.press("Control+I");
    await page.locator(".monaco-hover").getByText("does-not-fit").waitFor();
  });

  await workbench.step("quick-fix", async () => {
    await keyboard.press("Escape");
    await keyboard.press("Control+.");
    await page
      .locator(".action-widget")
      .getByText(/scroll/i)
      .first()
      .waitFor();
    await keyboard.press("Enter");
    await workbench.line('scroll "Hello, world"').waitFor();
    await errors.waitFor({ state: "detached" });
  });

  await workbench.step("suggestions", async () => {
    await workbench.goTo("greeter.led", 1, 30);
    await keyboard.press("Backspace");
    await keyboard.press("Backspace");
    await keyboard.type("2");
    await page.locator(".suggest-widget.visible", { hasText: "MAX7221" }).waitFor();
    await keyboard.press("ArrowDown");
    await page.locator(".suggest-widget .focused", { hasText: "MAX7221" }).waitFor();
  });

  await workbench.step("generate", async () => {
    await keyboard.press("Enter");
    await workbench.line("chips 4 * MAX7221 }").waitFor();
    await workbench.command("Ledscript: Generate C");
    await workbench.toast(/Wrote .*greeter\.c/).waitFor();
    assert.match(workbench.read("generated/greeter.h"), /greeter_set_level/);
    await workbench.command("Ledscript: Generate Java");
    await workbench.toast("Wrote Greeter.java").waitFor();
  });
}
