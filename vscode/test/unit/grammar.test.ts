import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as oniguruma from "vscode-oniguruma";
import * as textmate from "vscode-textmate";
import { textMateGrammar, words } from "../../syntaxes/textmate";

const xtextSource = readFileSync(
  "../dsl/src/main/java/org/ledscript/dsl/internal/Ledscript.xtext",
  "utf8",
);

const wasm = readFileSync("node_modules/vscode-oniguruma/release/onig.wasm");
const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(wasm).then(() => oniguruma),
  loadGrammar: () => Promise.resolve(textmate.parseRawGrammar(textMateGrammar(), "grammar.json")),
});

/** Each coloured piece of a line, with its innermost scope. */
async function colours(line: string): Promise<string[]> {
  const grammar = await registry.loadGrammar("source.ledscript");
  assert(grammar);
  return grammar
    .tokenizeLine(line, null)
    .tokens.filter((token) => token.scopes.length > 1)
    .map((token) => `${line.slice(token.startIndex, token.endIndex)} ${token.scopes.at(-1) ?? ""}`)
    .map((piece) => piece.replace(".ledscript", ""));
}

test("every keyword of the Xtext grammar is coloured", async () => {
  const rules = xtextSource.slice(0, xtextSource.search(/^terminal /m)).replaceAll(/\/\/.*/g, "");
  const keywords = new Set(rules.match(/(?<=')[a-z]\w+(?=')/g));
  assert(keywords.has("scroll"));
  for (const keyword of keywords) {
    assert.match((await colours(keyword)).join(), /^\w+ (keyword|storage|constant)\./, keyword);
  }
});

test("every function is coloured where it is called", async () => {
  const functions = words(["arithmetic", "number", "condition", "content"]);
  assert(functions.includes("pad") && functions.includes("min"));
  for (const name of functions) {
    assert.deepEqual(await colours(`${name}(x)`), [`${name} support.function`]);
  }
});

test("statements, options and declarations differ", async () => {
  assert.deepEqual(await colours("var dot[n]: flag watch feed a ? b gap"), [
    "var storage.type",
    "dot variable.other.declaration",
    "flag keyword.other",
    "watch keyword.control",
    "feed keyword.control",
    "? keyword.operator",
    "gap keyword.other",
  ]);
});

test("parts, numbers and units", async () => {
  assert.deepEqual(await colours("chips 4 * hcms-3916 rset 9.5kΩ 0x0A"), [
    "chips keyword.other",
    "4 constant.numeric",
    "* keyword.operator",
    "hcms-3916 support.type.part",
    "rset keyword.other",
    "9.5 constant.numeric",
    "kΩ keyword.other.unit",
    "0x0A constant.numeric",
  ]);
});

test("a keyword after a number is no unit, and one that is declared is a name", async () => {
  assert.deepEqual(await colours("5 show input count"), [
    "5 constant.numeric",
    "show keyword.control",
    "input storage.type",
    "count variable.other.declaration",
  ]);
});

test("lit dots stand out, and a comment inside a string is text", async () => {
  assert.deepEqual(await colours('|.#| "//"'), [
    "| punctuation.definition.row",
    ". punctuation.dark",
    "# string.regexp.lit",
    "| punctuation.definition.row",
    '" string.quoted.double',
    "// string.quoted.double",
    '" string.quoted.double',
  ]);
});
