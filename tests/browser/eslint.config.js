"use strict";
const js = require("@eslint/js");
const globals = require("globals");

const EMSCRIPTEN = ["Asyncify", "LibraryManager", "Module", "UTF8ToString", "allocateUTF8", "loadAbelia", "mergeInto"];

module.exports = [
  js.configs.recommended,
  {
    languageOptions: { sourceType: "script", globals: globals.browser },
    rules: { eqeqeq: "error", "no-shadow": "error", "no-var": "error", "prefer-const": "error", strict: ["error", "global"] },
  },
  { files: ["docs/**", "tests/**"], languageOptions: { globals: globals.node } },
  {
    files: ["ui/web/imports.js", "ui/web/worker.js"],
    languageOptions: { globals: Object.fromEntries(EMSCRIPTEN.map((name) => [name, "readonly"])) },
  },
];
