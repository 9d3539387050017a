import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { blocksOf, isRunnable, PROJECT, runExamples } from "./examples.js";

const pages = [...readdirSync(PROJECT), ...readdirSync(join(PROJECT, "docs")).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith(".md"))
  .map((page) => [page, blocksOf(readFileSync(join(PROJECT, page), "utf8"))])
  .filter(([, blocks]) => blocks.some(isRunnable));

test("the main pages have examples", () => {
  expect(pages.map(([page]) => page)).toEqual(expect.arrayContaining(["README.md", "docs/commands.md"]));
});

test.each(pages)("the examples of %s are true", (_, blocks) => runExamples(blocks));

describe("a false example fails", () => {
  test.each([
    ["console", "$ rubyast parse -e 1\n(int 2)", /line 1: rubyast parse -e 1/],
    ["console", "$ rubyast parse -e 1\n...\n(int 2)", /line 1: rubyast parse -e 1/],
    ["console", "$ rubyast valid-name -q 9\n$ echo $?\n0", /echo/],
    ["js", "1 + 1; // => 3", /2 !== 3/],
    ["js", "1 + 1;\n// => 3", /2 !== 3/],
  ])("%s: %s", (language, body, message) => {
    expect(() => runExamples(blocksOf(`\`\`\`${language}\n${body}\n\`\`\`\n`))).toThrow(message);
  });
});
