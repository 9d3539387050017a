import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { editsOf, rename, rewrite } from "../../src/index.js";
import { applyEdits, composeEdits } from "../../src/source/text-edit.js";

/** The source with each edit as `⟦old→new⟧`. */
function marked(result) {
  const { text } = result.source;
  const edits = editsOf(result);
  expect(applyEdits(text, edits)).toBe(result.code);
  return applyEdits(
    text,
    edits.map((edit) => ({ ...edit, text: `⟦${text.slice(edit.start, edit.end)}→${edit.text}⟧` })),
  );
}

describe("the edits of a result are as small as a reviewer would mark them", () => {
  test.each([
    ["nap($N)", "doze($N)", "é = 1\n⟦nap→doze⟧ 2 # why\nkeep\n⟦nap→doze⟧(3)\n"],
    ["find_all($A)", "find_any($A)", "⟦find_all→find_any⟧(a)\r\nb\r\n"],
    ["$R.should == $A", "expect($R).to eq($A)", "⟦→expect(⟧total⟦.should == →).to eq(⟧price⟦→)⟧\n"],
    ["f($A, $B)", "f($B, $A)", "f(⟦a, →⟧much_longer⟦→, a⟧)\n"],
    ["trace", "", "a\n⟦trace\n→⟧b\n"],
    ['"😀"', '"😁"', '\uFEFFputs "⟦😀→😁⟧"'],
  ])("%j to %j", (pattern, replacement, expected) => {
    const source = expected.replace(/⟦([^→]*)→[^⟧]*⟧/g, "$1");
    expect(marked(rewrite(source, { pattern, replacement, keepStyle: true }))).toBe(expected);
  });

  test("of a rename", () => {
    expect(marked(rename("def nap = 1\nnap + nap\n", { from: "nap", to: "doze" }))).toBe(
      "def ⟦nap→doze⟧ = 1\n⟦nap→doze⟧ + ⟦nap→doze⟧\n",
    );
  });

  test("of a template that loses a tag", () => {
    const result = rewrite("<p>\n<% trace %>\n</p>\n", { pattern: "trace", replacement: "" }, { template: "erb" });
    expect(marked(result)).toBe("<p>\n⟦<% trace %>\n→⟧</p>\n");
  });

  test("of a result that a program has made or changed", () => {
    const result = rewrite("a 1\nb\nc 2\n", { pattern: "z", replacement: "y" });
    expect(marked(result)).toBe("a 1\nb\nc 2\n");
    expect(marked({ ...result, code: "a 3\nb\nd 2\ne\n" })).toBe("a ⟦1→3⟧\nb\n⟦c 2→d 2\ne⟧\n");
    expect(marked(Object.assign(result, { code: "b\nc 2\n" }))).toBe("⟦a 1\n→⟧b\nc 2\n");
    expect(() => editsOf("a")).toThrow("`editsOf` takes the result of `rewrite` or `rename`");
  });
});

test("composed edits do what the two lists do in turn, and are sorted and apart", () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab (\n"), maxLength: 12 });
  const choices = fc.array(fc.tuple(fc.nat(4), fc.nat(3), text), { maxLength: 4 });
  const editsIn = ({ length }, chosen) => {
    let end = -1;
    const edits = chosen.map(([gap, size, text]) => ({ start: end + gap + 1, end: (end += gap + 1 + size), text }));
    return edits.filter((edit) => edit.end <= length);
  };
  const property = fc.property(text, choices, choices, (source, earlier, later) => {
    const first = editsIn(source, earlier);
    const between = applyEdits(source, first);
    const second = editsIn(between, later);
    const edits = composeEdits(source, first, second);
    expect(applyEdits(source, edits)).toBe(applyEdits(between, second));
    edits.forEach(({ start }, index) => expect(start).toBeGreaterThan(edits[index - 1]?.end ?? -1));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
