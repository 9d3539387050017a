// Random projects of few names, which are full of cycles, reopened classes and broken files.
import fc from "fast-check";
import { expect, test } from "vitest";
import { find } from "../../src/index.js";
import { projectOf } from "./support.js";

const SETTINGS = { seed: 27, numRuns: 150 };
const name = fc.constantFrom("A", "B", "C", "D");
const method = fc.constantFrom("f", "g");
const path = fc
  .tuple(fc.constantFrom("", "", "", "::", "self::", "a::"), fc.array(name, { minLength: 1, maxLength: 2 }))
  .map(([head, names]) => head + names.join("::"));

/** Fills each `_x_` of the template with a value of the next arbitrary. */
const code = (template, ...parts) =>
  fc.tuple(...parts).map((values) =>
    template
      .split("_x_")
      .map((text, index) => text + (values[index] ?? ""))
      .join(""),
  );

const { body } = fc.letrec((tie) => ({
  body: fc.array(tie("statement"), { maxLength: 4 }).map((statements) => statements.join("\n")),
  value: fc.oneof(
    path,
    code("_x_.new", path),
    code("_x_._x_", path, method),
    method,
    fc.constantFrom(
      "@a",
      "b",
      "self.class",
      "nil",
      ":f",
      "[@a, b, :g]",
      "{ f: @a }",
      "@a[:f]",
      "b.first",
      "[*b].map(&:f)",
    ),
  ),
  statement: fc.oneof(
    { maxDepth: 3 },
    code("_x_._x_", tie("value"), method),
    code("_x_ _x_", fc.constantFrom("include", "prepend", "extend"), path),
    code("_x_ = _x_", fc.oneof(path, fc.constantFrom("@a", "b")), tie("value")),
    code("def _x__x_ = _x_", fc.constantFrom("", "self.", "A."), method, tie("value")),
    code("attr_accessor :_x_", method),
    code("_x_ << _x_", fc.constantFrom("@a", "b", "f"), tie("value")),
    code("_x_._x_ { |b| b._x_ }", tie("value"), fc.constantFrom("each", "map", "f"), method),
    code("def _x_(*b) = yield(_x_)", method, tie("value")),
    code("_x_.send(_x_)", tie("value"), tie("value")),
    code("class _x_ < _x_\n_x_\nend", path, path, tie("body")),
    code("_x_ _x_\n_x_\nend", fc.constantFrom("module", "class", "class <<"), path, tie("body")),
    code(
      "_x_ do\n_x_\nend",
      fc.oneof(
        code("_x_.class_eval", path),
        code("A = Class.new(_x_)", path),
        fc.constantFrom("included", "describe A", "b.instance_eval"),
      ),
      tie("body"),
    ),
    code(
      "def self._x_(b)\nb._x_ _x_\nend",
      fc.constantFrom("included", "extended", "inherited"),
      fc.constantFrom("include", "extend", "const_set :A,"),
      path,
    ),
  ),
}));
const cut = fc.tuple(body, fc.nat()).map(([text, at]) => text.slice(0, at % (text.length + 1)));
const files = fc.tuple(body, body, fc.oneof(body, cut)).map(([a, b, c]) => ({ "a.rb": a, "lib/a/b.rb": b, "c.rb": c }));

function answersOf(project) {
  const declarations = ["A", "B", "f", "g", "@a"].flatMap((written) => project.declarationsNamed(written));
  return {
    mentions: project.paths.flatMap((path) => project.mentionsIn(path)),
    definitions: project.definitions(),
    uses: declarations.map((declaration) => project.usesOf(declaration).map(({ verdict }) => verdict)),
    passed: declarations.map((declaration) => project.passedUsesOf(declaration).map(({ verdict }) => verdict)),
    descendants: ["A", "B"].map((name) => project.descendantsOf(name)),
  };
}

test("each mention has the range of its name, and each definition is among the uses of what it defines", () => {
  let mentionCount = 0;
  const holds = (files) => {
    const project = projectOf(files);
    for (const mention of answersOf(project).mentions) {
      const { path, start, end, name, spelling, role } = mention;
      mentionCount++;
      if (project.brokenPaths.includes(path) || name === "[]") continue;
      expect(`${spelling?.prefix ?? ""}${files[path].slice(start, end)}${spelling?.suffix ?? ""}`).toBe(name);
      if (role !== "definition") continue;
      for (const declaration of project.declarationsAt(path, start).filter((one) => one.name.endsWith(name))) {
        const use = project.usesOf(declaration).find((one) => one.mention.path === path && one.mention.start === start);
        expect(use.verdict).not.toBe("another's");
      }
    }
    for (const input of Object.values(files)) {
      const query = { pattern: "$C.$M", ownConstant: { C: true }, ownMethod: { M: false }, notInherits: "A" };
      find(input, query, { project, path: "c.rb" });
    }
  };
  fc.assert(fc.property(files, holds), SETTINGS);
  expect(mentionCount).toBeGreaterThan(2000);
});

test("a changed project answers as one that is indexed anew, in whatever order its files come", () => {
  const holds = (files, input) => {
    const project = projectOf(files);
    answersOf(project);
    const changed = project.with([{ path: "a.rb", input }]).with([{ path: "c.rb", input: null }]);
    expect(answersOf(changed)).toEqual(answersOf(projectOf({ "lib/a/b.rb": files["lib/a/b.rb"], "a.rb": input })));
  };
  fc.assert(fc.property(files, body, holds), SETTINGS);
});
