import { describe, expect, test } from "vitest";
import { moved, ruby } from "./refactoring.js";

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

  test("a name that no file defines is listed, since `const_missing` or an `eval` may find it", () => {
    const notesWith = (code) =>
      moved({ "a.rb": "module Shop\n  class Flag; end\nend\n", "b.rb": code }, "Shop::Flag", "Shop::Switch").notes;
    expect(notesWith("class Form\n  field Flag\nend\n")).toEqual(["computed b.rb:2"]);
    expect(notesWith("field ::Flag")).toEqual([]);
    expect(notesWith("class Flag; end\nfield Flag")).toEqual([]);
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

test("an `autoload` goes to its place among sorted ones, and takes a namespace that held it alone", () => {
  const shop = (line) => `module Shop\n  autoload :Aisle, "shop/aisle"\n${line}  autoload :Till, "shop/till"\nend\n`;
  const files = {
    "lib/all.rb": 'module Desk\n  autoload :Bill, "desk/bill"\nend\n\nrequire "shop"\n',
    "lib/shop.rb": shop(""),
    "lib/desk/bill.rb": "module Desk\n  class Bill\n  end\nend\n",
  };
  expect(moved(files, "Desk::Bill", "Shop::Bill").files).toEqual({
    "lib/all.rb": 'require "shop"\n',
    "lib/shop.rb": shop('  autoload :Bill, "shop/bill"\n'),
    "lib/shop/bill.rb": "module Shop\n  class Bill\n  end\nend\n",
  });
});

test.each([
  ["shop-bill.gemspec", ["gem lib/shop/bill.rb:1"]],
  ["lib/shop-bill.rb", ["gem lib/shop/bill.rb:1"]],
  ["shop.gemspec", []],
])("a class that the gem is named after is listed, beside %s", (path, notes) => {
  const files = { [path]: "", "lib/shop/bill.rb": "module Shop; class Bill; end; end" };
  expect(moved(files, "Shop::Bill", "Shop::Invoice").notes).toEqual(notes);
});
