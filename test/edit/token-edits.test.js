import { expect, test } from "vitest";
import { replaceNodes } from "../../src/edit/reprint/reprint.js";
import { tokenEditOf } from "../../src/edit/reprint/token-edits.js";
import { originalOf } from "../../src/ast/update.js";
import { parse, reprint, transform, updated, walk } from "../../src/index.js";
import { applyEdits } from "../../src/source/text-edit.js";
import { lines } from "../codemod/helpers.js";
import { SAMPLES } from "../support/samples.js";

/** The node with `_x` after the letters of its name, if it has one. */
function renamed(node) {
  const field = "methodName" in node ? "methodName" : "name";
  return /^(?:c?send|const|casgn|[icg]v(?:ar|asgn))$/.test(node.type)
    ? updated(node, { [field]: node[field].replace(/\w+/, "$&_x") })
    : null;
}

function replacementsIn({ ast }, isChosen) {
  const replacements = new Map();
  walk(ast, {
    enter: (node) => void (renamed(node) && isChosen(node, renamed(node)) && replacements.set(node, renamed(node))),
  });
  return replacements;
}

test("a token that is put in directly gives what writing and reading back gives", { tags: "slow" }, () => {
  let count = 0;
  for (const { source } of SAMPLES.filter((_, index) => index % 4 === 0)) {
    const parsed = parse(source, { partial: true });
    const tokens = replacementsIn(parsed, (node, tree) => tokenEditOf(node, tree, parsed.source) !== null);
    const tree = transform(parsed.ast, (node) => (tokens.has(originalOf(node)) ? renamed(node) : node));
    expect(applyEdits(source, replaceNodes(parsed, tokens).edits)).toBe(reprint(parsed, tree));
    count += tokens.size;
  }
  expect(count).toBeGreaterThan(100);
});

test.each([
  [lines("A.call(b,", "       c)"), lines("A_x.call(b,", "         c)")],
  [lines("A     = 1", "Other = 2"), lines("A_x   = 1", "Other = 2")],
  [lines("f(A:)", "A"), lines("f(A: A_x)", "A_x")],
])("the writer takes over where more than the name changes: %j", (source, expected) => {
  const parsed = parse(source);
  const replacements = replacementsIn(parsed, ({ name }) => name === "A");
  expect(applyEdits(source, replaceNodes(parsed, replacements).edits)).toBe(expected);
});
