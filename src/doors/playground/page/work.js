// What the user has typed and chosen: where it starts from, how it is kept, and what a link carries.
//
// A text comes from storage if it was edited, else from the link that is open, else from the
// examples. Each bundled lexicon and grammar has texts of its own, so choosing another loses nothing.

import { find, part } from "./dom.js";
import { GRAMMARS, LOGIC, TERMS } from "./examples.js";
import { say } from "./labels.js";

/**
 * @typedef {import("./replies.js").Bundled} Bundled
 * @typedef {"parse" | "reduce" | "cfg" | "eval" | "entails"} Task
 *
 * @typedef {object} Text
 * @property {string} name in a link and in a request
 * @property {HTMLInputElement | HTMLTextAreaElement} field
 * @property {string} key in storage
 * @property {string} start what it is until it is edited
 * @property {string} example what it is without a link
 */

/** The check boxes of each task, by their names in a link. @type {Record<Task, string[]>} */
const SWITCHES = { parse: ["empty", "features"], reduce: [], cfg: ["guess"], eval: ["formulas"], entails: ["formulas", "every"] };
/** What each task's input is stored as. @type {Record<Task, string>} */
const INPUTS = { parse: "sentence", reduce: "term", cfg: "words", eval: "claim", entails: "hypothesis" };

const lexiconChoice = find("bundled", HTMLSelectElement);
const grammarChoice = find("grammars", HTMLSelectElement);
const exampleChoice = find("examples", HTMLSelectElement);
const input = find("sentence", HTMLInputElement);

/**
 * @param {string | null | undefined} name
 * @returns {name is Task}
 */
const isTask = (name) => Object.hasOwn(SWITCHES, name ?? "");

export class Work {
  /** @type {Task} */
  task = "parse";
  /** @type {Text[]} */
  #texts = [];
  /** Each is premises, if the task has them, and then an input. @type {string[][]} */
  #examples = [];
  /** What each editor's last reset threw away. @type {Map<string, string>} */
  #discarded = new Map();

  /**
   * @param {Bundled[]} lexicons
   * @param {import("./store.js").Store} store
   * @param {Map<string, string>} link
   */
  constructor(lexicons, store, link) {
    this.lexicons = lexicons;
    this.store = store;
    this.link = link;
    lexiconChoice.replaceChildren(...lexicons.map(({ name }) => new Option(name)));
    grammarChoice.replaceChildren(...GRAMMARS.map(({ name }) => new Option(name)));
    this.linked = this.#linked();
    const { lexicon, grammar, task } = this.linked;
    const stored = store.get("task");
    lexiconChoice.value = (named(lexicons, store.get("chosen")) ?? lexicon).name;
    grammarChoice.value = (named(GRAMMARS, store.get("grammar")) ?? grammar).name;
    this.open(isTask(stored) ? stored : task);
  }

  /** What the link chooses, or else a first visit. */
  #linked() {
    const [from, task] = [this.link.get("from"), this.link.get("task")];
    return {
      lexicon: named(this.lexicons, from) ?? named(this.lexicons, "english") ?? this.lexicons[0],
      grammar: named(GRAMMARS, from) ?? GRAMMARS[0],
      task: isTask(task) ? task : /** @type {Task} */ ("parse"),
    };
  }

  /** Fills the page's fields for a task, with the lexicon and the grammar that are chosen. @param {Task} task */
  open(task = this.task) {
    const lexicon = named(this.lexicons, lexiconChoice.value) ?? this.linked.lexicon;
    const grammar = named(GRAMMARS, grammarChoice.value) ?? this.linked.grammar;
    const logic = LOGIC[lexicon.name];
    const base = task === "cfg" ? grammar : lexicon;
    const isLinked = task === "reduce" || base === (task === "cfg" ? this.linked.grammar : this.linked.lexicon);
    const single = { parse: lexicon.examples, reduce: TERMS, cfg: grammar.examples, eval: logic?.claims ?? [], entails: [] }[task];
    this.#examples = task === "entails" ? (logic?.problems ?? []) : single.map((example) => [example]);
    const first = this.#examples[0] ?? [];

    /** @type {(name: string, example: string) => Text} */
    const text = (name, example) => {
      const isInput = name === "input";
      const key = [isInput ? INPUTS[task] : name, ...(task === "reduce" ? [] : [base.name])].join("/");
      const given = isLinked && (!isInput || task === this.linked.task) ? this.link.get(name) : undefined;
      const field = isInput ? input : find(name, HTMLTextAreaElement);
      // A field has ways of its own with line ends, so an unedited text is what it makes of them.
      field.value = given ?? example;
      return { name, field, key, start: field.value, example };
    };
    this.#texts = [text("input", first.at(-1) ?? "")];
    if (task !== "reduce") this.#texts.push(text(task === "cfg" ? "grammar" : "lexicon", base.text));
    if (task === "eval") this.#texts.push(text("model", logic?.model ?? ""));
    if (task === "entails") this.#texts.push(text("premises", first.slice(0, -1).join("\n")));
    for (const { field, key, start } of this.#texts) field.value = this.store.get(key) ?? start;
    for (const name of SWITCHES[task]) find(name, HTMLInputElement).checked = (this.store.get(name) ?? this.link.get(name)) === "1";

    this.task = task;
    this.base = base;
    this.store.set("task", task);
    this.store.set("chosen", lexicon.name);
    this.store.set("grammar", grammar.name);
    this.relabel();
  }

  /** Shows the controls of the task, in the page's language. */
  relabel() {
    document.body.dataset.task = this.task;
    for (const radio of part("tasks").querySelectorAll("input")) radio.checked = radio.value === this.task;
    for (const element of document.querySelectorAll("[data-tasks]")) {
      element.toggleAttribute("hidden", !element.getAttribute("data-tasks")?.split(" ").includes(this.task));
    }
    part("prompt").textContent = say(`${this.task}Prompt`);
    const options = this.#examples.map((lines, index) => new Option(lines.join(" / "), String(index)));
    exampleChoice.replaceChildren(new Option(say("examples"), ""), ...options);
    exampleChoice.hidden = options.length === 0;
    this.#offerResets();
  }

  /** Stores what is in a field. The others may be older than what another tab has stored. @param {EventTarget | null} edited */
  keep(edited) {
    const text = this.#texts.find(({ field }) => field === edited);
    if (text) this.store.set(text.key, text.field.value === text.start ? null : text.field.value);
    else if (edited instanceof HTMLInputElement && edited.type === "checkbox") this.store.set(edited.id, edited.checked ? "1" : "0");
    this.#offerResets();
  }

  takeExample() {
    const lines = exampleChoice.value ? this.#examples[Number(exampleChoice.value)] : undefined;
    if (!lines) return;
    for (const { name, field } of this.#texts.filter(({ name }) => name === "input" || name === "premises")) {
      field.value = (name === "input" ? lines.slice(-1) : lines.slice(0, -1)).join("\n");
      this.keep(field);
    }
  }

  /** Puts an editor's text back as it started, or undoes that. @param {string} name */
  reset(name) {
    const text = this.#texts.find((text) => text.name === name);
    if (!text) return;
    const { field, key, start } = text;
    const restored = field.value === start ? this.#discarded.get(key) : undefined;
    if (restored === undefined) this.#discarded.set(key, field.value);
    field.value = restored ?? start;
    this.keep(field);
  }

  #offerResets() {
    for (const { name, field, key, start } of this.#texts) {
      const button = document.getElementById(`${name}-reset`);
      if (!button) continue;
      button.hidden = field.value === start && !this.#discarded.has(key);
      button.textContent = say(field.value === start ? "undoReset" : "reset");
    }
  }

  #switchedOn() {
    return SWITCHES[this.task].filter((name) => find(name, HTMLInputElement).checked);
  }

  /** What the engine needs to know. */
  request() {
    const texts = this.#texts.map(({ name, field }) => [name, field.value]);
    return { task: this.task, ...Object.fromEntries([...texts, ...this.#switchedOn().map((name) => [name, true])]) };
  }

  /** What a link to this work carries. A bundled lexicon that is unchanged goes by its name. */
  linkFields() {
    const carried = this.#texts.filter(({ name, field, example }) => name !== "lexicon" || field.value !== example);
    return Object.fromEntries([
      ["task", this.task],
      ...(this.task === "reduce" ? [] : [["from", this.base?.name]]),
      ...this.#switchedOn().map((name) => [name, "1"]),
      ...carried.map(({ name, field }) => [name, field.value]),
    ]);
  }
}

/** @type {(list: Bundled[], name: string | null | undefined) => Bundled | undefined} */
const named = (list, name) => list.find((item) => item.name === name);
