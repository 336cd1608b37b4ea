// The variables, and each chain's current and bus load.
import { append, setText } from "./dom.js";

/** @import { Now } from "./protocol.js" */

/** A table that is hidden while it has no rows. The first cell of a row is its heading. */
class Table {
  /** @param {HTMLElement} parent @param {string[]} headings */
  constructor(parent, headings) {
    this.table = append(parent, "table", { hidden: true });
    const row = this.table.createTHead().insertRow();
    for (const textContent of headings) {
      append(row, "th", { textContent, scope: "col" });
    }
    this.body = this.table.createTBody();
  }

  show(/** @type {string[][]} */ rows) {
    this.table.hidden = rows.length === 0;
    while (this.body.rows.length > rows.length) {
      this.body.deleteRow(-1);
    }
    rows.forEach((texts, index) => {
      const row = this.body.rows[index] ?? this.body.insertRow();
      texts.forEach((text, column) => {
        setText(row.cells[column] ?? append(row, column === 0 ? "th" : "td"), text);
      });
    });
  }
}

export class Readings {
  #chains;
  #variables;

  /** @param {HTMLElement} parent */
  constructor(parent) {
    const root = append(parent, "aside", { className: "readings", ariaLabel: "Readings" });
    this.#chains = new Table(root, ["Chain", "Current", "Bus load"]);
    this.#chains.table.title = "The current is known for a chain that states its rset or current";
    this.#variables = new Table(root, ["Variable", "Value"]);
  }

  show(/** @type {Now} */ { chains, variables }) {
    this.#chains.show(
      chains.map(({ name, milliamps, busPercent }) => [
        name,
        milliamps === undefined ? "unknown" : `${milliamps.toFixed(0)} mA`,
        `${busPercent.toFixed(2)} %`,
      ]),
    );
    this.#variables.show(variables.map(({ name, value }) => [name, value]));
  }
}
