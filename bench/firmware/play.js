// Runs a sketch on an Uno. A pass is one round of loop(), from one call of millis() to the next.
import { Buffer } from "node:buffer";
import { Avr } from "./avr.js";
import { leastBytes } from "./least.js";

const LATE_MS = 60_000;

/** A pass is given up at 1.5 s, and counts as that long. */
const LONGEST_PASS = 24_000_000;

class Passes {
  constructor({ binary, symbols, inputs }) {
    const find = (name) => symbols.find(({ symbol }) => symbol === name);
    const timerInterrupt = find("__vector_16");
    this.millisAddress = find("timer0_millis").at & 0xffff;
    this.numbers = inputs.numbers;
    this.uno = new Avr(binary);
    const { cpu, pins, portB } = this.uno;
    inputs.texts.forEach(({ address, value }) => cpu.data.set(Buffer.from(value), address));
    cpu.readHooks[this.millisAddress] = (address) => {
      const offset = 2 * cpu.pc - timerInterrupt.at;
      this.readsClock = offset < 0 || offset >= timerInterrupt.size;
      return cpu.data[address];
    };
    portB.addListener((now, before) => {
      if (((before & ~now) >> pins.cs) & 1) {
        this.pulses.push({ control: ((now >> pins.rs) & 1) === 1, bytes: [] });
      }
    });
    this.uno.onSpiByte((value) => this.pulses.at(-1).bytes.push(value));
    // The first call of millis() is for start, and the second for the first tick.
    this.next();
    this.next();
  }

  get ms() {
    return this.uno.cpu.dataView.getUint32(this.millisAddress, true);
  }

  /** Only the low byte has been read so far, so the clock can move by whole 256 ms. */
  jump(ms) {
    const { dataView } = this.uno.cpu;
    dataView.setUint32(this.millisAddress, this.ms + 256 * Math.ceil(ms / 256), true);
  }

  /** Runs one pass. `spent` gets the cycles at each address, if the pass sent something. */
  next(spent) {
    const { cpu } = this.uno;
    this.numbers.forEach(({ address, value }) =>
      cpu.dataView.setInt16(address, value(this.ms), true),
    );
    const began = cpu.cycles;
    const steps = [];
    this.pulses = [];
    this.readsClock = false;
    while (!this.readsClock && cpu.cycles - began < LONGEST_PASS) {
      const { pc, cycles } = cpu;
      this.uno.step();
      if (spent) {
        steps.push(2 * pc, cpu.cycles - cycles);
      }
    }
    for (let i = 0; this.pulses.length > 0 && i < steps.length; i += 2) {
      spent.set(steps[i], (spent.get(steps[i]) ?? 0) + steps[i + 1]);
    }
    return { cycles: Math.min(cpu.cycles - began, LONGEST_PASS), pulses: this.pulses };
  }
}

function sum(numbers) {
  return numbers.reduce((total, number) => total + number, 0);
}

/** The first update, which sets the chips up, is in no figure but the stack. */
export function play(sketch, { ms, endless }, profile) {
  const passes = new Passes(sketch);
  const setUp = passes.next().pulses;
  const frames = [];
  let idle = Infinity;
  let worst = 0;
  while (passes.ms < ms && passes.readsClock) {
    const before = passes.ms;
    const pass = passes.next(profile?.frames);
    worst = Math.max(worst, pass.cycles);
    if (pass.pulses.length > 0) {
      frames.push(pass);
    } else if (passes.ms === before) {
      idle = Math.min(idle, pass.cycles);
      passes.uno.skipToInterrupt();
    }
  }
  let late;
  if (endless) {
    passes.jump(LATE_MS);
    late = passes.readsClock ? passes.next(profile?.late).cycles : LONGEST_PASS;
  }
  return {
    stack: passes.uno.stackBytes,
    cycles: Math.round(sum(frames.map((frame) => frame.cycles)) / frames.length),
    worst,
    late,
    idle: idle === Infinity ? undefined : idle,
    frames: frames.length,
    wire: sum(frames.flatMap((frame) => frame.pulses).map((pulse) => pulse.bytes.length)),
    least: sum(leastBytes([setUp, ...frames.map((frame) => frame.pulses)]).slice(1)),
  };
}
