// `ensure` adds code once where a rule matched.
import { describe, expect, test } from "vitest";
import { editsOf, indexProject, rewrite } from "../../src/index.js";
import { lines } from "./helpers.js";

/** Each row is `[source, expected]`. A second run must change nothing. */
function ensures(title, rule, rows) {
  describe(title, () => {
    test.each(rows)("%j", (source, expected = source) => {
      const result = rewrite(source, rule);
      expect([...result.refused, ...result.diagnostics]).toEqual([]);
      expect(result.code).toBe(expected);
      expect(
        editsOf(result).reduceRight(
          (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
          source,
        ),
      ).toBe(expected);
      expect(rewrite(expected, rule)).toMatchObject({ code: expected, applied: [] });
    });
  });
}

const FROZEN = "# frozen_string_literal: true";

ensures("a magic comment", { ensure: FROZEN }, [
  [lines("a"), lines(FROZEN, "", "a")],
  [lines("", "a"), lines(FROZEN, "", "a")],
  [lines("# Copyright", "class A; end"), lines(FROZEN, "", "# Copyright", "class A; end")],
  [lines("#!/usr/bin/env ruby", "a"), lines("#!/usr/bin/env ruby", FROZEN, "", "a")],
  [
    lines("#!ruby", "# -*- coding: utf-8 -*-", "# typed: true", "", "a"),
    lines("#!ruby", "# -*- coding: utf-8 -*-", "# typed: true", FROZEN, "", "a"),
  ],
  ["\ufeffa\r\n", `\ufeff${FROZEN}\r\n\r\na\r\n`],
  ["", lines(FROZEN)],
  ["#!ruby", `#!ruby\n${FROZEN}`],
  [lines("a", FROZEN), lines(FROZEN, "", "a", FROZEN)],
  [lines("# Copyright", "", "# -*- Frozen-String-Literal: TRUE -*-", "a")],
  [lines("# frozen_string_literal: false", "a")],
]);

ensures("an encoding comes first", { ensure: "# encoding: utf-8" }, [
  [lines("#!ruby", FROZEN, "a"), lines("#!ruby", "# encoding: utf-8", FROZEN, "a")],
  [lines("# vim: set fileencoding=utf-8", "a")],
]);

ensures("a file that lacks something", { ensure: FROZEN, notHas: "$_ << $_" }, [
  [lines("a << b")],
  [lines("a"), lines(FROZEN, "", "a")],
  ["", lines(FROZEN)],
]);

ensures("a require", { pattern: "uniq($A)", replacement: "Set[$A]", ensure: 'require "set"', keepStyle: true }, [
  [lines("a")],
  [lines("uniq(1)", "uniq(2)"), lines('require "set"', "", "Set[1]", "Set[2]")],
  [
    lines(FROZEN, "", "# Tags.", "class A", "  uniq(1)", "end"),
    lines(FROZEN, "", 'require "set"', "", "# Tags.", "class A", "  Set[1]", "end"),
  ],
  [lines("#!ruby", FROZEN, "uniq(1)"), lines("#!ruby", FROZEN, 'require "set"', "", "Set[1]")],
  [
    lines("require 'json'", "require 'yaml'", "uniq(1)"),
    lines("require 'json'", "require 'set'", "require 'yaml'", "Set[1]"),
  ],
  [
    lines("require 'yaml' # why", "require 'json' # so", "uniq(1)"),
    lines("require 'yaml' # why", "require 'json' # so", "require 'set'", "Set[1]"),
  ],
  [lines('require "test_helper"', "", "uniq(1)"), lines('require "test_helper"', 'require "set"', "", "Set[1]")],
  [
    lines('require "json"', "", 'require "shop/a"', "uniq(1)"),
    lines('require "json"', 'require "set"', "", 'require "shop/a"', "Set[1]"),
  ],
  [lines("uniq(1)", 'require "json"'), lines('require "set"', "", "Set[1]", 'require "json"')],
  [lines("require 'set.rb' if old?", "uniq(1)"), lines("require 'set.rb' if old?", "Set[1]")],
  [lines("def a = require('set')", "uniq(1)"), lines('require "set"', "", "def a = require('set')", "Set[1]")],
  ["require 'json'\r\nuniq(1)\r\n", "require 'json'\r\nrequire 'set'\r\nSet[1]\r\n"],
]);

ensures("a mixin", { pattern: "shout", ensure: "include Loud" }, [
  [
    lines("module A", "  class B", "    # Says.", "    def c = shout", "  end", "end"),
    lines("module A", "  class B", "    include Loud", "", "    # Says.", "    def c = shout", "  end", "end"),
  ],
  [
    lines("class A", "  include B", "  include Z", "", "  shout", "end"),
    lines("class A", "  include B", "  include Loud", "  include Z", "", "  shout", "end"),
  ],
  [
    lines("class A", "  extend B", "", "  shout", "  include C", "end"),
    lines("class A", "  extend B", "  include Loud", "", "  shout", "  include C", "end"),
  ],
  ["class A; shout; end; class B; shout; end", "class A; include Loud; shout; end; class B; include Loud; shout; end"],
  [lines("class A", "  include B, ::Loud", "  shout", "end")],
]);

ensures(
  "the class that matched",
  { pattern: "class $_ < Job; $$$; end", ensure: ["include Retry", "queue_as :low", "def retries = 3"] },
  [
    [
      lines("class A < Job; end"),
      lines("class A < Job", "  include Retry", "", "  queue_as :low", "", "  def retries = 3", "end"),
    ],
    [
      lines("class A < Job", "  def a; end", "", "  private", "", "  def b; end", "end"),
      lines(
        "class A < Job",
        "  include Retry",
        "",
        "  queue_as :low",
        "",
        "  def a; end",
        "",
        "  def retries = 3",
        "",
        "  private",
        "",
        "  def b; end",
        "end",
      ),
    ],
  ],
);

ensures(
  "a class that the rule changes",
  {
    pattern: "class $C < Old; $$$B; end",
    replacement: "class $C < New; $$$B; end",
    ensure: "include Legacy",
    keepStyle: true,
  },
  [[lines("class A < Old", "  b", "end"), lines("class A < New", "  include Legacy", "", "  b", "end")]],
);

ensures("a name from the match", { pattern: "Shop::$C", ensure: 'require "shop/${C|underscore}"' }, [
  [
    lines("Shop::TillRoll; Shop::Bag; Shop::Bag"),
    lines('require "shop/till_roll"; require "shop/bag"; Shop::TillRoll; Shop::Bag; Shop::Bag'),
  ],
]);

ensures("a block that makes a class", { pattern: "shout", ensure: "include Loud" }, [
  [
    lines("module A", "  B = Class.new do", "    shout", "  end", "end"),
    lines("module A", "  B = Class.new do", "    include Loud", "", "    shout", "  end", "end"),
  ],
  [
    lines("RSpec.describe A do", "  describe B do", "    it { shout }", "  end", "end"),
    lines("RSpec.describe A do", "  include Loud", "", "  describe B do", "    it { shout }", "  end", "end"),
  ],
  [lines("describe A do", "  context B do", "    include Loud", "    it { shout }", "  end", "end")],
]);

ensures("a class with only comments", { pattern: "class $_; end", ensure: "include Loud" }, [
  [lines("class A # why", "  # Later.", "end"), lines("class A # why", "  include Loud", "  # Later.", "end")],
]);

test("a mixin that the class inherits is not added", () => {
  const files = { "loud.rb": "module Depot; module Loud; end; end", "box.rb": "class Box; include Depot::Loud; end" };
  const project = indexProject(Object.entries(files).map(([path, input]) => ({ path, input })));
  const source = "module Depot; class Crate < Box; shout; end; class Bag; shout; end; end";
  const { code } = rewrite(source, { pattern: "shout", ensure: "include Loud" }, { project, path: "crate.rb" });
  expect(code).toBe(source.replace("Bag;", "Bag; include Loud;"));
});

test("another value is left and listed", () => {
  const { notices } = rewrite(lines("# frozen_string_literal: false", "a"), { ensure: FROZEN });
  expect(notices).toMatchObject([{ kind: "reported", topic: "other-value", places: [{ start: 0, end: 30 }] }]);
  const source = lines("class A", "  LIMIT = 1", "  b", "end");
  expect(rewrite(source, { pattern: "b", ensure: "LIMIT = 2" })).toMatchObject({
    code: source,
    notices: [{ topic: "other-value" }],
  });
});

test("a match is not rewritten where its statement has no place", () => {
  const { code, refused } = rewrite("old; class A; old; end", {
    pattern: "old",
    replacement: "shout",
    ensure: "include Loud",
  });
  expect(code).toBe("old; class A; include Loud; shout; end");
  expect(refused).toMatchObject([{ start: 0, reason: "there is no class or module around it to take `include Loud`" }]);
});

test("a refused match adds nothing", () => {
  const rule = { pattern: "f($X)", replacement: "a.$X", ensure: 'require "a"' };
  expect(rewrite("f(1 + 1)", rule)).toMatchObject({ code: "f(1 + 1)", refused: [{ start: 0 }] });
});

test("an encoding that would change the text is refused", () => {
  expect(rewrite('"é"', { ensure: "# encoding: iso-8859-1" }).refused).toHaveLength(1);
});

test("a view gets no magic comment, and is listed for a `require`", () => {
  const options = { template: "erb" };
  expect(rewrite("<%= a %>", { ensure: FROZEN }, options)).toMatchObject({
    code: "<%= a %>",
    applied: [],
    notices: [],
  });
  const result = rewrite("<%= a %>", { pattern: "a", replacement: "b", ensure: 'require "b"' }, options);
  expect(result).toMatchObject({ code: "<%= b %>", notices: [{ topic: "view" }] });
});

test.each([
  [{ ensure: "include A" }, "the rule needs a pattern"],
  [{ ensure: "# hello" }, "must be a magic one"],
  [{ ensure: "" }, "one statement or one magic comment"],
  [{ pattern: "a", ensure: "b; c" }, "one statement or one magic comment"],
  [{ pattern: "a($X)", ensure: "include $X" }, "write `${X}`"],
  [{ pattern: "a", ensure: "include(" }, "ensure:1:"],
  [{ ensure: FROZEN, inside: "a" }, "needs a pattern"],
])("%j is an error", (rule, message) => {
  expect(() => rewrite("", rule)).toThrow(message);
});
