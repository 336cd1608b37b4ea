// A whole script, typed key by key.
import assert from "node:assert/strict";
import { eventually } from "../chromium";
import type { Workbench } from "../workbench";

const SCRIPT = `const n = 3
chain bus {
    chips 4 * MAX7219
    supply 5 V
}
display sign: matrix on bus
input level: 0 .. 9
image heart {
    |.#.#.|
    |..#..|
}
animation main on sign {
    show heart, level
    wait 1 s
    repeat n {
        invert
        if level > 5 { show "up" } else {
            show pad(level, 2)
        }
        wait 200 ms
    }
    // a note for me
    clear
}
`;

/** Where Enter is pressed only once suggestions are open, as happens to a person. */
const SUGGESTING = ["chips 4 * MAX7219", "supply 5 V", "wait 1 s", "invert", "clear"];

export const FILES = { "typed.led": "" };

export async function use(workbench: Workbench): Promise<void> {
  const { page } = workbench;
  const { keyboard } = page;
  const suggestions = page.locator(".suggest-widget.visible .monaco-list-row").first();
  const typeUntilSuggested = async (keys: string) => {
    await keyboard.type(keys, { delay: 60 });
    // On a busy machine VS Code may drop its request, so the last key is typed again.
    await eventually(() =>
      suggestions.waitFor({ timeout: 3000 }).catch(async (error: unknown) => {
        await keyboard.press("Escape");
        await keyboard.press("Backspace");
        await keyboard.type(keys.slice(-1));
        throw error;
      }),
    );
  };
  const expectText = (text: string) =>
    eventually(async () => {
      await keyboard.press("Control+S");
      assert.equal(workbench.read("typed.led"), text);
    });

  await workbench.step("typing", async () => {
    await workbench.open("typed.led");
    await workbench.goTo("typed.led", 1, 1);
    // A first suggestion shows that the server has started.
    await eventually(async () => {
      await keyboard.press("Escape");
      await keyboard.press("Control+Space");
      await page.locator(".suggest-widget").getByText("chain").waitFor({ timeout: 3000 });
    });
    await keyboard.press("Escape");
    for (const line of SCRIPT.trimEnd().split("\n")) {
      const keys = line.trim();
      await (SUGGESTING.includes(keys) ? typeUntilSuggested(keys) : keyboard.type(keys));
      await keyboard.press("Enter");
      // VS Code indents only lines that it has coloured, which it does when it is idle.
      await page.evaluate("new Promise(requestIdleCallback)");
    }
    await expectText(SCRIPT);
  });

  await workbench.step("closing", async () => {
    await keyboard.type("animation other on sign {\n");
    await typeUntilSuggested("scr");
    await keyboard.press("Tab");
    await workbench.line("scroll").waitFor();
    await keyboard.press("Escape");
    await keyboard.press("End");
    await keyboard.press("Shift+Home");
    await keyboard.press("Backspace");
    await keyboard.type('show "hi');
    await expectText(`${SCRIPT}animation other on sign {\n    show "hi"\n}`);
  });
}
