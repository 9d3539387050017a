import { describe, expect, test } from "vitest";
import { parse, toSexp, unparse } from "../../src/index.js";
import {
  CORNER_VERSIONS,
  cornerOptions,
  cornerTopics,
  oneLine,
  readCorners,
  TREE_VERSION,
} from "../support/corners.js";

const options = cornerOptions(TREE_VERSION);

function verdict(source, ruby) {
  return parse(source, cornerOptions(ruby)).diagnostics.some(({ severity }) => severity === "error") ? "-" : "+";
}

function treeOf(source) {
  const { ast } = parse(source, options);
  return ast ? oneLine(toSexp(ast)) : "";
}

describe.each(cornerTopics())("%s", (topic) => {
  test.each(readCorners(topic).map((corner) => [corner.source, corner]))("%j", (source, { verdicts, tree }) => {
    const ours = CORNER_VERSIONS.map((ruby, index) => (verdicts[index] === "?" ? "?" : verdict(source, ruby)));
    expect(ours.join("")).toBe(verdicts);
    if (tree === undefined) return;
    expect(treeOf(source)).toBe(tree);
    const printed = unparse(parse(source, options).ast, options);
    expect([verdict(printed, TREE_VERSION), treeOf(printed)], printed).toEqual(["+", tree]);
  });
});
