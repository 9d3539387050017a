// The library as Node loads it: the same exports, with iconv-lite's tables for legacy encodings.
import { createRequire } from "node:module";
import { type CharsetLibrary, useCharsetLibrary } from "../source/encoding/charset.js";

export * from "../index.js";

useCharsetLibrary(() => {
  try {
    return createRequire(import.meta.url)("iconv-lite") as CharsetLibrary;
  } catch {
    // An application's bundler cannot see this `require`, so the package may be gone. TextDecoder serves then.
    return null;
  }
});
