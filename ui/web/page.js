// Shows the parcels that the program sends, and sends it what the user does. It knows nothing of
// words, lessons or answers: showing.c fills the parcels, and main.c lists the messages.
"use strict";
(() => {
  const STORAGE = "abelia/";
  const LEAST_CELL = 7.25; // pixels, for letters of 12
  const PATIENCE = 2000; // the milliseconds that the program has to heed a stop

  /** @type {Record<string, string>} where the program's name of a key is not the browser's */
  const KEY_NAMES = {
    " ": "Space",
    ArrowUp: "Up",
    ArrowDown: "Down",
    ArrowLeft: "Left",
    ArrowRight: "Right",
    Escape: "Esc",
  };

  /** @type {(id: string) => HTMLElement} */
  const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
  /** @type {(within: ParentNode, selector: string) => HTMLElement[]} */
  const all = (within, selector) => Array.from(within.querySelectorAll(selector));
  /** @type {(event: Event, selector: string) => HTMLElement | null} */
  const nearest = (event, selector) => (event.target instanceof Element ? event.target.closest(selector) : null);

  const stage = byId("stage");
  const picture = byId("picture");
  const words = byId("words");
  const field = /** @type {HTMLInputElement} */ (byId("field"));
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const narrow = matchMedia("(max-width: 599px), (max-height: 479px)");
  const hasMouse = matchMedia("(hover: hover)");

  /** @type {Worker} */
  let worker;
  /** @type {Parcel} the one on show */
  let shown = {};
  /** @type {Parcel | undefined} the one that waits for the next frame */
  let latest;
  /** @type {Record<string, string>} what the browser would not store */
  const unstored = {};
  let sent = 0; // messages
  let opened = 0; // that count after the latest address
  let edition = ""; // of the field's line
  let zoom = 1;
  let waiting = 0; // a timer
  let stopping = 0; // another

  // The program

  const isIdle = () => Number(shown.handled) === sent;

  /** @param {string} progress empty once the work is over */
  function showWork(progress) {
    if (byId("work").hidden === (progress !== "")) byId("status").textContent = progress && "Working. Esc stops it.";
    byId("work").hidden = !progress;
    byId("progress").textContent = progress;
    document.body.classList.toggle("working", progress !== "");
  }

  function expectAnswer() {
    waiting ||= window.setTimeout(() => byId("work").hidden && showWork("Working"), 800);
  }

  /** @param {string} message */
  function send(message) {
    sent++;
    stage.dataset.waiting = "";
    worker.postMessage({ message });
    expectAnswer();
  }

  const sendDevice = () => send(`device${dark.matches ? " dark" : ""}${narrow.matches ? " narrow" : ""}`);

  /** @param {string} address */
  function open(address) {
    send(`open ${address}`);
    opened = sent;
  }

  /** @returns {StoredFile[]} */
  function storedFiles() {
    let texts = {};
    try {
      texts = { ...localStorage };
    } catch {
      // Storage is blocked, so progress lasts as long as the page.
    }
    return Object.entries({ ...texts, ...unstored })
      .filter(([key]) => key.startsWith(STORAGE))
      .map(([key, text]) => ({ name: key.slice(STORAGE.length), text: String(text) }));
  }

  /** @param {StoredFile} file */
  function store({ name, text }) {
    try {
      localStorage.setItem(STORAGE + name, text);
    } catch {
      unstored[STORAGE + name] = text;
    }
  }

  /** @param {{name: string, bytes: Uint8Array}} file */
  function download({ name, bytes }) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  /** @param {string} text */
  function complain(text) {
    const paragraph = document.createElement("p");
    paragraph.textContent = text;
    words.prepend(paragraph);
  }

  /**
   * @param {string} address
   * @param {string} remark for the user, with the first screen
   */
  function start(address, remark) {
    const code = new Blob([byId("worker").textContent ?? ""], { type: "text/javascript" });
    let hasShown = false;
    /** @param {string} cause */
    const fail = (cause) => {
      worker.terminate();
      if (hasShown) return start(shown.address, `abelia had to start again (${cause}). Your place is kept.`);
      showWork("");
      clearTimeout(waiting);
      complain(`abelia cannot run in this browser (${cause}).`);
    };
    worker = new Worker(URL.createObjectURL(code));
    worker.onerror = (event) => fail(event.message ?? "it allows no worker");
    worker.onmessage = (/** @type {MessageEvent<FromWorker>} */ { data }) => {
      if (data.store) store(data.store);
      if (data.download) download(data.download);
      if (data.failure) fail(data.failure);
      if (data.parcel?.work) showWork(data.parcel.work);
      if (!data.parcel || data.parcel.work) return;
      if (!latest) requestAnimationFrame(showLatest);
      latest = { ...data.parcel, remark: hasShown ? latest?.remark ?? "" : remark };
      hasShown = true;
    };
    sent = 0;
    edition = "";
    for (const file of storedFiles()) worker.postMessage({ store: file });
    worker.postMessage({ program: byId("program").textContent });
    sendDevice();
    for (const { name, text } of JSON.parse(byId("lessons").textContent ?? "[]")) send(`lesson ${name}\n${text}`);
    open(address);
  }

  /** Arithmetic on a huge number looks for no keys, and is stopped by starting again. */
  function stop() {
    send("key Esc");
    stopping ||= window.setTimeout(() => {
      stopping = 0;
      worker.terminate();
      start(shown.address ?? "view=search", "Stopped.");
    }, PATIENCE);
  }

  // Showing

  /**
   * Keeps the children that stay the same, so that a screen reader speaks only what is new, and a
   * button keeps the focus.
   * @param {HTMLElement} element
   * @param {string} html
   * @returns {Element[]} the new children
   */
  function patch(element, html) {
    const template = document.createElement("template");
    template.innerHTML = html;
    for (const rows of all(template.content, "pre")) rows.tabIndex = 0; // so that keys can scroll them
    const wanted = Array.from(template.content.children);
    const spare = Array.from(element.children);
    const kept = wanted.map((child) => {
      const same = spare.findIndex((old) => old.isEqualNode(child));
      return same < 0 ? child : spare.splice(same, 1)[0];
    });
    for (const old of spare) old.remove();
    kept.forEach((child, place) => {
      if (element.children[place] !== child) element.insertBefore(child, element.children[place] ?? null);
    });
    return kept.filter((child, place) => child === wanted[place]);
  }

  /**
   * Scrolls as little as shows them all, or else the first.
   * @param {HTMLElement} scroller
   * @param {Element[]} elements
   */
  function reveal(scroller, elements) {
    const MARGIN = 8;
    const boxes = elements.map((element) => element.getBoundingClientRect()).filter((box) => box.width > 0);
    if (boxes.length === 0) return;
    const corner = scroller.getBoundingClientRect();
    /** @type {(first: number, low: number, high: number, room: number) => number} */
    const distance = (first, low, high, room) =>
      Math.min(Math.max(high + MARGIN - room, 0), (high - low > room ? first : low) - MARGIN);
    const xs = boxes.flatMap((box) => [box.left - corner.left, box.right - corner.left]);
    const ys = boxes.flatMap((box) => [box.top - corner.top, box.bottom - corner.top]);
    scroller.scrollBy(
      distance(xs[0], Math.min(...xs), Math.max(...xs), scroller.clientWidth),
      distance(ys[0], Math.min(...ys), Math.max(...ys), scroller.clientHeight),
    );
  }

  /** @returns {Map<string, HTMLElement>} the words of the picture, by what and where they are */
  function cellWords() {
    const found = new Map();
    all(picture, ".grid > div").forEach((row, y) =>
      all(row, ":scope > span").forEach((word, x) => {
        if (word.textContent?.trim()) found.set(`${y} ${x} ${word.innerHTML}`, word);
      }),
    );
    return found;
  }

  /** @param {Map<string, HTMLElement>} before */
  function revealChange(before) {
    const now = cellWords();
    const changed = Array.from(now).flatMap(([key, word]) => (before.has(key) ? [] : [word]));
    const pointed = changed.filter((word) => word.querySelector("mark"));
    const marks = all(picture, "mark, [aria-current]");
    const isAllNew = changed.length > now.size / 2;
    if (isAllNew) picture.scrollTo(0, 0);
    if (pointed.length > 0) reveal(picture, pointed);
    else reveal(picture, changed.length > 0 && !isAllNew ? changed : marks);
  }

  /** The cells are as large as lets a whole view fit, with room for some lines of text below. */
  function fit() {
    const COLUMNS = 80.5;
    const ROWS = 19;
    const taken = shown.layout === "view" ? 180 : 220; // pixels, by bars and text
    const cell = Math.min(stage.clientWidth / (COLUMNS + 2), (innerHeight - taken) / (2 * ROWS + 2));
    const style = document.documentElement.style;
    style.setProperty("--fitting", `${Math.max(Math.floor(cell * 4) / 4, LEAST_CELL)}px`);
    style.setProperty("--room", `${(picture.clientWidth || stage.clientWidth) - 12}px`);
    style.setProperty("--zoom", String(zoom));
    byId("zoom").hidden = picture.hidden || shown.layout === "page" || (zoom === 1 && picture.scrollWidth <= picture.clientWidth + 1);
  }

  /** @param {Parcel} parcel */
  function followPlace(parcel) {
    const isNewStop = Number(shown.handled) >= opened && parcel.stop !== history.state;
    try {
      history[isNewStop ? "pushState" : "replaceState"](parcel.stop, "", `#${parcel.address}`);
    } catch {
      // A frame of a course system may refuse this.
    }
  }

  /** The field takes the line and the focus only when no key is on its way, which could overtake. */
  function showField() {
    const isTyping = document.activeElement === field;
    byId("form").hidden = !shown.label;
    byId("label").textContent = shown.label;
    byId("deed").textContent = shown.deed;
    field.inputMode = shown.keyboard;
    if (!isIdle() || edition === shown.edition) return;
    edition = shown.edition;
    field.value = shown.line;
    if (shown.prompt && (isTyping || hasMouse.matches || shown.line || shown.prompt !== "answer"))
      field.focus({ preventScroll: true });
    else if (isTyping) stage.focus({ preventScroll: true });
  }

  /** @param {Parcel} parcel */
  function showTexts(parcel) {
    if (parcel.inks !== shown.inks) byId("inks").textContent = parcel.inks;
    if (parcel.heading !== shown.heading) byId("heading").innerHTML = parcel.heading;
    for (const id of ["tabs", "keys", "signs", "tools", "steps"]) if (parcel[id] !== shown[id]) patch(byId(id), parcel[id]);
    byId("heading").hidden = !parcel.heading;
    byId("title").textContent = parcel.title;
    document.title = [byId("heading").firstChild?.textContent, parcel.title, "abelia"].filter(Boolean).join(" – ");
    document.body.dataset.layout = parcel.layout;
    words.setAttribute("aria-live", parcel.moving ? "off" : "polite");
  }

  function showLatest() {
    const parcel = /** @type {Parcel} */ (latest);
    const isRedrawn = parcel.picture !== shown.picture;
    const isElsewhere = parcel.stop !== shown.stop;
    const isSameClick = parcel.layout === "slide" && !isElsewhere && parcel.heading === shown.heading && parcel.prompt;
    const before = isElsewhere || !isRedrawn ? new Map() : cellWords();
    const hadFocus = document.activeElement;
    latest = undefined;
    if (!parcel.moving && Number(parcel.handled) >= opened) followPlace(parcel);
    showTexts(parcel);
    picture.hidden = !parcel.picture;
    if (isRedrawn) picture.innerHTML = parcel.picture;
    const added = patch(words, parcel.words);
    if (parcel.remark) complain(parcel.remark);
    shown = parcel;
    showField();
    fit();
    if (isElsewhere) openMenu(false);
    if (isElsewhere) for (const scroller of [stage, picture]) scroller.scrollTo(0, 0);
    if (isRedrawn && !isSameClick) revealChange(before);
    if (!isElsewhere) reveal(stage, added.length > 0 || parcel.prompt ? [...added, byId("form")] : []);
    const isLost = !hadFocus?.isConnected || document.activeElement === document.body;
    if (isLost || (isElsewhere && (hadFocus === stage || hadFocus === picture))) focusStage();
    showWork("");
    clearTimeout(waiting);
    waiting = 0;
    if (!isIdle()) return expectAnswer();
    clearTimeout(stopping);
    stopping = 0;
    delete stage.dataset.waiting;
  }

  // Listening

  /** Arrows scroll what has the focus, where the program leaves them to the browser. */
  function focusStage() {
    (shown.layout === "page" ? picture : stage).focus({ preventScroll: true });
  }

  /** @param {boolean} isOpen */
  function openMenu(isOpen) {
    byId("opener").setAttribute("aria-expanded", String(isOpen));
  }

  /** @type {(keys: string | undefined, name: string) => boolean} */
  const isAmong = (keys, name) => (keys ?? "").split("\n").includes(name);

  /**
   * @param {KeyboardEvent} event
   * @returns {string | undefined} the message, unless the key is the browser's
   */
  function messageFor(event) {
    const name = event.key === "Tab" && event.shiftKey ? "Shift-Tab" : KEY_NAMES[event.key] ?? event.key;
    const isCharacter = Array.from(event.key).length === 1 && event.key !== " ";
    if (event.target === field && isIdle())
      return isAmong(field.value ? shown.fieldKeys : shown.emptyFieldKeys, name) ? `line ${name} ${field.value}` : undefined;
    if (event.shiftKey && name.length > 1 && event.key !== "Tab" && event.key !== " ") return undefined;
    if (event.key === "Tab" && event.target !== stage) return undefined;
    if ((name === "Enter" || name === "Space") && nearest(event, "button")) return undefined;
    if (name !== "PageDown" && name !== "PageUp" && !isCharacter && nearest(event, "pre, #keys")) return undefined;
    const isForPrompt = !isIdle() && name === "Space"; // which may have opened by now
    return isCharacter || isForPrompt || isAmong(shown.takenKeys, name) ? `key ${name}` : undefined;
  }

  document.addEventListener("keydown", (event) => {
    const isShortcut = event.metaKey || event.ctrlKey !== event.altKey; // both at once are AltGr
    if (isShortcut || event.isComposing || !event.key) return;
    if (event.key === "Escape" && byId("opener").getAttribute("aria-expanded") === "true") return openMenu(false);
    if (event.key === "Escape" && !(isIdle() && byId("work").hidden)) return stop();
    if (event.key === "Enter" && event.target === field && isIdle()) return submit(event);
    const message = messageFor(event);
    if (!message) return;
    event.preventDefault();
    send(message);
  });

  document.addEventListener("paste", (event) => {
    if (event.target !== field) send(`paste ${event.clipboardData?.getData("text") ?? ""}`);
  });

  document.addEventListener("click", (event) => {
    const button = nearest(event, "[data-send]");
    const message = button?.dataset.send;
    if (nearest(event, "#opener")) return openMenu(byId("opener").getAttribute("aria-expanded") !== "true");
    const isFromMenu = nearest(event, "#menu") && byId("opener").getAttribute("aria-expanded") === "true";
    if (message || !nearest(event, "#menu")) openMenu(false);
    if (!message || (message.startsWith("answer ") && !isIdle())) return;
    if (event.detail > 0 || isFromMenu) focusStage();
    send(message);
  });

  /** @param {Event} event which a sandboxed frame would not let come as far as submitting */
  function submit(event) {
    event.preventDefault();
    if (!isIdle()) return;
    if (document.activeElement !== field) focusStage();
    send(`line Enter ${field.value}`);
  }
  byId("form").addEventListener("submit", submit);
  byId("deed").addEventListener("click", submit);

  // The field keeps the focus, and so the keyboard stays up.
  byId("form").addEventListener("mousedown", (event) => nearest(event, "button") && event.preventDefault());
  for (const name of ["focus", "blur"])
    field.addEventListener(name, () => document.body.classList.toggle("typing", name === "focus" && !hasMouse.matches));
  byId("signs").addEventListener("click", (event) => {
    const end = field.value.length;
    const sign = nearest(event, "button")?.getAttribute("value") ?? "";
    field.setRangeText(sign, field.selectionStart ?? end, field.selectionEnd ?? end, "end");
    field.focus();
  });

  picture.addEventListener("click", (event) => {
    const cells = nearest(event, ".grid");
    if (!cells || !getSelection()?.isCollapsed) return;
    const box = cells.getBoundingClientRect();
    const { left, top, columns, rows } = cells.dataset;
    const x = Number(left) + Math.floor(((event.clientX - box.left) / box.width) * Number(columns));
    const y = Number(top) + Math.floor(((event.clientY - box.top) / box.height) * Number(rows));
    focusStage();
    send(`click ${x} ${y}`);
  });

  let turned = 0; // of the wheel, since its last notch
  picture.addEventListener(
    "wheel",
    (event) => {
      const NOTCH = 50;
      const scrolls = [picture, stage].some((element) => element.scrollHeight > element.clientHeight + 1);
      if (event.ctrlKey || scrolls || shown.layout === "page") return;
      turned += event.deltaY;
      if (Math.abs(turned) < NOTCH) return;
      send(`wheel ${Math.sign(turned)}`);
      turned = 0;
    },
    { passive: true },
  );

  /** @param {number} factor */
  function zoomBy(factor) {
    const before = zoom;
    const x = picture.scrollLeft + picture.clientWidth / 2;
    const y = picture.scrollTop + picture.clientHeight / 2;
    zoom = Math.min(Math.max(zoom * factor, 0.5), 3);
    if (Math.abs(zoom - 1) < 0.001) zoom = 1;
    fit();
    picture.scrollTo((x * zoom) / before - picture.clientWidth / 2, (y * zoom) / before - picture.clientHeight / 2);
  }

  /** @type {(event: TouchEvent) => number} between two fingers, or else 0 */
  const spread = ({ touches }) =>
    touches.length === 2 ? Math.hypot(touches[0].clientX - touches[1].clientX, touches[0].clientY - touches[1].clientY) : 0;
  let pinch = 0;
  picture.addEventListener("touchstart", (event) => (pinch = spread(event)), { passive: true });
  picture.addEventListener(
    "touchmove",
    (event) => {
      if (!pinch || !spread(event) || shown.layout === "page") return;
      if (event.cancelable) event.preventDefault();
      zoomBy(spread(event) / pinch);
      pinch = spread(event);
    },
    { passive: false },
  );
  // The button goes round: all of the picture, larger than usual, and as usual.
  byId("zoom").addEventListener("click", () => {
    const whole = (picture.clientWidth - 14) / Math.max(...all(picture, ".grid").map((grid) => grid.offsetWidth));
    zoomBy(zoom === 1 ? whole : (zoom < 1 ? 1.5 : 1) / zoom);
  });
  byId("stop").addEventListener("click", stop);

  dark.addEventListener("change", sendDevice);
  narrow.addEventListener("change", sendDevice);
  window.addEventListener("resize", () => {
    fit();
    if (document.activeElement === field) reveal(stage, [byId("form")]);
  });
  window.addEventListener("popstate", () => open(location.hash.slice(1) || "view=search"));
  window.addEventListener("storage", ({ key, newValue }) => {
    if (key?.startsWith(STORAGE) && newValue !== null)
      worker.postMessage({ store: { name: key.slice(STORAGE.length), text: newValue } });
  });

  words.textContent = "";
  try {
    start(location.hash.slice(1), "");
  } catch (cause) {
    complain(`abelia cannot run in this browser (${cause}).`);
  }
})();
