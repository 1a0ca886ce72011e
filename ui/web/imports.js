// The functions of bridge.h, as a library for Emscripten's linker. worker.js does their work.
"use strict";

mergeInto(LibraryManager.library, {
  bridge_receive__deps: ["$Asyncify", "malloc"],
  /** @type {(milliseconds: number) => number} */
  bridge_receive: function (milliseconds) {
    return Asyncify.handleSleep((wake) =>
      Module.host.receive(milliseconds, (message) => wake(message === undefined ? 0 : allocateUTF8(message))),
    );
  },

  /** @type {(name: number, text: number) => void} */
  bridge_put: function (name, text) {
    Module.host.put(UTF8ToString(name), UTF8ToString(text));
  },

  /** @type {() => void} */
  bridge_send: function () {
    Module.host.send();
  },

  /** @type {(code: number, place: number) => number} */
  bridge_letter_part: function (code, place) {
    const parts = code <= 0x10ffff ? Array.from(String.fromCodePoint(code).normalize("NFD")) : [];
    return place < parts.length ? Number(parts[place].codePointAt(0)) : 0;
  },
});
