"use strict";
const assert = require("node:assert/strict");
const axe = require("axe-core");
const { testOn } = require("./fixture.js");
const { LAPTOP, PHONE, abelia } = require("./support.js");

/** What would hinder a student on this screen. It runs in the page. */
function hindrances() {
  const found = [];
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility());
  const box = (selector) => document.querySelector(selector).getBoundingClientRect();
  const isIn = (inner, outer) => inner.bottom > outer.top && inner.top < outer.bottom - 8 && inner.right > outer.left && inner.left < outer.right;
  for (const element of shown("html, body, #stage, #words, header, footer"))
    if (element.scrollWidth > 360) found.push(`${element.id || element.tagName} is wider than the screen`);
  for (const [selector, least] of [["#words p, #words li, #words button, #field", 16], ["pre, .grid", 12]])
    for (const element of shown(selector))
      if (parseFloat(getComputedStyle(element).fontSize) < least * (element.closest(".aside") ? 0.9 : 1)) found.push(`small: ${element.textContent}`);
  for (const element of shown("button:not(.fixed *), input"))
    if (Math.min(element.offsetWidth, element.offsetHeight) < 44) found.push(`small target: ${element.textContent}`);
  const added = shown("#words > *").filter((block) => !block.isKnown);
  if (added.length > 0 && !isIn(added[0].getBoundingClientRect(), box("#stage"))) found.push(`out of view: ${added[0].textContent}`);
  for (const block of added) block.isKnown = true;
  const marks = shown("#picture mark");
  const hasMoved = marks.map((mark) => mark.textContent).join() !== window.knownMarks;
  window.knownMarks = marks.map((mark) => mark.textContent).join();
  if (hasMoved && marks.length > 0 && !marks.some((mark) => isIn(mark.getBoundingClientRect(), box("#picture"))))
    found.push("what is pointed at is out of view");
  return found;
}

const LESSONS = JSON.parse(abelia("lesson", "--format", "json")).map(({ name }) => name);

for (const name of process.env.SOAK ? LESSONS : ["complexity", "search-2", "automaton", "beyond"])
  testOn(PHONE, `the lesson ${name} can be read and finished by touch`, async (tab) => {
    let abridged = 0;
    await tab.open(`lesson=${name}`);
    for (let isLast = false; !isLast; await tab.rest()) {
      assert.deepEqual(await tab.page.evaluate(hindrances), [], await tab.address());
      abridged += (await tab.text("words")).includes("needs more memory");
      isLast = (await tab.text("steps")).includes("Lessons");
      await tab.page.locator("#steps .next").dispatchEvent("click");
    }
    assert.equal(abridged > 0, name === "beyond");
    assert.match(await tab.text("picture"), new RegExp(`${name}\\s+✓ done`));
  });

testOn(PHONE, "answers are typed on the right keyboard, or tapped", async (tab) => {
  await tab.open("lesson=automaton&slide=3&click=3");
  assert.equal(await tab.page.getAttribute("#field", "inputmode"), "numeric");
  await tab.answer("1 (");
  assert.equal(await tab.page.inputValue("#field"), "1 (");
  assert.doesNotMatch(await (await tab.answer("")).text("words"), /Answer:/);
  assert.match(await (await tab.answer("10")).text("words"), /Right\./);
  await tab.navigate("to", "lesson=automaton&slide=4&click=7");
  assert.match(await (await tab.tap(/largest/)).text("words"), /Not 'a'/);
  assert.match(await (await tab.tap(/counts its vectors/)).text("words"), /Right\./);
  await tab.navigate("to", "practice=cuts");
  await tab.page.fill("#field", "1");
  await tab.button("comma").tap();
  await tab.type("2");
  assert.equal(await tab.page.inputValue("#field"), "1,2");
  await tab.navigate("to", "practice=image");
  assert.equal(await tab.page.getAttribute("#field", "inputmode"), "text");
});

/** From the question alone. */
function solveDigits(question) {
  const weights = [1, 2, 4];
  while (weights.length < 30) weights.push(weights.at(-1) + weights.at(-2) + weights.at(-3));
  const digits = question.match(/has the digits (\d+)/)?.[1];
  if (digits) return String([...digits].reverse().reduce((sum, digit, place) => sum + digit * weights[place], 0));
  let rest = Number(question.match(/Question: \D*(\d+)/)[1]);
  return weights.reduceRight((found, weight) => found + (rest >= weight ? ((rest -= weight), 1) : 0), "").replace(/^0+/, "");
}

testOn(PHONE, "practice judges, counts and keeps the level", async (tab) => {
  await tab.open("lesson=automaton&slide=17");
  assert.equal(await (await tab.tap("Practise merge")).address(), "practice=merge");
  await tab.navigate("to", "practice=digits&seed=3");
  await tab.page.$$eval("#words > *", (blocks) => blocks.forEach((block) => (block.isKnown = true)));
  await tab.answer("99999");
  const spoken = await tab.page.$$eval("#words[aria-live=polite] > *", (blocks) =>
    blocks.filter((block) => !block.isKnown).map((block) => block.textContent),
  );
  assert.equal(spoken.length, 1, "a screen reader gets the verdict, and not the question again");
  assert.match(spoken[0], /^Not '99999'/);
  await tab.tap("Reveal");
  for (let count = 0; count < 4; count++) {
    await tab.tap("Next question");
    assert.match(await (await tab.answer(solveDigits(await tab.text("words")))).text("words"), /Right\./);
  }
  assert.match(await tab.text("heading"), /4 of 5 right/);
  assert.match(await (await tab.reload()).text("heading"), /level [2-4]/);
});

testOn(PHONE, "Search and Walk are worked by touch", async (tab) => {
  await tab.open("view=search");
  for (const [name, text] of [["Step", /ζ/], ["Round", /Round 1|round 1/], ["Slowly", /./], ["Leave", /./], ["Finish", /277/]]) {
    const before = await tab.text("stage");
    assert.match(await (await tab.tap(name)).text("stage"), text);
    assert.notEqual(await tab.text("stage"), before, name);
    assert.deepEqual(await tab.page.evaluate(hindrances), [], name);
  }
  await tab.button("Menu").tap();
  await tab.tap("Walk");
  for (const digit of "1100") await tab.tap(`Append the digit ${digit}`);
  await tab.button("Menu").tap();
  assert.match(await (await tab.tap("Take the last digit off")).text("words"), /ρ\(6\) = 4/);
});

testOn(PHONE, "a wide figure pans and zooms within its frame", async (tab) => {
  const widths = () => tab.page.$eval("#picture", (picture) => [picture.scrollWidth, picture.clientWidth]);
  await tab.open("walk=2013&step=13");
  const [whole, room] = await widths();
  assert.ok(whole > room && (await tab.page.$eval("#picture", (picture) => picture.scrollLeft)) > 0);
  await tab.tap("Zoom");
  assert.deepEqual(await widths(), [room, room]);
});

for (const [name, device] of Object.entries({ laptop: LAPTOP, phone: PHONE }))
  for (const colorScheme of ["light", "dark"])
    testOn({ ...device, colorScheme }, `axe-core finds no violation on a ${name}, in ${colorScheme}`, async (tab) => {
      const assertAccessible = async () => {
        const { violations } = await tab.page.evaluate(() => window.axe.run());
        const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
        assert.deepEqual(found, [], await tab.address());
      };
      await tab.open("view=search&step=40");
      await tab.page.evaluate(axe.source);
      // It cannot judge contrast over the shadows at the edges.
      await tab.page.addStyleTag({ content: "* { background-image: none !important }" });
      await assertAccessible();
      for (const address of ["view=values&word=4-bonacci", "lesson=automaton&slide=4&click=7", "practice=cuts", "lessons"]) {
        await tab.navigate("to", address);
        await assertAccessible();
      }
      await tab.command("show Z32");
      await tab.button("Menu").click();
      await assertAccessible();
    });
