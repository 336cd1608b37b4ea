import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Browser, FrameLocator, Locator, Page } from "playwright-core";
import { launchChromium } from "./chromium";
import { startCodeServer } from "./code-server";

const HOME = path.resolve("target/code-server");
const FOLDER = path.join(HOME, "my signs");

/** A real VS Code with the packaged extension, and what a user does with it. */
export class Workbench {
  private constructor(
    readonly page: Page,
    private readonly browser: Browser,
    private readonly stopServer: () => Promise<void>,
  ) {}

  /** Opens a new folder that holds these files. */
  static async start(files: Record<string, string | Buffer>): Promise<Workbench> {
    rmSync(HOME, { recursive: true, force: true });
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(FOLDER, name)), { recursive: true });
      writeFileSync(path.join(FOLDER, name), content);
    }
    const browser = await launchChromium();
    const server = await startCodeServer(HOME).catch(async (error: unknown) => {
      await browser.close();
      throw error;
    });
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    const workbench = new Workbench(page, browser, server.stop);
    try {
      page.setDefaultTimeout(Number(process.env.PATIENCE ?? 60_000));
      await page.context().route(
        (url) => url.hostname !== "127.0.0.1" && !url.hostname.includes("vscode-resource"),
        (route) => route.abort(),
      );
      await page.goto(`${server.url}?folder=${encodeURIComponent(FOLDER)}`);
      await page.locator(".explorer-folders-view").getByRole("treeitem").first().waitFor();
    } catch (error) {
      await workbench.stop();
      throw error;
    }
    return workbench;
  }

  async stop(): Promise<void> {
    await this.browser.close();
    await this.stopServer();
  }

  /** A file of the folder, as it is on disk. */
  read(name: string): string {
    return readFileSync(path.join(FOLDER, name), "utf8");
  }

  line(text: string): Locator {
    return this.page.locator(".view-line", { hasText: text });
  }

  lens(title: string): Locator {
    return this.page.locator(".codelens-decoration").getByText(title, { exact: true });
  }

  toast(text: string | RegExp): Locator {
    return this.page.locator(".notifications-toasts").getByText(text);
  }

  /** The page of the only web view among the editors. */
  webview(): FrameLocator {
    return this.page
      .frameLocator("iframe.webview:not([src*='purpose=webviewView'])")
      .frameLocator("#active-frame");
  }

  /** Runs a command by its title in the palette. */
  async command(title: string): Promise<void> {
    await this.pick(`>${title}`, title);
  }

  /** Saves and closes every editor, and opens this file. */
  async open(name: string): Promise<void> {
    await this.page.locator(".part.statusbar").click({ position: { x: 400, y: 5 } });
    await this.page.keyboard.press("F7");
    await this.page.locator(".editor-group-container.empty.active").waitFor();
    await this.pick(name, name);
    await this.tab(name).waitFor();
  }

  async goTo(name: string, row: number, column: number): Promise<void> {
    await this.tab(name).click();
    await this.page.keyboard.press("Control+G");
    await this.page.keyboard.type(`${String(row)}:${String(column)}`);
    await this.page.keyboard.press("Enter");
  }

  /** Leaves a screenshot of this name, whether the action fails or not. */
  async step(name: string, action: () => Promise<unknown>): Promise<void> {
    try {
      await action();
    } finally {
      await this.page.screenshot({ path: path.join(HOME, `${name}.png`) });
    }
  }

  private tab(name: string): Locator {
    return this.page.getByRole("tab", { name: new RegExp(`^${name}`) });
  }

  private async pick(query: string, label: string): Promise<void> {
    const picker = this.page.locator(".quick-input-widget");
    await this.page.locator(".command-center-center").click();
    await picker.locator("input[type=text]").fill(query);
    await picker.locator(".quick-input-list").getByText(label, { exact: true }).first().click();
  }
}
