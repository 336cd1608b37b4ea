// The time slider with its marks, and the list of changes and signals.
import { append, ARROWS, setText } from "./dom.js";

/** @import { Now, TimelineEvent } from "./protocol.js" */

/** The slider's span doubles from this, so that its marks stand still in between. */
const SHORTEST_SPAN_MS = 10_000;
const KEY_STEP_MS = 100;

/** As in 1.250 s, or 2:05.000 from a minute on. */
function formatTime(/** @type {number} */ ms) {
  const seconds = ((ms % 60_000) / 1000).toFixed(3);
  return ms < 60_000
    ? `${seconds} s`
    : `${String(Math.floor(ms / 60_000))}:${seconds.padStart(6, "0")}`;
}

function describe(/** @type {TimelineEvent} */ { ms, kind, label }) {
  return `${formatTime(ms)}\u2003${kind === "signal" ? "signal " : ""}${label}`;
}

export class Timeline {
  /** @type {TimelineEvent[]} */
  #events = [];
  #horizonMs = 0;
  #dragging = false;
  #marks;
  #slider;
  #clock;
  #list;
  #empty;

  /**
   * @param {HTMLElement} bar for the slider
   * @param {HTMLElement} section for the list
   * @param {(ms: number) => void} seek
   */
  constructor(bar, section, seek) {
    const track = append(bar, "div", { className: "track" });
    this.#marks = append(track, "div", { className: "marks", ariaHidden: "true" });
    const slider = append(track, "input", { type: "range", ariaLabel: "Time", value: "0" });
    this.#slider = slider;
    this.#clock = append(bar, "span", { role: "timer" });
    slider.oninput = () => {
      seek(slider.valueAsNumber);
    };
    slider.onpointerdown = () => (this.#dragging = true);
    slider.onpointerup = slider.onpointercancel = slider.onblur = () => (this.#dragging = false);
    slider.onkeydown = (event) => {
      const [dx, dy] = ARROWS[event.key] ?? [0, 0];
      if (dx !== dy || event.key === "End") {
        event.preventDefault();
        const step = (dx - dy) * (event.shiftKey ? 1 : KEY_STEP_MS);
        slider.valueAsNumber = step === 0 ? this.#horizonMs : slider.valueAsNumber + step;
        seek(slider.valueAsNumber);
      }
    };

    this.#empty = append(section, "p", { className: "hint", textContent: "None so far." });
    this.#list = append(section, "select", { size: 6, ariaLabel: "Changes and signals" });
    this.#list.hidden = true;
    this.#list.onchange = this.#list.onclick = () => {
      const event = this.#events[this.#list.selectedIndex];
      if (event) {
        seek(event.ms);
      }
    };
  }

  /** The server gives only the latest, so their elements are few, and are used again. */
  setEvents(/** @type {TimelineEvent[]} */ events) {
    // Taking out those that went spares the rest from being written again, one place up.
    const staying = new Set(events.map(describe));
    for (const [index, event] of [...this.#events.entries()].reverse()) {
      if (!staying.has(describe(event))) {
        this.#list.remove(index);
        this.#marks.children[index]?.remove();
      }
    }
    this.#events = events;
    this.#list.hidden = events.length === 0;
    this.#empty.hidden = events.length > 0;
    this.#list.length = events.length;
    while (this.#marks.childElementCount > events.length) {
      this.#marks.lastChild?.remove();
    }
    events.forEach((event, index) => {
      const option = /** @type {HTMLOptionElement} */ (this.#list.options[index]);
      const mark = /** @type {HTMLElement} */ (
        this.#marks.children[index] ?? append(this.#marks, "i")
      );
      if (mark.title !== describe(event)) {
        option.textContent = mark.title = describe(event);
        option.dataset.kind = mark.dataset.kind = event.kind;
        mark.style.setProperty("--ms", String(event.ms));
      }
    });
    if (document.activeElement !== this.#list) {
      this.#list.selectedIndex = -1;
      this.#list.scrollTop = this.#list.scrollHeight;
    }
  }

  /** @param {Now} now @param {boolean} seeking whether the slider is ahead of it */
  show({ ms, horizonMs, ended }, seeking) {
    this.#horizonMs = horizonMs;
    setText(this.#clock, formatTime(ms) + (ended ? ", ended" : ""));
    if (!this.#dragging && !seeking) {
      const doublings = Math.max(0, Math.ceil(Math.log2(horizonMs / SHORTEST_SPAN_MS)));
      this.#slider.max = String(SHORTEST_SPAN_MS * 2 ** doublings);
      this.#slider.valueAsNumber = ms;
      this.#slider.ariaValueText = formatTime(ms);
      this.#marks.style.setProperty("--span", this.#slider.max);
    }
    this.#events.forEach((event, index) => {
      this.#list.options[index]?.classList.toggle("ahead", event.ms > ms);
    });
  }

  set disabled(/** @type {boolean} */ disabled) {
    this.#slider.disabled = this.#list.disabled = disabled;
  }
}
