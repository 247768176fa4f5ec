// @ts-check
// Drives the playground in Chromium. Usage: node playground.mjs LAMBEK CHROMIUM [SCREENSHOT_FOLDER]
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { chromium } from "playwright-core";

const [binary, executablePath, shots] = process.argv.slice(2);
const server = spawn(binary, ["serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
process.on("exit", () => server.kill());
const origin = String(await once(server.stdout, "data")).match(/http:\/\/[\d.:]+/)?.[0] ?? "";
const quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
const browser = await chromium.launch({ executablePath, args: quiet });
const permissions = ["clipboard-read", "clipboard-write"];
const page = await (await browser.newContext({ viewport: { width: 1360, height: 900 }, permissions })).newPage();

/** @type {string[]} */
const faults = [];
page.on("pageerror", (error) => faults.push(String(error)));
page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
page.on("request", (request) => request.url().includes(origin) || faults.push(`asked for ${request.url()}`));

/** @type {(selector: string, text: string) => Promise<void>} */
const shows = (selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
/** @type {(name: string) => Promise<unknown>} */
const shoot = async (name) => shots && page.screenshot({ path: `${shots}/${name}.png` });
/** @type {(...keys: string[]) => Promise<void>} */
const press = async (...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};

await page.goto(origin);
await shows("#status", "2 readings from 2 nets");

// By keyboard alone: the second reading, and then forward and back through the run.
await press("Tab", "ArrowDown");
await shows("#net text", "∃x.∀y.like(y, x)");
await press("Tab", "Tab", "Tab", "ArrowRight", "ArrowRight", "ArrowRight");
await shows("#state", "LEX everyone");
await press("ArrowLeft");
await shows("#state", "SHIFT");
assert.equal(await page.locator("#net .later").count(), 5);
await page.selectOption("#story", "trip");
await page.click("#forward");
await shows("#state", "cross the link to someone");
await shoot("trip");

await page.click("#copy");
await shows("#status", "clipboard");
assert.match(await page.evaluate(() => navigator.clipboard.readText()), /tikzpicture[^]*DisplayProof/);
const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
assert.match(await readFile(await download.path(), "utf8"), /^<svg/);

// A reason and an error are shown at their place.
await page.fill("#sentence", "john wlaks");
await shows("#remarks mark", "wlaks");
await page.fill("#lexicon", '"<b>x</b>" : NP : "<i>"\nruns : NP\\S : (run');
await shows("#problems", "never closed");
await shoot("error");
await page.click("#problems button");
assert.equal(await page.locator("#lexicon").evaluate((/** @type {HTMLTextAreaElement} */ f) => f.value.slice(f.selectionStart, f.selectionEnd)), "(");

// Text stays text, and edits survive a reload and a look at another lexicon.
await page.locator("#lexicon").press("Control+End");
await page.keyboard.type(")");
await page.fill("#sentence", "<b>x</b> runs");
await shows("#readings", 'run("<i>")');
assert.equal(await page.locator("#shown b").count(), 0);
await page.reload();
await shows("#readings", 'run("<i>")');
await page.selectOption("#bundled", "japanese");
await shows("#readings", "rashii(past(¬taberu(sakana, neko)))");
await page.selectOption("#bundled", "english");
await shows("#readings", 'run("<i>")');
await page.click("#reset");
await shows("#remarks", "unknown word");
await page.click("#reset");
await shows("#readings", 'run("<i>")');

// No label leaves the picture or meets another, in the fonts of a real browser.
await page.selectOption("#bundled", "japanese");
await page.fill("#sentence", "すべての学生が公園で花子が書いた手紙をゆっくり読んでいなかったらしいと太郎が言った");
await shows("#net text", "太郎");
const clashes = await page.locator("#net svg").evaluate((svg) => {
  const frame = svg.getBoundingClientRect();
  const labels = [...svg.querySelectorAll("[data-part^=node] text")].map((text) => text.getBoundingClientRect());
  const meets = (/** @type {DOMRect} */ a, /** @type {DOMRect} */ b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  return labels.filter((a, i) => a.left < frame.left || a.right > frame.right || labels.slice(0, i).some((b) => meets(a, b))).length;
});
assert.equal(clashes, 0);

await page.setViewportSize({ width: 375, height: 740 });
await page.selectOption("#bundled", "letter");
await shows("#readings", "kaku(tegami, taro)");
assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth));
await shoot("narrow");

assert.deepEqual(faults, []);
await browser.close();
console.log("the playground works");
process.exit(0);
