import { expect, test } from "vitest";
import { locationViewChunks } from "../../src/formats/views/locations.js";
import { treeViewChunks } from "../../src/formats/views/tree.js";
import { parse } from "../../src/index.js";

function view(chunks, code, painters) {
  const { ast, source } = parse(code);
  return [...chunks(ast, source, painters)].join("");
}

test("the tree view names fields, forms and positions", () => {
  expect(view(treeViewChunks, 'a("😀") if\n  []')).toBe(`if (ifModifier) 1:1-2:5
├─ condition: array 2:3-2:5
│  └─ elements: []
├─ ifTrue: send 1:1-1:7
│  ├─ receiver: nil
│  ├─ methodName: :a
│  └─ args[0]: str 1:3-1:6
│     └─ value: "😀"
└─ ifFalse: nil
`);
});

test("the location view underlines each range, under tabs and wide characters", () => {
  expect(view(locationViewChunks, "\t[:日本,\n]")).toBe(`array 1:2-2:2
1 |         [:日本,
  |         ~~~~~~~... expression
  |         ~ begin
2 | ]
  | ~ end

sym 1:3-1:6
1 |         [:日本,
  |          ~~~~~ expression
  |          ~ begin
`);
});

test("a very long line is shown as an excerpt for each range", () => {
  const lines = view(locationViewChunks, `[${"1, ".repeat(2000)}]`).split("\n");
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(200);
  expect(lines.filter((line) => line.endsWith("~ expression"))).toHaveLength(2000);
});

test("painters colour the parts", () => {
  const tag = (name) => (text) => `<${name}>${text}</>`;
  const painters = { type: tag("t"), field: tag("f"), value: tag("v"), position: tag("p"), ranges: [tag(1), tag(2)] };
  expect(view(treeViewChunks, "1", painters)).toBe("<t>int</> <p>1:1-1:2</>\n└─ <f>value:</> <v>1</>\n");
  expect(view(locationViewChunks, ":a", painters)).toContain("<1>~~ expression</>\n<p>  |</> <2>~ begin</>\n");
});

test.each([treeViewChunks, locationViewChunks])("a program with no code shows nothing", (chunks) => {
  expect(view(chunks, "# a")).toBe("");
});
