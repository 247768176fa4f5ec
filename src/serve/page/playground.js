// @ts-check
// The playground. The server does all the parsing and drawing; this keeps the user's edits and
// steps through what it sends.

/**
 * @typedef {{name: string, text: string, examples: string[]}} Bundled
 * @typedef {{file: string, line: number, column: number, length: number}} Place
 * @typedef {{severity: string, message: string, hint?: string, location?: Place}} Diagnostic
 * @typedef {{headings: string[], steps: {cells: string[], parts: string[]}[]}} Story
 * @typedef {{reading: number, net: string, net_with_trip: string, latex: string, run: Story,
 *   trip: Story, views: [string, string][]}} Shown
 * @typedef {{problems: Diagnostic[], remarks: Diagnostic[], nets: string | null,
 *   complete: boolean, readings: string[], shown: Shown | null}} Reply
 */

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
function find(id, kind) {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`the page has no #${id}`);
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

const lexicon = find("lexicon", HTMLTextAreaElement);
const sentence = find("sentence", HTMLInputElement);
const bundled = find("bundled", HTMLSelectElement);
const examples = find("examples", HTMLSelectElement);
const allowEmpty = find("empty", HTMLInputElement);
const reset = find("reset", HTMLButtonElement);
const story = find("story", HTMLSelectElement);
const step = find("step", HTMLInputElement);
const net = find("net", HTMLElement);
const status = find("status", HTMLElement);

/** @type {Bundled[]} */
const lexicons = await (await fetch("api/lexicons")).json();
/** @type {Shown | null} */
let shown = null;
/** What the last reset threw away. @type {string | null} */
let discarded = null;
let pending = new AbortController();
let timer = 0;

/** @type {(key: string) => string | null} */
function recall(key) {
  try {
    return localStorage.getItem(`lambek/${key}`);
  } catch {
    return null;
  }
}

/** @type {(key: string, value: string | null) => void} */
function remember(key, value) {
  try {
    if (value === null) localStorage.removeItem(`lambek/${key}`);
    else localStorage.setItem(`lambek/${key}`, value);
  } catch {
    find("editor", HTMLElement).title = "This browser is not keeping your edits.";
  }
}

/** @type {() => Bundled} */
const chosen = () => lexicons.find(({ name }) => name === bundled.value) ?? lexicons[0];

/** Each bundled lexicon has its own edits, so that choosing another loses nothing. */
function openLexicon() {
  const { name, text, examples: offered } = chosen();
  remember("chosen", name);
  lexicon.value = recall(`lexicon/${name}`) ?? text;
  sentence.value = recall(`sentence/${name}`) ?? offered[0] ?? "";
  examples.replaceChildren(new Option("Examples…", ""), ...offered.map((text) => new Option(text)));
  discarded = null;
  changed(0);
}

/** @param {number} delay in milliseconds, for typing to pause */
function changed(delay) {
  const { name, text } = chosen();
  const edited = lexicon.value !== text;
  remember(`lexicon/${name}`, edited ? lexicon.value : null);
  remember(`sentence/${name}`, sentence.value);
  reset.hidden = !edited && discarded === null;
  reset.textContent = edited ? "Reset" : "Undo reset";
  clearTimeout(timer);
  timer = window.setTimeout(() => ask(0), delay);
}

/** @param {number} reading the one to draw */
async function ask(reading) {
  pending.abort();
  const { signal } = (pending = new AbortController());
  const query = { lexicon: lexicon.value, sentence: sentence.value, allow_empty: allowEmpty.checked, reading };
  try {
    const headers = { "Content-Type": "application/json" };
    const response = await fetch("api/parse", { method: "POST", headers, body: JSON.stringify(query), signal });
    if (response.status === 413) throw new Error("the lexicon is over the playground's limit of 256 kB");
    if (!response.ok) throw new Error(await response.text());
    show(await response.json());
  } catch (error) {
    if (signal.aborted) return;
    const message = error instanceof TypeError ? "the server does not answer: is `lambek serve` running?" : String(error);
    show({ problems: [], remarks: [{ severity: "error", message }], nets: null, complete: false, readings: [], shown: null });
  }
}

/**
 * A message over the line that it is about. The line is a button that selects the place.
 * @param {Diagnostic} diagnostic
 * @returns {HTMLElement}
 */
function message({ severity, message, hint, location }) {
  const item = make("li", { className: severity }, severity === "limit" ? `limit reached: ${message}` : message);
  const field = location && { lexicon, input: sentence }[location.file];
  if (location && field) {
    const lines = field.value.split("\n");
    const characters = [...(lines[location.line - 1] ?? "")];
    const before = characters.splice(0, location.column - 1).join("");
    const marked = characters.splice(0, location.length).join("");
    const start = lines.slice(0, location.line - 1).reduce((sum, line) => sum + line.length + 1, before.length);
    const onclick = () => {
      field.focus();
      field.setSelectionRange(start, start + marked.length);
      field.scrollTop = (field.scrollHeight * (location.line - 3)) / lines.length;
    };
    const label = field === lexicon ? `line ${location.line}: ` : "";
    item.append(make("button", { type: "button", onclick }, label, before, make("mark", {}, marked || "\u00a0"), characters.join("")));
  } else if (location) {
    item.append(` (${location.file}, line ${location.line})`);
  }
  if (hint) item.append(make("p", { className: "remark" }, hint));
  return item;
}

/** @param {Reply} reply */
function show(reply) {
  const broken = reply.problems.some(({ severity }) => severity !== "warning");
  lexicon.setAttribute("aria-invalid", String(broken));
  find("problems", HTMLElement).replaceChildren(...reply.problems.map(message));
  find("remarks", HTMLElement).replaceChildren(...reply.remarks.map(message));
  /** @type {(count: string | number, unit: string) => string} */
  const counted = (count, unit) => `${count} ${unit}${String(count) === "1" ? "" : "s"}`;
  const found = `${counted(reply.readings.length, "reading")} from ${counted(reply.nets ?? 0, "net")}`;
  if (reply.nets === null) status.textContent = broken ? "The lexicon has errors." : "";
  else if (reply.nets === "0") status.textContent = "No parse.";
  else status.textContent = reply.complete ? `${found}.` : `The best ${found}; there may be more.`;

  shown = reply.shown;
  const list = find("readings", HTMLElement);
  const hadFocus = list.contains(document.activeElement);
  list.replaceChildren(...reply.readings.map((innerHTML, index) => {
    const radio = make("input", { type: "radio", name: "reading", checked: index === shown?.reading, onchange: () => ask(index) });
    return make("label", {}, radio, " ", make("span", { innerHTML }));
  }));
  if (hadFocus) list.querySelectorAll("input")[shown?.reading ?? 0]?.focus();

  find("shown", HTMLElement).hidden = !shown;
  const views = find("views", HTMLElement);
  const wasOpen = [...views.querySelectorAll("details")].map(({ open }) => open);
  if (!shown) return;
  views.replaceChildren(...shown.views.map(([title, innerHTML], index) => {
    const content = make("div", { className: "scroll", tabIndex: 0, innerHTML });
    return make("details", { open: wasOpen[index] ?? index === 0 }, make("summary", {}, title), content);
  }));
  openStory();
}

/** @type {(shown: Shown) => {svg: string} & Story} */
const told = (shown) => (story.value === "trip" ? { svg: shown.net_with_trip, ...shown.trip } : { svg: shown.net, ...shown.run });

function openStory() {
  if (!shown) return;
  const { svg, steps } = told(shown);
  net.innerHTML = svg;
  step.max = String(steps.length);
  step.value = "0";
  showStep();
}

/** Step 0 is the finished net. */
function showStep() {
  if (!shown) return;
  const { headings, steps } = told(shown);
  const count = step.valueAsNumber;
  const now = steps[count - 1];
  const done = new Set(steps.slice(0, count).flatMap(({ parts }) => parts));
  for (const element of net.querySelectorAll("[data-part]")) {
    const part = element.getAttribute("data-part") ?? "";
    element.classList.toggle("later", count > 0 && part.startsWith("link") && !done.has(part));
    element.classList.toggle("now", now?.parts.includes(part) ?? false);
  }
  const current = net.querySelector(".now")?.getBoundingClientRect();
  if (current) net.scrollLeft += current.left - net.getBoundingClientRect().left - net.clientWidth / 2;
  const rows = now ? [["number", `${count} of ${steps.length}`], ...headings.map((name, index) => [name, now.cells[index]])] : [];
  find("state", HTMLElement).replaceChildren(...rows.flatMap(([name, value]) => [make("dt", {}, name), make("dd", {}, value)]));
}

/** @param {number} by */
function move(by) {
  step.value = String(step.valueAsNumber + by);
  showStep();
}

bundled.append(...lexicons.map(({ name }) => new Option(name)));
bundled.value = recall("chosen") ?? "english";
bundled.onchange = openLexicon;
lexicon.oninput = sentence.oninput = () => changed(120);
allowEmpty.onchange = () => changed(0);
examples.onchange = () => {
  sentence.value = examples.value || sentence.value;
  changed(0);
};
reset.onclick = () => {
  const { text } = chosen();
  [lexicon.value, discarded] = lexicon.value === text ? [discarded ?? text, null] : [text, lexicon.value];
  changed(0);
};
story.onchange = openStory;
step.oninput = showStep;
find("back", HTMLElement).onclick = () => move(-1);
find("forward", HTMLElement).onclick = () => move(1);
find("copy", HTMLElement).onclick = () =>
  navigator.clipboard.writeText(shown?.latex ?? "").then(
    () => (status.textContent = "The LaTeX is on the clipboard."),
    () => (status.textContent = "The browser would not let the LaTeX be copied."),
  );
find("save", HTMLElement).onclick = () => {
  if (!shown) return;
  const href = URL.createObjectURL(new Blob([told(shown).svg], { type: "image/svg+xml" }));
  make("a", { href, download: "net.svg" }).click();
  URL.revokeObjectURL(href);
};
openLexicon();
