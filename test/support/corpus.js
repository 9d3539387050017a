// Beside each corpus/NAME.rb lie NAME.sexp, its tree, and NAME.locations: a row for each node, then for each comment.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { isUtf8 } from "node:buffer";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import glob from "fast-glob";

export const CORPUS = fileURLToPath(new URL("../../corpus", import.meta.url));
export const CORPUS_OPTIONS = { ruby: "4.0", emit: { fileLineAsLiterals: false } };

const COMMENT_ROW = "# ";
const sibling = (file, extension) => join(CORPUS, file.replace(/\.rb$/, extension));
const rowsOf = (path) => readFileSync(path, "utf8").split("\n").slice(0, -1);

/** Each file as a case for the checks in checks.js, with its bytes as `input`. */
export function corpusCases() {
  return glob.sync("**/*.rb", { cwd: CORPUS }).sort().map(readCase);
}

function readCase(name) {
  const input = readFileSync(join(CORPUS, name));
  const source = isUtf8(input) ? input.toString() : undefined;
  const record = { name, input, source, options: CORPUS_OPTIONS, valid: true };
  record.sexp = rowsOf(sibling(name, ".sexp")).join("\n");
  // The references state no positions in a file that is not UTF-8.
  if (!existsSync(sibling(name, ".locations"))) return record;
  const rows = rowsOf(sibling(name, ".locations"));
  const locations = rows.filter((row) => !row.startsWith(COMMENT_ROW));
  return { ...record, locations, comments: rows.slice(locations.length).map((row) => row.slice(COMMENT_ROW.length)) };
}

export function writeExpectations(name, { sexp, locations, comments = [] }) {
  writeFileSync(sibling(name, ".sexp"), `${sexp}\n`);
  if (!locations) return;
  const rows = [...locations, ...comments.map((span) => COMMENT_ROW + span)];
  writeFileSync(sibling(name, ".locations"), rows.map((row) => `${row}\n`).join(""));
}
