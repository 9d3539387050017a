// The entry of the single executable. It has no files, so a worker is given the program's own source.
import { isMainThread, Worker } from "node:worker_threads";
import type * as Zlib from "node:zlib";
import type { Host } from "./host.js";
import { run, serve } from "./main.js";

/** The build wraps the whole bundle in a function of this name. */
declare const wholeProgram: () => void;
/** It stands outside that function, so workers are not given it. */
declare const PACKED_PLAYGROUND: string;

const host: Host = {
  startWorker: (options) => new Worker(`(${wholeProgram})()`, { ...options, eval: true }),
  importModule: (url) => import(url),
  playgroundTemplate() {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- no other command should wait for it to load
    const { brotliDecompressSync } = require("node:zlib") as typeof Zlib;
    return brotliDecompressSync(Buffer.from(PACKED_PLAYGROUND, "base64")).toString();
  },
};

void (isMainThread ? run(host) : serve(host));
