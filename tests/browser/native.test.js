// The page against the native program: its screens in tmux, and its results on the command line.
"use strict";
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { setTimeout: sleep } = require("node:timers/promises");
const { testOn, work } = require("./fixture.js");
const { PROGRAM, LAPTOP, abelia } = require("./support.js");

const VIEWS = ["window", "shift", "search", "walk", "reduce", "values", "plot", "tables"];
const TMUX_NAMES = { ArrowUp: "Up", ArrowDown: "Down", ArrowLeft: "Left", ArrowRight: "Right", Backspace: "BSpace" };
const KEYS = [..."gGrR<>01uavsmzi", "Space", "Space", "Space", "Space", "Enter", ...Object.keys(TMUX_NAMES)];
const KEYS_IN_A_VIEW = process.env.SOAK ? 150 : 15;

const tmux = (...words) =>
  execFileSync("tmux", ["-u", "-S", `${work}/socket`, "-f", "/dev/null", ...words], {
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C.UTF-8", HOME: work, XDG_STATE_HOME: work, NO_COLOR: undefined },
  });
const squeezed = (text) => text.replace(/\s+/g, "");

/** The terminal must come to show the page's cells, and below them its sentence. */
async function assertSameScreen(tab, history) {
  const rows = await tab.rows();
  const sentence = squeezed(await tab.text("words"));
  let screen = [];
  for (let tries = 0; tries < 2000; tries++) {
    screen = tmux("capture-pane", "-p").split("\n").map((row) => row.trimEnd());
    const below = screen.slice(1 + rows.length, 23).filter((row) => !/^─/.test(row));
    if (rows.every((row, y) => row === screen[y + 1]) && squeezed(below.join("")) === sentence) return;
    await sleep(5);
  }
  assert.fail(`after ${history.join(" ")}\n${rows.join("\n")}\n${sentence}\nis not\n${screen.join("\n")}`);
}

async function pressSeededKeys(tab, word, seed) {
  const history = [word];
  const draw = (count) => ((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) >>> 16) % count;
  const press = async (key) => {
    history.push(key);
    tmux("send-keys", TMUX_NAMES[key] ?? key);
    await tab.press(key);
  };
  tmux("new-session", "-d", "-x", "80", "-y", "24", "env", "TERM=xterm-256color", PROGRAM, "-w", word, "--memory", "128M");
  await tab.open(`word=${word}`);
  await assertSameScreen(tab, history);
  for (const view of VIEWS)
    for (let count = 0; count < KEYS_IN_A_VIEW; count++) {
      if (count % 5 === 0) {
        history.push(`:view ${view}`);
        tmux("send-keys", `:view ${view}`, "Enter");
        await tab.command(`view ${view}`);
      }
      await press(KEYS[draw(KEYS.length)]);
      if ((await tab.rows()).length === 0) await press("q");
      await assertSameScreen(tab, history);
    }
}

for (const [seed, word] of ["tribonacci", "001/01"].entries())
  testOn(LAPTOP, `seeded keys through all views of ${word} give the terminal's cells`, async (tab) => {
    try {
      await pressSeededKeys(tab, word, seed + 1);
    } finally {
      tmux("kill-server");
    }
  });

testOn(LAPTOP, "a download has the bytes that the native program writes", async (tab) => {
  await tab.open("view=search");
  for (const [name, line] of [
    ["a.json", "rho 2^31-1 2^31 2^32-1 2^32 2^32+1 2^63 2^64+1 10^1000"],
    ["b.csv", "rho 2^32-500..2^32+500"],
    ["c.json", "count 2^32..10^100"],
    ["d.json", "factors 2^32+5"],
    ["e.svg", "walk 2013"],
    ["f.tex", "worksheet --seed 7 --key"],
    ["g.jff", "export"],
    ["h.json", "info -w 4-bonacci"],
    ["i.json", "balance -w 6-bonacci"],
    ["j.json", "rho 10^18 -w paperfolding"],
    ["k.json", "info -w tribonacci --measure 3-abelian"],
    ["l.tex", "table pairs -w é->éñ,ñ->é --measure abelian"],
  ]) {
    await tab.press(":");
    await tab.page.fill("#field", `${line} -o ${name}`); // Playwright has no key for é
    const [download] = await Promise.all([tab.page.waitForEvent("download"), tab.press("Enter")]);
    await tab.page.waitForTimeout(120); // Chromium drops an eleventh download within a second
    abelia(...line.split(" "), "-o", `${work}/${name}`);
    assert.equal(download.suggestedFilename(), name);
    assert.equal(fs.readFileSync(await download.path(), "utf8"), fs.readFileSync(`${work}/${name}`, "utf8"), line);
  }
});
