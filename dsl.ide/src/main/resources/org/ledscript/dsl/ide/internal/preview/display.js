// Draws a display as LEDs.
import { append, pen } from "./dom.js";
import { DIGIT_BOX, segmentMiddle, segmentPath } from "./segments.js";

/**
 * @typedef {object} Panel A display, in canvas pixels.
 * @property {string} name
 * @property {"matrix" | "digits" | "characters" | "leds"} kind
 * @property {number} width
 * @property {number} height
 * @property {number[]} chips For each pixel, its index in a frame's brightness; -1 for no LED.
 */
/** @typedef {{ms: number, display: number, brightness: number[], rows: string[]}} Frame */
/**
 * @typedef {object} Shape How one kind of display looks. Lengths are in dot pitches.
 * @property {number} pitch The largest pitch, in CSS pixels.
 * @property {(x: number, y: number) => [number, number]} corner Where a pixel's box starts.
 * @property {[number, number]} box The size of that box.
 * @property {(y: number) => Path2D} outline The LED of a row, within the box.
 * @property {(y: number) => [number, number]} [middle] Its middle, if that is not the box's.
 */
/** @typedef {{x: number, y: number, middle: [number, number]}} Led Its middle is in CSS pixels. */

const MARGIN = 0.9;
const GLOW = 0.55;
const SMALLEST_PITCH = 3;
const LARGEST_CANVAS = 16384;
const LEDS_PER_ROW = 64;
/** The hue of each LED colour on offer. */
const HUES = { red: 4, amber: 36, green: 115, blue: 212 };

/** @param {number} x @param {number} y @param {number} radius */
function disc(x, y, radius) {
  const path = new Path2D();
  path.arc(x, y, radius, 0, 2 * Math.PI);
  return path;
}

/** @param {number} x @param {number} y @param {number} width @param {number} height */
function tile(x, y, width, height) {
  const path = new Path2D();
  path.roundRect(x, y, width, height, 0.1);
  return path;
}

/** @type {Record<Panel["kind"], Shape>} */
const SHAPES = {
  matrix: { pitch: 22, corner: (x, y) => [x, y], box: [1, 1], outline: () => disc(0.5, 0.5, 0.39) },
  digits: {
    pitch: 14,
    corner: (x) => [x * 5.1, 0],
    box: DIGIT_BOX,
    outline: (y) => new Path2D(segmentPath(y)),
    middle: segmentMiddle,
  },
  characters: {
    pitch: 12,
    corner: (x, y) => [x + 1.4 * Math.floor(x / 5), y + Math.floor(y / 8)],
    box: [1, 1],
    outline: () => tile(0.13, 0.13, 0.74, 0.74),
  },
  leds: {
    pitch: 18,
    corner: (x) => [x % LEDS_PER_ROW, 3 * Math.floor(x / LEDS_PER_ROW)],
    box: [1, 2.4],
    outline: () => tile(0.16, 0.1, 0.68, 2.2),
  },
};

/** One display on a canvas. Each kind of LED is painted once, and then stamped. */
export class DisplayView {
  /** @param {HTMLElement} parent @param {Panel} panel @param {number} hue */
  constructor(parent, panel, hue) {
    this.panel = panel;
    /** @type {string | undefined} */
    this.shown = undefined;
    const shape = SHAPES[panel.kind];
    const leds = panel.chips.flatMap((chip, i) => {
      const [x, y] = [i % panel.width, Math.floor(i / panel.width)];
      return chip < 0 ? [] : [{ x, y, chip, corner: shape.corner(x, y) }];
    });
    const extent = (/** @type {0 | 1} */ axis) =>
      leds.reduce((most, led) => Math.max(most, led.corner[axis]), 0) +
      shape.box[axis] +
      2 * MARGIN;
    const [width, height] = [extent(0), extent(1)];
    const pitch = Math.max(SMALLEST_PITCH, Math.min(shape.pitch, parent.clientWidth / width));
    const scale = Math.min(pitch * devicePixelRatio, LARGEST_CANVAS / Math.max(width, height));

    this.pitch = pitch;
    this.figure = append(parent, "figure");
    this.canvas = append(this.figure, "canvas", { width: width * scale, height: height * scale });
    this.canvas.role = "img";
    this.canvas.style.width = `${String(width * pitch)}px`;
    append(this.figure, "figcaption", { textContent: panel.name });

    const rows = panel.kind === "digits" ? 8 : 1;
    const stamps = Array.from({ length: rows }, (_, row) => ({
      dark: stamp(shape, row, scale, hue, false),
      lit: stamp(shape, row, scale, hue, true),
    }));
    const middle = shape.middle ?? (() => [shape.box[0] / 2, shape.box[1] / 2]);
    this.leds = leds.map(({ x, y, chip, corner }) => ({
      x,
      y,
      chip,
      middle: /** @type {[number, number]} */ (
        middle(y).map((within, axis) => ((corner[axis] ?? 0) + MARGIN + within) * pitch)
      ),
      left: (corner[0] + MARGIN - GLOW) * scale,
      top: (corner[1] + MARGIN - GLOW) * scale,
      .../** @type {(typeof stamps)[number]} */ (stamps[y % rows]),
    }));

    this.unlit = document.createElement("canvas");
    Object.assign(this.unlit, { width: this.canvas.width, height: this.canvas.height });
    const context = pen(this.unlit);
    context.fillStyle = "#0b0b0c";
    context.fillRect(0, 0, this.unlit.width, this.unlit.height);
    for (const led of this.leds) {
      context.drawImage(led.dark, led.left, led.top);
    }
  }

  /** @param {Frame | undefined} frame all is dark without one */
  show(frame) {
    const picture = JSON.stringify([frame?.rows, frame?.brightness]);
    if (picture === this.shown) {
      return;
    }
    this.shown = picture;
    const context = pen(this.canvas);
    context.globalAlpha = 1;
    context.drawImage(this.unlit, 0, 0);
    let count = 0;
    for (const led of this.leds) {
      const level = frame?.brightness[led.chip] ?? 0;
      // Level 0 is dim on a MAX chip, but has no duty at all on HCMS.
      if (frame?.rows[led.y]?.[led.x] === "#" && (level > 0 || this.panel.kind !== "characters")) {
        // The eye sees roughly the square root of the duty.
        context.globalAlpha = 0.15 + 0.85 * Math.sqrt((level + 1) / 16);
        context.drawImage(led.lit, led.left, led.top);
        count++;
      }
    }
    this.canvas.ariaLabel = `${this.panel.name}: ${String(count)} of ${String(this.leds.length)} LEDs lit`;
  }
}

/**
 * Paints one LED, with room around it for its glow.
 * @param {Shape} shape @param {number} row @param {number} scale
 * @param {number} hue @param {boolean} lit
 */
function stamp(shape, row, scale, hue, lit) {
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil((shape.box[0] + 2 * GLOW) * scale);
  canvas.height = Math.ceil((shape.box[1] + 2 * GLOW) * scale);
  const context = pen(canvas);
  context.setTransform(scale, 0, 0, scale, GLOW * scale, GLOW * scale);
  const outline = shape.outline(row);
  const colour = (/** @type {string} */ rest) => `hsl(${String(hue)} ${rest})`;
  if (!lit) {
    context.fillStyle = colour("14% 12%");
    context.fill(outline);
    return canvas;
  }
  context.shadowColor = context.strokeStyle = colour("100% 50%");
  context.shadowBlur = GLOW * scale;
  context.fillStyle = colour("100% 63%");
  context.fill(outline);
  context.shadowBlur = 0;
  context.clip(outline);
  context.lineWidth = 0.22;
  context.stroke(outline);
  return canvas;
}

/** Adds the choice of LED colour, whose value is a hue. */
export function appendColourChoice(/** @type {HTMLElement} */ parent) {
  const select = append(parent, "select", { ariaLabel: "LED colour" });
  for (const [name, hue] of Object.entries(HUES)) {
    append(select, "option", { textContent: name, value: String(hue) });
  }
  return select;
}
