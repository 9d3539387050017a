// test/corners/TOPIC.jsonl holds one odd program a line, as { source, verdicts, tree }.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const FOLDER = new URL("../corners/", import.meta.url);
const EXTENSION = ".jsonl";

/** `verdicts` has a character for each of these: `+` valid, `-` invalid, `?` where the references do not settle it. */
export const CORNER_VERSIONS = ["2.7", "3.0", "3.1", "3.2", "3.3", "3.4", "4.0", "4.1"];
/** `tree` is that of this version, on one line. */
export const TREE_VERSION = "4.0";

export const cornerOptions = (ruby) => ({ ruby, emit: { fileLineAsLiterals: false } });
export const oneLine = (sexp) => sexp.replace(/\n */g, " ");

export function cornerTopics() {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith(EXTENSION));
  return files.map((file) => file.slice(0, -EXTENSION.length));
}

export function readCorners(topic) {
  const text = readFileSync(new URL(topic + EXTENSION, FOLDER), "utf8");
  return text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

export function writeCorners(topic, corners) {
  writeFileSync(new URL(topic + EXTENSION, FOLDER), corners.map((corner) => `${JSON.stringify(corner)}\n`).join(""));
}
