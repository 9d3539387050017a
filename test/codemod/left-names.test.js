// Notices for what a rule leaves: keywords in another order, the old name of a method, and a local that hides a call.
import { expect, test } from "vitest";
import { rewrite } from "../../src/index.js";

function noticed(source, rule) {
  return rewrite(source, rule).notices.map(({ kind, topic = kind, advice, places }) => {
    return [topic, advice, ...places.map(({ start, end }) => source.slice(start, end))];
  });
}

test("keywords that would match in another order", () => {
  const rule = { pattern: "f(a: $A, b: $B)", replacement: "g($A, $B)" };
  const source = "f(a: 1, b: 2); f(b: 1, a: 2); f(b: 1, c: 2)";
  expect(noticed(source, rule)).toEqual([["keyword-order", "to include, add --any-order", "f(b: 1, a: 2)"]]);
  expect(noticed(source, { ...rule, anyOrder: true })).toEqual([]);
});

test("the old name of a method, where the table of names has it", () => {
  const source = 'a.old; receive(:old); l.map(&:old); delegate :b, :old, to: :c; send("old"); let(:old) {}; f(:old)';
  expect(noticed(source, { pattern: "$$$R.old", replacement: "$$$R.fresh" })).toEqual([
    ["old-name", "if it means the same method, write `fresh`", ":old", "&:old", ":old", '"old"'],
  ]);
  expect(noticed(source, { pattern: "$$$R.old", replacement: "$$$R.old.to_s" })).toEqual([]);
});

test("a method of another constant is not meant", () => {
  const source = "allow(Dir).to receive(:exists?); allow(File).to receive(:exists?)";
  const [{ places }] = rewrite(source, { pattern: "File.exists?($P)", replacement: "File.exist?($P)" }).notices;
  expect(places).toEqual([{ start: 56, end: 64 }]);
});

test("the old names that `where` describes", () => {
  const rule = { pattern: "$M($$$A)", where: { M: "^(?<T>before|after)_filter$" }, replacement: "${T}_action($$$A)" };
  expect(noticed("respond_to?(:after_filter); respond_to?(:filter)", rule)).toEqual([
    ["old-name", "if it means the same method, write the new name", ":after_filter"],
  ]);
});

test("a local that hides a call of the replacement", () => {
  const source = "l.each { |tag| content_tag(:a) }; content_tag(:b); def c(tag) = content_tag(:d)";
  expect(noticed(source, { pattern: "content_tag($T)", replacement: "tag.$T" })).toEqual([
    ["local", "to call the method, write `tag()` in the replacement", "content_tag(:a)", "content_tag(:d)"],
  ]);
  expect(noticed(source, { pattern: "content_tag($T)", replacement: "tag().$T" })).toEqual([]);
});
