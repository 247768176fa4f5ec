// What only the static site has: downloads, and an engine in a worker.

import assert from "node:assert/strict";
import { stat } from "node:fs/promises";
import { join } from "node:path";
import { after, before, it } from "node:test";
import { DOORS, launch, visit } from "./harness.js";

let browser, server;
before(async () => ([browser, server] = await Promise.all([launch(), DOORS.static()])));
after(() => Promise.all([browser.close(), server.stop()]));

const DATA = /data\/(vocabulary|models)-/;
const size = async (files) => (await Promise.all(files.map((file) => stat(join(process.env.SITE, file))))).reduce((sum, { size }) => sum + size, 0);

it("needs under 1.5 MB for English, and loads the Japanese data once, when it is wanted", (test) => visit(browser, server.address, async ({ page, address, shows }) => {
  const fetched = [];
  page.context().on("request", (request) => fetched.push(request.url().slice(address.length) || "index.html"));
  await page.goto(address);
  await shows("#status", "2 readings");
  const english = fetched.splice(0);
  assert.ok(english.some((file) => file.includes("engine-wasm")) && !english.some((file) => DATA.test(file)), String(english));

  await page.selectOption("#bundled", "japanese");
  await shows("#readings", "taberu(sakana, neko)");
  await page.fill("#sentence", "医者が図書館で借りた雑誌を読んだ");
  await shows("#readings", "zasshi");
  const japanese = fetched.filter((file) => DATA.test(file));
  assert.ok(japanese.length > 0 && new Set(japanese).size === japanese.length, String(japanese));
  test.diagnostic(`English: ${await size(english)} bytes; Japanese: ${await size(japanese)} more`);
  assert.ok((await size(english)) < 1_500_000);
}));

it("shows a download's progress, and tries again after a failure", () => visit(browser, server.address, async ({ page, address, shows, shoot }) => {
  await page.goto(address);
  await shows("#status", "2 readings");
  await page.route(DATA, (route) => route.abort());
  await page.selectOption("#bundled", "japanese");
  await shows("#remarks", "a download failed");
  await page.unroute(DATA);

  const network = await page.context().newCDPSession(page);
  const pace = (downloadThroughput) => network.send("Network.emulateNetworkConditions", { offline: false, latency: 0, downloadThroughput, uploadThroughput: -1 });
  await pace(1_000_000);
  await page.press("#sentence", "Enter");
  await shows("#loading", /Loading: (?!0\.0)[\d.]+ of [\d.]+ MB/);
  await shoot("loading");
  await pace(-1);
  await shows("#readings", "taberu(sakana, neko)");
  assert.ok(await page.locator("#loading").isHidden());
}, { expected: /ERR_FAILED/ }));

it("stays alive in a long parse, and gives it up for the next input", () => visit(browser, server.address, async ({ page, address, shows }) => {
  await page.goto(address);
  await shows("#status", "2 readings");
  const ended = page.workers()[0].waitForEvent("close");
  await page.fill("#sentence", `np⇑s, np\\s${"/np".repeat(24)}${", np⇑s".repeat(24)} => s`);
  await shows("#status", "Working");
  await page.fill("#sentence", "john walks");
  await shows("#readings", "walk(j)");
  await ended;
}));

it("names a limit for deep terms, and goes on", () => visit(browser, server.address, async ({ page, address, shows, task }) => {
  await page.goto(address);
  await shows("#status", "2 readings");
  await task("reduce");
  for (const term of ["(λx. x(x))(λx. x(x))", "(λx. f(x(x)))(λx. f(x(x)))"]) {
    await page.fill("#sentence", term);
    await shows("#remarks", "limit reached");
    await page.fill("#sentence", "(λx. f(x))(a)");
    await shows("#readings", "f(a)");
  }
}));
