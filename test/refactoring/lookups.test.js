// Names that the program builds at run time.
import { describe, expect, test } from "vitest";
import { moved, refusalsOf, renamed, renames } from "./refactoring.js";

const refusal = (name, place) =>
  `${place}: the program finds \`${name}\` only by a name that is built here; change that too, and add --force`;

describe("a method that the program never calls by its name", () => {
  const printer = (line) => `class Printer; def visit_list = 1\n${line}\nend`;

  test.each([
    'def visit(type) = send("visit_#{type}")',
    'def visit(type) = public_send("visit_" + type)',
    'NAMES = Hash.new { |_, type| :"visit_#{type}" }; def visit(type) = send(NAMES[type])',
  ])("is refused with %s", (line) => {
    for (const name of ["visit_list", "Printer#visit_list"])
      expect(refusalsOf(printer(line), name, "visit_array")).toEqual([refusal("visit_list", "a.rb:2")]);
  });

  test("is refused though a test calls it", () => {
    const files = { "a.rb": printer('def visit(a) = send("visit_#{a}")'), "test/a.rb": "Printer.new.visit_list" };
    expect(refusalsOf(files, "visit_list", "visit_array")).toEqual([refusal("visit_list", "a.rb:2")]);
  });

  test.each([
    ["it is called too", 'def visit(type) = visit_list && send("visit_#{type}")'],
    ["nothing sends the string", 'def title(type) = t("visit_#{type}")'],
    ["the string goes to another object", 'def visit(type) = Mailer.new.send("visit_#{type}")'],
  ])("gets only a note if %s", (_, line) => {
    const { refused, notes } = renamed({ "a.rb": printer(line) }, "visit_list", "visit_array");
    expect(refused).toEqual([]);
    expect(notes).toContain("computed a.rb:2");
  });
});

describe("a class that the program never names", () => {
  const shop = (line) => ({ "a.rb": `module Shop; class CashTill; end\n${line}\nend` });

  test.each([
    "def self.till(kind = :cash_till) = const_get(kind.to_s.camelize)",
    'def self.till(kind = "cash") = const_get("#{kind.capitalize}Till")',
  ])("is refused with %s", (line) => {
    expect(moved(shop(line), "Shop::CashTill", "Shop::Drawer").refused).toEqual([refusal("CashTill", "a.rb:2")]);
    expect(refusalsOf(shop(line), "Shop::CashTill", "Drawer")).toEqual([refusal("CashTill", "a.rb:2")]);
  });

  test("gets only a note if no word of the program gives its name", () => {
    const files = shop("def self.all = constants.map { |name| const_get(name) }");
    expect(moved(files, "Shop::CashTill", "Shop::Drawer")).toMatchObject({
      refused: [],
      notes: expect.arrayContaining(["computed a.rb:2"]),
    });
  });
});

test.each([
  ["def partial = self.class.name.demodulize", ["class-name a.rb:2"]],
  ["def self.key = name.underscore", ["class-name a.rb:2"]],
  ["def title = name.downcase", []],
  ["def inspect = self.class.name", []],
])("with `%s` above a class, a new name gets %j", (line, notes) => {
  expect(renames("Bill", "Tab", `class Base\n${line}\nend\nclass OLD < Base; end`)).toEqual(notes);
});
