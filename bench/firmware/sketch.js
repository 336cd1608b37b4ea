// Builds a workload's sketch as `build --target arduino` writes it, with calls to its setters added.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { read } from "./workloads.js";

const HERE = dirname(fileURLToPath(import.meta.url));
const [LEDSCRIPT, ...LEDSCRIPT_ARGS] = process.env.LEDSCRIPT?.split(" ") ?? [
  join(HERE, "../../ledscript"),
];

/** The simulator puts the inputs' values in unused RAM, as if they had come by a serial port. */
const FIRST_ADDRESS = 0x600;

export function output(command, ...words) {
  return execFileSync(command, words, { encoding: "utf8", maxBuffer: 1 << 26 });
}

/** Each input with its address. A number has two bytes there. */
function placeInputs({ numbers = {}, texts = {} }) {
  let free = FIRST_ADDRESS;
  const place = (name, value, bytes) => ({ name, value, address: (free += bytes) - bytes });
  return {
    numbers: Object.entries(numbers).map(([name, value]) => place(name, value, 2)),
    texts: Object.entries(texts).flatMap(([name, value]) =>
      [value].flat().map((text, item) => ({
        ...place(name, text, text.length + 1),
        index: Array.isArray(value) ? `${item}, ` : "",
      })),
    ),
  };
}

function withSetters(sketch, prefix, { numbers, texts }) {
  const call = ({ name }, value) => `  ${prefix}_set_${name}(&player, ${value});\n`;
  const before = (text, anchor, lines) => {
    if (!text.includes(anchor)) {
      throw new Error(`the sketch has no ${anchor}`);
    }
    return text.replace(anchor, lines.join("") + anchor);
  };
  const once = texts.map((text) => call(text, `${text.index}(const char *)${text.address}`));
  const always = numbers.map((number) => call(number, `*(volatile int16_t *)${number.address}`));
  return before(before(sketch, `  ${prefix}_start(`, once), `  ${prefix}_tick(`, always);
}

/** `edit` changes the text of the generated .ino, and `prepare` makes what the script reads. */
export function compileSketch(name, text, edit, prepare) {
  const folder = join(HERE, "target", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const script = join(folder, `${name}.led`);
  writeFileSync(script, text);
  prepare?.(folder);
  output(LEDSCRIPT, ...LEDSCRIPT_ARGS, "build", script, "--target", "arduino", "-o", folder);

  const ino = join(folder, `${name}.ino`);
  writeFileSync(ino, edit(readFileSync(ino, "utf8")));
  output(join(HERE, "build-sketch"), folder, join(HERE, "target", "cores"));

  const elf = join(folder, "build/sketch.elf");
  const [code, data, bss] = output("avr-size", elf).split("\n")[1].trim().split(/\s+/).map(Number);
  return { elf, binary: join(folder, "build/sketch.bin"), flash: code + data, ram: data + bss };
}

export function buildSketch(name, workload) {
  const inputs = placeInputs(workload);
  const sketch = compileSketch(
    name,
    workload.script?.() ?? read(`${name}.led`),
    (ino) => withSetters(ino, name.replaceAll("-", "_"), inputs),
    workload.prepare,
  );
  if (inputs.numbers.length + inputs.texts.length > 0 && 0x100 + sketch.ram > FIRST_ADDRESS) {
    throw new Error(`${name} uses the RAM in which its inputs arrive`);
  }
  const symbols = [
    ...output("avr-nm", "-SC", "--size-sort", sketch.elf).matchAll(/^(\w+) (\w+) \w (.*)$/gm),
  ].map(([, at, size, symbol]) => ({ symbol, at: parseInt(at, 16), size: parseInt(size, 16) }));
  return { ...sketch, symbols, inputs };
}
