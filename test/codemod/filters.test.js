import { expect, test } from "vitest";
import { rewrite } from "../../src/index.js";
import { KEEP_STYLE, lines, refuses, rewrites } from "./helpers.js";

for (const style of [{}, KEEP_STYLE]) {
  rewrites(
    `names through filters${style.keepStyle ? ", with the style kept" : ""}`,
    [
      ["make(:$N, $A)", "${N|camelize}.new($A)", "make(:wooden_box, 1)", "WoodenBox.new(1)"],
      ["make($N)", "${N|camelize}.new", 'make("admin/api_key")', "Admin::ApiKey.new"],
      ["make($N)", "Shop::${N | singularize | camelize}Job", "make(:people)", "Shop::PersonJob"],
      ["make($N)", "${N|camelize}::Row", "make(:box)", "Box::Row"],
      ["table($C)", ":${C|underscore|pluralize}", "table(HTMLCategory)", ":html_categories"],
      ["table($C)", '"${C|underscore}"', "table(Admin::User)", '"admin/user"'],
      ["make($N)", "${N|camelize}.new", "make(:html_BOX_constructor)", "HtmlBoxConstructor.new"],
      ["Mime::$C", "Mime[:${C|downcase}]", "Mime::HTML", "Mime[:html]"],
      ["env(:$K)", 'ENV["APP_${K|upcase}"]', "env(:db_url)", 'ENV["APP_DB_URL"]'],
      ["class_name: $C", 'class_name: "${C}"', "f(class_name: ::A::B)", 'f(class_name: "::A::B")'],
      ["f($S)", "${S}", 'f("A::B")', "A::B"],
      ["class $C < B; $$$X; end", "class O::$C < B; $$$X; end", "class A < B; x; end", "class O::A < B; x; end"],
      ["module O::$C; end", "module $C; end", "module O::A; end", "module A; end"],
    ],
    style,
  );
}

rewrites(
  "a path of constants under a new scope",
  [
    [
      "class $C; $$$X; end",
      "class O::$C; $$$X; end",
      lines("class A::B", "  x", "end"),
      lines("class O::A::B", "  x", "end"),
    ],
  ],
  KEEP_STYLE,
);

refuses("a form that is no name there", [
  ["f($S)", "a.${S|camelize}", 'f("b/c")', "`B::C` cannot be a name there"],
  ["f($S)", "${S|camelize}.new", 'f("b c")', "`B c` cannot be a name there"],
  ["f($X)", "${X|camelize}", "f(a.b)", "stands for a name, but matched an expression"],
]);

test("an unknown filter is an error at its place", () => {
  expect(() => rewrite("", { pattern: "f($A)", replacement: "g(${A|camelise})" })).toThrow(
    "replacement:1:3: there is no filter `camelise`; did you mean `camelize`?",
  );
});
