// Runs the program in a thread of its own, so that the page never waits for it. Emscripten's loader,
// loadAbelia, stands before this text. The program's files are in memory: those of STATE mirror the
// browser's storage, and any that it writes into the top folder is a download.
"use strict";
(() => {
  const HOME = "/.state";
  const STATE = `${HOME}/abelia`;
  const TURN = 8; // the milliseconds that work may go on before the browser has a turn

  /** @type {string[]} */
  const inbox = [];
  /** @type {Record<string, string>} */
  const stored = {};
  const pause = new MessageChannel();
  /** @type {Record<string, string>} */
  let parcel = {};
  /** @type {(() => void) | undefined} */
  let resume;
  /** @type {Files | undefined} */
  let files;
  let lastTurn = 0;

  /** @type {(news: FromWorker) => void} */
  const tell = (news) => postMessage(news);

  /** @type {(folder: string) => string[]} */
  const filesIn = (folder) =>
    files?.readdir(folder).filter((name) => files?.isFile(files.stat(`${folder}/${name}`).mode)) ?? [];

  function handOverFiles() {
    if (!files) return;
    for (const name of filesIn(STATE)) {
      const text = new TextDecoder().decode(files.readFile(`${STATE}/${name}`));
      if (stored[name] !== text) tell({ store: { name, text } });
      stored[name] = text;
    }
    for (const name of filesIn("/")) {
      tell({ download: { name, bytes: files.readFile(`/${name}`) } });
      files.unlink(`/${name}`);
    }
  }

  /** @type {Host} */
  const host = {
    receive(milliseconds, wake) {
      if (inbox.length > 0 || (milliseconds === 0 && performance.now() < lastTurn + TURN)) return wake(inbox.shift());
      const timer = milliseconds > 0 ? setTimeout(() => resume?.(), milliseconds) : undefined;
      resume = () => {
        resume = undefined;
        pause.port1.onmessage = null;
        clearTimeout(timer);
        lastTurn = performance.now();
        wake(inbox.shift());
      };
      if (milliseconds !== 0) return;
      const turn = resume;
      pause.port1.onmessage = () => resume === turn && turn();
      pause.port2.postMessage(null);
    },
    put(name, text) {
      parcel[name] = text;
    },
    send() {
      if (!parcel.work) handOverFiles();
      tell({ parcel });
      parcel = {};
    },
  };

  /** @type {(name: string, text: string) => void} */
  function keep(name, text) {
    stored[name] = text;
    files?.writeFile(`${STATE}/${name}`, text);
  }

  /** @param {Program} program */
  function prepareFiles(program) {
    files = program.FS;
    program.ENV.XDG_STATE_HOME = HOME;
    for (const folder of ["/tmp", "/home/web_user", "/home"]) files.rmdir(folder);
    for (const folder of [HOME, STATE]) files.mkdir(folder);
    for (const [name, text] of Object.entries(stored)) keep(name, text);
  }

  /** @param {string} base64 the program */
  function start(base64) {
    const fail = (/** @type {unknown} */ cause) => tell({ failure: String(cause) });
    const text = atob(base64);
    const wasmBinary = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) wasmBinary[i] = text.charCodeAt(i);
    /** @param {number} status which is 0 when main first waits */
    const quit = (status) => status !== 0 && fail("out of memory");
    loadAbelia({ host, wasmBinary, preRun: [prepareFiles], onAbort: fail, quit }).catch(fail);
  }

  onmessage = (/** @type {MessageEvent<ToWorker>} */ { data }) => {
    if (data.store) keep(data.store.name, data.store.text);
    if (data.program) start(data.program);
    if (data.message === undefined) return;
    inbox.push(data.message);
    resume?.();
  };
})();
