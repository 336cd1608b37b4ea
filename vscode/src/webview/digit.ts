import {
  DIGIT_BOX,
  segmentPath,
} from "../../../dsl.ide/src/main/resources/org/ledscript/dsl/ide/internal/preview/segments.js";

const NAMES = ["g", "f", "e", "d", "c", "b", "a"].map((name) => `segment ${name}`).concat("point");
/** The rows in the order a to g, then the point, which is that of the Tab key. */
const ROWS = [6, 5, 4, 3, 2, 1, 0, 7];

/** A 7-segment digit whose segments are check boxes. */
export class Digit {
  readonly root = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  private readonly segments = new Map<number, SVGElement>();

  constructor(parent: HTMLElement, onToggle: (row: number, lit: boolean) => void) {
    this.root.setAttribute("viewBox", [-0.6, -0.5, DIGIT_BOX[0] + 1, DIGIT_BOX[1] + 1].join(" "));
    this.root.classList.add("digit");
    parent.append(this.root);
    for (const row of ROWS) {
      const segment = document.createElementNS("http://www.w3.org/2000/svg", "path");
      segment.setAttribute("d", segmentPath(row));
      Object.assign(segment, { role: "checkbox", ariaLabel: NAMES[row], tabIndex: 0 });
      const toggle = () => {
        segment.ariaChecked = String(segment.ariaChecked !== "true");
        onToggle(row, segment.ariaChecked === "true");
      };
      segment.onclick = toggle;
      segment.onkeydown = (event) => {
        if (event.key === " " || event.key === "Enter") {
          event.preventDefault();
          toggle();
        }
      };
      this.root.append(segment);
      this.segments.set(row, segment);
    }
  }

  show(rows: string[]): void {
    for (const [row, segment] of this.segments) {
      segment.ariaChecked = String(rows[row] === "#");
    }
  }
}
