// Starts the playground in both ways, and Chromium. The environment says where things are:
// LAMBEK is the binary, SITE the folder of the static site, CHROMIUM the browser if it is not on the
// PATH, and SHOTS, if it is set, a folder for screenshots.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { basename, dirname, resolve } from "node:path";
import { chromium } from "playwright-core";

async function start(command, ...options) {
  const server = spawn(command, options, { stdio: ["ignore", "pipe", "ignore"] });
  process.on("exit", () => server.kill());
  const origin = String(await once(server.stdout, "data")).match(/http:\/\/[\d.:]+/)[0];
  return { origin, stop: () => server.kill() };
}

/** Each gives the page's address, and a way to stop its server. */
export const DOORS = {
  async serve() {
    const { origin, stop } = await start(process.env.LAMBEK, "serve", "--port", "0");
    return { address: `${origin}/`, stop };
  },
  /** A server that knows nothing of the site, which is under a sub-path. */
  async static() {
    const site = resolve(process.env.SITE);
    const { origin, stop } = await start("python3", "-u", "-m", "http.server", "--bind", "127.0.0.1", "--directory", dirname(site), "0");
    return { address: `${origin}/${basename(site)}/`, stop };
  },
};

export function launch() {
  const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
  return chromium.launch({ executablePath, args });
}

/** Runs `steps` as a new visitor. An error in the console fails it, and so does a request for anything elsewhere. */
export async function visit(browser, address, steps, { expected, ...options } = {}) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const context = await browser.newContext({ viewport: { width: 1360, height: 900 }, locale: "en-GB", permissions, ...options });
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  const faults = new Set();
  page.on("pageerror", (error) => faults.add(String(error)));
  page.on("console", (message) => message.type() === "error" && !expected?.test(message.text()) && faults.add(message.text().slice(0, 100)));
  context.on("request", (request) => request.url().includes(address) || faults.add(`asked for ${request.url()}`));
  const shoot = async (name) => process.env.SHOTS && page.screenshot({ path: `${process.env.SHOTS}/${name}.png`, fullPage: true });
  try {
    await steps({
      page,
      address,
      shoot,
      shows: (selector, text) => page.locator(selector, { hasText: text }).first().waitFor(),
      task: (name) => page.click(`#tasks label:has([value=${name}])`),
      async press(...keys) {
        for (const key of keys) await page.keyboard.press(key);
      },
    });
    assert.deepEqual([...faults], []);
  } catch (error) {
    console.error(faults, await page.locator("#work").innerText());
    throw error;
  } finally {
    await context.close();
  }
}
