// An Arduino board in avr8js, with the timer behind millis(), port B and, if it has one, the SPI.
import { readFileSync } from "node:fs";
import avr from "avr8js";

const TINY_PORT_B = { ...avr.portBConfig, PIN: 0x36, DDR: 0x37, PORT: 0x38, pinChange: undefined };
const TINY_TIMER = {
  ...avr.timer0Config,
  ovfInterrupt: 5,
  ...{ TIFR: 0x58, TIMSK: 0x59, TOV: 2, TOIE: 2, TCNT: 0x52, TCCRA: 0x4a, TCCRB: 0x53 },
  ...{ OCRA: 0x49, OCRB: 0x48, OCFA: 0x10, OCFB: 8, OCIEA: 0x10, OCIEB: 8 },
};

/** `pins` are the bits of port B to which a generated sketch sends by default. */
const BOARDS = {
  uno: { flash: 32_768, ramEnd: 0x8ff, mhz: 16, pins: { rs: 1, cs: 2, din: 3, clk: 5 } },
  mega: {
    flash: 262_144,
    ramEnd: 0x21ff,
    mhz: 16,
    pins: { cs: 4, din: 2, clk: 1 },
    timer: { ...avr.timer0Config, ovfInterrupt: 0x2e },
  },
  gemma: {
    flash: 8192,
    ramEnd: 0x25f,
    mhz: 8,
    pins: { rs: 3, cs: 1, din: 0, clk: 2 },
    timer: TINY_TIMER,
    portB: TINY_PORT_B,
  },
};

export class Avr {
  constructor(binary, boardName = "uno") {
    const board = BOARDS[boardName];
    const flash = new Uint8Array(board.flash);
    flash.set(readFileSync(binary));
    this.pins = board.pins;
    this.ramEnd = board.ramEnd;
    this.cyclesPerMs = board.mhz * 1000;
    this.cpu = new avr.CPU(new Uint16Array(flash.buffer), board.ramEnd + 1 - 0x100);
    this.timer = new avr.AVRTimer(this.cpu, board.timer ?? avr.timer0Config);
    this.portB = new avr.AVRIOPort(this.cpu, board.portB ?? avr.portBConfig);
    if (boardName !== "gemma") {
      this.spi = new avr.AVRSPI(this.cpu, avr.spiConfig, board.mhz * 1e6);
    }
    this.stackBytes = 0;
  }

  /** Calls back with each byte that the SPI begins to send. The transfer takes its real time. */
  onSpiByte(listener) {
    if (this.spi) {
      this.spi.onByte = (value) => {
        listener(value);
        this.cpu.addClockEvent(() => this.spi.completeTransfer(0), this.spi.transferCycles);
      };
    }
  }

  step() {
    const { cpu } = this;
    avr.avrInstruction(cpu);
    // A relative jump may wrap around the start of a small flash.
    cpu.pc &= cpu.progMem.length - 1;
    cpu.tick();
    // While a function moves the stack pointer, with interrupts off, its halves do not agree.
    if (cpu.interruptsEnabled) {
      this.stackBytes = Math.max(this.stackBytes, this.ramEnd - cpu.SP);
    }
  }

  run(ms) {
    while (this.cpu.cycles < ms * this.cyclesPerMs) {
      this.step();
    }
  }

  /** Lets time pass up to the next interrupt, running nothing. Interrupts must be off. */
  skipToInterrupt() {
    const { cpu } = this;
    while (cpu.nextInterrupt < 0) {
      cpu.cycles = Math.max(cpu.cycles, cpu.nextClockEvent.cycles);
      cpu.tick();
    }
  }
}
