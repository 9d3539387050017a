import { describe, expect, test } from "vitest";
import { BOOKS, exchanges, movedText } from "./moves.js";
import { moved, ruby } from "./refactoring.js";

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

  test.each([
    ["module Shop::Old\n  class Bill\n  end\n\n  A = 1\nend\n", "$1module Shop::Old\n  A = 1\nend\n"],
    ["module Shop::Old\n  A = 1\n\n  class Bill\n  end\nend\n", "module Shop::Old\n  A = 1\nend\n\n$2"],
  ])("a namespace is opened as the file opens it, in %j", (inside, outside) => {
    const bill = "module Desk\n  class Bill\n  end\nend\n";
    exchanges(inside, "Shop::Old::Bill", "Desk::Bill", outside.replace("$1", `${bill}\n`).replace("$2", bill));
  });

  test("a compact head further down is no model, since what it needs may be loaded later", () => {
    const rest = 'require "shop"\nmodule Shop::Old\nend\n';
    expect(movedText(`module Desk\n  class Bill; end\nend\n${rest}`, "Desk::Bill", "Shop::Old::Bill")).toBe(
      `module Shop\n  module Old\n    class Bill; end\n  end\nend\n${rest}`,
    );
  });

  test("a class is not opened before it gets its superclass", () => {
    expect(moved({ "a.rb": "class Bill; end\nclass Till < Base; end" }, "Bill", "Till::Bill").refused).toEqual([
      "a.rb:1: `Till` is defined only further down",
    ]);
  });

  test("namespaces that are not indented stay so", () => {
    const text = (...names) =>
      `${names.map((name) => `module ${name}\n`).join("")}class Bill\n  A = 1\nend\n${"end\n".repeat(names.length)}`;
    exchanges(text("Shop"), "Shop::Bill", "Books::Old::Bill", text("Books", "Old"));
    exchanges(text("Shop"), "Shop::Bill", "Shop::Old::Bill", text("Shop", "Old"));
  });

  test("only the namespace that takes the place of a flat one is flat", () => {
    const text = (outer, inner) => `module ${outer}\nmodule ${inner}\n  class Bill; end\nend\nend\n`;
    exchanges(text("Shop", "Old"), "Shop::Old::Bill", "Books::New::Bill", text("Books", "New"));
  });

  test("a licence stays at the top", () => {
    exchanges(
      "# Copyright A\nclass Bill\nend\n",
      "Bill",
      "Books::Bill",
      "# Copyright A\nmodule Books\n  class Bill\n  end\nend\n",
    );
  });

  test("a compact name gets the namespaces that nothing defines, and loses them on the way back", () => {
    const text = (name) => `# A bill.\nclass ${name}\nend\n`;
    const declared = "module Desk; end\nmodule Desk::Old; end\n\n";
    exchanges(text("Shop::Bill"), "Shop::Bill", "Desk::Old::Bill", declared + text("Desk::Old::Bill"));
    exchanges(
      text("Shop::Bill"),
      "Shop::Bill",
      "Shop::Old::Bill",
      `module Shop::Old; end\n\n${text("Shop::Old::Bill")}`,
    );
  });

  test.each(["Desk.name", "class Desk::Pen; end", "def Desk.open = 1"])("an empty namespace stays for %s", (use) => {
    const text = (name) => `module Desk; end\n\nclass ${name}\nend\n`;
    expect(movedText(text("Desk::Bill"), "Desk::Bill", "Books::Bill", { ...BOOKS, "b.rb": use })).toBe(
      text("Books::Bill"),
    );
  });

  test("a class within the moved one needs no namespace of its own", () => {
    const others = { ...BOOKS, "b.rb": "class Shop::Bill; end\n" };
    expect(movedText("class Shop::Bill::Line\nend\n", "Shop::Bill", "Desk::Bill", others)).toBe(
      "class Desk::Bill::Line\nend\n",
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

describe("the comments and blank lines of a body", () => {
  test("an `end` says what it closes, if the old one did", () => {
    exchanges(
      ruby`
        module Shop
          class Bill
          end # class Bill
        end # module Shop
      `,
      "Shop::Bill",
      "Books::Old::Tab",
      ruby`
        module Books
          module Old
            class Tab
            end # class Tab
          end # module Old
        end # module Books
      `,
    );
    exchanges("class Bill\nend # Bill\n", "Bill", "Tab", "class Tab\nend # Tab\n");
  });

  const DOCUMENTED = ruby`
    module Shop
      # Rings a Bill up.
      class Till # :nodoc:

        # The paper.
        class Bill
        end

        def ring = 1
      end
    end
  `;

  test("a head goes on below the class with its comments", () => {
    exchanges(
      DOCUMENTED,
      "Shop::Till::Bill",
      "Books::Bill",
      ruby`
        module Books
          # The paper.
          class Bill
          end
        end

        module Shop
          # Rings a Bill up.
          class Till # :nodoc:

            def ring = 1
          end
        end
      `,
    );
  });

  test("such a comment gets the new name too", () => {
    const { files, refused } = moved({ "a.rb": DOCUMENTED }, "Shop::Till::Bill", "Books::Tab", { also: ["comments"] });
    expect([refused, files["a.rb"]]).toEqual([[], expect.stringContaining("module Shop\n  # Rings a Tab up.\n")]);
  });

  test("an `end` goes above the class with its comments", () => {
    const last = "module Shop\n  A = 1\n\n  class Bill\n  end\n\nend # rubocop:enable all\n";
    const split = "module Shop\n  A = 1\n\nend # rubocop:enable all\n\nmodule Books\n  class Bill\n  end\nend\n";
    exchanges(last, "Shop::Bill", "Books::Bill", split);
  });

  test("the padding of two heads does not add up in one", () => {
    const padded = "module Shop\n\n  module Old\n\n    class Bill\n    end\n\n  end\n\nend\n";
    expect(movedText(padded, "Shop::Old::Bill", "Books::Bill")).toBe("module Books\n\n  class Bill\n  end\n\nend\n");
  });
});

describe("a class that comes to stand between two parts of its namespace", () => {
  const parts = (first, second) => `class Till\n  ${first}\nend\n\nclass Bill\nend\n\nclass Till\n  ${second}\nend\n`;
  const whole = (first, second) => `class Till\n  ${first}\n\n  class Bill\n  end\n\n  ${second}\nend\n`;

  test.each([
    ["a = 1", "def b = a", "def b = a"],
    ["private", "private\n\n  def b = 1", "def b = 1"],
  ])("joins them after %j", (first, second, joined) => {
    exchanges(parts(first, second), "Bill", "Till::Bill", whole(first, joined));
  });

  test.each([
    ["a = 1", "B = a"],
    ["private", "def b = 1"],
  ])("leaves them apart if %j would reach %j", (first, second) => {
    expect(movedText(parts(first, second), "Bill", "Till::Bill")).toBe(
      `class Till\n  ${first}\n\n  class Bill\n  end\nend\n\nclass Till\n  ${second}\nend\n`,
    );
  });

  test("takes their indentation", () => {
    expect(movedText("module Till\nA = 1\nend\n\nclass Bill\n  B = 2\nend\n", "Bill", "Till::Bill")).toBe(
      "module Till\nA = 1\n\nclass Bill\n  B = 2\nend\nend\n",
    );
  });
});
