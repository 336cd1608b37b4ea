// The grid, on which pictures are drawn with the mouse.
import assert from "node:assert/strict";
import { eventually } from "../chromium";
import type { Workbench } from "../workbench";

export const FILES = {
  "art.led": `image walk { |#...| |....| |....| }

font marks {
    glyph "≡" segments "adg"
}
`,
};

export async function use(workbench: Workbench): Promise<void> {
  const { page } = workbench;
  const { keyboard, mouse } = page;
  const grid = page
    .frameLocator("iframe.webview[src*='purpose=webviewView']")
    .frameLocator("#active-frame");
  const button = (name: string) => grid.getByRole("button", { name, exact: true });
  const dots = grid.getByRole("application", { name: "Dots" });
  /** The rows of the text, in their order. */
  const expectRows = (rows: string) =>
    eventually(async () => {
      const lines = await page
        .locator(".editor-instance .view-line")
        .evaluateAll((all) =>
          all
            .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
            .map((line) => line.textContent),
        );
      assert.equal(
        lines
          .join("\n")
          .match(/(?<=\|)[.#]+(?=\|)/g)
          ?.join(" "),
        rows,
      );
    });

  await workbench.step("grid-opens", async () => {
    await workbench.open("art.led");
    await workbench.goTo("art.led", 1, 15);
    await grid.getByRole("heading", { name: "image walk" }).waitFor();
    // The keys still go to the text.
    await keyboard.press("Delete");
    await keyboard.type(".");
    await expectRows(".... .... ....");
    await keyboard.press("Backspace");
    await keyboard.type("#");
    await expectRows("#... .... ....");
  });

  await workbench.step("grid-stroke", async () => {
    await eventually(async () => {
      const corner = await dots
        .locator("canvas")
        .evaluate(
          (canvas: HTMLCanvasElement) => canvas.getContext("2d")?.getImageData(9, 9, 1, 1).data[0],
        );
      assert.equal(corner, 255);
    });
    const { x, y, width, height } = (await dots.boundingBox()) ?? assert.fail();
    await mouse.move(x + width * 0.1, y + height / 2);
    await mouse.down();
    await mouse.move(x + width * 0.6, y + height / 2);
    await mouse.up();
    await expectRows("#... ###. ....");
    await keyboard.press("Control+Z");
    await expectRows("#... .... ....");
    await button("Redo").click();
    await expectRows("#... ###. ....");
  });

  await workbench.step("grid", async () => {
    await grid.getByLabel("Height").press("ArrowDown");
    await expectRows("#... ###.");
    await button("Add frame").click();
    await button("Flip left to right").click();
    await button("Shift down").click();
    await expectRows("#... ###. .### ...#");
    await button("Frame 2").dragTo(button("Frame 1"));
    await expectRows(".### ...# #... ###.");
    await dots.press("ArrowUp");
    await dots.press("Space");
    await expectRows(".#.# ...# #... ###.");
    const playing = () =>
      grid.getByLabel("The frames, playing").evaluate((it: HTMLCanvasElement) => it.toDataURL());
    const seen = new Set<string>();
    await eventually(async () => {
      assert.equal(seen.add(await playing()).size, 2);
    });
  });

  await workbench.step("grid-segments", async () => {
    await workbench.line("segments").getByText("glyph").click();
    await grid.getByRole("checkbox", { name: "segment b" }).click();
    await grid.getByRole("checkbox", { name: "segment g" }).press("Space");
    await workbench.line('segments "abd"').waitFor();
  });

  await workbench.goTo("art.led", 1, 1);
  await keyboard.press("Control+S");
}
