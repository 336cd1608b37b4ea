// A grid of dots to draw on, for an image input and for the pictures of a script.
import { append, ARROWS, pen } from "./dom.js";

/** @typedef {[number, number]} Dot */

const LONGEST_CANVAS_SIDE = 4096;

/**
 * Paints rows of `#` and `.`, with blocks of 8 by 8 in alternate shades.
 * @param {HTMLCanvasElement} canvas @param {readonly ArrayLike<string>[]} rows @param {number} pitch
 */
export function paintDots(canvas, rows, pitch) {
  const [width, height] = [rows[0]?.length ?? 0, rows.length];
  const most = LONGEST_CANVAS_SIDE / Math.max(width, height);
  const size = Math.max(1, Math.floor(Math.min(pitch * devicePixelRatio, most)));
  Object.assign(canvas, { width: width * size, height: height * size });
  canvas.style.width = `${String(width * pitch)}px`;
  const context = pen(canvas);
  const gap = size < 8 ? 0 : Math.ceil(size / 16);
  context.fillStyle = "#0b0b0c";
  context.fillRect(0, 0, canvas.width, canvas.height);
  rows.forEach((row, y) => {
    for (let x = 0; x < width; x++) {
      const odd = ((x >> 3) + (y >> 3)) % 2 === 1;
      context.fillStyle = row[x] === "#" ? "#ff5544" : odd ? "#3a3a41" : "#2c2c31";
      context.fillRect(x * size + gap, y * size + gap, size - 2 * gap, size - 2 * gap);
    }
  });
}

/** A stroke lights dots, or darkens them if it begins on a lit one. */
export class DotGrid {
  /** @type {string[][]} */
  #rows = [];
  #pitch = 1;
  /** @type {Dot} */
  #cursor = [0, 0];
  /** @type {{lit: boolean, dots: Dot[]} | undefined} */
  #stroke;
  #canvas;
  #marker;

  /**
   * @param {HTMLElement} parent
   * @param {string} label
   * @param {(dots: Dot[], lit: boolean) => void} onStroke
   */
  constructor(parent, label, onStroke) {
    this.root = append(parent, "div", { className: "dots", tabIndex: 0, role: "application" });
    this.root.ariaLabel = label;
    this.root.title = "Click or drag; or use the arrow keys and Space";
    const canvas = append(this.root, "canvas");
    this.#canvas = canvas;
    this.#marker = append(this.root, "div", { className: "cursor", role: "status" });
    const finish = () => {
      const stroke = this.#stroke;
      this.#stroke = undefined;
      if (stroke) {
        onStroke(stroke.dots, stroke.lit);
      }
    };
    canvas.onpointerdown = (event) => {
      if (event.button === 0) {
        canvas.setPointerCapture(event.pointerId);
        this.#begin(this.#dotAt(event));
      }
    };
    canvas.onpointermove = (event) => {
      if (this.#stroke) {
        this.#moveTo(this.#dotAt(event));
      }
    };
    canvas.onpointerup = canvas.onpointercancel = finish;
    this.root.onkeydown = (event) => {
      const arrow = event.altKey ? undefined : ARROWS[event.key];
      if (arrow) {
        event.preventDefault();
        this.#moveTo([this.#cursor[0] + arrow[0], this.#cursor[1] + arrow[1]]);
        this.#marker.scrollIntoView({ block: "nearest", inline: "nearest" });
      } else if (event.key === " " || event.key === "Enter") {
        event.preventDefault();
        this.#begin(this.#cursor);
        finish();
      }
    };
  }

  get rows() {
    return this.#rows.map((row) => row.join(""));
  }

  /** A stroke that is under way stays on top. @param {string[]} rows @param {number} pitch */
  show(rows, pitch) {
    this.#rows = rows.map((row) => Array.from(row));
    this.#pitch = pitch;
    this.#cursor = this.#within(this.#cursor);
    this.#moveTo(this.#cursor);
  }

  #begin(/** @type {Dot} */ dot) {
    const [x, y] = (this.#cursor = this.#within(dot));
    this.#stroke = { lit: this.#rows[y]?.[x] !== "#", dots: [[x, y]] };
    this.#moveTo(this.#cursor);
  }

  /** A fast pointer jumps, so a stroke takes every dot on the way. */
  #moveTo(/** @type {Dot} */ dot) {
    const [x0, y0] = this.#cursor;
    const [x, y] = (this.#cursor = this.#within(dot));
    const steps = Math.max(Math.abs(x - x0), Math.abs(y - y0));
    for (let i = 1; i <= steps; i++) {
      const part = i / steps;
      this.#stroke?.dots.push([Math.round(x0 + (x - x0) * part), Math.round(y0 + (y - y0) * part)]);
    }
    for (const [column, row] of this.#stroke?.dots ?? []) {
      this.#rows[row]?.splice(column, 1, this.#stroke?.lit ? "#" : ".");
    }
    paintDots(this.#canvas, this.#rows, this.#pitch);
    const { style } = this.#marker;
    style.left = `${String(x * this.#pitch)}px`;
    style.top = `${String(y * this.#pitch)}px`;
    style.width = style.height = `${String(this.#pitch)}px`;
    if (document.activeElement === this.root) {
      this.#marker.textContent = [x, y, this.#rows[y]?.[x] === "#" ? "lit" : "dark"].join(", ");
    }
  }

  /** @param {PointerEvent} event @returns {Dot} */
  #dotAt({ offsetX, offsetY }) {
    return [Math.floor(offsetX / this.#pitch), Math.floor(offsetY / this.#pitch)];
  }

  /** @param {Dot} dot @returns {Dot} */
  #within([x, y]) {
    const [width, height] = [this.#rows[0]?.length ?? 0, this.#rows.length];
    return [Math.max(0, Math.min(x, width - 1)), Math.max(0, Math.min(y, height - 1))];
  }
}
