// The playground. The engine does all the parsing and drawing; this asks it as the user types.

import { find, part } from "./dom.js";
import { ask } from "./engine.js";
import { relabel, say } from "./labels.js";
import { readLink, writeLink } from "./link.js";
import { copy } from "./picture.js";
import { editors, show } from "./results.js";
import { Store } from "./store.js";
import { offerSymbols } from "./symbols.js";
import { Work } from "./work.js";

/** @typedef {import("./replies.js").Reply} Reply */

/** In milliseconds: for typing to pause, and before slow work is said to be going on. */
const [PAUSE, SLOW] = [120, 400];
const [FIRST_RESULTS, MAX_RESULTS] = [10, 200];

const input = find("sentence", HTMLInputElement);
const language = find("language", HTMLSelectElement);
const own = new Store("", () => notify("unsaved"));
/** The views that are open, in each task. @type {Record<string, Set<string>>} */
const open = {
  parse: new Set(["derivation"]),
  reduce: new Set(["steps"]),
  cfg: new Set(["chart"]),
  eval: new Set(["work"]),
  entails: new Set(["formulas", "proof", "model", "countermodel"]),
};

/** Nothing until the engine has said what is bundled. @type {Work | undefined} */
let work;
let [chosen, limit] = [0, FIRST_RESULTS];
let pending = new AbortController();
let timer = 0;

/** @param {string} label none takes the notice away */
function notify(label) {
  part("notice").hidden = !label;
  part("notice").textContent = say(label);
}

/** @type {(loaded: number, total: number) => void} */
function showProgress(loaded, total) {
  const megabytes = (/** @type {number} */ bytes) => (bytes / 1e6).toFixed(1);
  Object.assign(find("progress", HTMLProgressElement), { max: total, value: loaded });
  part("loaded").textContent = say("loading", megabytes(loaded), megabytes(total));
  part("loading").hidden = loaded >= total;
}

/** Outdates what was asked before. */
function begin() {
  clearTimeout(timer);
  pending.abort();
  pending = new AbortController();
  part("results").ariaBusy = "true";
  return pending.signal;
}

/** The reply, or nothing if it is outdated. @type {(request: object) => Promise<Reply | undefined>} */
async function send(request) {
  const signal = begin();
  timer = window.setTimeout(() => (part("status").textContent = say("working")), SLOW);
  const reply = await ask(request, signal, showProgress).catch((/** @type {Error} */ { message }) => {
    return { problems: [], result: { diagnostics: [{ severity: "error", message: say(message) }] }, shown: null };
  });
  if (signal.aborted) return undefined;
  clearTimeout(timer);
  part("loading").hidden = true;
  part("results").ariaBusy = "false";
  return /** @type {Reply} */ (reply);
}

async function update() {
  if (!work) return start();
  const views = open[work.task];
  const reply = await send({ ...work.request(), chosen, limit, views: [...views] });
  if (!reply) return;
  show(reply, {
    choose(index) {
      chosen = index;
      update();
    },
    fold(name, isOpen) {
      if (!isOpen) views.delete(name);
      else if (!views.has(name) && views.add(name)) update();
    },
  });
  if (limit >= MAX_RESULTS) part("more").hidden = true;
}

/** The input is another now. @param {number} [delay] */
function changed(delay = 0) {
  begin();
  [chosen, limit] = [0, FIRST_RESULTS];
  part("shared").hidden = true;
  timer = window.setTimeout(update, delay);
}

/** @param {(work: Work) => void} change fills fields with other text */
function refill(change) {
  if (work) change(work);
  editors.forEach((editor) => editor.mark([]));
  changed();
}

/** Opens the link in the address if there is one, and else the user's own work. */
async function start() {
  const fragment = location.hash;
  notify("");
  const link = await readLink(fragment).catch(() => {
    notify("badLink");
    return new Map();
  });
  work = undefined;
  const reply = await send({ task: "catalogue" });
  if (!reply) return;
  const { lexicons } = reply.result;
  if (!lexicons) return show(reply, { choose() {}, fold() {} });
  part("visiting").hidden = link.size === 0;
  work = new Work(lexicons, link.size > 0 ? new Store(fragment, () => notify("unsaved")) : own, link);
  editors.forEach(({ area }) => (area.readOnly = false));
  input.readOnly = false;
  refill(() => {});
}

/** While an input method is composing, nothing is asked and nothing on the page moves. @param {Event} event */
function typed(event) {
  work?.keep(event.target);
  if (event instanceof InputEvent && event.isComposing) begin();
  else changed(PAUSE);
}

const fields = [input, ...[...editors.values()].map(({ area }) => area)];
for (const field of fields) {
  // What was typed before the saved work is back would be overwritten by it.
  field.readOnly = true;
  field.addEventListener("input", typed);
  field.addEventListener("compositionend", typed);
}
input.onkeydown = (event) => {
  if (event.key === "Enter" && !event.isComposing) changed();
};
for (const box of document.querySelectorAll("input[type=checkbox]")) {
  box.addEventListener("change", () => {
    work?.keep(box);
    if (box.id === "features") update();
    else changed();
  });
}
for (const radio of part("tasks").querySelectorAll("input")) {
  radio.onchange = () => refill((work) => work.open(/** @type {import("./work.js").Task} */ (radio.value)));
}
for (const name of ["lexicon", "grammar", "model"]) part(`${name}-reset`).onclick = () => refill((work) => work.reset(name));
part("bundled").onchange = part("grammars").onchange = () => refill((work) => work.open());
part("examples").onchange = () => refill((work) => work.takeExample());
part("more").onclick = () => {
  limit = Math.min(limit * 3, MAX_RESULTS);
  update();
};
part("share").onclick = async () => {
  if (!work) return;
  const link = find("link", HTMLInputElement);
  link.value = await writeLink(work.linkFields());
  part("shared").hidden = false;
  link.select();
  part("status").textContent = say((await copy(link.value)) ? "linkCopied" : "notCopied");
};
part("leave").onclick = () => {
  history.pushState(null, "", location.pathname + location.search);
  start();
};
language.onchange = () => {
  own.set("language", language.value);
  relabel(language.value);
  work?.relabel();
  update();
};
window.onhashchange = start;

offerSymbols(part("symbols"), fields);
offerSymbols(part("lexicon-symbols"), [find("lexicon", HTMLTextAreaElement)]);
language.value = (own.get("language") ?? navigator.language).startsWith("ja") ? "ja" : "en";
relabel(language.value);
for (const element of document.querySelectorAll("[data-tasks]:not([data-tasks~=parse])")) element.toggleAttribute("hidden", true);
part("unstarted").remove();
start();
