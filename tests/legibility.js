// handout.test adds this to a handout in a frame. It tells the page around it what it finds.
"use strict";
window.addEventListener("load", () => {
  const LEAST_CONTRAST = 4.5;
  const LEAST_SIZE = 13;
  /** @type {Set<string>} */
  const faults = new Set();
  /** @type {(holds: unknown, what: string) => void} */
  const expect = (holds, what) => void (holds || faults.add(what));
  /** @type {(selector: string, within?: ParentNode) => Element[]} */
  const all = (selector, within = document) => Array.from(within.querySelectorAll(selector));

  /** @param {string} colour as "rgb(0, 95, 135)" */
  function luminance(colour) {
    const [red, green, blue] = (colour.match(/\d+/g) ?? [])
      .map((part) => Number(part) / 255)
      .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }

  /** @type {(element: Element) => string} */
  function groundOf(element) {
    if (element instanceof SVGTextElement) {
      const tile = all("path[shape-rendering]", element.ownerSVGElement ?? element)
        .filter((path) => path instanceof SVGPathElement && path.isPointInFill(element.getStartPositionOfChar(0)))
        .pop();
      if (tile) return getComputedStyle(tile).fill;
    }
    const own = getComputedStyle(element).backgroundColor;
    return own.startsWith("rgba") && element.parentElement ? groundOf(element.parentElement) : own;
  }

  /** @param {Element} element with text of its own */
  function read(element) {
    const style = getComputedStyle(element);
    const isDrawn = element instanceof SVGTextElement;
    const size = parseFloat(style.fontSize) * (isDrawn ? (element.getScreenCTM()?.a ?? 0) : 1);
    const [ink, ground] = [isDrawn ? style.fill : style.color, groundOf(element)];
    const ratio = (luminance(ink) + 0.05) / (luminance(ground) + 0.05);
    expect(Math.max(ratio, 1 / ratio) >= LEAST_CONTRAST, `${ink} on ${ground}`);
    expect(size >= LEAST_SIZE, `${element.tagName} of ${size} px`);
  }

  /** @param {Element} part */
  function look(part) {
    for (const element of all("*", part))
      if (element.checkVisibility() && [...element.childNodes].some((node) => node instanceof Text && node.data.trim()))
        read(element);
    expect(document.documentElement.scrollWidth <= window.innerWidth, "the page scrolls sideways");
  }

  const unfolded = () =>
    all("article")
      .filter((entry) => all(":scope > :not(h3)", entry).some((part) => part.checkVisibility()))
      .map((entry) => `#${entry.id}`)
      .join();

  const links = all(".question .links a");
  expect(links.length > 0 && all("svg text").length > 0, "there is nothing to look at");
  expect(unfolded() === "", "an answer shows unasked");
  look(document.body);
  for (const link of links) {
    const address = link.getAttribute("href") ?? "";
    location.hash = address;
    expect(unfolded() === address, `${address} does not show alone`);
    look(all(address)[0]);
  }
  parent.postMessage(faults.size > 0 ? [...faults].join("; ") : `LEGIBLE at ${window.innerWidth} px`, "*");
});
