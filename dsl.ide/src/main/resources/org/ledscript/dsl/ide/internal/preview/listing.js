// The script's text, with its running statements marked, for a browser that has no editor.
import { append } from "./dom.js";

/** @import { Location, Now, Range } from "./protocol.js" */

export class Listing {
  #uri = "";
  /** @type {string[]} */
  #lines = [];
  /** The numbers of the lines that have a mark. @type {number[]} */
  #marked = [];
  #shown = "";
  #root;

  /** @param {HTMLElement} parent */
  constructor(parent) {
    this.#root = append(parent, "pre", { className: "listing", tabIndex: 0, role: "region" });
    this.#root.ariaLabel = "Script";
  }

  /** @param {string} uri @param {string} text */
  setScript(uri, text) {
    this.#uri = uri;
    this.#lines = text.replace(/\n$/, "").split("\n");
    this.#marked = [];
    this.#shown = "";
    const { scrollTop } = this.#root;
    this.#root.replaceChildren();
    for (const textContent of this.#lines) {
      append(this.#root, "div", { textContent });
    }
    this.#root.scrollTop = scrollTop;
  }

  showEnd() {
    this.#root.scrollTop = this.#root.scrollHeight;
  }

  /** @param {Now | undefined} now */
  mark(now) {
    const stop = now?.stoppedAt;
    const places = [...(stop ? [stop] : []), ...(now?.running ?? [])].filter(
      ({ uri }) => uri === this.#uri,
    );
    const shown = JSON.stringify(places);
    if (shown === this.#shown) {
      return;
    }
    this.#shown = shown;
    const before = this.#marked;
    this.#marked = places.flatMap(({ range: { start, end } }) =>
      Array.from({ length: end.line - start.line + 1 }, (_, index) => start.line + index),
    );
    for (const line of new Set([...before, ...this.#marked])) {
      this.#write(line, places, stop);
    }
    // While it plays, the scrolling is the reader's.
    const next = this.#root.querySelector("mark.next");
    if (next instanceof HTMLElement) {
      const { scrollTop, clientHeight } = this.#root;
      if (next.offsetTop < scrollTop || next.offsetTop > scrollTop + clientHeight * 0.9) {
        this.#root.scrollTop = next.offsetTop - clientHeight / 3;
      }
    }
  }

  /** @param {number} line @param {Location[]} places @param {Location | undefined} stop */
  #write(line, places, stop) {
    const [element, text = ""] = [this.#root.children[line], this.#lines[line]];
    if (!(element instanceof HTMLElement)) {
      return;
    }
    const spans = places
      .filter(({ range }) => range.start.line <= line && line <= range.end.line)
      .map((place) => ({ ...columns(place.range, line, text), next: place === stop }))
      .sort((a, b) => a.from - b.from);
    element.replaceChildren();
    let done = 0;
    for (const { from, to, next } of spans) {
      if (to > done) {
        element.append(text.slice(done, from));
        const textContent = text.slice(Math.max(from, done), to);
        append(element, "mark", { textContent, className: next ? "next" : "" });
        done = to;
      }
    }
    element.append(text.slice(done));
  }
}

/** @param {Range} range @param {number} line @param {string} text */
function columns({ start, end }, line, text) {
  return {
    from: start.line === line ? start.character : text.length - text.trimStart().length,
    to: end.line === line ? end.character : text.length,
  };
}
