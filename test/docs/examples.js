// Runs the examples of a Markdown page, top to bottom, in one folder.
//
// - A block marked `file=PATH` is written to that file.
// - In a `console` block each `$ ` line runs in a shell, and the lines below it are its standard output followed by
//   its standard error. A line `...` stands for any lines, and a duration for any duration.
// - A `js` or `ts` block runs as a module, where `EXPRESSION; // => VALUE` asserts deep equality. Both are type-checked.
//   A `ts` block that starts with no import only shows a signature or an excerpt.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
import { expect } from "vitest";
import { BINARY, folderWith } from "../cli/helpers.js";

export const PROJECT = fileURLToPath(new URL("../..", import.meta.url));

const FENCE = /^( *)(`{3,})(\w*)([^\n]*)\n(.*?)^\1\2$/gms;
const CLAIM = /^( *)(?!\/\/)(\S.*?);?\s+\/\/ => (.*)$/gm;

export function blocksOf(page) {
  return [...page.matchAll(FENCE)].map(({ 1: indent, 3: language, 4: info, 5: body, index }) => ({
    language,
    file: /\bfile=(\S+)/.exec(info)?.[1],
    body: body.replace(new RegExp(`^${indent}`, "gm"), ""),
    line: page.slice(0, index).split("\n").length,
  }));
}

export const isRunnable = ({ language, file, body }) =>
  file === undefined && (["console", "js"].includes(language) || (language === "ts" && body.startsWith("import ")));

/** The pages that have examples, each with its blocks. */
export const PAGES = [...readdirSync(PROJECT), ...readdirSync(join(PROJECT, "docs")).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith(".md"))
  .map((page) => [page, blocksOf(readFileSync(join(PROJECT, page), "utf8"))])
  .filter(([, blocks]) => blocks.some(isRunnable));

export function runExamples(blocks) {
  const session = { folder: createProjectFolder(), status: 0 };
  for (const block of blocks) {
    if (block.file !== undefined) write(join(session.folder, block.file), block.body);
    else if (block.language === "console") runConsole(block, session);
    else if (isRunnable(block)) runModule(block, session);
  }
}

/** `rubyast` is installed one level up, so that the examples see only their own files and corpus/. */
function createProjectFolder() {
  const root = folderWith();
  mkdirSync(join(root, "node_modules/.bin"), { recursive: true });
  symlinkSync(PROJECT, join(root, "node_modules/rubyast"));
  symlinkSync(BINARY, join(root, "node_modules/.bin/rubyast"));
  cpSync(join(PROJECT, "corpus"), join(root, "project/corpus"), { recursive: true });
  return join(root, "project");
}

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

function runConsole({ body, line }, session) {
  const PATH = [join(session.folder, "../node_modules/.bin"), dirname(process.execPath), process.env.PATH];
  const options = { cwd: session.folder, env: { PATH: PATH.join(delimiter) }, encoding: "utf8" };
  for (const step of body.split(/^\$ /m).slice(1)) {
    const [command, ...shown] = step.split(/(?<!\\)\n/);
    const script = `(exit ${session.status}); ${command}`;
    const { status, stdout, stderr } = spawnSync("sh", ["-c", script], {
      ...options,
      stdio: ["ignore", "pipe", "pipe"],
    });
    session.status = status;
    const [actual, expected] = [stdout + stderr, shown.join("\n")].map(comparable);
    expect(matchesWithGaps(actual, expected) ? expected : actual, `line ${line}: ${command}`).toBe(expected);
  }
}

function comparable(output) {
  return output
    .replace(/\b\d+(?:\.\d+)? m?s\b/g, "(a duration)")
    .replace(/[ \t]+$/gm, "")
    .trimEnd();
}

function matchesWithGaps(actual, expected) {
  const escape = (line) => line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const lines = expected.split("\n").map((line) => (line.trim() === "..." ? "(?:[^\\n]*\\n)*" : `${escape(line)}\\n`));
  return new RegExp(`^${lines.join("")}$`).test(`${actual}\n`);
}

function runModule({ body, line }, { folder }) {
  const code = body.replace(CLAIM, "$1assertClaim(($2), ($3));");
  expect(code, `line ${line}: a result that belongs to no expression`).not.toContain("// =>");
  // Compared as plain data, so that a page can show a node or a range as an object literal.
  const prelude =
    'import { deepStrictEqual } from "node:assert"; ' +
    `let claimsLeft = ${body.match(CLAIM)?.length ?? 0}; ` +
    "const assertClaim = (actual, claimed) => " +
    "(claimsLeft--, deepStrictEqual(structuredClone(actual), structuredClone(claimed)));";
  const ending = 'if (claimsLeft > 0) throw new Error("a result was never reached");';
  const path = join(folder, `example-${line}.mjs`);
  write(path, transformSync(`${prelude} ${code}\n${ending}`, { loader: "ts" }).code);
  const { status, stderr } = spawnSync(process.execPath, [path], { cwd: folder, encoding: "utf8" });
  expect(status, `line ${line}: ${stderr}`).toBe(0);
}
