// What the tests of node patterns share with their differential suite.
import { readFileSync, writeFileSync } from "node:fs";

const ANSWERS = new URL("../search/node-pattern-answers.jsonl", import.meta.url);

/** Lines of { pattern, source, answer }. test/differential/update-node-patterns.js asks rubocop-ast for the answers. */
export function readAnswers() {
  return readFileSync(ANSWERS, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

export function writeAnswers(records) {
  writeFileSync(ANSWERS, records.map((record) => `${JSON.stringify(record)}\n`).join(""));
}

/** What a library finds, in the form of rubocop-ast's answers. */
export function answerOf({ find, PatternError }, input, node) {
  try {
    const { matches } = find(input, { node });
    return matches.map(({ start, text, captures }) => [
      start,
      text,
      ...Object.values(captures).map(({ text }) => text),
    ]);
  } catch (error) {
    if (error instanceof PatternError) return "invalid";
    throw error;
  }
}

/**
 * Our matches and those of rubocop-ast, each as [start, text, ...captures], in a form to compare. A capture that is null
 * in a match of theirs has no text there, and is left out for all matches at that start.
 */
export function comparable(ours, theirs) {
  if (typeof ours === "string" || typeof theirs === "string") return [ours, theirs];
  const unstated = new Set(
    theirs.flatMap((row) => row.flatMap((cell, at) => (cell === null ? `${row[0]} ${at}` : []))),
  );
  const line = (row) => JSON.stringify(row.map((cell, at) => (unstated.has(`${row[0]} ${at}`) ? null : cell)));
  return [ours, theirs].map((rows) => [...new Set(rows.map(line))].sort());
}

/** Every predicate and group of types, as a pattern. Of the `TYPE_type?` ones, a few stand for all. */
export const PREDICATES =
  `nil? empty? blank? present? zero? nonzero? positive? negative? between?(1,3) integer? even? odd?
  literal? basic_literal? mutable_literal? immutable_literal? truthy_literal? falsey_literal? recursive_literal?
  recursive_basic_literal? variable? reference? equals_asgn? shorthand_asgn? assignment? basic_conditional? conditional?
  loop_keyword? post_condition_loop? operator_keyword? method?(:each) method?(:lambda) method?(:super) method?(:a) arguments?
  parenthesized? block_argument? setter_method? operator_method? predicate_method? bang_method? prefix_not? prefix_bang?
  macro? bare_access_modifier? lambda? proc?
  lambda_or_proc? modifier_form? ternary? if? unless? elsif? heredoc? braces? semantic_operator? logical_operator?
  any_block any_def any_match_pattern any_str any_sym argument boolean call numeric range defined
  send_type? hash_type? mlhs_type? call_type? defined_type?`.split(/\s+/);

/** Much of what `randomPattern` asks for, in many orders. */
export const RANDOM_TARGET = `a; a(1); a(:a); b(1, 2); b(1, 1); a(1, :a); a(:b, 1); b(:a, :a, 2); a(1, 2, 1, :b)
a.b(2, "a", 1); a&.b(1); a.b.a(b); a(b(1), b(1)); a([1], [2, [1]]); b(a: 1, b: 2); a(1, a => nil)
[]; [1]; [1, 2]; [:a, 1, 1]; [1, :a, 2, :b, "a"]; [[1, 2], [1, 2], 1]; [1.0, 1, nil]; {}; { a: :a }
a[1]; a[1, 2] = 1; a[:a] += 1; -> { 1 }; a { |c| c }; b(1) { |(c, d)| a }; A::B; __LINE__; __ENCODING__
`;

const TYPES = "send send send array array int sym str call hash pair block args arg const numeric nil".split(" ");
const VALUES = [":a", ":b", ":[]", ":send", "1", "2", "1.0", '"a"', "/a/", "nil?", "%0"];

/** A pattern that is nearly always well formed. `random(n)` gives a number below n. */
export function randomPattern(random) {
  const pick = (choices) => choices[random(choices.length)];
  const some = (least, most, make) => Array.from({ length: least + random(most - least + 1) }, make).join(" ");
  const type = () => pick(TYPES);
  const head = () =>
    pick([
      type,
      type,
      type,
      () => "_",
      () => "_",
      () => `{${type()} ${type()}}`,
      () => pick("$!^`") + type(),
      () => "...",
    ])();
  const sequence = (depth) => `(${random(3) === 0 ? "send _ _" : head()} ${some(0, 3, () => term(depth - 1))})`;
  const leaves = [type, () => "_", () => "_", () => pick(["int", "sym"]), () => pick(VALUES), () => pick(["_x", "_y"])];
  const single = (depth) => {
    if (depth <= 0 || random(2) === 0) return pick(leaves)();
    const inner = () => single(depth - 1);
    return pick([
      () => sequence(depth),
      () => `(${pick(["int", "sym", "_"])} ${pick(leaves)()})`,
      () => pick("$$!^`") + inner(),
      () => `{${some(2, 3, inner)}}`,
      () => `[${some(2, 2, inner)}]`,
    ])();
  };
  const term = (depth) => {
    if (depth <= 0 || random(5) < 2) return single(depth);
    const [capture, branch] = [pick(["", "$"]), () => some(0, 2, () => term(depth - 1))];
    return pick([
      () => `${capture}...`,
      () => `${capture}${single(depth - 1)} ${pick("*+?")}`,
      () => `${capture}<${some(1, 2, () => single(depth - 1))} ${pick(["", "...", "$..."])} >`,
      () => `{${branch()} | ${branch()}}`,
    ])();
  };
  return random(5) === 0 ? single(3) : sequence(3);
}
