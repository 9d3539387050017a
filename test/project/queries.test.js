import { describe, expect, test } from "vitest";
import { find, matches, parse, PatternError, rewrite } from "../../src/index.js";
import { loadRules } from "rubyast/rules";
import { projectOf } from "./support.js";

const project = projectOf({
  "base.rb": `
    class Base < ActiveRecord::Base; end
    module Depot
      class Crate < Base; def open = 1; end
      class Time; end
    end
    class String; def shout = upcase; end
    class CratesController; def update = 1; end`,
});

/** The lines that end in `# yes` are those with a match. */
describe.each([
  [
    { pattern: "$C.now", means: { C: "Time" } },
    `
    Time.now # yes
    (::Time).now # yes
    module Depot; Time.now; end
    Depot::Time.now
    time.now`,
  ],
  [
    { pattern: "$C.now", means: { $C: ["::Depot::Time", "Date"] } },
    `
    module Depot; Time.now; end # yes
    Date.now # yes
    Time.now`,
  ],
  [
    { pattern: "class $C; $$$; end", means: { C: "Depot::Crate" } },
    `
    module Depot; class Crate; end; end # yes
    class Crate; end`,
  ],
  [
    { pattern: "$C.first", descends: { C: "ActiveRecord::Base" } },
    `
    Depot::Crate.first # yes
    class Jar < ApplicationRecord; end; Jar.first # yes
    Depot::Time.first`,
  ],
  [
    { pattern: "touch", inherits: "ActiveRecord::Base" },
    `
    class A < Base; def f = touch; end # yes
    class Depot::Crate; class << self; touch; end; end # yes
    Class.new(Base) { touch } # yes
    class B < Base; class Inner; touch; end; end
    touch`,
  ],
  [
    { pattern: "touch", notInherits: ["Base", "Comparable"] },
    `
    class A < Base; touch; end
    class B; include Comparable; touch; end
    class C; touch; end # yes`,
  ],
  [
    { pattern: "$C.new", ownConstant: { C: true } },
    `
    Depot::Time.new # yes
    Time.new
    String.new`,
  ],
  [
    { pattern: "now", ownConstant: { Time: false } },
    `
    now # yes
    module Depot; now; end`,
  ],
  [
    { pattern: "$$$R.$M", where: { M: "^open$" }, ownMethod: { M: false } },
    `
    class Depot::Crate; def f = open; end
    class Jar; def f = open; end # yes
    File.open # yes
    thing.open`,
  ],
  [
    { pattern: "$$$R.update_attributes($A)", ownMethod: { update: false } },
    `
    module Saving; def update(a) = update_attributes(a); end
    class Jar < Base; def f(a) = update_attributes(a); end # yes
    class CratesController; def f(a) = update_attributes(a); end`,
  ],
  [
    { pattern: "$R.update_attributes($A)", ownMethod: { update: false } },
    `
    crate.update_attributes(a) # yes`,
  ],
  [
    { pattern: "$M($A)", where: { M: "^(post|put)$" }, ownMethod: { M: false } },
    `
    class Feed; def post(a) = a; def run(other, &block) = other.instance_eval(&block); end
    describe("b") { let(:post) { 1 } }
    module Requests; def put(a) = a; end
    describe("a") { it { post :create } } # yes
    describe("a") { it { put :update } }`,
  ],
  [
    { pattern: "receive($M)", ownMethod: { M: false } },
    `
    receive(:shout)
    receive(:whisper) # yes`,
  ],
])("%j", (query, text) => {
  test("finds its lines", () => {
    const { matches, source } = find(text, query, { project, path: "a.rb" });
    const marked = text.split("\n").flatMap((line, index) => (line.endsWith("# yes") ? index + 1 : []));
    expect(matches.map(({ start }) => source.position(start).line)).toEqual(marked);
  });
});

test("without a project, the text is one", () => {
  const rule = { pattern: "$C.now", replacement: "$C.current", means: { C: "Time" }, keepStyle: true };
  const text = "module A; class Time; end; Time.now; end; Time.now";
  expect(rewrite(text, rule).code).toBe("module A; class Time; end; Time.now; end; Time.current");
  const parsed = parse(text);
  expect(matches(parsed.ast.statements[1], rule, parsed)).toBe(true);
  expect(() => matches(parsed.ast.statements[1], rule)).toThrow("needs the result of `parse`");
});

test("the text takes the place of its file", () => {
  const query = { pattern: "$C", means: { C: "Depot::Time" } };
  const count = (path) => find("module Depot; Time; end", query, { project, path }).matches.length;
  expect([count("a.rb"), count("base.rb")]).toEqual([1, 0]);
});

test("a later pass of a migration asks about the changed text", () => {
  const text = `
rules:
  - { id: touch, pattern: touch_up, replacement: touch, inherits: ActiveRecord::Base }
  - { id: base, pattern: Legacy, replacement: Base }
  - id: inner
    pattern: log
    replacement: trace
    inside: { pattern: "class $_ < $S; $$$; end", means: { S: Base } }
    examples:
      - { before: "class A < Base; log; end", after: "class A < Base; trace; end" }
      - { before: "module M; class Base; end; class A < Base; log; end; end", unchanged: true }
`;
  const rules = loadRules({ path: "r.yml", text });
  const { code } = rules.rewrite("class A < Legacy; touch_up; log; end", { project, path: "a.rb" });
  expect(code).toBe("class A < Base; touch; trace; end");
  expect(rules.test().map(({ failure }) => failure)).toEqual([null, null]);
});

test.each([
  [{ means: { D: "Time" } }, "`means` names `D`, which the pattern does not capture"],
  [{ means: { C: "time" } }, "`means` needs a constant such as `A::B`, not `time`"],
  [{ inherits: "A::" }, "`inherits` needs a constant"],
  [{ ownConstant: { D: true } }, "`ownConstant` names `D`"],
  [{ ownMethod: { M: true } }, "`ownMethod` names `M`"],
])("%j is a mistake", (conditions, message) => {
  const search = () => find("", { pattern: "$C.now", ...conditions });
  expect(search).toThrow(PatternError);
  expect(search).toThrow(message);
});
