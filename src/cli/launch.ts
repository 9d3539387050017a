// Built as a small CommonJS file of its own. It starts the bundle from V8's code cache, which spares compiling it.
import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import type * as Threads from "node:worker_threads";
import type { Host } from "./host.js";
import type * as Main from "./main.js";

const BUNDLE = `${__dirname}/cli.cjs`;

/** Loading a cache takes time by its size, so `parse`, the command most often run on little input, has a small one. */
export const CODE_CACHES = { parse: `${__dirname}/parse.cache`, all: `${__dirname}/all.cache` };

export const host: Host = {
  startWorker(options) {
    const { Worker } = module.require("node:worker_threads") as typeof Threads;
    return new Worker(`require(${JSON.stringify(__filename)}).startWorker()`, { ...options, eval: true });
  },
  importModule: (url) => import(url),
};

/** V8 ignores a cache that another version of Node made. */
export function loadBundle(cachedData: Buffer | undefined): { script: Script; bundle: typeof Main } {
  const script = new Script(readFileSync(BUNDLE, "latin1"), { filename: BUNDLE, cachedData });
  const define = script.runInThisContext() as (require: NodeJS.Require) => typeof Main;
  return { script, bundle: define(require) };
}

function readCodeCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

export function startCommand(): Promise<void> {
  const cache = process.argv[2] === "parse" ? CODE_CACHES.parse : CODE_CACHES.all;
  return loadBundle(readCodeCache(cache)).bundle.run(host);
}

export function startWorker(): Promise<void> {
  return loadBundle(readCodeCache(CODE_CACHES.all)).bundle.serve(host);
}
