// Built as a small CommonJS file of its own. It starts the bundle from V8's code cache, which spares compiling it.
import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import type * as Threads from "node:worker_threads";
import type { Host } from "./host.js";
import type * as Main from "./main.js";

const BUNDLE = `${__dirname}/cli.cjs`;
export const CODE_CACHE = `${__dirname}/cli.cache`;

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

function readCodeCache(): Buffer | undefined {
  try {
    return readFileSync(CODE_CACHE);
  } catch {
    return undefined;
  }
}

export function startCommand(): Promise<void> {
  return loadBundle(readCodeCache()).bundle.run(host);
}

export function startWorker(): Promise<void> {
  return loadBundle(readCodeCache()).bundle.serve(host);
}
