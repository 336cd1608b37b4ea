import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": process.env.THEME ?? "Default Dark Modern",
  "window.commandCenter": true,
  "workbench.enableExperiments": false,
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "json.schemaDownload.enable": false,
  "editor.experimental.asyncTokenization": false,
  "editor.minimap.enabled": false,
  "editor.scrollBeyondLastLine": false,
  "files.autoSave": "off",
  "git.enabled": false,
};

/** F4 saves every file. F7 also closes what the last topic has left open. */
const KEYS = [
  { key: "f4", command: "saveAll" },
  {
    key: "f7",
    command: "runCommands",
    args: {
      commands: [
        "saveAll",
        "workbench.action.closeAllGroups",
        "workbench.action.closePanel",
        "notifications.clearAll",
      ],
    },
  },
];

/** Installs the packaged extension into a new profile, and serves VS Code on loopback. */
export async function startCodeServer(
  home: string,
): Promise<{ url: string; stop: () => Promise<void> }> {
  const installation = process.env.CODE_SERVER;
  if (!installation) {
    throw new Error("Set CODE_SERVER to a folder that test/install-code-server.sh has filled");
  }
  const data = path.join(home, "data");
  mkdirSync(path.join(data, "User"), { recursive: true });
  writeFileSync(path.join(data, "User/settings.json"), JSON.stringify(SETTINGS));
  writeFileSync(path.join(data, "User/keybindings.json"), JSON.stringify(KEYS));
  const command = [
    path.join(installation, "node_modules/code-server/out/node/entry.js"),
    `--user-data-dir=${data}`,
    `--extensions-dir=${path.join(home, "extensions")}`,
  ];
  const env = {
    PATH: process.env.PATH,
    JAVA_HOME: process.env.JAVA_HOME,
    HOME: home,
    EXTENSIONS_GALLERY: "{}",
  };
  execFileSync(
    process.execPath,
    [...command, "--install-extension", path.resolve("target/ledscript.vsix")],
    { env },
  );

  const off = ["telemetry", "update-check", "workspace-trust", "getting-started-override", "proxy"];
  const options = [
    "--bind-addr=127.0.0.1:0",
    "--auth=none",
    ...off.map((name) => `--disable-${name}`),
  ];
  // In a process group of its own, so that its children end with it.
  const server = spawn(process.execPath, [...command, ...options], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(server, "exit");
  const url = await new Promise<string>((resolve, reject) => {
    server.stdout.on("data", (text: Buffer) => {
      const address = /listening on (http:\S+)/.exec(text.toString())?.[1];
      if (address) {
        resolve(address);
      }
    });
    void exited.then(() => {
      reject(new Error("code-server ended before it listened"));
    });
  });
  const stop = async () => {
    process.kill(-Number(server.pid), "SIGTERM");
    await exited;
  };
  return { url, stop };
}
