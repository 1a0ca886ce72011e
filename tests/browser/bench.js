// Usage: node bench.js [BASELINE [ARGUMENT]...]
// The page's times in headless Chromium, each the best of five runs.
"use strict";
const { execFileSync } = require("node:child_process");
const { PROGRAM, LAPTOP, launch, newTab } = require("./support.js");

// They visit every scale of the map in its four views.
const MAP_KEYS = "mrrrzzzzG\bRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRRR\bz\bz\bzz\tm Gzzzza\ba\tm  zzzzr r G\b\tm 0     zzzz";

async function best(measure) {
  const times = [];
  for (let run = 0; run < 5; run++) times.push(await measure());
  return Math.min(...times);
}

function timeProgram(program, ...words) {
  const start = performance.now();
  execFileSync(program, words, { stdio: "ignore" });
  return performance.now() - start;
}

/** It runs in the page, and notes when each answer has been painted, and how long after its key. */
function watch() {
  let pressed = 0;
  window.times = [];
  addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
  new MutationObserver(() => {
    if (!document.querySelector("#stage:not([data-waiting])")) return;
    const after = new MessageChannel();
    after.port1.onmessage = () => window.times.push(performance.now() - pressed);
    after.port2.postMessage(null);
  }).observe(document, { subtree: true, attributeFilter: ["data-waiting"] });
}

const lastTime = (tab) => tab.page.evaluate(() => new Promise((done) => setTimeout(() => done(window.times.at(-1)), 20)));

async function inNewBrowser(address, measure) {
  const browser = await launch();
  const tab = await newTab(await browser.newContext(LAPTOP));
  await tab.page.addInitScript(watch);
  const time = await measure(await tab.open(address));
  await browser.close();
  return time;
}

async function timeAutomaton(tab) {
  await tab.type(":info -w 4-bonacci");
  await tab.press("Enter");
  return lastTime(tab);
}

async function timeKeys(tab) {
  const times = [];
  await tab.command("info");
  await tab.press("q");
  for (const key of MAP_KEYS) {
    await tab.press({ "\b": "Backspace", "\t": "Tab" }[key] ?? key);
    times.push(await lastTime(tab));
  }
  return times.sort((left, right) => left - right)[Math.ceil(0.95 * times.length) - 1];
}

function report(work, time, unit, reference) {
  console.log(`${work.padEnd(44)} ${time.toFixed(1).padStart(9)} ms${reference ? `   ${unit} * ${(time / reference).toFixed(2)}` : ""}`);
}

(async () => {
  const baseline = process.argv.length > 2 ? await best(() => timeProgram(...process.argv.slice(2))) : 0;
  const native = await best(() => timeProgram(PROGRAM, "-w", "4-bonacci", "info"));
  report("page: opening to the first screen", await best(() => inNewBrowser("", lastTime)), "B", baseline);
  report("page: the 4-bonacci automaton", await best(() => inNewBrowser("", timeAutomaton)), "native", native);
  report("page: 95 % of keys with its map open", await best(() => inNewBrowser("word=4-bonacci", timeKeys)));
})();
