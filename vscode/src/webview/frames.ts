import { append } from "../../../dsl.ide/src/main/resources/org/ledscript/dsl/ide/internal/preview/dom.js";
import { paintDots } from "../../../dsl.ide/src/main/resources/org/ledscript/dsl/ide/internal/preview/dots.js";
import type { Art, GridRequest } from "../protocol";

const DEFAULT_DELAY_MS = 150;

/** A pitch at which a picture fits a box, if any does. */
export function pitchFor(rows: string[], width: number, height: number, least: number): number {
  const fitting = Math.min(width / (rows[0]?.length ?? 1), height / rows.length);
  return Math.max(least, Math.floor(fitting));
}

/** An image's frames: to choose, add, remove and put in order, and playing one after the other. */
export class Frames {
  private readonly root: HTMLElement;
  private readonly strip: HTMLElement;
  private readonly player: HTMLCanvasElement;
  private readonly earlier: HTMLButtonElement;
  private readonly later: HTMLButtonElement;
  private readonly remove: HTMLButtonElement;
  private frames: string[][] = [];
  private chosen = 0;
  private playing = 0;
  private dragged: number | undefined;

  constructor(
    parent: HTMLElement,
    private readonly playback: HTMLElement,
    private readonly send: (request: GridRequest) => void,
  ) {
    this.root = append(parent, "section", { className: "frames", ariaLabel: "Frames" });
    const bar = append(this.root, "div", { className: "toolbar" });
    const button = (textContent: string, request: () => GridRequest) =>
      append(bar, "button", {
        textContent,
        onclick: () => {
          send(request());
        },
      });
    button("Add frame", () => ({ action: "addFrame" }));
    this.remove = button("Remove frame", () => ({ action: "removeFrame" }));
    this.earlier = button("Move earlier", () => ({ action: "moveFrame", x: this.chosen - 1 }));
    this.later = button("Move later", () => ({ action: "moveFrame", x: this.chosen + 1 }));
    this.strip = append(this.root, "div", { className: "strip" });
    this.strip.onpointerup = this.strip.onpointerleave = () => (this.dragged = undefined);

    this.player = append(playback, "canvas", { role: "img", ariaLabel: "The frames, playing" });
    const timing = append(playback, "div", { className: "toolbar" });
    const label = append(timing, "label");
    const checked = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    const play = append(label, "input", { type: "checkbox", checked });
    label.append("Play");
    const delay = append(timing, "input", { type: "number", min: "20", max: "5000" });
    Object.assign(delay, { required: true, value: DEFAULT_DELAY_MS, ariaLabel: "Delay in ms" });
    timing.append("ms");
    const tick = () => {
      if (play.checked && this.frames.length > 1) {
        this.showPlaying(this.playing + 1);
      }
      setTimeout(tick, delay.validity.valid ? delay.valueAsNumber : DEFAULT_DELAY_MS);
    };
    tick();
  }

  /** Uses the buttons that are there again, so that one keeps its focus. */
  show(art: Art | undefined): void {
    const before = this.frames;
    this.frames = art?.takesFrames ? art.frames : [];
    this.chosen = art?.frame ?? 0;
    this.root.hidden = this.frames.length === 0;
    this.playback.hidden = this.frames.length < 2;
    while (this.strip.childElementCount > this.frames.length) {
      this.strip.lastChild?.remove();
    }
    this.frames.forEach((rows, index) => {
      const button = this.strip.children[index] ?? this.addButton(index);
      button.ariaPressed = String(index === this.chosen);
      if (rows.join() !== before[index]?.join()) {
        paintDots(button.firstChild as HTMLCanvasElement, rows, pitchFor(rows, 96, 32, 1));
      }
    });
    this.remove.disabled = this.frames.length < 2;
    this.earlier.disabled = this.chosen === 0;
    this.later.disabled = this.chosen >= this.frames.length - 1;
    this.showPlaying(this.playing);
  }

  private showPlaying(index: number): void {
    this.playing = index < this.frames.length ? index : 0;
    const rows = this.frames[this.playing];
    if (rows) {
      paintDots(this.player, rows, pitchFor(rows, 144, 96, 1));
    }
  }

  private addButton(frame: number): HTMLElement {
    const button = append(this.strip, "button", { title: "Drag to reorder" });
    button.ariaLabel = `Frame ${String(frame + 1)}`;
    append(button, "canvas");
    button.onclick = () => {
      this.send({ action: "select", frame });
    };
    // Not HTML's drag and drop, at whose start VS Code may cover the page to catch a file.
    button.onpointerdown = () => (this.dragged = frame);
    button.onpointerup = () => {
      if (this.dragged !== undefined && this.dragged !== frame) {
        this.send({ action: "moveFrame", frame: this.dragged, x: frame });
      }
    };
    return button;
  }
}
