// What is measured. For each workload:
//   ms       how long it runs
//   endless  whether it goes on after that, so that a late tick has work to do
//   numbers  for each number or flag input, its value at a time; the setter is called in every loop
//   texts    the text inputs, which are set once; an array for a list
//   goal     what the project wants to reach; the run notes a miss, and does not fail for it
//   script   the text of the script, if it is not NAME.led
//   prepare  makes what the script reads, in its folder
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { URL } from "node:url";

const TERMINUS = "/usr/share/fonts/X11/misc/ter-u16n_iso-8859-1.pcf.gz";
const PROSE =
  "The 8:15 to Harbour Bridge is running twelve minutes late because of road works in Mill Lane. " +
  "Please keep your bags with you, and have your ticket ready. Tomorrow will be dry and bright, " +
  "with a light wind from the west and highs of 19 degrees. The library opens at nine on weekdays. " +
  "Our kitchen serves soup, fresh bread and cake until five; ask at the counter for today's menu. " +
  "Visitors must sign in at the front desk. Thank you for travelling with us, and enjoy your journey. " +
  "Next quiz night: Friday, in the main hall. ";

export function read(name) {
  return readFileSync(new URL(name, import.meta.url), "utf8");
}

function prose(length, from = 0) {
  return PROSE.repeat(2).slice(from, from + length);
}

/** Fifty messages of 40 characters. Each is words of the prose in an order of its own. */
function messages(more, inputs = "") {
  const words = PROSE.trim().split(" ");
  let seed = 1;
  const word = () => words[(seed = (seed * 48271) % 2147483647) % words.length];
  const scrolls = Array.from({ length: 50 }, () => {
    const text = Array.from({ length: 20 }, word).join(" ").slice(0, 40);
    return `        scroll "${text}"${more} every 25 ms\n`;
  });
  return `chain bus { chips 4 * MAX7219  clock 8 MHz }
display sign: matrix on bus
${inputs}
animation main on sign {
    forever {
${scrolls.join("")}    }
}
`;
}

/** Wanders between the two ends, as a measurement does. */
function wave(low, high, periodMs) {
  return (ms) => Math.round(low + ((high - low) * (1 + Math.sin((6.283 * ms) / periodMs))) / 2);
}

export const WORKLOADS = {
  marquee: { ms: 6000, goal: { flash: 1650, ram: 88, cycles: 4600 } },
  marquee16: { ms: 8500 },
  effects: { ms: 3600 },
  counter: { ms: 10_100 },
  ticker: { ms: 7800 },
  clock: {
    // It stops before its first refresh, which sends more than the least.
    ms: 4900,
    endless: true,
    numbers: { hours: () => 7, minutes: () => 5, alarm: () => 0 },
    texts: { headline: "The quick brown fox jumps over the lazy dog" },
  },
  "live-marquee": {
    ms: 16_000,
    endless: true,
    texts: { message: prose(120) },
    goal: { flash: 2800, ram: 320, cycles: 5800, lateTicks: 5 },
  },
  "live-500": {
    script: () => read("live-marquee.led").replaceAll("120", "500"),
    ms: 30_000,
    endless: true,
    texts: { message: prose(500) },
    goal: { flash: 2900, ram: 1090, cycles: 5800 },
  },
  "live-unbuffered": {
    script: () => read("live-marquee.led").replace("120 chars", "120 chars unbuffered"),
    ms: 16_000,
    endless: true,
    texts: { message: prose(120) },
    goal: { flash: 2800, ram: 240, cycles: 5800, lateTicks: 5 },
  },
  "clock-date": {
    ms: 20_000,
    endless: true,
    numbers: {
      hours: () => 12,
      minutes: (ms) => 34 + Math.floor(ms / 8000),
      day: () => 24,
      month: () => 12,
      temp: wave(195, 235, 30_000),
    },
    goal: { flash: 3600, ram: 127, cycles: 8000 },
  },
  "bus-stop": {
    ms: 9000,
    endless: true,
    numbers: { line: () => 42, due: (ms) => 12 - Math.floor(ms / 3000) },
    texts: { stops: prose(60) },
    goal: { flash: 3900, ram: 300, cycles: 9000 },
  },
  "two-meters": {
    ms: 10_000,
    endless: true,
    numbers: { volts: wave(-999, 999, 7000), amps: wave(-999, 999, 4300) },
    goal: { flash: 1850, ram: 43, cycles: 5000 },
  },
  wall: {
    script: () => read("wall/wall.led"),
    prepare: (folder) => execFileSync("pcf2bdf", ["-o", join(folder, "ter16.bdf"), TERMINUS]),
    ms: 13_600,
    endless: true,
    texts: { message: prose(60) },
    goal: { flash: 4400, ram: 400, cycles: 17_000 },
  },
  messages: {
    script: () => messages(""),
    ms: 18_000,
    endless: true,
    goal: { flash: 5500, ram: 100, cycles: 5800 },
  },
  "messages-live": {
    script: () => messages(', " ", count', "input count: 0 .. 999"),
    ms: 18_000,
    endless: true,
    numbers: { count: wave(0, 999, 50_000) },
    goal: { flash: 7500, ram: 120, cycles: 6500 },
  },
  "date-scroll": {
    ms: 10_000,
    endless: true,
    numbers: { weekday: () => 3, day: () => 23, month: () => 9, year: () => 2026 },
    goal: { flash: 3500 },
  },
  "rolling-clock": {
    ms: 15_000,
    endless: true,
    numbers: {
      hours: () => 12,
      minutes: (ms) => 34 + Math.floor((ms + 52_000) / 60_000),
      seconds: (ms) => Math.floor(ms / 1000 + 52) % 60,
      upside_down: () => 0,
    },
    goal: { flash: 4500 },
  },
  "message-board": {
    ms: 20_000,
    endless: true,
    texts: { notes: ["Welcome", prose(30), "Open to 9", prose(30, 94)] },
    goal: { flash: 5000 },
  },
  // A player that keeps time has a worst tick that does not grow with the length of the run.
  spiral: { ms: 2000, endless: true, goal: { worst: 160_000 } },
};

export const GOAL_OF_ALL = { stack: 95 };
