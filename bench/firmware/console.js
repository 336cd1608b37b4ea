// Runs a program until it exits, and prints the bytes that it writes to I/O address 0x12.
// Usage: node console.js PROGRAM.bin uno|mega|gemma
import { Buffer } from "node:buffer";
import process from "node:process";
import { Avr } from "./avr.js";

const CONSOLE = 0x32;
const JUMP_TO_ITSELF = 0xcfff;
const MOST_CYCLES = 500_000_000;

const [binary, boardName] = process.argv.slice(2);
const board = new Avr(binary, boardName);
const { cpu } = board;
const written = [];
cpu.writeHooks[CONSOLE] = (value) => written.push(value) > 0;
while (cpu.progMem[cpu.pc] !== JUMP_TO_ITSELF) {
  board.step();
  if (cpu.cycles > MOST_CYCLES) {
    throw new Error("the program does not end");
  }
}
process.stdout.write(Buffer.from(written));
