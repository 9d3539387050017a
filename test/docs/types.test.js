// Checks the published types: the examples of the docs, what must not compile, and that every export has TSDoc.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import typescript from "typescript";
import { beforeAll, expect, test } from "vitest";
import { isRunnable, PAGES, PROJECT } from "./examples.js";

const OPTIONS = {
  strict: true,
  noEmit: true,
  target: "ES2023",
  module: "NodeNext",
  types: ["node"],
  typeRoots: [join(PROJECT, "node_modules/@types")],
  lib: ["ES2023"],
};

const examples = PAGES.flatMap(([page, blocks]) =>
  blocks
    .filter((block) => isRunnable(block) && block.language !== "console")
    .map(({ line, body }) => [`${page.replace("/", "-")}-${line}.mts`, body]),
);
const sources = [...examples, ["uses.mts", readFileSync(new URL("uses.mts", import.meta.url), "utf8")]];

let program;
let types;

beforeAll(() => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "rubyast-")));
  for (const [name, text] of sources) writeFileSync(join(folder, name), text);
  const installed = join(folder, "node_modules/rubyast");
  types = join(installed, "dist/types");
  mkdirSync(installed, { recursive: true });
  cpSync(join(PROJECT, "package.json"), join(installed, "package.json"));
  const tsc = ["node_modules/typescript/bin/tsc", "--project", "scripts/tsconfig.types.json", "--outDir", types];
  execFileSync(process.execPath, tsc, { cwd: PROJECT });
  writeFileSync(join(folder, "package.json"), "{}");
  const { options } = typescript.convertCompilerOptionsFromJson(OPTIONS, folder);
  program = typescript.createProgram(
    sources.map(([name]) => join(folder, name)),
    options,
  );
  return () => rmSync(folder, { recursive: true });
}, 240_000);

test("the examples of the docs compile under --strict, and the misuses do not", () => {
  const host = { getCurrentDirectory: () => "/", getCanonicalFileName: String, getNewLine: () => "\n" };
  expect(examples.length).toBeGreaterThan(10);
  expect(typescript.formatDiagnostics(typescript.getPreEmitDiagnostics(program), host)).toBe("");
});

test.each(["index.d.ts", "node/index.d.ts"])("every export of %s has TSDoc, and every field of a node", (file) => {
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & typescript.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(types, file))));
  const symbols = exported.map(resolved);
  const fields = symbols
    .filter(({ name }) => /.Node$/.test(name))
    .flatMap(({ members }) => [...(members?.values() ?? [])]);
  const bare = [...symbols, ...fields].filter((symbol) => symbol.getDocumentationComment(checker).length === 0);
  expect(symbols.length).toBeGreaterThan(2);
  expect(bare.map(({ name }) => name)).toEqual([]);
});
