// Says where a sketch's cycles and bytes go.
import { basename } from "node:path";
import { output } from "./sketch.js";

function table(title, rows) {
  const totals = new Map();
  rows.forEach(([key, amount]) => totals.set(key, (totals.get(key) ?? 0) + amount));
  const lines = [...totals]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 20)
    .map(([key, amount]) => `${String(Math.round(amount)).padStart(9)}  ${key}\n`);
  return `\n${title}\n${lines.join("")}`;
}

/** `spent` has the cycles at each address, over so many ticks. */
export function cycleProfile(title, { elf }, spent, ticks) {
  if (spent.size === 0) {
    return "";
  }
  const addresses = [...spent.keys()].map((address) => address.toString(16));
  const lines = output("avr-addr2line", "-fCe", elf, ...addresses).split("\n");
  const rows = (key) => [...spent.values()].map((cycles, i) => [key(i), cycles / ticks]);
  const inFunction = (i) => lines[2 * i];
  const onLine = (i) => `${basename(lines[2 * i + 1].split(" (")[0])} ${inFunction(i)}`;
  return (
    table(`${title}, by function, inlined ones apart`, rows(inFunction)) +
    table(`${title}, by line`, rows(onLine))
  );
}

export function sizeProfile({ symbols }) {
  return table(
    "Bytes, by symbol",
    symbols.map(({ symbol, at, size }) => [at >= 0x800000 ? `${symbol} (RAM)` : symbol, size]),
  );
}
