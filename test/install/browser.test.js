import { createContext, runInContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";

const PROGRAM = `
  import { encodeText, parse, rewrite, ripperLex, toSexp, unparse } from "rubyast";
  const shiftJis = parse(Uint8Array.of(0x22, 0x95, 0x5c, 0x22), { encoding: "Shift_JIS" });
  globalThis.results = JSON.stringify({
    globals: [typeof process, typeof Buffer, typeof setImmediate],
    code: unparse(parse("[1,2].map{|n|n*2}").ast),
    token: ripperLex("a")[0],
    rewritten: rewrite("double(a + 1)", { pattern: "double($X)", replacement: "$X * 2" }).code,
    tree: toSexp(shiftJis.ast),
    bytes: [...encodeText(shiftJis.source.text, "Shift_JIS")],
  });`;

test("the library bundles for a browser and runs without Node's globals", async () => {
  const stdin = { contents: PROGRAM, resolveDir: process.cwd() };
  const { outputFiles, metafile } = await build({
    stdin,
    bundle: true,
    platform: "browser",
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((path) => path.includes("iconv-lite"))).toEqual([]);

  const browser = createContext({ TextDecoder, TextEncoder });
  runInContext(outputFiles[0].text, browser);
  expect(JSON.parse(browser.results)).toEqual({
    globals: ["undefined", "undefined", "undefined"],
    code: "[1, 2].map { |n| n * 2 }",
    token: [[1, 0], "on_ident", "a", "CMDARG"],
    rewritten: "(a + 1) * 2",
    tree: '(str "表")',
    bytes: [0x22, 0x95, 0x5c, 0x22],
  });
});
