import { describe, expect, test } from "vitest";
import { moved, ruby } from "./refactoring.js";

const BOOKS = { "books.rb": "module Books; end\nmodule Shop; RATE = 2; end\n" };

function movedText(text, from, to, others = BOOKS) {
  const { files, refused } = moved({ "a.rb": text, ...others }, from, to);
  expect(refused).toEqual([]);
  return files["a.rb"];
}

/** And back again. */
function exchanges(first, from, to, second, others) {
  expect(movedText(first, from, to, others)).toBe(second);
  expect(movedText(second, to, from, others)).toBe(first);
}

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

describe("the nesting", () => {
  const bill = ruby`
    # frozen_string_literal: true

    module Shop
      # One order's bill.
      class Bill
        def sum = RATE * 3

        def text = <<~A + <<-B
          shifted
        A
          as it is
        B
      end
    end
  `;

  test.each([["\n"], ["\r\n"]])("grows, with lines that end in %j", (lineBreak) => {
    const deeper = ruby`
      # frozen_string_literal: true

      module Shop
        module Old
          # One order's bill.
          class Bill
            def sum = RATE * 3

            def text = <<~A + <<-B
              shifted
            A
            as it is
            B
          end
        end
      end
    `;
    const [first, second] = [bill, deeper].map((text) => text.replaceAll("\n", lineBreak));
    exchanges(first, "Shop::Bill", "Shop::Old::Bill", second);
  });

  test("changes, and the body names its old namespace", () => {
    const invoice = bill.replace("Shop", "Books").replace("class Bill", "class Invoice").replace("RATE", "Shop::RATE");
    exchanges(bill, "Shop::Bill", "Books::Invoice", invoice);
  });

  test("goes, and a string of several lines stays as it is", () => {
    exchanges(
      'module Shop\n  class Bill\n    A = "a\n    b"\n  end\nend\n',
      "Shop::Bill",
      "Bill",
      'class Bill\n  A = "a\n    b"\nend\n',
    );
  });

  test.each([
    ["class Shop::Bill < Base\nend\n", "class Books::Invoice < Base\nend\n"],
    ["module Shop; class Bill; end; end\n", "module Books; class Invoice; end; end\n"],
    ["module Shop\n\tBill = Struct.new(:a)\nend", "module Books\n\tInvoice = Struct.new(:a)\nend"],
    [
      "module Shop\n  class Bill; end\n  class Bill::Line; end\nend\n",
      "module Books\n  class Invoice; end\n  class Invoice::Line; end\nend\n",
    ],
  ])("keeps the style of %j", (first, second) => exchanges(first, "Shop::Bill", "Books::Invoice", second));

  test.each([
    [
      "module Shop\n  class Till\n    A = 1\n\n    class Bill; end\n  end\n\n  B = 2\nend\n",
      "module Shop\n  class Till\n    A = 1\n  end\nend\n\nclass Bill; end\n\nmodule Shop\n  B = 2\nend\n",
    ],
    [
      "module Shop\n  class Till\n    class Bill; end\n    B = 2\n  end\nend\n",
      "class Bill; end\nmodule Shop\n  class Till\n    B = 2\n  end\nend\n",
    ],
  ])("is split and joined at any depth in %j", (first, second) => exchanges(first, "Shop::Till::Bill", "Bill", second));

  test("a class in a namespace that moves keeps its compact name", () => {
    const { files } = moved({ "app/models/admin/user.rb": "class Admin::User\nend\n" }, "Admin", "Back::Office");
    expect(files).toEqual({ "app/models/back/office/user.rb": "class Back::Office::User\nend\n" });
  });

  test("a class is not opened before it gets its superclass", () => {
    expect(moved({ "a.rb": "class Bill; end\nclass Till < Base; end" }, "Bill", "Till::Bill").refused).toEqual([
      "a.rb:1: `Till` is defined only further down",
    ]);
  });

  test("a licence stays at the top", () => {
    exchanges(
      "# Copyright A\nclass Bill\nend\n",
      "Bill",
      "Books::Bill",
      "# Copyright A\nmodule Books\n  class Bill\n  end\nend\n",
    );
  });

  test("a compact name is opened up where nothing defines the new namespace", () => {
    expect(movedText("class Shop::Bill\nend\n", "Shop::Bill", "Desk::Bill")).toBe(
      "module Desk\n  class Bill\n  end\nend\n",
    );
  });

  test("a module with more in it is split, so that all runs in its old order, and is joined on the way back", () => {
    const before = ruby`
      module Shop
        class Base; end

        # A bill.
        class Bill < Base
        end

        class Copy < Bill; end
      end
    `;
    exchanges(
      before,
      "Shop::Bill",
      "Books::Bill",
      ruby`
      module Shop
        class Base; end
      end

      module Books
        # A bill.
        class Bill < Shop::Base
        end
      end

      module Shop
        class Copy < Books::Bill; end
      end
    `,
    );
  });
});

describe("a body that is split", () => {
  test("says its `private` again", () => {
    const before = ruby`
      class Shop
        private

        class Bill; end

        def a = 1
      end
    `;
    expect(moved({ "a.rb": before }, "Shop::Bill", "Tab").files["a.rb"]).toBe(ruby`
      class Shop
        private
      end

      class Tab; end

      class Shop
        private

        def a = 1
      end
    `);
  });

  test("may have a local that ends before the cut", () => {
    const { files } = moved({ "a.rb": "class Shop; a = 1; class Bill; end; def b(a) = a; end" }, "Shop::Bill", "Tab");
    expect(files["a.rb"]).toBe("class Shop; a = 1; end; class Tab; end; class Shop; def b(a) = a; end");
  });
});

test("a namespace says a superclass of Ruby's again, since either file may be loaded first", () => {
  const files = { "a.rb": "module Shop; class Bill; end; end", "b.rb": "class Fault < StandardError; end" };
  const { changed, notes } = moved(files, "Shop::Bill", "Fault::Bill");
  expect([changed, notes]).toEqual([{ "a.rb": "class Fault < StandardError; class Bill; end; end" }, []]);
});

test.each([
  [
    '%w[bill till].each { |a| require "shop/#{a}" }',
    "Shop::Paper::Tab",
    '%w[paper/tab till].each { |a| require "shop/#{a}" }',
  ],
  ['["shop/bill"].each { |a| require a }', "Tab", '["tab"].each { |a| require a }'],
  ['%w[bill].each { |a| require_relative "shop/#{a}" }', "Tab", '%w[../tab].each { |a| require_relative "shop/#{a}" }'],
  ['%w[bill].each { |a| require "shop/#{a}" }', "Tab", null],
  ['%w[bill].each { |a| require "shop/#{a}"; log(a) }', "Shop::Tab", null],
])("a file that %s loads is followed to %s, or listed", (loop, to, expected) => {
  const { files, notes } = moved(
    { "lib/all.rb": loop, "lib/shop/bill.rb": "module Shop; class Bill; end; end" },
    "Shop::Bill",
    to,
  );
  expect([files["lib/all.rb"], notes]).toEqual(expected === null ? [loop, ["glob lib/all.rb:1"]] : [expected, []]);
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

describe("files", () => {
  test("its own, its folder and its tests go along, and the paths follow", () => {
    const files = {
      "lib/shop.rb": 'require "shop/bill"\nrequire_relative "shop/bill/line"\nrequire "billing"\nmodule Shop; end\n',
      "lib/shop/bill.rb":
        'require_relative "till"\nmodule Shop\n  class Bill\n    FORM = File.join(__dir__, "bill", "form.txt")\n  end\nend\n',
      "lib/shop/till.rb": 'require_relative "./bill.rb"\n',
      "lib/shop/bill/line.rb": 'require File.expand_path("../../till", __FILE__)\nclass Shop::Bill::Line\nend\n',
      "lib/shop/bill/form.txt": "form",
      "lib/books.rb": "module Books; end\n",
      "spec/shop/bill_spec.rb": 'require_relative "../helper"\ndescribe Shop::Bill\n',
      "shop.gemspec": "files = %w[lib/shop.rb lib/shop/bill.rb]\n",
    };
    const there = moved(files, "Shop::Bill", "Books::Invoice");
    expect(there.files).toEqual({
      "lib/shop.rb":
        'require "books/invoice"\nrequire_relative "books/invoice/line"\nrequire "billing"\nmodule Shop; end\n',
      "lib/books/invoice.rb":
        'require_relative "../shop/till"\nmodule Books\n  class Invoice\n    FORM = File.join(__dir__, "invoice", "form.txt")\n  end\nend\n',
      "lib/shop/till.rb": 'require_relative "../books/invoice.rb"\n',
      "lib/books/invoice/line.rb":
        'require File.expand_path("../../../shop/till", __FILE__)\nclass Books::Invoice::Line\nend\n',
      "lib/books/invoice/form.txt": "form",
      "lib/books.rb": "module Books; end\n",
      "spec/books/invoice_spec.rb": 'require_relative "../helper"\ndescribe Books::Invoice\n',
      "shop.gemspec": "files = %w[lib/shop.rb lib/books/invoice.rb]\n",
    });
    expect(moved(there.files, "Books::Invoice", "Shop::Bill").files).toEqual({
      ...files,
      "lib/shop/till.rb": 'require_relative "bill.rb"\n',
    });
  });

  test("an `autoload` goes to its new namespace", () => {
    const files = {
      "lib/shop.rb": 'module Shop\n  autoload :Bill, "shop/bill"\n  autoload :Till, "shop/till"\nend\n',
      "lib/books.rb": 'module Books\n  autoload :Page, "books/page"\nend\n',
      "lib/shop/bill.rb": "class Shop::Bill; end\n",
    };
    expect(moved(files, "Shop::Bill", "Books::Invoice").files).toEqual({
      "lib/shop.rb": 'module Shop\n  autoload :Till, "shop/till"\nend\n',
      "lib/books.rb": 'module Books\n  autoload :Page, "books/page"\n  autoload :Invoice, "books/invoice"\nend\n',
      "lib/books/invoice.rb": "class Books::Invoice; end\n",
    });
  });

  describe("an `autoload`", () => {
    const after = (text, to) =>
      moved({ "lib/shop.rb": text, "lib/shop/bill.rb": "module Shop\n  class Bill; end\nend\n" }, "Shop::Bill", to)
        .files["lib/shop.rb"];
    const eager = ruby`
      module Shop
        eager_autoload do
          autoload :Bill
          autoload :Till
        end
      end
    `;

    test("of Active Support gets the path that it can no longer derive", () => {
      expect(after(eager, "Shop::Old::Bill")).toBe(ruby`
        module Shop
          eager_autoload do
            module Old
              autoload :Bill, "shop/old/bill"
            end
            autoload :Till
          end
        end
      `);
    });

    test("goes above a body that cannot be split", () => {
      expect(after(eager, "Books::Tab")).toBe(ruby`
        module Books
          autoload :Tab, "books/tab"
        end

        module Shop
          eager_autoload do
            autoload :Till
          end
        end
      `);
    });

    test("leaves a local behind", () => {
      const text = 'module Shop\n  root = __dir__\n  autoload :Bill, root + "/shop/bill"\n  A = root\nend\n';
      expect(after(text, "Tab")).toBe('autoload :Tab, "tab"\n\nmodule Shop\n  root = __dir__\n  A = root\nend\n');
    });

    test("without a path takes its file along, whatever else that defines", () => {
      const files = { "lib/shop.rb": eager, "lib/shop/bill.rb": "class Shop::Bill; end\nclass Shop::Slip; end\n" };
      expect(Object.keys(moved(files, "Shop::Bill", "Shop::Tab").files)).toEqual(["lib/shop.rb", "lib/shop/tab.rb"]);
    });

    describe("of a namespace that the class leaves", () => {
      const files = (paper) => ({
        "a.rb": "Shop::Paper::Bill",
        "lib/shop.rb": 'module Shop\n  autoload :Paper, "shop/paper"\nend\n',
        "lib/shop/paper.rb": `module Shop\n  module Paper\n    SIZE = 1\n    ${paper}\n  end\nend\n`,
      });
      const shop = (feature) => ({
        files: { "lib/shop.rb": `module Books\n  autoload :Tab, "${feature}"\nend\n\n${files("")["lib/shop.rb"]}` },
        notes: [],
      });

      test("gets that of the class above it", () => {
        const own = { "lib/shop/paper/bill.rb": "module Shop\n  module Paper\n    class Bill; end\n  end\nend\n" };
        const all = { ...files('autoload :Bill, "#{__dir__}/paper/bill"'), ...own };
        expect(moved(all, "Shop::Paper::Bill", "Books::Tab")).toMatchObject(shop("books/tab"));
      });

      test("gets a new one above it, if the class had none", () => {
        expect(moved(files("class Bill; end"), "Shop::Paper::Bill", "Books::Tab")).toMatchObject(shop("shop/paper"));
      });
    });

    test("loses its receiver", () => {
      expect(after('module Shop; end\nShop.autoload :Bill, "shop/bill"\n', "Books::Tab")).toBe(
        'module Shop; end\nmodule Books\n  autoload :Tab, "books/tab"\nend\n',
      );
    });
  });

  test("an `autoload` that stays in a file of the old namespace is listed", () => {
    const files = {
      "lib/shop.rb": 'module Shop\n  autoload :Bill, "shop/bill"\n  autoload :Till, "shop/till"\nend\n',
      "lib/shop/bill.rb": "class Shop::Bill; end\n",
    };
    expect(moved(files, "Shop::Bill", "Books::Bill").notes).toEqual(["load-order lib/shop.rb:2"]);
    expect(moved(files, "Shop::Bill", "Shop::Old::Bill").notes).toEqual([]);
  });

  test.each([
    ["inflect.acronym 'OAuth'", "OAuthKey", "oauth_key", []],
    ['loader.inflector.inflect("key_io" => "KeyIO")', "KeyIO", "key_io", []],
    ["", "HTMLKey", "html_key", ["inflection app/lib/key.rb:1"]],
  ])("the name follows the inflections %j", (setting, name, file, notes) => {
    const outcome = moved({ "app/lib/key.rb": "class Key; end", "config/a.rb": setting }, "Key", name);
    expect([outcome.changed[`app/lib/${file}.rb`], outcome.notes]).toEqual([`class ${name}; end`, notes]);
  });

  test("Zeitwerk's entry for the old name goes to a new one that needs it", () => {
    const files = (file, name) => ({
      [`app/lib/${file}.rb`]: `class ${name}; end`,
      "config/a.rb": `inflector.inflect("io" => "IO", "${file}" => "${name}")`,
    });
    expect(moved(files("dsl", "DSL"), "DSL", "KeyDSL")).toMatchObject({ files: files("key_dsl", "KeyDSL"), notes: [] });
  });

  test("the folder of a test moves only if it has tests", () => {
    const files = { "lib/bill.rb": "class Bill; end", "test/bill_test.rb": "Bill", "test/bill/sample.rb": "" };
    expect(Object.keys(moved(files, "Bill", "Tab").files)).toContain("test/bill/sample.rb");
    expect(Object.keys(moved({ ...files, "test/bill/a_test.rb": "" }, "Bill", "Tab").files)).toContain(
      "test/tab/sample.rb",
    );
  });

  test.each([
    ["junit", "JUnit", "JUnitReport", "junit_report"],
    ["junit_report", "JUnitReport", "JUnit", "junit"],
    ["junit", "JUnit", "TestReport", "test_report"],
  ])("%s.rb keeps its spelling of the words that stay", (file, from, to, newFile) => {
    const { files } = moved({ [`lib/${file}.rb`]: `class ${from}; end` }, from, to);
    expect(files).toEqual({ [`lib/${newFile}.rb`]: `class ${to}; end` });
  });

  test("one that defines other things too stays, and is listed", () => {
    expect(moved({ "lib/bill.rb": "class Bill; end\nclass Till; end\n" }, "Bill", "Tab")).toMatchObject({
      changed: { "lib/bill.rb": "class Tab; end\nclass Till; end\n" },
      notes: ["file-stays lib/bill.rb:2"],
    });
  });

  test("a `require` follows from any folder that the path spells the name from", () => {
    const files = {
      "src/shop/bill.rb": "class Shop::Bill; end",
      "a.rb": 'module Shop; end; require "shop/bill"; require "bill"',
    };
    expect(moved(files, "Shop::Bill", "Shop::Tab").files["a.rb"]).toBe(
      'module Shop; end; require "shop/tab"; require "bill"',
    );
  });

  test.each([
    ["require Rails.root.join('lib', 'shop', 'bill')", "require Rails.root.join('lib', 'shop', 'old', 'tab')"],
    ['load File.join(ROOT, "lib/shop", "bill.rb")', 'load File.join(ROOT, "lib", "shop", "old", "tab.rb")'],
    ['require File.join(LIB, "shop", "bill")', 'require File.join(LIB, "shop", "old", "tab")'],
    ['require "#{LIB}/shop/bill"', 'require "#{LIB}/shop/old/tab"'],
    ['require SHOP + "/bill"', 'require SHOP + "/old/tab"'],
    ['File.read(folder.join("bill.rb"))', 'File.read(folder.join("old/tab.rb"))'],
    ['require_shop "bill"', 'require_shop "old/tab"'],
    ["%w[bill till].each { |a| require_shop a }", "%w[old/tab till].each { |a| require_shop a }"],
    ['link_to "#{host}/shop/bill"', 'link_to "#{host}/shop/bill"'],
    ['names.join("bill")', 'names.join("bill")'],
  ])("from a folder that is computed, %s becomes %s", (text, expected) => {
    const files = { "lib/shop/bill.rb": "module Shop; class Bill; end; end", "a.rb": text };
    expect(moved(files, "Shop::Bill", "Shop::Old::Tab").files["a.rb"]).toBe(expected);
  });

  test.each([
    ["another file ends so too", "Shop::Tab", { "lib/books/bill.rb": "" }],
    ["the file leaves that folder", "Books::Bill", {}],
  ])("a path from a folder that is computed is listed if %s", (_, to, others) => {
    const files = { "lib/shop/bill.rb": "module Shop; class Bill; end; end", "a.rb": 'require "#{A}/bill"', ...others };
    const outcome = moved(files, "Shop::Bill", to);
    expect([outcome.files["a.rb"], outcome.notes]).toEqual([files["a.rb"], ["glob a.rb:1"]]);
  });

  test("a `require` follows from the folder above that of the outermost namespace", () => {
    const files = {
      "lib/core/shop/paper/bill.rb": "module Shop; class Bill; end; end",
      "a.rb": 'require "shop/paper/bill"',
    };
    expect(moved(files, "Shop::Bill", "Shop::Tab").files["a.rb"]).toBe('require "shop/paper/tab"');
  });

  test("a name that is built from the namespace is listed", () => {
    expect(
      moved({ "a.rb": 'module Shop; class Bill; end; end\n"Shop::#{a}"' }, "Shop::Bill", "Shop::Tab").notes,
    ).toEqual(["computed a.rb:2"]);
  });

  test("one outside the named paths is a refusal, though it only moves", () => {
    const files = { "app/models/bill.rb": "class Bill; end", "test/models/bill_test.rb": "" };
    expect(moved(files, "Bill", "Tab", { only: "app/" }).refused).toEqual([
      "test/models/bill_test.rb:1: this file must change, and is outside the paths that you named",
    ]);
  });

  test("a path to a file that has the name of a folder ends in that name", () => {
    const line = (first, second) =>
      `require_relative "../${first}"\nrequire_relative "${second}"\nROOT = File.expand_path("../..", __dir__)\n`;
    const files = {
      "lib/shop.rb": "module Shop; end",
      "lib/shop/bill.rb": "class Shop::Bill; end",
      "lib/shop/bill/line.rb": `class Shop::Bill\n${line("bill", "../../shop")}end`,
    };
    expect(moved(files, "Shop::Bill", "Shop::Tab").files["lib/shop/tab/line.rb"]).toBe(
      `class Shop::Tab\n${line("tab", "../../shop")}end`,
    );
  });

  test("a computed path is listed, though the file keeps its folder", () => {
    const files = {
      "lib/shop.rb": 'module Shop; end\n%w[a].each { |name| require "shop/#{name}" }\nDir["#{__dir__}/shop/*.rb"]',
      "lib/shop/bill.rb": "class Shop::Bill; end",
    };
    expect(moved(files, "Shop::Bill", "Shop::Tab").notes).toEqual(["glob lib/shop.rb:2"]);
  });

  test("the test of a namesake stays", () => {
    const files = {
      "app/models/user.rb": "class User; end",
      "app/models/admin/user.rb": "class Admin::User; end",
      "spec/models/user_spec.rb": "describe(User) { Admin::User }",
      "spec/models/admin/user_spec.rb": "describe(Admin::User) { User }",
    };
    const specsAfter = (...names) =>
      Object.keys(moved(files, ...names).files)
        .filter((path) => path.startsWith("spec"))
        .sort();
    expect(specsAfter("Admin::User", "Admin::Staff")).toEqual([
      "spec/models/admin/staff_spec.rb",
      "spec/models/user_spec.rb",
    ]);
    expect(specsAfter("User", "Member")).toEqual(["spec/models/admin/user_spec.rb", "spec/models/member_spec.rb"]);
  });

  test("the lists of RuboCop follow", () => {
    const files = { "lib/bill.rb": "class Bill; end", ".rubocop_todo.yml": "- 'lib/bill.rb'\n- old/lib/bill.rb" };
    expect(moved(files, "Bill", "Tab").files[".rubocop_todo.yml"]).toBe("- 'lib/tab.rb'\n- old/lib/bill.rb");
  });

  test("what the body may have found in its old namespace is listed", () => {
    const body = "module Shop\n  class Lid; end\n  class Bill\n    has_many :lids\n    [Utils, File]\n  end\nend\n";
    expect(moved({ "a.rb": body }, "Shop::Bill", "Bill").notes).toEqual(["derived a.rb:4", "unknown-constant a.rb:5"]);
  });

  test("a gem's constant that the project spells with the old namespace gets that namespace", () => {
    const files = {
      "a.rb": "module Shop\n  class Bill\n    include Core::Sums\n  end\nend\n",
      "b.rb": "Shop::Core\nmodule Shop; end",
    };
    const result = moved(files, "Shop::Bill", "Bill");
    expect([result.files["a.rb"], result.notes]).toEqual(["class Bill\n  include Shop::Core::Sums\nend\n", []]);
    expect(moved(files, "Shop::Bill", "Shop::Old::Bill").files["a.rb"]).toContain("include Core::Sums");
  });

  test("a class that the autoloader found in the file of another is listed", () => {
    const files = { "app/models/bill.rb": "class Bill\n  class Line; end\n  def sum = 1\nend\n" };
    expect(moved(files, "Bill::Line", "Books::Line").notes).toEqual(["file-stays app/models/bill.rb:2"]);
    expect(moved(files, "Bill::Line", "Bill::Item").notes).toEqual([]);
  });

  test("a name that is Ruby's until the class is loaded is listed", () => {
    const files = {
      "a.rb": "module Shop\n  class KeyError < Exception; end\nend\n",
      "b.rb": "module Shop\n  class Lost < KeyError\n    def f = KeyError\n  end\n  Shop::KeyError\nend\n",
    };
    expect(moved(files, "Shop::KeyError", "Shop::NoKey").notes).toEqual(["load-order b.rb:2"]);
  });

  test("a name that `const_missing` may find is listed", () => {
    const files = { "a.rb": "module Shop\n  class Flag; end\nend\n", "b.rb": "class Form\n  field Flag\nend\n" };
    const hook = { "c.rb": "def Form.const_missing(name) = Shop.find(name)\n" };
    expect(moved({ ...files, ...hook }, "Shop::Flag", "Shop::Switch").notes).toEqual(["computed b.rb:2"]);
    expect(moved(files, "Shop::Flag", "Shop::Switch").notes).toEqual([]);
  });

  test("a glob that a file leaves is listed", () => {
    const files = {
      "lib/a.rb": 'Dir["#{__dir__}/shop/*.rb"]',
      "lib/shop/bill.rb": "module Shop\n  class Bill; end\nend",
    };
    expect(moved(files, "Shop::Bill", "Shop::Old::Bill").notes).toEqual(["glob lib/a.rb:1"]);
  });
});

describe("under an autoloader", () => {
  const RAILS = { "config/application.rb": "" };
  const NESTED = {
    ...RAILS,
    "app/jobs/a.rb": "Bill::Line.new",
    "app/models/bill.rb": ruby`
      # frozen_string_literal: true

      # == Schema

      require "csv"
      require "json"

      class Bill
        RATE = 2

        # One thing that is sold.
        class Line
          def to_csv = CSV.generate_line([RATE])
        end

        def first = Line.new
      end
    `,
  };

  test("a class that leaves the one around it gets a file of its own", () => {
    expect(moved(NESTED, "Bill::Line", "Books::Entry")).toMatchObject({
      refused: [],
      changed: {
        "app/jobs/a.rb": "Books::Entry.new",
        "app/models/bill.rb": ruby`
          # frozen_string_literal: true

          # == Schema

          require "csv"
          require "json"

          class Bill
            RATE = 2

            def first = Books::Entry.new
          end
        `,
        "app/models/books/entry.rb": ruby`
          # frozen_string_literal: true

          require "csv"

          module Books
            # One thing that is sold.
            class Entry
              def to_csv = CSV.generate_line([Bill::RATE])
            end
          end
        `,
      },
    });
  });

  test.each([
    ["it stays within that class", "Bill::Old::Line", {}],
    ["no other file names it", "Books::Entry", { "app/jobs/a.rb": "" }],
  ])("it gets none if %s", (_, to, others) => {
    expect(Object.keys(moved({ ...NESTED, ...others }, "Bill::Line", to).files)).toEqual(Object.keys(NESTED));
  });

  test("its new file overwrites none", () => {
    expect(moved({ ...NESTED, "app/models/books/entry.rb": "" }, "Bill::Line", "Books::Entry").refused).toEqual([
      "app/models/bill.rb:12: app/models/books/entry.rb is there already, and would be overwritten",
    ]);
  });

  test.each([
    ["app/models", RAILS],
    ["lib", { "config/application.rb": "config.autoload_lib(ignore: [])" }],
    ["lib", { "lib/shop.rb": "Zeitwerk::Loader.for_gem.setup" }],
  ])("a file in %s moves with what else it defines, given %j", (folder, settings) => {
    const files = { ...settings, [`${folder}/bill.rb`]: "class Bill; end\nclass Till; end\n" };
    expect(moved(files, "Bill", "Tab")).toMatchObject({
      changed: { [`${folder}/bill.rb`]: null, [`${folder}/tab.rb`]: "class Tab; end\nclass Till; end\n" },
      notes: [`file-moves ${folder}/bill.rb:2`],
    });
  });

  test("a class that leaves a namespace with an `autoload` is listed", () => {
    const files = { "a.rb": 'autoload :Bill, "bill"', "bill.rb": "class Bill\n  class Line; end\nend\n" };
    expect(moved(files, "Bill::Line", "Books::Line").notes).toEqual(["file-stays bill.rb:2"]);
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
