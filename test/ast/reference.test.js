import { expect, test } from "vitest";
import { SCHEMA } from "../../src/ast/schema/schema.js";
import { parse, walk } from "../../src/index.js";

/** As the notes in docs/nodes.md say. */
const OPTIONS = {
  __FILE__: { emit: { fileLineAsLiterals: false } },
  __LINE__: { emit: { fileLineAsLiterals: false } },
  forward_args: { emit: { forwardArg: false } },
  in_match: { ruby: "2.7", emit: { matchPattern: false } },
  blocknilarg: { ruby: "4.1" },
};

test.each(Object.entries(SCHEMA))("the example of %s has that node", (type, { example }) => {
  const { ast, diagnostics } = parse(example, OPTIONS[type]);
  const types = [];
  walk(ast, { enter: (node) => void types.push(node.type) });
  expect(types).toContain(type);
  expect(diagnostics.length > 0).toBe(type === "error");
});
