// Bundles the extension and its pages into target/, beside the server that Maven built.
import { buildSync } from "esbuild";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { npmNotices } from "./notices";
import { textMateGrammar } from "./syntaxes/textmate";

cpSync("../cli/target/ledscript.jar", "target/ledscript.jar");
writeFileSync("target/ledscript.tmLanguage.json", textMateGrammar());
const extension = buildSync({
  entryPoints: { extension: "src/extension.ts" },
  outdir: "target",
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node18",
  external: ["vscode"],
});
const pages = buildSync({
  entryPoints: ["src/webview/preview.ts", "src/webview/grid.ts"],
  outdir: "target/webview",
  bundle: true,
  minify: true,
  metafile: true,
});
writeFileSync(
  "target/THIRD-PARTY-NOTICES.txt",
  readFileSync("../cli/target/classes/META-INF/THIRD-PARTY-NOTICES.txt", "utf8") +
    npmNotices([extension.metafile, pages.metafile]),
);
