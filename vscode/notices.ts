// The licences of the npm packages that esbuild put into a bundle.
import type { Metafile } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";

const RULE = "=".repeat(80);

function notice(folder: string): string {
  const read = (file: string) => readFileSync(`${folder}/${file}`, "utf8").trim();
  const { name, version } = JSON.parse(read("package.json")) as { name: string; version: string };
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|thirdparty)/i.test(file));
  if (files.length === 0) {
    throw new Error(`${folder} is bundled, but holds no licence`);
  }
  return [RULE, `${name} ${version}`, RULE, ...files.map(read), ""].join("\n");
}

export function npmNotices(bundles: Metafile[]): string {
  const folders = bundles
    .flatMap((bundle) => Object.keys(bundle.inputs))
    .flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  const notices = [...new Set(folders)].sort().map(notice);
  return ["", "The extension also holds these npm packages.", "", ...notices].join("\n");
}
