import { describe, expect, test } from "vitest";
import { BOOKS, exchanges, movedText } from "./moves.js";
import { moved } from "./refactoring.js";

test("a constant of the singleton class goes along", () => {
  const text = (name) => `module ${name}\n  class << self\n    MOST = 1\n    def most = MOST\n  end\nend\n`;
  exchanges(text("Till"), "Till", "Desk", text("Desk"));
  expect(movedText(text("Till"), "Till", "Books::Till")).toContain("def most = MOST");
  const nested = `module Shop\n${text("Till").replace(/^(?=.)/gm, "  ")}end\n`;
  expect(movedText(nested, "Shop::Till", "Books::Old::Till")).toContain("def most = MOST");
  expect(() => moved({ "a.rb": text("Till") }, "Till::MOST", "MOST")).toThrow("stands in a singleton class");
});

test.each([
  ["BasicObject", "", "::Books::Bill"],
  ["Slate", "class Slate < BasicObject; end", "::Books::Bill"],
  ["Slate", "if old? then Slate = Blank else Slate = ::BasicObject end", "::Books::Bill"],
  ["Slate", "class Slate; end", "Books::Bill"],
])("under %s, with %j, the top level is reached as %s", (superclass, slate, path) => {
  const text = (path) => `module Shop\n  class Proxy < ${superclass}\n    def bill = ${path}.new\n  end\nend\n`;
  const others = { "bill.rb": "module Shop\n  class Bill; end\nend\n", "slate.rb": slate };
  expect(movedText(text("Bill"), "Shop::Bill", "Books::Bill", others)).toBe(text(path));
});

test("a path before the name of a singleton method gets parentheses", () => {
  const others = { ...BOOKS, "bill.rb": "class Bill; end\n" };
  expect(movedText("def Bill.sum = 1\n", "Bill", "Books::Bill", others)).toBe("def (Books::Bill).sum = 1\n");
});

test("a path from `described_class` gives way to the new one", () => {
  const spec = (path) => `describe(Shop) { it { ${path}.new } }\n`;
  const others = { "b.rb": "module Shop\n  class Bill; end\n  RATE = 2\nend\n" };
  expect(movedText(spec("described_class::Bill"), "Shop::Bill", "Books::Tab", others)).toBe(spec("Books::Tab"));
  expect(movedText(spec("described_class::Bill"), "Shop::Bill", "Shop::Tab", others)).toBe(
    spec("described_class::Tab"),
  );
});

test("a path from a value grows, if the new name is within the old namespace", () => {
  const others = { "b.rb": "module Shop\n  class Bill; end\nend\n" };
  const text = (path) => `shop = Shop\nshop::${path}.new\n`;
  expect(movedText(text("Bill"), "Shop::Bill", "Shop::Old::Tab", others)).toBe(text("Old::Tab"));
});

describe("a private class that leaves its namespace", () => {
  const till = { "b.rb": "module Shop\n  def self.bill = Bill.new\nend\n" };

  test("is no longer private", () => {
    const text = "module Shop\n  class Bill\n  end\n\n  private_constant :Bill\nend\n";
    expect(moved({ "a.rb": text, ...till }, "Shop::Bill", "Books::Old::Tab")).toMatchObject({
      changed: { "a.rb": "module Books\n  module Old\n    class Tab\n    end\n  end\nend\n" },
      notes: ["private a.rb:2"],
    });
    expect(movedText(text, "Shop::Bill", "Shop::Tab", till)).toBe(text.replaceAll("Bill", "Tab"));
  });

  test.each([":Bill, :A", ":A, :Bill"])("leaves the others of %s private", (list) => {
    const text = `module Shop\n  A = 1\n  private_constant ${list}\nend\n`;
    const others = { "b.rb": "module Shop\n  class Bill; end\nend\n" };
    expect(movedText(text, "Shop::Bill", "Tab", others)).toBe(text.replace(list, ":A"));
  });
});

test("a superclass is still opened first, if its own file loads the subclass before it", () => {
  const after = (bill) =>
    moved(
      { "lib/bill.rb": bill, "lib/bill/slip.rb": "class Bill\n  class Slip < Bill; end\nend\n" },
      "Bill::Slip",
      "Slip",
    ).files["lib/slip.rb"];
  expect(after('require "bill/slip"\nclass Bill; end\n')).toBe("class Bill\nend\nclass Slip < Bill; end\n");
  expect(after('class Bill; end\nrequire "bill/slip"\n')).toBe("class Slip < Bill; end\n");
});

test("`self` as a superclass is spelled out", () => {
  const text = "class Bill\n  class Slip < self; end\nend\n";
  expect(movedText(text, "Bill::Slip", "Bill::Old::Slip", {})).toContain("class Slip < Bill; end");
});

test("a constant of a class without a name is no obstacle", () => {
  const text = (name) => `class ${name}; end\nClass.new.const_set(:A, ${name})\n`;
  expect(movedText(text("Bill"), "Bill", "Invoice", {})).toBe(text("Invoice"));
});

describe("strings", () => {
  const BILL = { "a.rb": "module Shop; class Bill; end; end" };
  const after = (files) => moved({ ...BILL, ...files }, "Shop::Bill", "Books::Invoice").files;

  test.each([
    ['eval "::Shop::Bill"', 'eval "::Books::Invoice"'],
    ['a = "Shop::Bill.new(1)"', 'a = "Books::Invoice.new(1)"'],
    ['a = "Shop::Bill::#{b}"', 'a = "Books::Invoice::#{b}"'],
    ['a = "Shop::Bill"', 'a = "Shop::Bill"'],
    ['a = "Bill.new"', 'a = "Bill.new"'],
  ])("%s becomes %s", (text, expected) => expect(after({ "b.rb": text })["b.rb"]).toBe(expected));

  test("a test follows the full name, unless the program writes it too", () => {
    const spec = { "spec/b.rb": "expect(a.inspect).to match(/#<Shop::Bill:0x/)" };
    expect(after(spec)["spec/b.rb"]).toContain("#<Books::Invoice:0x");
    expect(after({ ...spec, "b.rb": 'def inspect = "#<Shop::Bill:0x1>"' })).toMatchObject(spec);
  });

  test("a message of the program holds back only the tests that may expect it", () => {
    const spec = (first) => `raise_error(/a Shop::Bill, not/); include("${first}")`;
    const files = { "b.rb": 'raise "wanted a Shop::Bill, not this"', "spec/b.rb": spec("Shop::Bill") };
    expect(after(files)).toMatchObject({ ...files, "spec/b.rb": spec("Books::Invoice") });
  });

  test("code that the body evaluates names the old namespace", () => {
    const files = { "a.rb": 'module Shop; RATE = 1; class Bill; class_eval "def a = RATE + b::RATE"; end; end' };
    expect(after(files)["a.rb"]).toContain('"def a = Shop::RATE + b::RATE"');
  });
});

describe("a namespace that a gem has too", () => {
  const files = {
    "a.rb": "module Dry; module Wine; include Dry::Core::Constants; class Cask; EMPTY_ARRAY; end; end; end",
  };

  test("is still there when the project leaves it", () => {
    expect(moved(files, "Dry::Wine", "Wine")).toMatchObject({ refused: [], notes: [] });
  });

  test.each(["class Post < Mail::Adapter; end", "Mail::Adapter.register_as(:post)"])("shows in `%s`", (line) => {
    const text = "module Mail\n  class Adapter\n    class Pigeon; end\n  end\nend\n";
    expect(movedText(text, "Mail::Adapter::Pigeon", "Pigeon", { "b.rb": line })).toBe("class Pigeon; end\n");
  });

  test("keeps the constants that dry-core sets in it", () => {
    expect(moved(files, "Dry::Wine::Cask", "Cask").files["a.rb"]).toContain("class Cask; Dry::Wine::EMPTY_ARRAY; end");
  });

  test("gets a note when it moves", () => {
    expect(moved(files, "Dry", "Wet").notes).toContain("unknown-constant a.rb:1");
  });
});

test("a class that has the name of its namespace is found from outside", () => {
  const { files, refused } = moved(
    { "a.rb": "module Shop; class Shop; end; class Bill; Shop; end; end" },
    "Shop::Bill",
    "Tab",
  );
  expect([refused, files["a.rb"]]).toEqual([[], "module Shop; class Shop; end; end; class Tab; Shop::Shop; end"]);
});

describe("references", () => {
  const others = { ...BOOKS, "bill.rb": "module Shop\n  class Bill\n    MOST = 1\n  end\nend\n" };

  test.each([
    ["module Shop; Bill::MOST; end", "module Shop; Books::Invoice::MOST; end"],
    ["module Books; Shop::Bill; end", "module Books; Invoice; end"],
    ["::Shop::Bill; class A < Shop::Bill; MOST; end", "::Books::Invoice; class A < Books::Invoice; MOST; end"],
    ["module A; Books = 1; Shop::Bill; end", "module A; Books = 1; ::Books::Invoice; end"],
    [
      "module Shop; class A; has_one :a, class_name: 'Bill'; end; end",
      "module Shop; class A; has_one :a, class_name: 'Books::Invoice'; end; end",
    ],
    ["module Books; Invoice; end; class Invoice; end", "module Books; ::Invoice; end; class Invoice; end"],
    ["Shop::Bill.new(1,\n               2)", "Books::Invoice.new(1,\n                   2)"],
    ["module Other; class Bill; end; Bill; end", "module Other; class Bill; end; Bill; end"],
  ])("%j", (before, after) => expect(movedText(before, "Shop::Bill", "Books::Invoice", others)).toBe(after));

  test("the last name may stay", () => {
    exchanges(
      "Shop::Bill; ::Shop::Bill::MOST\nclass Shop::Bill; end",
      "Shop::Bill",
      "Books::Bill",
      "Books::Bill; ::Books::Bill::MOST\nclass Books::Bill; end",
    );
  });

  test("within one namespace only the last name changes", () => {
    const marked = "module Shop; class OLD; end; OLD; Shop::OLD; ::Shop::OLD; const_get(:OLD); end";
    exchanges(marked.replaceAll("OLD", "Bill"), "Shop::Bill", "Shop::Tab", marked.replaceAll("OLD", "Tab"));
  });

  test("what the new namespace would hide is spelled from the top", () => {
    expect(
      movedText("class Bill\n  Set\nend\n", "Bill", "Books::Bill", { "b.rb": "module Books; class Set; end; end" }),
    ).toBe("module Books\n  class Bill\n    ::Set\n  end\nend\n");
  });
});

test("what Rails derives from the name is listed", () => {
  const files = {
    "app/models/crate.rb": "class Crate < ApplicationRecord\n  has_many :lids\nend\n",
    "app/models/ship.rb": "class Ship < ApplicationRecord\n  has_many :crates\nend\n",
    "app/controllers/crates_controller.rb": "class CratesController; end",
    "app/views/crates/show.html.erb": "",
    "config/routes.rb": "resources :crates",
    "test/fixtures/crates.yml": "a:\n  type: Crate",
  };
  expect(moved(files, "Crate", "Box").notes).toEqual([
    "table app/models/crate.rb:1",
    "foreign-key app/models/crate.rb:2",
    "stored app/models/crate.rb:1",
    "routes config/routes.rb:1",
    "views app/views/crates/",
    "views test/fixtures/crates.yml",
    "related app/controllers/crates_controller.rb:1",
    "derived app/models/ship.rb:2",
    "other-file test/fixtures/crates.yml:2",
  ]);
});

test.each([
  [{ "a.rb": "module Shop; class Bill; end; end; class Tab; end" }, "`Tab` is taken"],
  [{ "shop/bill.rb": "module Shop; class Bill; end; end", "Tab.rb": "" }, "tab.rb is there already"],
  [{ "a.rb": "module Shop\n  if a\n    class Bill; end\n  end\nend" }, "in a condition or a block"],
  [{ "a.rb": "module Shop\n  class Bill\n  end\nend if a" }, "has other code too"],
  [{ "a.rb": "module Shop\n  using A\n  class Bill; end\nend" }, "the reach of a `using`"],
  [{ "a.rb": "module Shop\n  A = 1\n  private_constant :A\n  class Bill; A; end\nend" }, "`Shop::A` is private"],
  [{ "a.rb": "class Shop\n  a = 1\n  class Bill; end\n  B = a\nend" }, "has a local"],
  [{ "a.rb": "module Shop; class Bill; end; end; Shop.const_get(:Bill)" }, "in its old namespace"],
  [{ "a.rb": "module Shop; class Bill; end; end", "b.rb": "Shop.class" }, "`Shop` would not be found"],
  [{ "a.rb": "module Shop; class Bill; end; end", "b.rb": "Bill.new(" }, "cannot be parsed"],
])("a move is refused in %j", (files, reason) => {
  expect(moved(files, "Shop::Bill", "Tab").refused).toEqual([expect.stringContaining(reason)]);
});

test("a path from `described_class` stays one while the class is within that", () => {
  const spec = (path) => `module Shop\n${path[0]}end\ndescribe(Shop) { it { described_class::${path[1]}.new } }\n`;
  const [flat, nested] = [
    ["  class Bill\n  end\n", "Bill"],
    ["  module Old\n    class Bill\n    end\n  end\n", "Old::Bill"],
  ];
  exchanges(spec(flat), "Shop::Bill", "Shop::Old::Bill", spec(nested));
});

test("a file that finds a namespace's constants through `include` finds the new one so too", () => {
  const others = { "b.rb": "module Shop; RATE = 2; end\nmodule Desk; class Bill; end; end\n" };
  const text = (names) => `class Check\n  include Shop\n  def a = [${names}]\nend\n`;
  expect(movedText(text("RATE, Desk::Bill"), "Desk::Bill", "Shop::Bill", others)).toBe(text("RATE, Bill"));
  expect(movedText(text("Desk::Bill"), "Desk::Bill", "Shop::Bill", others)).toBe(text("Shop::Bill"));
});

test("what a script includes at the top level is not in reach of a body that leaves", () => {
  const text = "module Shop\n  class Bill\n    def till = Till\n  end\nend\n";
  const others = { "till.rb": "module Shop; class Till; end; end\n", "examples/a.rb": "include Shop\n" };
  expect(movedText(text, "Shop::Bill", "Books::Bill", others)).toBe(
    "module Books\n  class Bill\n    def till = Shop::Till\n  end\nend\n",
  );
});

test("a name that is one of the top level too keeps its namespace", () => {
  const others = { "b.rb": "module Shop; RATE = 2; class KeyError; end; end\n" };
  const text = (head, rate) => `module ${head}\n  class Bill\n    def a = [Shop::KeyError, ${rate}]\n  end\nend\n`;
  expect(movedText(text("Desk", "Shop::RATE"), "Desk::Bill", "Shop::Bill", others)).toBe(text("Shop", "RATE"));
});
