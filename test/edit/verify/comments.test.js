import { afterEach, describe, expect, test, vi } from "vitest";
import { writeRegion } from "../../../src/edit/write/region.js";
import { rewrite } from "../../../src/index.js";
import { applies, refuses } from "./helpers.js";

vi.mock("../../../src/edit/write/region.js", { spy: true });

const DELETE = ["debugger", ""];
const MAGIC = "it would change which magic comments the file has";
const PARTED = "the directive on line 1 would no longer be on the line of its code";

refuses("a magic comment would start or stop acting", [
  [...DELETE, "debugger\n# frozen_string_literal: true\na\n", MAGIC],
  [...DELETE, "debugger\n# frozen_string_literal: false\na\n", MAGIC],
  [...DELETE, "# frozen_string_literal: false\ndebugger\n# frozen_string_literal: true\na\n", MAGIC],
  [...DELETE, "debugger\n# encoding: binary\na\n", MAGIC],
  [...DELETE, "debugger\n#!/bin/ruby -w\na\n", MAGIC],
]);

test("a magic comment that is inert after code is not left on a line of its own", () => {
  const source = "debugger # shareable_constant_value: literal\nA = []\n";
  const rule = { pattern: "debugger", replacement: "" };
  expect(rewrite(source, rule)).toMatchObject({ code: source, refused: [{ reason: PARTED }] });
  expect(rewrite(source, { ...rule, keepStyle: true }).code).toBe("A = []\n");
});

refuses("a directive would act on other code", [
  ["$B if $C", "if $C\n  $B\nend", "eval(a) if b # rubocop:disable A\n", PARTED],
  ["if $C then $B end", "$B if $C", "if a # standard:disable A\n  b # steep:ignore\nend\n", PARTED],
  ["f($X)", "g($X) # rubocop:disable A", "f(1) # note\n", "the directive of the replacement"],
  [
    "if $C then $$$A else $$$B end",
    "if !$C\n  $$$B\nelse\n  $$$A\nend",
    "if c\n  # rubocop:disable A\n  a\nelse\n  b\n  # rubocop:enable A\nend\n",
    "the directive on line 6 would hold for the rest of the file",
  ],
]);

applies("a directive goes where its code goes", [
  [...DELETE, "debugger # rubocop:disable A\na\n", "a\n"],
  [...DELETE, "debugger # why # standard:disable A\na\n", "a\n"],
  [...DELETE, "debugger; a # :nocov:\n", "a # :nocov:\n"],
  ["f($X)", "begin\n  g($X)\nend", "f(a) # steep:ignore\n", "begin\n  g(a) # steep:ignore\nend\n"],
  ["$B if $C", "if $C\n  $B\nend", "def m; end if a # :nodoc:\n", "if a\n  def m; end # :nodoc:\nend\n"],
  ["class $C < A; end", "class $C < B\n  c\nend", "class D < A; end # :nodoc:\n", "class D < B # :nodoc:\n  c\nend\n"],
]);

const OFF = "# rubocop:disable A";

applies("a last line with no line break keeps its comment like any other", [
  ["alias $A $B", "alias_method $A, $B", "alias a b # :nodoc:", "alias_method :a, :b # :nodoc:"],
  ["alias $A $B", "alias_method $A, $B", `c\nalias a b ${OFF}`, `c\nalias_method :a, :b ${OFF}`],
]);

applies("a directive on a line that is written anew goes with what stands for that line", [
  ["$R.old", "$R.neu", `a\n  .b\n  .old ${OFF}\n`, `a\n  .b\n  .neu ${OFF}\n`],
  ["$R.old($$$A)", "$R.neu($$$A)", `a\n.b\n.old( ${OFF}\n1,\n2\n)\n`, `a\n.b\n.neu( ${OFF}\n1,\n2\n)\n`],
  ["one; two; three", "one\ndos\ntres", `one\ntwo ${OFF}\nthree\n`, `one\ndos ${OFF}\ntres\n`],
  [
    "begin; $$$B; rescue Exception; $$$C; end",
    "begin\n  $$$B\nrescue Failure\n  $$$C\nend",
    `begin\n  a\nrescue Exception ${OFF}\n  b\nend\n`,
    `begin\n  a\nrescue Failure ${OFF}\n  b\nend\n`,
  ],
  [
    "class $C; $$$B; def old; end; end",
    "class $C\n  $$$B\n  def neu; end\nend",
    "class D\n  a\n  def old; end # :nodoc:\nend\n",
    "class D\n  a\n  def neu; end # :nodoc:\nend\n",
  ],
]);

applies("a directive on a line that is gone goes with the code before it", [
  ["$R.old", "$R", `a\n  .b\n  .old ${OFF}\n`, `a\n  .b ${OFF}\n`],
  ["$R.where($A).first", "$R.find_by($A)", `a\n.b\n.where(1)\n.first ${OFF}\n`, `a\n.b\n.find_by(1) ${OFF}\n`],
  ["if $C then $A else $B end", "$C ? $A : $B", `if c\n  a\nelse ${OFF}\n  b\nend\n`, `c ? a : b ${OFF}\n`],
]);

// No input is known that the writer gets wrong in these ways, so its text is spoilt here.
describe("a fault of the writer", () => {
  afterEach(() => void vi.mocked(writeRegion).mockReset());

  async function reasonsWith(spoil, source) {
    const original = await vi.importActual("../../../src/edit/write/region.js");
    const write = vi.mocked(writeRegion).getMockImplementation() ?? original.writeRegion;
    vi.mocked(writeRegion).mockImplementation((...args) => {
      const written = write(...args);
      return { ...written, text: spoil(written.text) };
    });
    const { code, refused } = rewrite(source, { pattern: "f($X)", replacement: "g($X)" });
    expect(code).toBe(source);
    return refused.map(({ reason }) => reason);
  }

  test("a lost comment", async () => {
    expect(await reasonsWith((text) => text.replace(" # why", ""), "a\nf( # why\n1)\n")).toEqual([
      "the comment on line 2 would be lost",
    ]);
  });

  test("`:nodoc:` below the line that starts its definition", async () => {
    const spoil = (text) => text.replace("def a() ", "def a()\n");
    expect(await reasonsWith(spoil, "def a() f(1) end # :nodoc:\n")).toEqual([PARTED]);
  });

  test("a directive below the token that stands for its line", async () => {
    const spoil = (text) => text.replace("g(1) #", "g(\n1)#");
    expect(await reasonsWith(spoil, `f( ${OFF}\n1)\n`)).toEqual([PARTED]);
  });

  test("one lost of two that are alike", async () => {
    expect(await reasonsWith((text) => text.replace(" # why", ""), "f(1) # why\na # why\n")).toEqual([
      expect.stringContaining("would be lost"),
    ]);
  });
});
