import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { projectOf } from "./support.js";

const PROGRAM = readFileSync(new URL("constants.rb", import.meta.url), "utf8");
const CLAIMS = [...PROGRAM.matchAll(/means (\S*?)(\w+), "(.*)"/dg)].map((match) => ({
  line: PROGRAM.slice(0, match.index).split("\n").length,
  offset: match.indices[2][0],
  name: match[3],
}));

describe("as Ruby resolves them", () => {
  test.each(CLAIMS)("line $line means $name", ({ offset, name }) => {
    expect(projectOf({ "a.rb": PROGRAM }).constantAt("a.rb", offset)).toBe(name);
  });

  test("whatever was asked before", () => {
    const project = projectOf({ "a.rb": PROGRAM });
    const backwards = CLAIMS.toReversed();
    expect(backwards.map(({ offset }) => project.constantAt("a.rb", offset))).toEqual(
      backwards.map(({ name }) => name),
    );
  });
});

/** The constant after the `^` in one of the files. */
function marked(files) {
  const [path, text] = Object.entries(files).find(([, text]) => text.includes("^"));
  return projectOf({ ...files, [path]: text.replace("^", "") }).constantAt(path, text.indexOf("^"));
}

test.each([
  ["across files", { "a.rb": "class B < A; ^X; end", "b.rb": "class A; end", "c.rb": "A::X = 1" }, "A::X"],
  ["in a view", { "a.rb": "module A; X = 1; end", "v.html.erb": "<p><%= A::^X %></p>" }, "A::X"],
  ["by autoload", { "a.rb": "module A; autoload :B, 'a/b'; end; A::^B" }, "A::B"],
  ["by a folder", { "app/models/admin/user.rb": "class Admin::User; end", "b.rb": "^Admin" }, "Admin"],
  ["by a folder of concerns", { "app/models/concerns/api_v1/a.rb": "module APIV1::A; end", "b.rb": "^APIV1" }, "APIV1"],
  ["by a folder in a module", { "lib/a/b/c.rb": "module A; class B::C; end; end", "b.rb": "A::B::^C" }, "A::B::C"],
  [
    "in class_name, by the name of the class",
    { "a.rb": "module A; class B; end; end; class A::C; has_one :x, class_name: '^B'; end" },
    "A::B",
  ],
  ["in const_get", { "a.rb": "module A; module B; C = 1; end; end; A.const_get('B::^C')" }, "A::B::C"],
  ["beside a syntax error", { "a.rb": "class A; X = 1; def f(; end; end", "b.rb": "A::^X" }, "A::X"],
  ["beside a cycle of superclasses", { "a.rb": "class A < B; X = 1; end; class B < A; ^X; end" }, "A::X"],
  ["beside a cycle of mixins", { "a.rb": "module A; include B; X = 1; end; module B; include A; ^X; end" }, "A::X"],
])("is known %s", (_, files, name) => {
  expect(marked(files)).toBe(name);
});

test.each([
  ["of a gem", { "a.rb": "class A < ActiveRecord::^Base; end" }],
  ["of a gem, with a namesake", { "a.rb": "class Version; end; Gem::^Version" }],
  ["in a folder under no autoload root", { "spec/rack/a.rb": "class ^Rack::A; end" }],
  ["behind a computed namespace", { "a.rb": "X = 1; klass::^X" }],
  ["in a computed namespace", { "a.rb": "X = 1; class klass::A; X = 2; ^X; end" }],
  ["that a subclass has anew", { "a.rb": "class A; X = 1; def f = self.class::^X; end; class B < A; X = 2; end" }],
  ["that may hide Ruby's", { "a.rb": "module A; class Set; end unless defined?(Set); ^Set; end" }],
  ["that may hide the project's", { "a.rb": "X = 1; module A; X ||= 2; ^X; end" }],
  ["behind a cycle of aliases", { "a.rb": "A = B; B = A; X = 1; A::^X" }],
  [
    "behind an alias of two",
    { "a.rb": "module B; X = 1; end; module C; X = 2; end; if c then A = B else A = C end; A::^X" },
  ],
  ["of the top level, behind a namespace", { "a.rb": "X = 1; class A; end; A::^X" }],
  ["of the ancestors of an outer body", { "a.rb": "class A; X = 1; end; class B < A; class C; ^X; end; end" }],
])("is unknown: one %s", (_, files) => {
  expect(marked(files)).toBe(null);
});

test("a chain of any length gives an answer or none", { tags: "slow" }, () => {
  const classes = Array.from({ length: 5000 }, (_, index) => `class A${index + 1} < A${index}; end\n`).join("");
  expect(marked({ "a.rb": `class A0; X = 1; end\n${classes}A50::^X` })).toBe("A0::X");
  expect(marked({ "a.rb": `class A0; X = 1; end\n${classes}A5000::^X` })).toBe(null);
  expect(marked({ "a.rb": `X = 1; ^X${".a".repeat(50_000)}; A${"::B".repeat(50_000)}` })).toBe("X");
});

describe("a project", () => {
  const files = {
    "a.rb": "module Sized; end\nmodule Loud; end\nclass Box < Gem::Base\n  include Sized\n  prepend Loud\nend\n",
    "b.rb": "module Depot\n  Carton = Box\n  class Crate < Carton\n    extend Loud\n    def seal = 1\n  end\nend\n",
  };
  const project = projectOf(files);
  const inCrate = files["b.rb"].indexOf("extend");

  test("gives ancestors and descendants", () => {
    const names = (owner) => project.ancestorsOf(owner).map(({ name, isSingleton }) => name + (isSingleton ? "." : ""));
    expect(names({ name: "Depot::Crate", isSingleton: false })).toEqual([
      "Depot::Crate",
      "Loud",
      "Box",
      "Sized",
      "Gem::Base",
    ]);
    expect(names({ name: "Depot::Crate", isSingleton: true })).toEqual(["Depot::Crate.", "Loud", "Box.", "Gem::Base."]);
    expect(project.descendantsOf("Sized")).toEqual(["Box", "Depot::Crate"]);
    expect(project.descendantsOf("Gem::Base")).toEqual(["Box", "Depot::Crate"]);
  });

  test("says what a spelling would mean", () => {
    expect(project.nestingAt("b.rb", inCrate)).toEqual(["Depot::Crate", "Depot"]);
    expect(project.resolveConstant("Crate", "b.rb", inCrate)).toBe("Depot::Crate");
    expect(project.resolveConstant("Crate", "a.rb", 0)).toBe("Crate");
    expect(project.definesConstant("Crate")).toBe(false);
  });

  test("lists the definitions of a file", () => {
    expect(project.definitions("b.rb").map(({ type, fullName }) => `${type} ${fullName}`)).toEqual([
      "module Depot",
      "constant Depot::Carton",
      "class Depot::Crate",
      "method Depot::Crate#seal",
    ]);
  });

  test("takes changes, and stays as it was", () => {
    const changed = project
      .with([{ path: "c.rb", input: "module Depot; class Box; end; end" }])
      .with([{ path: "a.rb", input: null }]);
    const offset = files["b.rb"].indexOf("Box");
    expect(changed.paths).toEqual(["b.rb", "c.rb"]);
    expect(changed.constantAt("b.rb", offset)).toBe("Depot::Box");
    expect(project.constantAt("b.rb", offset)).toBe("Box");
  });
});
