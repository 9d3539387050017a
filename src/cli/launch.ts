// Built as a small CommonJS file of its own. It starts the bundle from V8's code cache, which spares compiling it.
import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import type * as Threads from "node:worker_threads";
import type { Host } from "./host.js";
import type * as Main from "./main.js";

/**
 * Loading takes time by size, so `parse`, the command most often run on little input, has a bundle of its own. So
 * have the recipes and `yaml`, which only rule files need. Its package would take a quarter of a short run to load.
 * Only `lsp` needs the library of its protocol.
 */
interface Bundles {
  readonly parse: typeof Main;
  readonly all: typeof Main;
  readonly yaml: unknown;
  readonly recipes: unknown;
  readonly protocol: unknown;
}

/** By the name under which another bundle requires it. */
const REQUIRED: Readonly<Record<string, keyof Bundles | undefined>> = {
  yaml: "yaml",
  recipes: "recipes",
  "vscode-languageserver/node": "protocol",
};

/** These run little of `all`, and would wait for the compiled code of the others to load. */
export const WITH_OWN_CACHE: readonly string[] = ["check", "find", "refs"];

export const host: Host = {
  startWorker(options) {
    const { Worker } = module.require("node:worker_threads") as typeof Threads;
    return new Worker(`require(${JSON.stringify(__filename)}).startWorker()`, { ...options, eval: true });
  },
  importModule: (url) => import(url),
  playgroundTemplate: () => readFileSync(`${__dirname}/playground.template`, "utf8"),
};

/** V8 ignores a cache that another version of Node made. */
export function loadBundle<Name extends keyof Bundles>(
  name: Name,
  cache: string = name,
): { script: Script; bundle: Bundles[Name] } {
  const filename = `${__dirname}/${name}.cjs`;
  const cachedData = readCodeCache(`${__dirname}/${cache}.cache`);
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  const define = script.runInThisContext() as (require: (id: string) => unknown) => Bundles[Name];
  // Each module that imports a bundle requires it anew.
  const loaded: Record<string, unknown> = {};
  const require = (id: string): unknown =>
    REQUIRED[id] === undefined ? module.require(id) : (loaded[id] ??= loadBundle(REQUIRED[id]).bundle);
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
  const command = process.argv[2];
  if (command === "parse") return loadBundle("parse").bundle.run(host);
  return loadBundle("all", WITH_OWN_CACHE.includes(command) ? command : "all").bundle.run(host);
}

export function startWorker(): Promise<void> {
  return loadBundle("all").bundle.serve(host);
}
