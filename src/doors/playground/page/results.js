// Shows a reply. Only the engine's own markup, in which it has escaped all text, is set as HTML.

import { find, make, part } from "./dom.js";
import { Editor, locate } from "./editor.js";
import { counted, say, title } from "./labels.js";
import { showPicture } from "./picture.js";

/**
 * @typedef {import("./replies.js").Diagnostic} Diagnostic
 * @typedef {import("./replies.js").Reply} Reply
 * @typedef {import("./replies.js").Result} Result
 *
 * @typedef {object} Controls
 * @property {(index: number) => void} choose a reading or a tree
 * @property {(name: string, isOpen: boolean) => void} fold a view
 */

/** By the name that diagnostics give their text. */
export const editors = new Map(["lexicon", "grammar", "model", "premises"].map((name) => [name, new Editor(find(name, HTMLTextAreaElement))]));
const input = find("sentence", HTMLInputElement);

/** @type {(reply: Reply, controls: Controls) => void} */
export function show({ problems, result, shown }, controls) {
  const stopped = result.stopped ? [{ severity: "limit", message: result.stopped }] : [];
  /** @type {Diagnostic[]} */
  const remarks = [...(result.why ?? result.diagnostics ?? []), ...(result.remarks ?? []), ...stopped];
  editors.forEach((editor, name) => editor.mark([...problems, ...remarks].filter(({ location }) => location?.file === name)));
  part("problems").replaceChildren(...problems.map(message));
  part("remarks").replaceChildren(...remarks.map(message));
  const isBroken = problems.some(({ severity }) => severity === "error" || severity === "limit");
  part("status").textContent = summary(result) ?? (isBroken ? say("broken") : "");
  part("more").hidden = !hasMore(result) || remarks.length > 0;
  keepingFocus(part("readings"), "input", rows(result, shown, controls));
  part("shown").hidden = !shown;
  showPicture(shown);
  keepingFocus(part("views"), "summary", (shown?.views ?? []).map((view) => folded(view, controls)));
}

/** @type {(list: HTMLElement, control: "input" | "summary", children: HTMLElement[]) => void} */
function keepingFocus(list, control, children) {
  const focused = [...list.querySelectorAll(control)].findIndex((element) => element === document.activeElement);
  list.replaceChildren(...children);
  list.querySelectorAll(control)[focused]?.focus({ preventScroll: true });
}

/** @type {(result: Result) => boolean} */
const hasMore = ({ complete, trees, parses }) => (parses ? String(parses.length) !== trees : complete === false);

/** @type {(result: Result) => string | undefined} */
function summary(result) {
  const { nets, readings, trees, parses, steps } = result;
  if (nets === "0" || trees === "0") return say("noParse");
  if (steps) return say("normalForm", counted(steps.length - 1, "step"));
  if (nets && readings?.length) return say(hasMore(result) ? "bestReadings" : "allReadings", counted(readings.length, "reading"), counted(nets, "net"));
  if (!trees || !parses?.length) return undefined;
  const total = trees === "infinite" ? say(trees) : counted(trees, "tree");
  return hasMore(result) ? say("bestTrees", parses.length, total) : say("allTrees", total);
}

/** @type {(result: Result, shown: Reply["shown"], controls: Controls) => HTMLElement[]} */
function rows({ answer, html, readings = [], parses = [] }, shown, { choose }) {
  const verdict = answer ? [make("p", { className: "verdict", role: "status" }, say(`answer.${answer}`))] : [];
  if (html) return [make("p", { innerHTML: html })];
  /** @type {(text: string, className?: string) => HTMLElement} */
  const aside = (text, className = "") => make("span", { className: `aside ${className}` }, text);
  const contents = [
    ...readings.map(({ html, guessed = [], value, spelt, answer }) => [
      make("span", { innerHTML: html }),
      ...(answer ? [aside(say(`short.${answer}`), "value")] : []),
      ...(spelt === undefined ? [] : [aside(typeof value === "boolean" ? say(spelt) : spelt, "value")]),
      ...(guessed.length > 0 ? [aside(say("guessed", guessed.join(", ")))] : []),
    ]),
    ...parses.map(({ tree, logprob }) => [tree, ...(shown?.weighted ? [aside(say("logprob", logprob?.toFixed(4) ?? "−∞"))] : [])]),
  ];
  const choices = contents.map((content, index) => {
    const radio = make("input", { type: "radio", name: "reading", checked: index === shown?.index, onchange: () => choose(index) });
    return shown ? make("label", {}, radio, " ", ...content) : make("p", {}, ...content);
  });
  return [...choices, ...verdict];
}

/** A view is drawn only once it is opened. @type {(view: import("./replies.js").View, controls: Controls) => HTMLElement} */
function folded({ name, title: english, html }, { fold }) {
  const content = make("div", { className: "scroll", tabIndex: 0, innerHTML: html ?? "" });
  // The chart's headings are the user's words.
  if (name !== "chart") content.querySelectorAll("th").forEach((heading) => (heading.textContent = title(heading.textContent ?? "")));
  const details = make("details", { open: html !== null }, make("summary", {}, title(english)), content);
  details.dataset.view = name;
  details.ontoggle = () => details.isConnected && fold(name, details.open);
  return details;
}

/**
 * A message over the line that it is about. The line is a button that selects the place.
 * @type {(diagnostic: Diagnostic) => HTMLElement}
 */
function message({ severity, message, hint, location }) {
  const item = make("li", { className: severity }, severity === "limit" ? say("limit") : "", ...quoted(message));
  const field = location?.file === "input" ? input : editors.get(location?.file ?? "")?.area;
  if (location && field) {
    const text = field.value;
    const { lineStart, start, end, lineEnd } = locate(text, location);
    const onclick = () => {
      field.focus();
      field.setSelectionRange(start, end);
      field.scrollTop = (field.scrollHeight * (location.line - 3)) / text.split("\n").length;
    };
    const marked = make("mark", {}, text.slice(start, end) || "\u00a0");
    const label = field === input ? "" : say("line", location.line);
    item.append(make("button", { type: "button", onclick }, label, text.slice(lineStart, start), marked, text.slice(end, lineEnd)));
  } else if (location) {
    item.append(say("elsewhere", location.file, location.line));
  }
  if (hint) item.append(make("p", { className: "remark" }, ...quoted(hint)));
  return item;
}

/** What a message has in backquotes is set as code. @type {(text: string) => (Node | string)[]} */
const quoted = (text) => text.split(/`([^`]+)`/).map((piece, index) => (index % 2 === 1 ? make("code", {}, piece) : piece));
