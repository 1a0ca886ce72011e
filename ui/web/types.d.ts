// What passes between page.js and worker.js, and what the latter and imports.js use of Emscripten.

/** Texts by name, from showing.c; or else just `work`, the progress of long work. */
type Parcel = Record<string, string>;

interface StoredFile {
  name: string;
  text: string;
}

interface ToWorker {
  store?: StoredFile;
  /** In base64. */
  program?: string;
  /** As main.c reads it. */
  message?: string;
}

interface FromWorker {
  parcel?: Parcel;
  store?: StoredFile;
  download?: { name: string; bytes: Uint8Array };
  failure?: string;
}

interface Host {
  receive(milliseconds: number, wake: (message: string | undefined) => void): void;
  put(name: string, text: string): void;
  send(): void;
}

interface Files {
  readdir(path: string): string[];
  stat(path: string): { mode: number };
  isFile(mode: number): boolean;
  readFile(path: string): Uint8Array;
  writeFile(path: string, text: string): void;
  unlink(path: string): void;
  mkdir(path: string): void;
  rmdir(path: string): void;
}

interface Program {
  FS: Files;
  ENV: Record<string, string>;
}

declare function loadAbelia(settings: {
  host: Host;
  wasmBinary: Uint8Array;
  preRun: ((program: Program) => void)[];
  onAbort(cause: unknown): void;
  quit(status: number): void;
}): Promise<Program>;

declare const Module: { host: Host };
declare const LibraryManager: { library: object };
declare const Asyncify: { handleSleep(wait: (wake: (result: number) => void) => void): number };
declare function mergeInto(library: object, functions: object): void;
declare function UTF8ToString(address: number): string;
declare function allocateUTF8(text: string): number;
