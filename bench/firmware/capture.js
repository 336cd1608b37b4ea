// Prints the pins of a sketch from `build --target arduino`, with one chain, as a VCD.
// Usage: node capture.js SKETCH.bin MILLISECONDS CHAIN [uno|mega|gemma]
import process from "node:process";
import { Avr } from "./avr.js";

const [binary, ms, chain, boardName] = process.argv.slice(2);
const board = new Avr(binary, boardName);
const { cpu, pins, spi } = board;
const lines = ["$timescale 1 ns $end"];
for (const [name, bit] of Object.entries(pins)) {
  lines.push(`$var wire 1 ${bit} ${chain}_${name} $end`);
}
lines.push("$enddefinitions $end", "#0");
lines.push(...Object.values(pins).map((bit) => `${bit === pins.cs ? 1 : 0}${bit}`));

function change(cycles, bit, level) {
  lines.push(`#${Math.round((cycles * 1e6) / board.cyclesPerMs)}`, `${level & 1}${bit}`);
}

board.portB.addListener((now, before) => {
  for (const bit of Object.values(pins).filter((pin) => ((now ^ before) >> pin) & 1)) {
    change(cpu.cycles, bit, now >> bit);
  }
});
// avr8js hands over the SPI's bytes without moving its pins.
board.onSpiByte((value) => {
  const outputs = cpu.data[board.portB.portConfig.DDR];
  if ([pins.cs, pins.din, pins.clk].some((bit) => ((outputs >> bit) & 1) === 0)) {
    throw new Error("a pin of the SPI is no output");
  }
  if (!spi.isMaster || spi.spiMode !== 0 || spi.dataOrder !== "msbFirst") {
    throw new Error("the SPI is no master in mode 0 with the highest bit first");
  }
  const period = spi.transferCycles / 8;
  for (let i = 0; i < 8; i++) {
    change(cpu.cycles + i * period, pins.din, value >> (7 - i));
    change(cpu.cycles + (i + 0.5) * period, pins.clk, 1);
    change(cpu.cycles + (i + 1) * period, pins.clk, 0);
  }
});
board.run(Number(ms));
process.stdout.write(`${lines.join("\n")}\n`);
