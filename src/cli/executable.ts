// The entry of the single executable. It has no files, so a worker is given the program's own source.
import { isMainThread, Worker } from "node:worker_threads";
import type { Host } from "./host.js";
import { run, serve } from "./main.js";

/** The build wraps the whole bundle in a function of this name. */
declare const wholeProgram: () => void;

const host: Host = {
  startWorker: (options) => new Worker(`(${wholeProgram})()`, { ...options, eval: true }),
  importModule: (url) => import(url),
};

void (isMainThread ? run(host) : serve(host));
