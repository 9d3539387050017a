// What the suite `encodings` and update-encodings.js share.
import { fileURLToPath } from "node:url";
import { execute } from "./install.js";

/** Ruby can convert it, but iconv-lite has nothing like it to start from. */
export const WITHOUT_TABLE = ["GB12345"];

/** The records of ruby/encodings.rb. */
export function rubyEncodings() {
  const script = fileURLToPath(new URL("ruby/encodings.rb", import.meta.url));
  const lines = execute("ruby", [script], { maxBuffer: 2 ** 28 }).trimEnd();
  return lines.split("\n").map((line) => JSON.parse(line));
}

/** Ruby converts a few codes to ASCII or to several characters. Read so, they could not be written back. */
export function isOneCharacter(text) {
  return text !== null && /^[^\0-\x7f\ufeff\ufffd]$/u.test(text);
}
