// The page of the grid. It changes nothing itself: it asks the extension, which edits the text.
import {
  append,
  setText,
} from "../../../dsl.ide/src/main/resources/org/ledscript/dsl/ide/internal/preview/dom.js";
import { DotGrid } from "../../../dsl.ide/src/main/resources/org/ledscript/dsl/ide/internal/preview/dots.js";
import type { Art, GridRequest, GridState } from "../protocol";
import { Digit } from "./digit";
import { Frames, pitchFor } from "./frames";
import "./grid.css";

const SMALLEST_PITCH = 8;
const LARGEST_PITCH = 28;

const host = acquireVsCodeApi();
function send(request: GridRequest): void {
  host.postMessage(request);
}

const hint = append(document.body, "p", { className: "hint" });
hint.textContent = "Put the cursor in a glyph, an image or a test's picture, to draw it here.";
const main = append(document.body, "main", { hidden: true });
const drawing = append(main, "div", { className: "drawing" });
const grid = new DotGrid(drawing, "Dots", (dots, lit) => {
  send({ action: "paint", dots, lit });
});
const digit = new Digit(drawing, (row, lit) => {
  send({ action: "paint", dots: [[0, row]], lit });
});

const playback = append(main, "div", { className: "playback" });
const tools = append(main, "div", { className: "tools" });
const title = append(tools, "h2");
const shape = append(tools, "div", { className: "toolbar" });
const side = (ariaLabel: string) =>
  append(shape, "input", { type: "number", required: true, min: "1", max: "1024", ariaLabel });
const width = side("Width");
shape.append("×");
const height = side("Height");
width.onchange = height.onchange = () => {
  if (width.reportValidity() && height.reportValidity()) {
    send({ action: "resize", x: width.valueAsNumber, y: height.valueAsNumber });
  }
};
addButton(shape, "←", { action: "shift", x: -1, y: 0 }, "Shift left");
addButton(shape, "→", { action: "shift", x: 1, y: 0 }, "Shift right");
addButton(shape, "↑", { action: "shift", x: 0, y: -1 }, "Shift up");
addButton(shape, "↓", { action: "shift", x: 0, y: 1 }, "Shift down");
addButton(shape, "Flip ↔", { action: "flipHorizontal" }, "Flip left to right");
addButton(shape, "Flip ↕", { action: "flipVertical" }, "Flip top to bottom");
const whole = append(tools, "div", { className: "toolbar" });
addButton(whole, "Invert", { action: "invert" });
addButton(whole, "Clear", { action: "clear" });
addButton(whole, "Undo", { action: "undo" });
addButton(whole, "Redo", { action: "redo" });
const frames = new Frames(tools, playback, send);
const problem = append(tools, "p", { className: "problem", role: "alert" });

function addButton(bar: HTMLElement, textContent: string, request: GridRequest, name?: string) {
  const button = append(bar, "button", {
    textContent,
    ...(name && { title: name, ariaLabel: name }),
  });
  button.onclick = () => {
    send(request);
  };
}

let art: Art | undefined;

function show(): void {
  main.hidden = !art;
  hint.hidden = !main.hidden;
  frames.show(art);
  const rows = art?.frames[art.frame];
  if (!art || !rows) {
    return;
  }
  const count = art.frames.length;
  const place = count > 1 ? `, frame ${String(art.frame + 1)} of ${String(count)}` : "";
  setText(title, art.title + place);
  grid.root.hidden = shape.hidden = art.segments;
  digit.root.toggleAttribute("hidden", !art.segments);
  digit.show(rows);
  const pitch = pitchFor(rows, innerWidth * 0.55, innerHeight - 24, SMALLEST_PITCH);
  grid.show(rows, Math.min(LARGEST_PITCH, pitch));
  width.valueAsNumber = rows[0]?.length ?? 1;
  height.valueAsNumber = rows.length;
}

addEventListener("message", ({ data }: MessageEvent<GridState>) => {
  art = data.art;
  setText(problem, data.problem ?? "");
  show();
});
addEventListener("resize", show);
// VS Code listens on the window, and would undo within this page.
document.addEventListener("keydown", (event) => {
  const key = event.key.toLowerCase();
  if ((event.ctrlKey || event.metaKey) && (key === "z" || key === "y")) {
    event.preventDefault();
    event.stopPropagation();
    send({ action: key === "y" || event.shiftKey ? "redo" : "undo" });
  }
});
send({ action: "ready" });
