// Usage: node browser.js PICTURE
// One slide on a laptop and another on a phone, side by side.
"use strict";
const { LAPTOP, PHONE, launch, newTab } = require("../../tests/browser/support.js");

(async () => {
  const browser = await launch();
  const laptop = { ...LAPTOP, viewport: { width: 1000, height: 640 } };
  let pictures = "";
  for (const [device, address] of [
    [laptop, "lesson=search-2&slide=9&click=1"],
    [{ ...PHONE, colorScheme: "dark" }, "lesson=automaton&slide=4&click=7"],
  ]) {
    const tab = await (await newTab(await browser.newContext(device))).open(address);
    const png = (await tab.page.screenshot()).toString("base64");
    pictures += `<img src="data:image/png;base64,${png}" style="margin:8px;border:2px solid #555;border-radius:12px">`;
  }
  const sheet = await browser.newPage({ viewport: { width: 1400, height: 660 } });
  await sheet.setContent(`<body style="margin:0;display:flex">${pictures}`);
  await sheet.screenshot({ path: process.argv[2], omitBackground: true });
  await browser.close();
})();
