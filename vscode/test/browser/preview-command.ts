import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

/** Runs `ledscript preview` until it is stopped. Run from the folder `vscode`. */
export async function startPreview(file: string, port = "0") {
  const command = spawn("../ledscript", ["preview", file, "--no-open", "--port", port], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(command, "exit");
  for await (const url of createInterface(command.stdout)) {
    const stop = async () => {
      command.kill();
      await exited;
    };
    return { url, pid: Number(command.pid), stop };
  }
  throw new Error("ledscript preview ended before it listened");
}
