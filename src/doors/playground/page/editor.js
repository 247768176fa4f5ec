// Text areas with line numbers and marks. They stay plain text areas, so that undo, input methods
// and screen readers work as ever: the marks are on a copy of the text that lies behind.

import { make } from "./dom.js";

/**
 * @typedef {import("./replies.js").Diagnostic} Diagnostic
 * @typedef {import("./replies.js").Place} Place
 */

/**
 * Where a place is in `text`, in the units of JavaScript's strings. Columns count characters.
 * @type {(text: string, place: Place) => {lineStart: number, start: number, end: number, lineEnd: number}}
 */
export function locate(text, { line, column, length }) {
  const lines = text.split("\n");
  const lineStart = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  const characters = [...(lines[line - 1] ?? "")];
  const after = (/** @type {number} */ count) => lineStart + characters.slice(0, count).join("").length;
  return { lineStart, start: after(column - 1), end: after(column - 1 + length), lineEnd: after(characters.length) };
}

export class Editor {
  #numbers = make("div", { className: "numbers", ariaHidden: "true" });
  #marks = make("div", { className: "marks", ariaHidden: "true" });

  /** @param {HTMLTextAreaElement} area */
  constructor(area) {
    this.area = area;
    area.before(this.#marks, this.#numbers);
    area.addEventListener("scroll", () => this.#follow());
    area.addEventListener("input", () => this.mark([]));
  }

  /** @param {Diagnostic[]} diagnostics all of which are about this text */
  mark(diagnostics) {
    const text = this.area.value;
    const spans = diagnostics.flatMap(({ severity, location }) => (location ? [{ severity, line: location.line, ...locate(text, location) }] : []));
    let done = 0;
    const pieces = spans.sort((a, b) => a.start - b.start).flatMap(({ severity, start, end }) => {
      if (start < done) return [];
      const before = text.slice(done, start);
      done = end;
      return [before, make("mark", { className: severity }, text.slice(start, end))];
    });
    this.#marks.replaceChildren(make("pre", {}, ...pieces));
    const faulty = new Set(spans.map(({ line }) => line));
    const numbers = make("pre", {});
    text.split("\n").forEach((_, index) => numbers.append(faulty.has(index + 1) ? make("b", {}, `${index + 1}\n`) : `${index + 1}\n`));
    numbers.normalize();
    this.#numbers.replaceChildren(numbers);
    this.area.setAttribute("aria-invalid", String(diagnostics.some(({ severity }) => severity === "error")));
    this.#follow();
  }

  #follow() {
    const { scrollLeft, scrollTop } = this.area;
    this.#marks.querySelector("pre")?.style.setProperty("translate", `${-scrollLeft}px ${-scrollTop}px`);
    this.#numbers.querySelector("pre")?.style.setProperty("translate", `0 ${-scrollTop}px`);
  }
}
