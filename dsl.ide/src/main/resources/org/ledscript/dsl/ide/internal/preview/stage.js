// The displays of the live preview, on which an LED can be picked.
import { DisplayView } from "./display.js";
import { append, ARROWS } from "./dom.js";

/** @import { Frame, Led, Panel } from "./display.js" */

export class Stage {
  /** @type {Panel[]} */
  #panels = [];
  /** @type {Frame[]} */
  #frames = [];
  /** @type {DisplayView[]} */
  #views = [];
  /** What the views were made for. */
  #layout = "";
  #marker = Object.assign(document.createElement("div"), { className: "marker" });
  #root;
  #colour;
  #onPick;

  /**
   * @param {HTMLElement} parent
   * @param {HTMLSelectElement} colour
   * @param {(display: number, x: number, y: number) => void} onPick
   */
  constructor(parent, colour, onPick) {
    this.#root = append(parent, "div", { className: "stage" });
    this.#colour = colour;
    this.#onPick = onPick;
    const layOut = () => {
      this.setPanels(this.#panels);
    };
    colour.onchange = layOut;
    new ResizeObserver(() => requestAnimationFrame(layOut)).observe(this.#root);
  }

  /** Keeps the canvases, and so the focus, if nothing about them has changed. */
  setPanels(/** @type {Panel[]} */ panels) {
    const layout = JSON.stringify([panels, this.#root.clientWidth, this.#colour.value]);
    if (layout === this.#layout) {
      return;
    }
    this.#layout = layout;
    this.#panels = panels;
    const focused = this.#views.findIndex((view) => view.canvas === document.activeElement);
    this.#root.replaceChildren();
    this.#views = panels.map((panel, index) => this.#add(panel, index));
    this.#views[focused]?.canvas.focus();
    this.show(this.#frames);
  }

  show(/** @type {Frame[]} */ frames) {
    this.#frames = frames;
    this.#views.forEach((view, index) => {
      view.show(frames[index]);
    });
  }

  unmark() {
    this.#marker.remove();
  }

  /** @param {Panel} panel @param {number} index */
  #add(panel, index) {
    const view = new DisplayView(this.#root, panel, Number(this.#colour.value));
    /** @type {Led | undefined} */
    let picked;
    const pick = (/** @type {Led | undefined} */ led) => {
      if (led) {
        picked = led;
        const { style } = view.figure.appendChild(this.#marker);
        style.left = `${String(led.middle[0])}px`;
        style.top = `${String(led.middle[1])}px`;
        style.width = style.height = `${String(Math.max(8, view.pitch))}px`;
        this.#marker.scrollIntoView({ block: "nearest", inline: "nearest" });
        this.#onPick(index, led.x, led.y);
      }
    };
    view.canvas.tabIndex = 0;
    view.canvas.title = "Click an LED, or use the arrow keys, for its chip, register and bit";
    view.canvas.onclick = ({ offsetX, offsetY }) => {
      pick(least(view.leds, ({ middle }) => Math.hypot(middle[0] - offsetX, middle[1] - offsetY)));
    };
    view.canvas.onkeydown = (event) => {
      const arrow = ARROWS[event.key];
      if (arrow || event.key === "Enter" || event.key === " ") {
        event.preventDefault();
        pick(picked && arrow ? neighbour(view, picked, arrow) : (picked ?? view.leds[0]));
      }
    };
    return view;
  }
}

/**
 * The next LED in a direction, across any gap. On digits, up and down go through the segments.
 * @param {DisplayView} view @param {Led} from @param {[number, number]} direction
 */
function neighbour({ leds, panel }, from, [dx, dy]) {
  return least(leds, ({ x, y }) => {
    const along = (x - from.x) * dx + (y - from.y) * (panel.kind === "digits" ? -dy : dy);
    return along > 0 && (dx === 0 ? x === from.x : y === from.y) ? along : Infinity;
  });
}

/** @param {Led[]} leds @param {(led: Led) => number} cost */
function least(leds, cost) {
  let [best, lowest] = [/** @type {Led | undefined} */ (undefined), Infinity];
  for (const led of leds) {
    if (cost(led) < lowest) {
      [best, lowest] = [led, cost(led)];
    }
  }
  return best;
}
