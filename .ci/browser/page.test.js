// What the page does, under `lambek serve` and as a static site.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, before, describe, it } from "node:test";
import { DOORS, launch, visit } from "./harness.js";

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true, locale: "ja-JP" };

/** Each starts on the first page that a visitor sees. */
const SCENARIOS = {
  async "the keyboard alone picks a reading and steps through its run"({ page, press, shows, shoot }) {
    await press("Tab", "Tab", "ArrowDown");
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
  },

  async "every view opens"({ page, shows, shoot }) {
    await page.selectOption("#bundled", "japanese");
    await shows("#readings", "taberu(sakana, neko)");
    const names = await page.locator("#views details").evaluateAll((views) => views.map((view) => view.dataset.view));
    for (const name of ["words", "run", "trip", "steps", "derivation", "sequent", "profile", "dependencies", "costs", "logic"]) assert.ok(names.includes(name), name);
    for (const name of names) {
      if (name !== "derivation") await page.click(`[data-view=${name}] summary`);
      await page.locator(`[data-view=${name}] .scroll > *`).first().waitFor();
    }
    await shows("[data-view=logic]", "∃e");
    await shoot("views");
  },

  async "a net is copied as LaTeX and saved as SVG"({ page, shows }) {
    await page.click("#copy");
    await shows("#status", "clipboard");
    assert.match(await page.evaluate(() => navigator.clipboard.readText()), /tikzpicture[^]*DisplayProof/);
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
    assert.match(await readFile(await download.path(), "utf8"), /^<svg/);
  },

  async "a reason and an error are marked at their place"({ page, shows, shoot }) {
    await page.fill("#sentence", "john wlaks");
    await shows("#remarks mark", "wlaks");
    await page.fill("#lexicon", "𠮷田 : NP : yoshida\n𠮷 : NP\\S : (run");
    await shows("#problems", "never closed");
    assert.deepEqual(await page.locator(".editor mark").allTextContents(), ["("]);
    await shoot("error");
    await page.click("#problems button");
    assert.equal(await page.locator("#lexicon").evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd)), "(");
  },

  async "edits survive a reload, another lexicon and a reset"({ page, shows }) {
    await page.fill("#lexicon", "it : NP : it\nruns : NP\\S : run");
    await page.fill("#sentence", "it runs");
    await page.reload();
    await shows("#readings", "run(it)");
    await page.selectOption("#bundled", "letter");
    await shows("#readings", "kaku(tegami, taro)");
    await page.selectOption("#bundled", "english");
    await shows("#readings", "run(it)");
    await page.click("#lexicon-reset");
    await shows("#remarks", "unknown word");
    await page.click("#lexicon-reset");
    await shows("#readings", "run(it)");
  },

  async "a link carries an exercise as text, and leaves the user's work alone"({ page, shows, shoot }) {
    const markup = "<img/src=x>";
    // The second is long enough to be packed.
    for (const padding of ["", "# a comment\n".repeat(200)]) {
      const exercise = `${padding}"${markup}" : NP : "${markup}"\nruns : NP\\S : run`;
      await page.fill("#lexicon", exercise);
      await page.fill("#sentence", `${markup} runs`);
      await page.click("#share");
      await shows("#shared", "link");
      const link = await page.inputValue("#link");
      assert.equal(link.includes("packed="), padding !== "");
      await page.fill("#lexicon", "mine : S : mine");
      await page.fill("#sentence", "mine");

      await page.goto(link);
      await shows("#readings", `run("${markup}")`);
      assert.equal(await page.inputValue("#lexicon"), exercise);
      assert.equal(await page.locator("img").count(), 0);
      await shoot("link");
      await page.fill("#lexicon", `${exercise}(fast)`);
      await page.reload();
      await shows("#readings", "run(fast,");
      await page.click("#leave");
      await shows("#readings", "mine");
      assert.equal(await page.inputValue("#lexicon"), "mine : S : mine");
    }
    await page.goto(`${page.url()}#packed=cut`);
    await shows("#notice", "damaged");
    await shows("#readings", "mine");
  },

  async "symbols are typed by button and by keyboard, and a term is reduced"({ page, press, shows, shoot, task }) {
    await task("reduce");
    await shows("#status", "normal form");
    await shoot("reduce");
    await page.fill("#sentence", "(");
    await page.click("#symbols button:text-is('λ')");
    await page.keyboard.type("x. ");
    await press("Tab", "ArrowRight", "Enter");
    await page.keyboard.type("y. p(x) & q(y))(a)");
    assert.equal(await page.inputValue("#sentence"), "(λx. ∀y. p(x) & q(y))(a)");
    await shows("#readings", "p(a) ∧ q(y)");
    await shows("#status", "1 step");
    assert.equal(await page.locator("[data-view=steps] li").count(), 2);
  },

  async "a context-free grammar shows its chart and its trees"({ page, shows, shoot, task }) {
    await task("cfg");
    await shows("#status", "2 trees");
    await shows("[data-view=chart] td", "VP");
    await shows("#net text", "telescopes");
    await shoot("cfg");
    await page.fill("#grammar", "S -> 'a' [x");
    await page.locator(".editor:has(#grammar) mark").waitFor({ state: "attached" });
  },

  async "each reading has its value in a model"({ page, shows, shoot, task }) {
    await task("eval");
    await shows("#readings .value", "false");
    assert.deepEqual(await page.locator("#readings .value").allTextContents(), ["true", "false"]);
    await shows("#net text", "mary");
    await page.click("#readings label:nth-child(2)");
    await shows("[data-view=work]", "∃x.∀y.like(y, x) is false");
    await shoot("eval");
    await page.check("#formulas");
    await page.fill("#sentence", "\\x. ~walk(x)");
    await shows("#readings .value", "{mary}");
    await page.fill("#sentence", "run(j)");
    await shows("#remarks mark", "run");
    await page.fill("#model", "walk => {john");
    await page.locator(".editor:has(#model) mark").waitFor({ state: "attached" });
  },

  async "an entailment has a proof, or models both ways"({ page, shows, shoot, task }) {
    await task("entails");
    await shows(".verdict", "Yes");
    await shows("[data-view=proof]", "premise 1");
    await shoot("entails");
    await page.fill("#premises", "everyone likes someone");
    await page.fill("#sentence", "everyone likes someone");
    await page.check("#every");
    await shows("#readings .value", "unknown");
    assert.deepEqual(await page.locator("#readings .value").allTextContents(), ["yes", "unknown", "yes", "yes"]);
    await page.click("#readings label:nth-child(2)");
    await shows("[data-view=countermodel] pre", "like =>");
    await shoot("unknown");
    await page.fill("#premises", "john walks\n\nmary wlaks");
    await shows("#remarks button", "line 3: mary wlaks");
    await shows(".editor:has(#premises) mark", "wlaks");
  },

  async "every example of logic has an answer"({ page, shows, task }) {
    for (const lexicon of ["japanese", "english"]) {
      for (const name of ["eval", "entails"]) {
        await task(name);
        await page.selectOption("#bundled", lexicon);
        const examples = (await page.locator("#examples option").count()) - 1;
        assert.ok(examples > 1);
        for (let index = 0; index < examples; index++) {
          await page.selectOption("#examples", String(index));
          await shows("#results[aria-busy=false]", "");
          assert.match(await page.innerText("#readings"), /true|false|Yes:|No:|Unknown:/, await page.innerText("#results"));
        }
      }
    }
  },

  async "nothing moves while an input method composes"({ page, shows }) {
    await page.selectOption("#bundled", "letter");
    await page.fill("#sentence", "太郎が");
    await shows("#status", "No parse");
    const before = await page.innerText("#results");
    const method = await page.context().newCDPSession(page);
    for (const text of ["て", "てがみをかく", "手紙を書く"]) {
      await method.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
      await page.waitForTimeout(600);
      assert.deepEqual([await page.inputValue("#sentence"), await page.innerText("#results")], [`太郎が${text}`, before]);
    }
    await method.send("Input.insertText", { text: "手紙を書く" });
    await shows("#readings", "kaku(tegami, taro)");
    assert.equal(await page.inputValue("#sentence"), "太郎が手紙を書く");
  },

  async "no label of a net leaves the picture or meets another"({ page, shows }) {
    await page.selectOption("#bundled", "japanese");
    await page.fill("#sentence", "すべての学生が公園で花子が書いた手紙をゆっくり読んでいなかったらしいと太郎が言った");
    await shows("#net text", "太郎");
    const [labels, clashes] = await page.locator("#net svg").evaluate((svg) => {
      const frame = svg.getBoundingClientRect();
      const labels = [...svg.querySelectorAll("[data-part^=node] text")].map((text) => text.getBoundingClientRect());
      const meets = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      const clashes = labels.filter((a, i) => a.left < frame.left || a.right > frame.right || labels.slice(0, i).some((b) => meets(a, b)));
      return [labels.length, clashes.length];
    });
    assert.deepEqual([labels > 20, clashes], [true, 0]);
  },
};

async function onAPhone({ page, address, shows, shoot, task }) {
  await page.goto(address);
  await shows("#status", "2個の証明網から2通りの読み");
  const untranslated = await page.locator("#views summary").evaluateAll((all) => all.map((each) => each.textContent).filter((text) => /^[ -~]*$/.test(text)));
  assert.deepEqual(untranslated, []);
  for (const name of await page.locator("#tasks input").evaluateAll((radios) => radios.map((radio) => radio.value))) {
    await task(name);
    await page.locator("#results[aria-busy=false]").waitFor();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width, name);
    await shoot(`phone-${name}`);
  }
  await page.selectOption("#language", "en");
  await page.reload();
  await shows("#tasks", "Parse");
}

for (const [door, open] of Object.entries(DOORS)) {
  describe(door, () => {
    let browser, server;
    before(async () => ([browser, server] = await Promise.all([launch(), open()])));
    after(() => Promise.all([browser.close(), server.stop()]));

    for (const [name, scenario] of Object.entries(SCENARIOS)) {
      it(name, () => visit(browser, server.address, async (tools) => {
        await tools.page.goto(server.address);
        await tools.shows("#status", "2 readings from 2 nets");
        await scenario(tools);
      }));
    }
    it("fits a phone, in Japanese", () => visit(browser, server.address, onAPhone, PHONE));
  });
}
