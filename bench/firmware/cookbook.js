// Builds each sign of the cookbook with the firmware that the page gives for it.
import { compileSketch } from "./sketch.js";
import { read } from "./workloads.js";

export const COOKBOOK = "../../docs/cookbook.md";

const SIGN =
  /^`ledscript new ([\w-]+)` · ([\d,]+) bytes of flash and ([\d,]+) of RAM\n\n```led\n[^]*?^```\n\n```cpp\n([^]*?)^```$/gm;

/** The firmware replaces the sketch's `loop`, and its `setup` if it has one. */
function withFirmware(sketch, firmware) {
  const first = firmware.includes("void setup()") ? "void setup()" : "void loop()";
  return sketch.slice(0, sketch.indexOf(first)) + firmware;
}

function section({ name, script, firmware, size }) {
  const [flash, ram] = [size.flash, size.ram].map((bytes) => bytes.toLocaleString("en"));
  const fenced = (language, text) => `\n\n\`\`\`${language}\n${text}\`\`\``;
  const head = `\`ledscript new ${name}\` · ${flash} bytes of flash and ${ram} of RAM`;
  return head + fenced("led", script) + fenced("cpp", firmware);
}

/** Each sign's measured and stated size, and the page with the scripts and sizes of today. */
export function measureCookbook() {
  const signs = [];
  const page = read(COOKBOOK).replace(SIGN, (_, name, statedFlash, statedRam, firmware) => {
    const script = read(`../../examples/${name}.led`);
    const size = compileSketch(name, script, (sketch) => withFirmware(sketch, firmware));
    const [flash, ram] = [statedFlash, statedRam].map((text) => Number(text.replace(",", "")));
    signs.push({ name, size, stated: { flash, ram } });
    return section({ name, script, firmware, size });
  });
  if (signs.length !== page.match(/^## /gm).length) {
    throw new Error("a section of the cookbook lacks its size, its script or its firmware");
  }
  return { signs, page };
}
