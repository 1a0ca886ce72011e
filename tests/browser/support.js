// Opens abelia.html in Chromium, with the network off. ABELIA names the program beside the page.
"use strict";
const { execFileSync } = require("node:child_process");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const PROGRAM = path.resolve(process.env.ABELIA ?? "build/abelia");
const PAGE = path.join(path.dirname(PROGRAM), "abelia.html");
const LAPTOP = { viewport: { width: 1366, height: 680 } };
const PHONE = { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true };

function launch() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
  });
}

/** A tab of the page. Each method waits until the program has answered. */
class Tab {
  constructor(page) {
    this.page = page;
    this.faults = [];
    page.setDefaultTimeout(120000);
    page.on("pageerror", (error) => this.faults.push(String(error)));
    page.on("dialog", (dialog) => this.faults.push(`a dialog: ${dialog.message()}`) && dialog.dismiss());
    page.on("console", (line) => line.type() === "error" && this.faults.push(line.text()));
    page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || this.faults.push(request.url()));
  }

  async rest() {
    await this.page.waitForFunction(() => document.querySelector("#stage:not([data-waiting]) #words[aria-live=polite]"));
    return this;
  }

  async open(address, file = PAGE) {
    await this.page.goto("about:blank");
    await this.page.goto(pathToFileURL(file).href + (address ? `#${address}` : ""));
    return this.rest();
  }

  /** As a link, Back or Forward does, within the page. */
  async navigate(how, argument) {
    await this.page.evaluate(
      ([name, value]) =>
        new Promise((done) => {
          addEventListener("popstate", () => done(), { once: true });
          if (name === "to") location.hash = value;
          else history[name]();
        }),
      [how, argument],
    );
    return this.rest();
  }

  async reload() {
    await this.page.reload();
    return this.rest();
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.rest();
    }
  }

  /** With no pause between the keys. */
  async type(text) {
    await this.page.keyboard.type(text);
    return this.rest();
  }

  command(line) {
    return this.type(`:${line}\n`);
  }

  button(name) {
    return this.page.getByRole("button", { name }).first();
  }

  async tap(name) {
    await this.button(name).tap();
    return this.rest();
  }

  async answer(text) {
    await this.page.fill("#field", text);
    return this.tap("Check");
  }

  text(id) {
    return this.page.innerText(`#${id}`);
  }

  /** The rows of the picture's cells. */
  rows() {
    return this.page.$$eval(".grid > div", (rows) => rows.map((row) => row.textContent.trimEnd()));
  }

  address() {
    return this.page.evaluate(() => location.hash.slice(1));
  }
}

async function newTab(context) {
  return new Tab(await context.newPage());
}

function abelia(...words) {
  return execFileSync(PROGRAM, words, { encoding: "utf8", env: { ...process.env, LC_ALL: "C.UTF-8" }, stdio: "pipe" });
}

module.exports = { PROGRAM, PAGE, LAPTOP, PHONE, launch, newTab, abelia };
