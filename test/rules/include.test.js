import { loadRules } from "rubyast/rules";
import { describe, expect, test } from "vitest";
import { mistakesOf, oneRule, reported, rulesOf } from "./helpers.js";

const BASE = `rules:
  - { id: old/a, pattern: a, replacement: b }
  - { id: old/x, pattern: x, severity: warning }
  - { id: other, pattern: y }
`;
const idsOf = ({ rules }) => rules.map(({ id }) => id);

describe("include", () => {
  test("included rules come first, and paths are from the file that names them", () => {
    const rules = rulesOf({
      "lint/r.yml": "include: ../base.yml\nrules: [{ id: own, pattern: a, replacement: c }]",
      "base.yml": BASE,
    });
    expect([idsOf(rules), rules.rewrite("a").code]).toEqual([["old/a", "old/x", "other", "own"], "b"]);
  });

  test("a rule that is reached twice counts once", () => {
    const files = { "r.yml": "include: [m.yml, ./base.yml]", "m.yml": "include: [base.yml]", "base.yml": BASE };
    const rules = loadRules(["r.yml", "base.yml"], { read: (path) => files[path] });
    expect(reported(rules, "x")).toEqual(["1 old/x"]);
  });

  test.each([
    ["only: old", ["old/a", "old/x"]],
    ["except: [old/a, other]", ["old/x"]],
    ["only: [old], except: old/x", ["old/a"]],
  ])("%s", (choice, ids) => {
    expect(idsOf(rulesOf({ "r.yml": `include: [{ from: base.yml, ${choice} }]`, "base.yml": BASE }))).toEqual(ids);
  });

  test("a recipe is included by its name", () => {
    expect(rulesOf("include: hash-labels").rewrite("f :a => 1").code).toBe("f a: 1");
  });

  test("severities: an id wins over its group, and an error over a warning", () => {
    const files = { "r.yml": "include: base.yml\nseverities: { old/x: error, old: warning }", "base.yml": BASE };
    const severities = (names) =>
      loadRules(names, { read: (path) => files[path] }).rules.map(({ severity }) => severity);
    expect(severities(["r.yml"])).toEqual(["warning", "error", "error"]);
    expect(severities(["r.yml", "base.yml"])).toEqual(["error", "error", "error"]);
  });

  test.each([
    ["include: [bas.yml]", "r.yml:1:11: no such rule file or recipe"],
    ["include: hash-label", "did you mean `hash-labels`?"],
    ["include: r.yml", "r.yml:1:10: a file cannot include itself"],
    ["include: rules.mjs", "runs no code"],
    ["include: [{ from: base.yml, only: [od] }]", "r.yml:1:36: no rule has the id `od`; did you mean `old`?"],
    ["include: base.yml\nseverities: { new: error }", "r.yml:2:15: no rule has the id `new`"],
    ["include: base.yml\nrules: [{ id: other, pattern: z }]", "r.yml:2:15: the id `other` is repeated: base.yml:4:11"],
    ["include: bad.yml", "bad.yml:3:14: unexpected `)`"],
  ])("%j", (text, message) => {
    const files = { "r.yml": text, "base.yml": BASE, "bad.yml": oneRule("pattern: )") };
    expect(mistakesOf(files)).toEqual([expect.stringContaining(message)]);
  });
});

describe("named queries", () => {
  const QUERIES = `queries:
  model:
    pattern: ["class $C < $P; $$$; end", "module $C; extend $P; $$$; end"]
    where: { P: Record$ }
  literal: { is: { X: "{int str}" }, ignore: "spec/**" }
  defining: { pattern: "class $_; $$$; end", has: "def $M; $$$; end" }
`;
  const found = (rule, code, path) =>
    reported(rulesOf({ "r.yml": `include: q.yml\nrules: [{ id: a, ${rule} }]`, "q.yml": QUERIES }), code, { path });
  const CLASSES = "class A < Record\n f\nend\nclass B < Job\n f\nend\nmodule C\n extend Record\n f\nend\n";

  test("as a constraint, any of its patterns may match, under its own conditions", () => {
    expect(found("pattern: f, inside: { query: model }", CLASSES)).toEqual(["2 a", "9 a"]);
    expect(found("pattern: f, notInside: { query: model }", CLASSES)).toEqual(["5 a"]);
    expect(found("pattern: f, inside: { query: model }, where: { C: A }", CLASSES)).toEqual(["2 a"]);
  });

  test("its captures agree with those of the rule, in any way that it can match", () => {
    const code = "class A\n def a; end\n def b; end\n use :b\n use :c\nend";
    expect(found('pattern: "use :$M", inside: { query: defining }', code)).toEqual(["4 a"]);
    expect(found('pattern: "use :$M", notInside: { query: defining }', code)).toEqual(["5 a"]);
  });

  test("on a rule, its keys are added", () => {
    expect(found("query: model, notHas: extend($_)", CLASSES)).toEqual(["1 a"]);
    expect(found("pattern: f($X), query: literal", "f 1\nf a", "app/a.rb")).toEqual(["1 a"]);
    expect(found("pattern: f($X), query: literal", "f 1", "spec/a.rb")).toEqual([]);
  });

  test.each([
    ["query: modle", "no query has the name `modle`; did you mean `model`?"],
    ["pattern: f, query: model", "the query `model` has `pattern`, and this has it already"],
    ["query: literal", "a rule needs a `pattern` or a `node`"],
    ["pattern: f($X), inside: { pattern: g, notHas: h($X) }", "cannot be the `$X` of the outer query"],
  ])("%s", (rule, message) => {
    expect(mistakesOf(`${QUERIES}rules: [{ id: a, ${rule} }]`)).toEqual([expect.stringMatching(/^r\.yml:7:/)]);
    expect(mistakesOf(`${QUERIES}rules: [{ id: a, ${rule} }]`)[0]).toContain(message);
  });

  test("a mistake in a query is told once, where it is", () => {
    const text = "queries:\n  q: { pattern: ) }\nrules: [{ id: a, query: q }, { id: b, query: q }]";
    expect(mistakesOf(text)).toEqual([expect.stringContaining("r.yml:2:17: unexpected `)`")]);
  });

  test("they cannot use themselves, or double without end", () => {
    expect(mistakesOf("queries: { a: { has: { query: a } } }")).toEqual([expect.stringContaining("uses itself")]);
    const doubling = Array.from({ length: 40 }, (_, n) => `  q${n + 1}: { query: [q${n}, q${n}] }\n`).join("");
    expect(mistakesOf(`queries:\n  q0: { has: a }\n${doubling}`)[0]).toContain("more than 1000 times");
  });
});
