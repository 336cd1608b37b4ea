// Measures the workloads, and holds them to their records. `run` has the usage.
import { writeFileSync } from "node:fs";
import process from "node:process";
import { URL } from "node:url";
import { parseArgs } from "node:util";
import { COOKBOOK, measureCookbook } from "./cookbook.js";
import { play } from "./play.js";
import { cycleProfile, sizeProfile } from "./profile.js";
import { buildSketch } from "./sketch.js";
import { GOAL_OF_ALL, read, WORKLOADS } from "./workloads.js";

const MARGIN = 1.03;
const RECORDS = "figures.json";
const MANUAL = "../../docs/benchmarks.md";
const README = "../../README.md";
const COLUMNS = {
  flash: "Flash",
  ram: "RAM",
  stack: "Stack",
  cycles: "Frame",
  worst: "Worst",
  late: "60 s late",
  idle: "Idle",
  wire: "Wire",
};
const KEYS = Object.keys(COLUMNS);
const HEAD = `| Script | ${Object.values(COLUMNS).join(" | ")} |\n| --- ${"| ---: ".repeat(KEYS.length)}|\n`;

function row(name, figures) {
  return `| \`${name}\` | ${KEYS.map((key) => figures[key]?.toLocaleString("en") ?? "").join(" | ")} |\n`;
}

function misses(figures, limits) {
  return Object.entries(limits)
    .filter(([key, limit]) => figures[key] > limit)
    .map(([key, limit]) => `${key} ${figures[key]} > ${limit}`)
    .join(", ");
}

/** A player that is too slow for its script sends more as it gets faster, so `wire` has no record. */
function limitsOf(record, figures) {
  const limits = KEYS.map((key) => [key, Math.floor((record?.[key] ?? 0) * MARGIN)]);
  return { ...Object.fromEntries(limits), wire: figures.least };
}

function renew(records) {
  const kept = Object.keys(WORKLOADS).filter((name) => name in records);
  const lines = kept.map((name) => `  "${name}": ${JSON.stringify(records[name], KEYS)}`);
  writeFileSync(new URL(RECORDS, import.meta.url), `{\n${lines.join(",\n")}\n}\n`);
  const table = HEAD + kept.map((name) => row(name, records[name])).join("");
  const manual = read(MANUAL).replace(/^\| Script \| Flash \| RAM \| Stack .*\n(\|.*\n)+/m, table);
  writeFileSync(new URL(MANUAL, import.meta.url), manual);
  const { flash, ram, cycles } = records["live-marquee"];
  const headline = [flash, ram, cycles].map((figure) => figure.toLocaleString("en")).join(" | ");
  const readme = read(README).replace(/^\| Ledscript \|.*/m, `| Ledscript | ${headline} |`);
  writeFileSync(new URL(README, import.meta.url), readme);
}

const { values: options, positionals: chosen } = parseArgs({
  options: { renew: { type: "boolean" }, profile: { type: "boolean" } },
  allowPositionals: true,
});
const all = [...Object.keys(WORKLOADS), "cookbook"];
const unknown = chosen.find((name) => !all.includes(name));
if (unknown) {
  process.stderr.write(`there is no '${unknown}'; choose ${all.join(", ")}\n`);
  process.exit(2);
}
const records = JSON.parse(read(RECORDS));
let notes = "";
process.stdout.write(HEAD);
const names = chosen.length > 0 ? chosen : all;
for (const name of names.filter((each) => each in WORKLOADS)) {
  const workload = WORKLOADS[name];
  const sketch = buildSketch(name, workload);
  const profile = options.profile ? { frames: new Map(), late: new Map() } : undefined;
  const figures = { flash: sketch.flash, ram: sketch.ram, ...play(sketch, workload, profile) };
  process.stdout.write(row(name, figures));
  if (options.renew) {
    records[name] = figures;
  }
  const lateTicks = Math.ceil((10 * figures.late) / figures.cycles) / 10;
  const short = misses({ ...figures, lateTicks }, { ...GOAL_OF_ALL, ...workload.goal });
  const over = misses(figures, limitsOf(records[name], figures));
  notes += short && `${name} misses its goal: ${short}\n`;
  notes += over && `FAIL ${name} is over its limit: ${over}\n`;
  if (over) {
    process.exitCode = 1;
  }
  if (profile) {
    notes += cycleProfile(`Cycles a frame of ${name}`, sketch, profile.frames, figures.frames);
    notes += cycleProfile("Cycles of the late tick", sketch, profile.late, 1) + sizeProfile(sketch);
  }
}
if (names.includes("cookbook")) {
  const { signs, page } = measureCookbook();
  for (const { name, size, stated } of signs) {
    process.stdout.write(row(name, size));
    const over = options.renew ? "" : misses(size, limitsOf(stated, size));
    if (over) {
      notes += `FAIL ${name} is over its size in the cookbook: ${over}\n`;
      process.exitCode = 1;
    }
  }
  if (options.renew) {
    writeFileSync(new URL(COOKBOOK, import.meta.url), page);
  }
}
process.stdout.write(notes);
if (options.renew) {
  renew(records);
}
