// Cases with the references' answers, as streams: those of the gem list do not fit in memory.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream, createWriteStream, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { createInterface } from "node:readline";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import glob from "fast-glob";
import { cached } from "./cache.js";
import { execute, GEM_LIST, gemList, REFERENCE_GEMS, rubyEnvironment } from "./install.js";

export const FILE_OPTIONS = { ruby: "4.0", partial: true, emit: { fileLineAsLiterals: false } };

export function rubyFiles(folder) {
  return glob.sync("**/*.rb", { cwd: folder }).sort();
}

/** The bytes of a case's source. */
export function inputOf({ source, sourceBase64 }) {
  return source === undefined ? Buffer.from(sourceBase64, "base64") : Buffer.from(source);
}

async function* jsonLines(records) {
  for await (const record of records) yield `${JSON.stringify(record)}\n`;
}

export function writeRecords(path, records) {
  return pipeline(jsonLines(records), createWriteStream(path));
}

/** The records of a JSON Lines file: every `sample`th of those with `name` in their name. */
export async function* readRecords(path, { name = "", sample = 1 } = {}) {
  let seen = 0;
  for await (const line of createInterface({ input: createReadStream(path) })) {
    // The name comes first, and most lines are long.
    if (line.slice(0, line.indexOf('",')).includes(name) && seen++ % sample === 0) yield JSON.parse(line);
  }
}

/** Feeds records to a script in ruby/, and yields those that it prints. */
export async function* askRuby(script, requests, environment = rubyEnvironment) {
  const path = fileURLToPath(new URL(`ruby/${script}`, import.meta.url));
  const ruby = spawn("ruby", ["-W0", path], { env: await environment(), stdio: ["pipe", "pipe", "inherit"] });
  const finished = Promise.all([once(ruby, "close"), pipeline(jsonLines(requests), ruby.stdin)]);
  finished.catch(() => ruby.kill());
  for await (const line of createInterface({ input: ruby.stdout })) yield JSON.parse(line);
  const [[status]] = await finished;
  if (status !== 0) throw new Error(`ruby/${script} failed`);
}

/** Asks the references about every Ruby file of a folder. Cases are named FOLDER-NAME/PATH. */
export function answersFor(folder, options = FILE_OPTIONS) {
  function* requests() {
    for (const file of rubyFiles(folder)) {
      yield { name: `${basename(folder)}/${file}`, sourceBase64: readFileSync(join(folder, file), "base64"), options };
    }
  }
  return askRuby("answer.rb", requests());
}

/** The path of the stored answers for the gem list. */
export function gemAnswers() {
  const make = async (path) => writeRecords(path, answersFor(await gemList()));
  return cached("gems.jsonl", [GEM_LIST, REFERENCE_GEMS], make);
}

/** The same for the standard library of the Ruby on the PATH. */
export function standardLibraryAnswers() {
  const [version, folder] = execute("ruby", ["-e", "puts RUBY_VERSION, RbConfig::CONFIG['rubylibdir']"]).split("\n");
  return cached("stdlib.jsonl", [version, REFERENCE_GEMS], (path) => writeRecords(path, answersFor(folder)));
}
