// One browser for the tests of a file. A test fails if its page throws, or asks the network for anything.
"use strict";
const assert = require("node:assert/strict");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { test, before, after } = require("node:test");
const { launch, newTab } = require("./support.js");

const work = fs.mkdtempSync(path.join(os.tmpdir(), "abelia-test."));
let browser;

before(async () => (browser = await launch()));
after(async () => {
  await browser.close();
  fs.rmSync(work, { recursive: true });
});

function testOn(device, name, body) {
  test(name, async () => {
    const context = await browser.newContext({ ...device, offline: true });
    try {
      const tab = await newTab(context);
      await body(tab, context);
      assert.deepEqual(tab.faults, []);
    } finally {
      await context.close();
    }
  });
}

module.exports = { testOn, work };
