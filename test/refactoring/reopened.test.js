import { describe, expect, test } from "vitest";
import { moved, renamed } from "./refactoring.js";

const PATCH = 'require "clock"\nmodule Clock\n  class Zone\n    def label = 1\n  end\nend\n';
const outcomeOf = ({ refused, notes }) => [...refused, ...notes.filter((note) => note.startsWith("reopened"))];

describe("a class that the project only opens again", () => {
  test("cannot move if it is Ruby's", () => {
    expect(outcomeOf(moved({ "lib/ext/string.rb": "class String\nend\n" }, "String", "Text"))).toEqual([
      "lib/ext/string.rb:1: `String` is of Ruby: the project only opens it again",
    ]);
  });

  test.each([
    ["Clock::Zone.get(1)", "get"],
    ["Clock::Zone.new.offset_at(1)", "offset_at"],
    ["Clock::Zone::UTC", "UTC"],
  ])("is a gem's if %s finds nothing here", (use, member) => {
    const files = { "a.rb": PATCH, "b.rb": use };
    const refusal = `a.rb:3: \`Clock::Zone\` is of \`clock\`: the project only opens it again, and takes \`${member}\` from there at b.rb:1`;
    expect(outcomeOf(moved(files, "Clock::Zone", "Clock::Area"))).toEqual([refusal]);
    expect(outcomeOf(renamed(files, "Clock::Zone", "Area"))).toEqual([refusal]);
  });

  test("is listed if nothing proves it", () => {
    expect(outcomeOf(moved({ "a.rb": PATCH }, "Clock::Zone", "Clock::Area"))).toEqual(["reopened a.rb:3"]);
    expect(outcomeOf(renamed({ "a.rb": PATCH }, "Clock::Zone#label", "title"))).toEqual(["reopened a.rb:4"]);
  });

  test("may have had a constant that the project assigns", () => {
    const files = { "a.rb": PATCH.replace("def label", "LIMIT") };
    expect(outcomeOf(renamed(files, "Clock::Zone::LIMIT", "MOST"))).toEqual(["reopened a.rb:4"]);
  });

  test.each([
    ["GEM", ["reopened a.rb:2"]],
    ["PATH", []],
  ])("goes by the gems under %s in the lock file", (section, outcome) => {
    const files = { "a.rb": PATCH.replace(/.*\n/, ""), "Gemfile.lock": `${section}\n  specs:\n    clock (1.0)\n` };
    expect(outcomeOf(moved(files, "Clock::Zone", "Clock::Area"))).toEqual(outcome);
  });

  test("stays when the project's own class of its name is renamed", () => {
    const files = { "a.rb": PATCH, "b.rb": "module Shop; class Zone; end; end\n[Shop::Zone, Clock::Zone.get(1)]\n" };
    expect(renamed(files, "Zone", "Area").changed).toEqual({
      "b.rb": "module Shop; class Area; end; end\n[Shop::Area, Clock::Zone.get(1)]\n",
    });
  });

  test("follows a bare name that nothing else has, as after an upgrade", () => {
    const outcome = renamed({ "a.rb": PATCH, "b.rb": "Clock::Zone.get(1)" }, "Zone", "Area");
    expect([outcome.files["b.rb"], outcomeOf(outcome)]).toEqual(["Clock::Area.get(1)", ["reopened a.rb:3"]]);
  });
});

test.each([
  ["a file of its name", { "lib/clock/zone.rb": PATCH }],
  ["a namespace with a file", { "a.rb": PATCH, "lib/clock.rb": "" }],
  ["a superclass", { "a.rb": PATCH.replace("Zone", "Zone < Object") }],
  ["a namespace of no gem", { "a.rb": PATCH.replace('"clock"', '"time"') }],
])("a class is the project's if it has %s", (_, files) => {
  expect(outcomeOf(moved({ ...files, "b.rb": "Clock::Zone.get(1)" }, "Clock::Zone", "Clock::Area"))).toEqual([]);
});
