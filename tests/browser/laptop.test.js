"use strict";
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { test } = require("node:test");
const { testOn, work } = require("./fixture.js");
const { PAGE, LAPTOP, newTab, abelia } = require("./support.js");

const focused = (tab) => tab.page.evaluate(() => document.activeElement.id || document.activeElement.tagName);

test("the page has at most 3 MB", () => assert.ok(fs.statSync(PAGE).size <= 3e6));

testOn(LAPTOP, "a lesson judges typed answers, and a reload comes back to the click", async (tab) => {
  await tab.open("lesson=automaton");
  assert.equal(await focused(tab), "field");
  await tab.type("111\n");
  assert.match(await tab.text("words"), /Not '111'.*One last try/);
  await tab.type("1101\n");
  assert.match(await tab.text("words"), /Right\./);
  await tab.press("n", "n", "ArrowRight", "PageDown");
  const before = [await tab.address(), await tab.rows(), await tab.text("words")];
  assert.equal(before[0], "lesson=automaton&slide=3&click=2");
  await tab.reload();
  assert.deepEqual([await tab.address(), await tab.rows(), await tab.text("words")], before);
});

testOn(LAPTOP, "progress is kept as the progress file has it, also by two tabs", async (tab, context) => {
  const other = await (await newTab(context)).open("lesson=search&slide=2");
  await tab.open("lesson=automaton&slide=4");
  await other.page.waitForFunction(() => localStorage["abelia/progress"].includes("automaton"));
  await other.press("n");
  await tab.open("");
  assert.equal(await tab.address(), "lesson=search&slide=3");
  await tab.press("L");
  assert.match(await tab.text("picture"), /automaton\s+4\/\d+/);
  assert.match(await tab.page.evaluate(() => localStorage["abelia/progress"]), /^abelia-progress 1\n/);
});

testOn(LAPTOP, "it works where storage is blocked", async (tab) => {
  await tab.page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  );
  await tab.open("lesson=search&slide=2");
  await tab.press("n", "L");
  assert.match(await tab.text("picture"), /search\s+3\/\d+/);
});

testOn(LAPTOP, "an answer is taken in a frame that allows only scripts", async (tab) => {
  fs.copyFileSync(PAGE, `${work}/abelia.html`);
  fs.writeFileSync(`${work}/frame.html`, '<iframe sandbox="allow-scripts" src="abelia.html#lesson=automaton" height="600" width="900">');
  await tab.page.goto(`file://${work}/frame.html`);
  const frame = tab.page.frameLocator("iframe");
  await frame.locator("#field").fill("1101");
  await frame.locator("#field").press("Enter");
  await frame.getByText("Right.").waitFor();
});

testOn(LAPTOP, "Back and Forward go by slides, pages and views, and not by steps", async (tab) => {
  await tab.open("walk=2013");
  await tab.press("Space", "Space");
  const walk = await tab.rows();
  await tab.command("lesson automaton --slide 3");
  await tab.press("Space", "n");
  await tab.command("help");
  const stops = ["walk=2013&step=2", "lesson=automaton&slide=3&click=1", "lesson=automaton&slide=4"];
  for (const stop of [...stops].reverse()) assert.equal(await (await tab.navigate("back")).address(), stop);
  assert.deepEqual(await tab.rows(), walk);
  assert.equal(await tab.text("heading"), "");
  for (const stop of stops.slice(1)) assert.equal(await (await tab.navigate("forward")).address(), stop);
  assert.equal(await (await tab.navigate("forward")).text("heading"), "Help");
});

testOn(LAPTOP, "keys are the terminal's, and Tab and the shortcuts stay the browser's", async (tab) => {
  await tab.open("view=plot");
  await tab.press("Tab");
  assert.match(await tab.address(), /^table=/);
  await tab.press("Tab");
  assert.notEqual(await focused(tab), "stage");
  await tab.page.evaluate(() => addEventListener("keydown", (event) => (window.taken ||= event.defaultPrevented)));
  await tab.press("Control+g", "Alt+p", "F2", "Shift+ArrowDown");
  assert.equal(await tab.page.evaluate(() => window.taken), false);
  await tab.type(":wal");
  await tab.press("Tab");
  await tab.type("37\n");
  await tab.press("G");
  assert.match(await tab.text("words"), /ρ\(37\) = 5/);
});

testOn(LAPTOP, "cells can be clicked, scrolled and selected, and keep their grid in any font", async (tab) => {
  await tab.open("view=values");
  await tab.page.getByText("conjecture").click();
  assert.equal(await (await tab.rest()).address(), "view=values&step=7");
  await tab.navigate("to", "table=sets");
  await tab.page.locator(".grid").hover();
  await tab.page.mouse.wheel(0, 100);
  await tab.page.waitForFunction(() => location.hash === "#table=sets&step=1");
  await tab.navigate("to", "view=reduce");
  await tab.press("m");
  await tab.page.locator(".grid").click({ position: { x: 40, y: 60 } });
  assert.equal(await (await tab.rest()).text("heading"), "", "a click beside the states opens no page");
  await tab.navigate("to", "view=search&step=9");
  const row = tab.page.locator(".grid > div").nth(1);
  await row.selectText();
  assert.equal(await tab.page.evaluate(() => getSelection().toString().trimEnd()), (await tab.rows())[1]);
  await tab.page.addStyleTag({ content: ".grid { font-family: serif !important }" });
  const worst = await tab.page.$eval(".grid", (grid) => {
    const { left, width } = grid.getBoundingClientRect();
    let most = 0;
    for (const line of grid.querySelectorAll(":scope > div")) {
      let column = 0;
      for (const word of line.querySelectorAll(":scope > span")) {
        most = Math.max(most, Math.abs(word.getBoundingClientRect().left - left - (column * width) / 80));
        column += word.textContent.length;
      }
    }
    return most;
  });
  assert.ok(worst < 0.5, `a word is ${worst} px off`);
});

testOn(LAPTOP, "long work shows progress and is stopped, and a word too big gets its message", async (tab) => {
  await tab.open("word=6-bonacci");
  await tab.page.keyboard.type(":info\n");
  await tab.page.getByText(/per second/).waitFor();
  await tab.button("Stop").click();
  assert.match(await (await tab.rest()).text("words"), /Stopped\. What was found is kept/);
  await tab.command("info -w 5-bonacci");
  assert.match(await tab.text("words"), /budget of 128 MiB is used up/);
  // This stands for arithmetic that looks for no keys.
  await tab.page.workers()[0].evaluate(() => void (onmessage = null));
  await tab.page.keyboard.press("Space");
  await tab.button("Stop").waitFor();
  await tab.page.keyboard.press("Escape");
  assert.match(await (await tab.rest()).text("words"), /Stopped\./);
  await tab.command("rho 3914 -w tribonacci");
  assert.match(await tab.text("picture"), /3914 7/);
});

testOn(LAPTOP, "commands that read files say that they are left out", async (tab) => {
  await tab.open("view=search");
  for (const line of ["check a", "survey a", "mark a b", "homework a", "info --word-file a", "lesson a.lesson"])
    assert.match(await (await tab.command(line)).text("words"), /needs abelia in a terminal/, line);
});

testOn(LAPTOP, "a packed lesson is listed first, and its text and an address stay text", async (tab) => {
  const markup = `</script><img src=x onerror="alert(1)">&amp;`;
  const lesson = `abelia-lesson 2\n@title ${markup}\n--- ${markup}\n${markup}\n? ${markup}\n[x] ${markup}\n[ ] No\n`;
  fs.writeFileSync(`${work}/a&b "c".lesson`, lesson);
  abelia("web", `${work}/a&b "c".lesson`, "-o", `${work}/packed.html`);
  await tab.open("", `${work}/packed.html`);
  assert.ok((await tab.page.innerText("#picture button")).includes(markup));
  await tab.press("Enter");
  await tab.reload();
  assert.equal((await tab.text("stage")).split(markup).length - 1, 4);
  await tab.type("a\n");
  assert.match(await tab.text("words"), /Right\./);
  for (const part of ["word", "lesson", "view", "help", "walk"]) {
    await tab.navigate("to", `${part}=${encodeURIComponent("<img/src=x>")}`);
    assert.match(await tab.text("words"), /<img/, part);
  }
  assert.equal(await tab.page.locator("img").count(), 0);
});
