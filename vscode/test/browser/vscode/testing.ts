// The Test Explorer, on scripts that are not open.
import type { Workbench } from "../workbench";

const script = (title: string, row: string) => `chain bus { chips MAX7219 }
display sign: matrix on bus
zone gauge: sign at 0, 0 size 8, 2
animation main on gauge { bar 3 in 0 .. 8 }

test "${title}" {
    start main
    expect gauge {
        |###.....|
        |${row}|
    }
}
`;

export const FILES = {
  "gauges/good.led": script("three are lit", "###....."),
  "gauges/bad.led": script("a step is lit", "#####..."),
};

export async function use(workbench: Workbench): Promise<void> {
  const { page } = workbench;
  const item = (label: string) => page.locator(".test-explorer").getByLabel(label).first();

  await workbench.step("test-explorer", async () => {
    await workbench.command("View: Show Testing");
    await item("gauges/good.led").waitFor();
    await item("gauges/bad.led").waitFor();
    await workbench.command("Test: Run All Tests");
    await item("gauges/good.led (Passed)").waitFor();
    await item("gauges/bad.led (Failed)").waitFor();
  });

  await workbench.step("test-diff", async () => {
    await workbench.open("bad.led");
    await workbench.lens("Run test").click();
    await page.locator(".test-error-content-widget .inner").click();
    const diff = page.locator(".monaco-diff-editor");
    await diff.locator(".view-line", { hasText: "#####..." }).first().waitFor();
    await diff.locator(".modified .view-line", { hasText: "###....." }).nth(1).waitFor();
  });

  await workbench.step("test-mended", async () => {
    await workbench.goTo("bad.led", 10, 13);
    await page.keyboard.press("Delete");
    await page.keyboard.press("Delete");
    await page.keyboard.type("..");
    await workbench.command("Ledscript: Run Tests");
    await item("gauges/bad.led (Passed)").waitFor();
  });
}
