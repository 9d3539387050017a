import { describe, expect, test } from "vitest";
import { blocksOf, PAGES, runExamples } from "./examples.js";

test("the main pages have examples", () => {
  expect(PAGES.map(([page]) => page)).toEqual(expect.arrayContaining(["README.md", "docs/commands.md"]));
});

test.each(PAGES)("the examples of %s are true", (_, blocks) => runExamples(blocks));

describe("a false example fails", () => {
  test.each([
    ["console", "$ rubyast parse -e 1\n(int 2)", /line 1: rubyast parse -e 1/],
    ["console", "$ rubyast parse -e 1\n...\n(int 2)", /line 1: rubyast parse -e 1/],
    ["console", "$ rubyast valid-name -q 9\n$ echo $?\n0", /echo/],
    ["js", "1 + 1; // => 3", /2 !== 3/],
    ["js", "if (Date.now() < 0) {\n  1; // => 1\n}", /never reached/],
    ["js", "1 + 1;\n// => 3", /2 !== 3/],
  ])("%s: %s", (language, body, message) => {
    expect(() => runExamples(blocksOf(`\`\`\`${language}\n${body}\n\`\`\`\n`))).toThrow(message);
  });
});
