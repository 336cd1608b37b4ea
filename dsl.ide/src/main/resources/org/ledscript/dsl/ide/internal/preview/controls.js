// A control for each input of the script.
import { append, setText } from "./dom.js";
import { DotGrid } from "./dots.js";

/** @import { InputControl, Now } from "./protocol.js" */
/**
 * @callback Builder Adds the control for one kind of input. Values are written as for `--set`.
 * @param {HTMLElement} parent
 * @param {InputControl} input
 * @param {(value: string) => void} set
 * @returns {{labelled: HTMLElement, show: (value: string) => void}}
 */

const LONGEST_OPEN_LIST = 8;
const IMAGE_WIDTH = 256;

export class Controls {
  /** @type {Map<string, {value?: string, show: (value: string) => void}>} */
  #controls = new Map();
  /** @type {Map<string, HTMLElement>} The note on each input that expires. */
  #notes = new Map();
  /** What the controls were made for. */
  #outline = "";
  #root;
  #onSet;

  /** @param {HTMLElement} parent @param {(name: string, value: string) => void} onSet */
  constructor(parent, onSet) {
    this.#root = append(parent, "div", { id: "inputs" });
    this.#onSet = onSet;
  }

  /**
   * Leaves a control that shows its value alone, so that it keeps its focus and what is typed.
   * @param {InputControl[]} inputs
   * @param {(name: string) => boolean} isPending whether the control has a newer value
   */
  show(inputs, isPending) {
    const outline = JSON.stringify(inputs.map((input) => ({ ...input, value: "" })));
    if (outline !== this.#outline) {
      this.#outline = outline;
      this.#build(inputs);
    }
    for (const { name, value } of inputs) {
      const control = this.#controls.get(name);
      if (control && control.value !== value && !isPending(name)) {
        control.value = value;
        control.show(value);
      }
    }
  }

  /** Says of each input that expires whether it has, and offers to set it again as it is. */
  showFreshness(/** @type {Now["expiring"]} */ expiring) {
    for (const [name, note] of this.#notes) {
      note.hidden = !expiring.some((input) => input.name === name);
    }
    for (const { name, expiresMs, stale } of expiring) {
      const note = this.#notes.get(name) ?? this.#addNote(name);
      note.classList.toggle("stale", stale);
      const text = `${stale ? "Stale" : "Fresh"}; expires after ${String(expiresMs / 1000)} s`;
      setText(/** @type {Node} */ (note.firstChild), text);
    }
  }

  #addNote(/** @type {string} */ name) {
    const first = this.#controls.has(name) ? name : `${name}[0]`;
    const note = Object.assign(document.createElement("div"), { className: "freshness" });
    document.getElementById(`input-${first}`)?.closest("#inputs > *")?.after(note);
    append(note, "span");
    append(note, "button", { textContent: "Set again", ariaLabel: `Set again: ${name}` }).onclick =
      () => {
        this.#onSet(first, this.#controls.get(first)?.value ?? "");
      };
    this.#notes.set(name, note);
    return note;
  }

  #build(/** @type {InputControl[]} */ inputs) {
    this.#controls.clear();
    this.#notes.clear();
    this.#root.replaceChildren();
    if (inputs.length === 0) {
      append(this.#root, "p", { className: "hint", textContent: "The script has no inputs." });
    }
    /** @type {HTMLElement} */
    let parent = this.#root;
    for (const input of inputs) {
      const [, list = "", item] = /^(.*)\[(\d+)\]$/.exec(input.name) ?? [];
      if (item === undefined) {
        parent = this.#root;
      } else if (item === "0") {
        const count = inputs.filter(({ name }) => name.startsWith(`${list}[`)).length;
        parent = append(this.#root, "details", { open: count <= LONGEST_OPEN_LIST });
        append(parent, "summary", { textContent: `${list}, a list of ${String(count)}` });
      }
      this.#add(append(parent, "div", { className: "control" }), input);
    }
  }

  /** @param {HTMLElement} row @param {InputControl} input */
  #add(row, input) {
    const id = `input-${input.name}`;
    append(row, "label", { textContent: input.name, htmlFor: id });
    const { labelled, show } = BUILDERS[input.kind](append(row, "div"), input, (value) => {
      this.#controls.set(input.name, { value, show });
      this.#onSet(input.name, value);
    });
    labelled.id = id;
    this.#controls.set(input.name, { show });
  }
}

/** @type {Builder} */
function number(parent, input, set) {
  const scaled = (/** @type {number} */ count) =>
    (count / 10 ** input.decimals).toFixed(input.decimals);
  const unit = input.kind === "duration" ? "ms" : "";
  const range = { min: scaled(input.min), max: scaled(input.max), step: scaled(1) };
  const slider = append(parent, "input", { type: "range", ...range });
  slider.ariaLabel = `${input.name} slider`;
  const field = append(parent, "input", { type: "number", required: true, ...range });
  field.title = `${range.min} to ${range.max}`;
  parent.append(unit);
  /** @param {HTMLInputElement} source @param {HTMLInputElement} other */
  const link = (source, other) => {
    source.oninput = () => {
      if (source.validity.valid) {
        other.value = source.valueAsNumber.toFixed(input.decimals);
        set(source.valueAsNumber.toFixed(input.decimals) + unit);
      }
    };
  };
  link(slider, field);
  link(field, slider);
  field.onchange = () => field.reportValidity();
  return {
    labelled: field,
    show: (value) => (slider.value = field.value = parseFloat(value).toFixed(input.decimals)),
  };
}

/** @type {Record<InputControl["kind"], Builder>} */
const BUILDERS = {
  number,
  duration: number,
  flag(parent, _, set) {
    const box = append(parent, "input", { type: "checkbox" });
    box.onchange = () => {
      set(String(box.checked));
    };
    return { labelled: box, show: (value) => (box.checked = value === "true") };
  },
  text(parent, input, set) {
    const field = append(parent, "input", { type: "text", maxLength: input.maxLength });
    field.oninput = () => {
      set(field.value);
    };
    return { labelled: field, show: (value) => (field.value = value) };
  },
  image(parent, input, set) {
    const grid = new DotGrid(parent, input.name, () => {
      set(grid.rows.join("/"));
    });
    const pitch = Math.max(6, Math.min(16, Math.floor(IMAGE_WIDTH / input.width)));
    return {
      labelled: grid.root,
      show: (value) => {
        grid.show(value.split("/"), pitch);
      },
    };
  },
};
