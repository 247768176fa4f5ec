// The picture of a net or a tree, and the stories that step through it.

import { find, make, part } from "./dom.js";
import { say, title } from "./labels.js";

/** What a task's picture is saved as, if it is no net. @type {Record<string, string | undefined>} */
const FILES = { cfg: "tree.svg", eval: "model.svg" };
/** A wide picture shrinks to this scale, and then scrolls. */
const SMALLEST = 0.75;

const picture = part("net");
const story = find("story", HTMLSelectElement);
const step = find("step", HTMLInputElement);

/** @type {import("./replies.js").Shown | null} */
let shown = null;

const told = () => shown?.stories?.[story.value];
const svg = () => told()?.svg ?? shown?.svg ?? "";

/** @param {import("./replies.js").Shown | null} drawings */
export function showPicture(drawings) {
  const isSame = drawings?.svg === shown?.svg;
  const chosen = story.value;
  shown = drawings;
  const stories = Object.entries(shown?.stories ?? {});
  story.replaceChildren(...stories.map(([name, told]) => new Option(title(told.title), name, false, name === chosen)));
  part("stepper").hidden = stories.length === 0;
  picture.hidden = part("save").hidden = !shown?.svg;
  part("copy").hidden = !shown?.latex;
  if (isSame && story.value === chosen) showStep();
  else openStory();
}

function openStory() {
  picture.innerHTML = svg();
  const drawing = picture.querySelector("svg");
  drawing?.style.setProperty("min-width", `${drawing.width.baseVal.value * SMALLEST}px`);
  step.max = String(told()?.steps.length ?? 0);
  step.value = "0";
  showStep();
}

/** Step 0 is the finished net. */
function showStep() {
  const { headings, steps } = told() ?? { headings: [], steps: [] };
  const count = step.valueAsNumber;
  const now = steps[count - 1];
  const done = new Set(steps.slice(0, count).flatMap(({ parts }) => parts));
  for (const element of picture.querySelectorAll("[data-part]")) {
    const name = element.getAttribute("data-part") ?? "";
    element.classList.toggle("later", count > 0 && name.startsWith("link") && !done.has(name));
    element.classList.toggle("now", now?.parts.includes(name) ?? false);
  }
  const current = picture.querySelector(".now")?.getBoundingClientRect();
  if (current) picture.scrollLeft += current.left - picture.getBoundingClientRect().left - picture.clientWidth / 2;
  const cells = now ? [["#", say("stepOf", count, steps.length)], ...headings.map((name, index) => [title(name), now.cells[index]])] : [];
  part("state").replaceChildren(...cells.flatMap(([name, value]) => [make("dt", {}, name), make("dd", {}, value)]));
}

/** @param {number} by */
function move(by) {
  step.value = String(step.valueAsNumber + by);
  showStep();
}

/**
 * A page that came by plain HTTP has no `navigator.clipboard`.
 * @type {(text: string) => Promise<boolean>}
 */
export async function copy(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text).then(() => true, () => false);
  const fill = (/** @type {ClipboardEvent} */ event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return isCopied;
}

story.onchange = openStory;
step.oninput = showStep;
part("back").onclick = () => move(-1);
part("forward").onclick = () => move(1);
part("copy").onclick = async () => (part("status").textContent = say((await copy(shown?.latex ?? "")) ? "copied" : "notCopied"));
part("save").onclick = () => {
  const href = URL.createObjectURL(new Blob([svg()], { type: "image/svg+xml" }));
  make("a", { href, download: FILES[document.body.dataset.task ?? ""] ?? "net.svg" }).click();
  URL.revokeObjectURL(href);
};
