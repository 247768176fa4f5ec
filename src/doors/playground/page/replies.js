// What the engine replies. A result is the command line's JSON, with `html` beside each term.

/**
 * @typedef {{name: string, text: string, examples: string[]}} Bundled
 * @typedef {{file: string, line: number, column: number, length: number}} Place
 * @typedef {{severity: string, message: string, hint?: string, location?: Place}} Diagnostic
 * @typedef {{title: string, svg?: string, headings: string[], steps: {cells: string[], parts: string[]}[]}} Story
 * @typedef {{name: string, title: string, html: string | null}} View
 *
 * @typedef {object} Shown the drawings of one reading or tree
 * @property {number} index
 * @property {View[]} views
 * @property {string} [svg]
 * @property {string} [latex]
 * @property {Record<string, Story>} [stories]
 * @property {boolean} [weighted]
 *
 * @typedef {object} Result
 * @property {Bundled[]} [lexicons]
 * @property {string} [nets]
 * @property {{html: string, guessed?: string[], value?: unknown, spelt?: string, answer?: string}[]} [readings]
 * @property {boolean} [complete]
 * @property {string} [stopped]
 * @property {string} [html]
 * @property {string[]} [steps]
 * @property {string} [trees]
 * @property {{tree: string, logprob: number | null}[]} [parses]
 * @property {string} [answer]
 * @property {Diagnostic[]} [why]
 * @property {Diagnostic[]} [remarks]
 * @property {Diagnostic[]} [diagnostics]
 *
 * @typedef {{problems: Diagnostic[], result: Result, shown: Shown | null}} Reply
 */

export {};
