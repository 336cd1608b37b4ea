// Bundles the extension and its pages into target/, beside the server that Maven built.
import { buildSync } from "esbuild";
import { cpSync, writeFileSync } from "node:fs";
import { textMateGrammar } from "./syntaxes/textmate";

cpSync("../cli/target/ledscript.jar", "target/ledscript.jar");
writeFileSync("target/ledscript.tmLanguage.json", textMateGrammar());
buildSync({
  entryPoints: { extension: "src/extension.ts" },
  outdir: "target",
  bundle: true,
  minify: true,
  platform: "node",
  target: "node18",
  external: ["vscode"],
});
buildSync({
  entryPoints: ["src/webview/preview.ts", "src/webview/grid.ts"],
  outdir: "target/webview",
  bundle: true,
  minify: true,
});
