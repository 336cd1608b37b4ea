// Builds each workload into bench.ino, runs it, and prints its figures beside the limits and the peers.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { leastBytes } from "./least.js";
import { Uno } from "./uno.js";

const HERE = dirname(fileURLToPath(import.meta.url));
const [LEDSCRIPT, ...LEDSCRIPT_ARGS] = process.env.LEDSCRIPT?.split(" ") ?? [
  join(HERE, "../../ledscript"),
];
const FIGURES = join(HERE, "figures.json");
const MARGIN = 1.03;
const GPIOR0 = 0x3e;

// A peer's figures are flash, RAM and cycles; docs/benchmarks.md says where they come from.
const WORKLOADS = [
  {
    name: "marquee",
    ms: 6000,
    peer: "MD_MAX72XX: 6106, 165, 12893",
  },
  {
    name: "marquee16",
    ms: 8500,
    peer: "MD_MAX72XX: 6106, 297, 41625",
  },
  {
    name: "effects",
    ms: 3600,
    peer: "MD_Parola: 16502, 230, 63014",
  },
  {
    name: "counter",
    ms: 10100,
    peer: "LedControl: 1808, 103, bit-banged",
  },
  {
    name: "ticker",
    ms: 7800,
    peer: "HCMS39xx: 2364, 68, bit-banged",
  },
  {
    name: "clock",
    ms: 4900,
    peer: "",
    inputs:
      "clock_set_hours(&player, 7); clock_set_minutes(&player, 5); clock_set_alarm(&player, GPIOR1);" +
      'clock_set_headline(&player, "The quick brown fox jumps over the lazy dog");',
  },
];

function build({ name, inputs = "" }) {
  const folder = join(HERE, "target", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const script = join(HERE, `${name}.led`);
  execFileSync(LEDSCRIPT, [...LEDSCRIPT_ARGS, "build", script, "--target", "c", "-o", folder]);
  const sketch = readFileSync(join(HERE, "bench.ino"), "utf8")
    .replaceAll("NAME", name)
    .replace("MAIN", `${name.toUpperCase()}_ANIMATION_MAIN`)
    .replace("// INPUTS", inputs);
  writeFileSync(join(folder, `${name}.ino`), sketch);
  execFileSync(join(HERE, "build-sketch"), [folder, join(HERE, "target", "core")]);
  const sizes = execFileSync("avr-size", [join(folder, "build/sketch.elf")], { encoding: "utf8" });
  const [text, data, bss] = sizes.split("\n")[1].trim().split(/\s+/).map(Number);
  return { binary: join(folder, "build/sketch.bin"), flash: text + data, ram: data + bss };
}

function play(binary, ms) {
  const uno = new Uno(binary);
  const updates = [];
  const idleCounts = new Map();
  let busyCycles = 0;
  let began = 0;
  let pulses = [];
  uno.portB.addListener((now, before) => {
    if (before & ~now & 4) {
      pulses.push({ control: (now & 2) !== 0, bytes: [] });
    }
  });
  uno.onSpiByte((value) => pulses.at(-1).bytes.push(value));
  uno.cpu.writeHooks[GPIOR0] = (value) => {
    const cycles = uno.cpu.cycles - began;
    if (value === 1) {
      began = uno.cpu.cycles;
    } else if (pulses.length === 0) {
      idleCounts.set(cycles, (idleCounts.get(cycles) ?? 0) + 1);
    } else {
      busyCycles += updates.length === 0 ? 0 : cycles;
      updates.push(pulses);
      pulses = [];
    }
  };
  uno.run(ms);
  const sum = (numbers) => numbers.slice(1).reduce((total, number) => total + number, 0);
  return {
    cycles: Math.round(busyCycles / (updates.length - 1)),
    idle: [...idleCounts].sort((a, b) => b[1] - a[1])[0][0],
    stack: uno.stackBytes,
    wire: sum(updates.map((update) => update.flatMap((pulse) => pulse.bytes).length)),
    least: sum(leastBytes(updates)),
  };
}

const COLUMNS = ["flash", "ram", "stack", "cycles", "idle", "wire", "least"];
const renews = process.argv.includes("--renew");
const chosen = process.argv.slice(2).filter((word) => word !== "--renew");
const recorded = JSON.parse(readFileSync(FIGURES, "utf8"));
process.stdout.write(
  `| script | ${COLUMNS.join(" | ")} | best peer |\n${"| --- ".repeat(COLUMNS.length + 2)}|\n`,
);
for (const workload of WORKLOADS.filter(
  ({ name }) => chosen.length === 0 || chosen.includes(name),
)) {
  const built = build(workload);
  const figures = { ...built, ...play(built.binary, workload.ms) };
  process.stdout.write(
    `| ${workload.name} | ${COLUMNS.map((key) => figures[key]).join(" | ")} | ${workload.peer} |\n`,
  );
  if (renews) {
    recorded[workload.name] = Object.fromEntries(COLUMNS.map((key) => [key, figures[key]]));
  }
  for (const key of COLUMNS) {
    const limit =
      key === "wire" ? figures.least : Math.floor(recorded[workload.name][key] * MARGIN);
    if (figures[key] > limit) {
      process.stderr.write(
        `${workload.name}: ${key} is ${figures[key]}, over its limit of ${limit}\n`,
      );
      process.exitCode = 1;
    }
  }
}
if (renews) {
  writeFileSync(FIGURES, `${JSON.stringify(recorded, null, 2)}\n`);
}
