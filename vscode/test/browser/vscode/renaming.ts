// Renaming in the Explorer, with a TrueType font, which needs more of Java than anything else.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { eventually } from "../chromium";
import type { Workbench } from "../workbench";

const script = (board: string, fonts: string) => `import "${board}"
font sans from "${fonts}/sans.ttf" size 10
animation main on sign { show "Hi" font sans }
`;

export const FILES = {
  "board.led": "chain bus { chips 8 * MAX7219 }\ndisplay sign: matrix on bus { rows 2 }\n",
  "fonts/sans.ttf": readFileSync("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"),
  "shop.led": script("board.led", "fonts"),
};

export async function use(workbench: Workbench): Promise<void> {
  const { page } = workbench;
  const rename = async (name: string, now: string) => {
    const explorer = page.locator(".explorer-folders-view");
    await explorer.getByRole("treeitem", { name, exact: true }).click();
    await page.keyboard.press("F2");
    await explorer.getByRole("textbox").fill(now);
    await page.keyboard.press("Enter");
    await page.getByRole("dialog").getByRole("button", { name: "OK" }).click();
  };
  const expectPaths = (board: string, fonts: string) =>
    eventually(async () => {
      await page.keyboard.press("F4");
      assert.equal(workbench.read("shop.led"), script(board, fonts));
    });

  await workbench.step("rename", async () => {
    await workbench.open("board.led");
    // The outline in the breadcrumbs shows that the server has started.
    await page.locator(".monaco-breadcrumbs").getByText("bus").waitFor();
    await workbench.command("View: Show Explorer");
    await rename("board.led", "wiring.led");
    await expectPaths("wiring.led", "fonts");
    await rename("fonts", "type");
    await expectPaths("wiring.led", "type");
  });

  await workbench.step("truetype", async () => {
    await workbench.open("shop.led");
    await workbench.command("Ledscript: Generate C");
    await workbench.toast(/Wrote .*shop\.c/).waitFor();
  });
}
