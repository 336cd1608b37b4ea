// Plays a recording, with play, pause, step and a time slider, for `ledscript render`.
import { appendColourChoice, DisplayView } from "./display.js";
import { append } from "./dom.js";

/** @import { Frame, Panel } from "./display.js" */
/** @typedef {{displays: Panel[], frames: Frame[], durationMs: number, ended: boolean}} Recording */

const HOLD_AT_END_MS = 1000;

/** How many of the frames lie at or before a time. */
function countUpTo(/** @type {Frame[]} */ frames, /** @type {number} */ ms) {
  let [low, high] = [0, frames.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((frames[middle]?.ms ?? Infinity) <= ms) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/** The displays and the controls under them. */
export class Player {
  /** @type {Recording} */
  #recording = { displays: [], frames: [], durationMs: 0, ended: true };
  /** @type {{view: DisplayView, frames: Frame[]}[]} */
  #views = [];
  #ms = 0;
  /** The pending animation frame, or 0 while paused. */
  #request = 0;
  #stage;
  #toggle;
  #slider;
  #clock;
  #colour;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#stage = append(root, "div", { className: "stage" });
    const bar = append(root, "div", { className: "transport" });
    const button = (/** @type {string} */ label, /** @type {() => void} */ onclick) =>
      append(bar, "button", { textContent: label, onclick });
    this.#toggle = button("Play", () => {
      this.#setPlaying(this.#request === 0);
    });
    button("Back", () => {
      this.#step(-1);
    });
    button("Step", () => {
      this.#step(1);
    });
    this.#slider = append(bar, "input", {
      type: "range",
      min: "0",
      step: "any",
      ariaLabel: "Time",
    });
    this.#slider.oninput = () => {
      this.#setPlaying(false);
      this.#seek(this.#slider.valueAsNumber);
    };
    this.#clock = append(bar, "span", { role: "timer" });
    this.#colour = appendColourChoice(bar);
    this.#colour.onchange = () => {
      this.#layOut();
    };
    addEventListener("resize", () => {
      this.#layOut();
    });
    this.#setPlaying(!matchMedia("(prefers-reduced-motion: reduce)").matches);
  }

  /** @param {Recording} recording */
  load(recording) {
    this.#recording = recording;
    this.#slider.max = String(recording.durationMs);
    this.#layOut();
  }

  #layOut() {
    const { displays, frames } = this.#recording;
    this.#stage.replaceChildren();
    this.#views = displays.map((panel, index) => ({
      view: new DisplayView(this.#stage, panel, Number(this.#colour.value)),
      frames: frames.filter((frame) => frame.display === index),
    }));
    this.#seek(this.#ms);
  }

  /** @param {number} ms may lie past the end while the last picture is held */
  #seek(ms) {
    this.#ms = ms;
    const { durationMs } = this.#recording;
    const shown = Math.min(ms, durationMs);
    for (const { view, frames } of this.#views) {
      view.show(frames[countUpTo(frames, shown) - 1]);
    }
    this.#slider.value = String(shown);
    this.#clock.textContent = `${(shown / 1000).toFixed(3)} / ${(durationMs / 1000).toFixed(3)} s`;
  }

  /** Pauses at the next or the previous instant at which something changes. */
  #step(/** @type {1 | -1} */ direction) {
    this.#setPlaying(false);
    const { frames } = this.#recording;
    const passed = countUpTo(frames, this.#ms);
    const since = frames[passed - 1]?.ms ?? 0;
    const target = direction > 0 ? frames[passed] : frames.findLast((frame) => frame.ms < since);
    this.#seek(target?.ms ?? since);
  }

  /** @param {boolean} playing */
  #setPlaying(playing) {
    cancelAnimationFrame(this.#request);
    this.#request = 0;
    this.#toggle.textContent = playing ? "Pause" : "Play";
    /** @type {number | undefined} */
    let before;
    const advance = (/** @type {number} */ now) => {
      const { durationMs, ended } = this.#recording;
      const ms = this.#ms + now - (before ?? now);
      before = now;
      this.#seek(ms > durationMs + (ended ? HOLD_AT_END_MS : 0) ? 0 : ms);
      this.#request = requestAnimationFrame(advance);
    };
    if (playing) {
      this.#request = requestAnimationFrame(advance);
    }
  }
}
