// Times the same requests in the static site's worker and in the native engine.
// Usage: LAMBEK=BINARY SITE=FOLDER node speed.js, with optimised builds of both.

import { DOORS, launch } from "./harness.js";

const ROUNDS = 25;
const INPUTS = [
  ["english", "every student reads a book that john likes"],
  ["english", `mary sees a man${" with the telescope".repeat(20)}`],
  ["english", `n${", (n\\n)/n, n".repeat(100)} => n`],
  ["japanese", "猫が魚を食べなかったらしい"],
  ["japanese", "すべての学生が公園で花子が書いた手紙をゆっくり読んでいなかったらしいと太郎が言った"],
];

/** In the page: the least time of each, less that of a blank input, which is the way there and back. */
async function measure([inputs, rounds]) {
  const { ask } = await import(new URL("engine.js", location.href).href);
  const time = async (lexicon, input) => {
    let least = Infinity;
    for (let round = 0; round < rounds; round++) {
      const started = performance.now();
      const { result } = await ask({ task: "parse", lexicon: `include ${lexicon}`, input }, new AbortController().signal, () => {});
      least = Math.min(least, performance.now() - started);
      if (input && !result.readings?.length) throw new Error(`no reading of ${input}`);
    }
    return least;
  };
  const times = [];
  for (const [lexicon, input] of inputs) times.push((await time(lexicon, input)) - (await time(lexicon, "")));
  return times;
}

const browser = await launch();
const times = {};
for (const [door, open] of Object.entries(DOORS)) {
  const [server, page] = [await open(), await browser.newPage()];
  await page.goto(server.address);
  await page.locator("#readings label").first().waitFor({ timeout: 0 });
  times[door] = await page.evaluate(measure, [INPUTS, ROUNDS]);
  await page.close();
  server.stop();
}
await browser.close();
console.table(INPUTS.map(([, input], at) => ({
  input: input.slice(0, 20),
  "native, ms": times.serve[at].toFixed(1),
  "browser, ms": times.static[at].toFixed(1),
  ratio: (times.static[at] / times.serve[at]).toFixed(1),
})));
