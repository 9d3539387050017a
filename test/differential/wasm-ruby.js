// Ruby 4.0, run as WebAssembly.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { npmPackages } from "./install.js";

/**
 * Gives a function that calls a method of the `prelude` with a text, and gives its answer as text. If that throws,
 * the next call has a new Ruby.
 */
export async function loadRuby(prelude) {
  const require = createRequire(join(await npmPackages(), "package.json"));
  const { DefaultRubyVM } = require("@ruby/wasm-wasi/dist/node");
  const ruby = await WebAssembly.compile(readFileSync(require.resolve("@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm")));
  const start = async () => {
    const { vm } = await DefaultRubyVM(ruby);
    vm.eval(prelude);
    return vm;
  };
  let vm = await start();
  return async (method, text) => {
    try {
      const base64 = Buffer.from(text).toString("base64");
      return vm.eval(`${method}("${base64}".unpack1("m0").force_encoding("UTF-8"))`).toString();
    } catch (error) {
      vm = await start();
      throw error;
    }
  };
}
