import { describe, expect, test } from "vitest";
import { find, parse, rewrite } from "../../src/index.js";
import { ERB } from "./helpers.js";

describe("find", () => {
  const texts = (template, query) => find(template, query, ERB).matches.map(({ text }) => text);

  test.each([
    ['<a b="<%= a.b %>">a.b</a><%# a.b %><%% a.b %><% # a.b\n%>', { pattern: "a.b" }, ["a.b"]],
    ["<%= a %><% a = 1 %><%= a %>", { pattern: "a()" }, ["a"]],
    ["x<%= a %>y", { pattern: "$X" }, ["a"]],
    ["<% if a %>x<% end %>", { pattern: "if $C then $$$ end" }, ["if a %>x<% end"]],
    ["<%= a; b %><% a %>x<% b %>", { pattern: "a; b" }, ["a; b"]],
    ["<%= f do %><%= a 1 %><% end %><%= a 2 %>", { pattern: "a $_", inside: "f { $$$ }" }, ["a 1"]],
    ["<%= a 1 %><% a 2 %>", { pattern: "a $_", inside: { node: "erb_output" } }, ["a 1"]],
    ["<%= a %>x<%= b.c %>", { node: "(erb_output (send nil? _))" }, ["<%= a %>"]],
    ["<%= a %>x", { node: '(erb_text "x")' }, ["x"]],
  ])("%j, %j", (template, query, expected) => {
    expect(texts(template, query)).toEqual(expected);
  });

  test("takes the result of `parse`", () => {
    expect(find(parse("a<%= a %>", ERB), { pattern: "a" }).matches).toMatchObject([{ start: 5, end: 6 }]);
  });
});

describe.each([true, false])("with keepStyle %s", (keepStyle) => {
  const run = (template, pattern, replacement) => rewrite(template, { pattern, replacement, keepStyle }, ERB);

  // «old→new» marks what changes.
  test.each([
    ["a", "bb", "\ufeffa <%= «a→bb» %>\r\n<%- if «a→bb» -%>\r\n  a\r\n<% end %><%==«a→bb»%>"],
    ["old", "fresh", "<%# locals: (a: «old→fresh») %>\n<%# old %>"],
    ["a", "long", "<%= «a→long» %>   one\n<%= b %>   two\n<%= c %>   three\n"],
    ["a", "-b", "<%«a→(-b)»%>"],
    ["a", ":b=", "<%=«a→(:b=)»%>"],
    ["a", "b # why", "  <p><%= «a →b # why\n  »%></p>\n"],
    ["a; b", "c; d", "<% «a→c» %>\n<% «b→d» %>\n"],
    ["if !$C then $$$B end", "unless $C then $$$B end", "<% «if !→unless »a %>\n  x\n<% end %>\n"],
    ["$R.each { |$X| $$$B }", "$R.find_each { |$X| $$$B }", "<% a.«each→find_each» do |b| -%>\n <%= b %>\n<% end %>"],
    ["$R.each { |$X| f($Y) }", "$R.each { |$X| g($Y) }", "<% a.each do |b| %>\n  <% «f→g» b %>\n<% end %>\n"],
    ["f($A) { $$$B }", "g.f(1, $A) { $$$B }", "<%= «f→g.f 1,» a do %>\n  x\n<% end %>\n"],
    ["f($A)", "g(f($A))", "<%= «f(a)→g(f(a)» do %>x<% end«→)» %>"],
    ["f { $$$B }", "f { $$$B } if a", "<%= «→(»f do %>x<% end«→ if a)» %>"],
    ["if $C then $$$B end", "if $C then log; $$$B end", "<% if a«→ then log» %>x<% end %>"],
    ["when 2", "when 2, 3", "<% case a %>\n<% when 1 %>x<% when 2«→, 3» %>y<% end %>"],
    ["rescue A", "rescue B", "<% begin %>x<% rescue «A→B» => e %>y<% end %>"],
    ["$R.each { |$X| $$$B }", "for $X in $R do $$$B end", "<% «a.each do |b|→for b in a do» # why %>\nx\n<% end %>"],
    [
      "for $X in $R do $$$B end",
      "$R.each do |$X|\n  $$$B\nend",
      "<% «for b in a→a.each do |b|» %>\n<%# c %>x<% end %>",
    ],
    ["a", "", "x\n«  <% a %>\n→»y «<% a %>→» z«<%= a %>→»; <% b«; a→» %><% «a; →»b %>"],
    ["a", "", "«<%\n  a\n%>\n→»<% %>x«<%= a -%>\n→»y"],
    ["a", "", "x«<% a %>→»y\n<% b %><% «a →»%>\n"],
  ])("%j to %j in %j", (pattern, replacement, marked) => {
    const [before, after] = ["$1", "$2"].map((side) => marked.replace(/«(.*?)→(.*?)»/gs, side));
    expect(run(before, pattern, replacement)).toMatchObject({ code: after, refused: [] });
  });

  const IF_ELSE = ["<% if a %>\nx\n<% else %>\ny\n<% end %>\n", "if $C then $$$A else $$$B end"];

  test.each([
    ["<% if a %>x<% end %>", "if $C then $$$ end", "log($C)", /from line 1 on would be lost/],
    ["<% if a %>x<% end %>", "if $C then $B end", "$B if $C", /does not stay inside tags/],
    ["<% if a %>\n<% b %>\n<% end %>\n", "if $C then $B end", "$B if $C", /does not stay inside tags/],
    ["<% if a %>x<% end %>", "if $C then $B end", "log($C, $B)", /does not stay inside tags/],
    ["<% f do %>x<% end %>", "f { $$$B }", "$$$B", /line 1 would move to another branch/],
    ["<%= f do %>x<% end %>", "f { $$$ }", "g", /would be lost/],
    ["<% if a %>x<% end %>", "if $C then $$$B end", "if $C then $$$B; $$$B end", /would be doubled/],
    [...IF_ELSE, "if $C then $$$B else $$$A end", /would be moved/],
    [...IF_ELSE, "if $C then $$$A; $$$B end", /line 4 would move to another branch/],
    ["<%= f(a) %>", "f($X)", '"#{$X}%>"', /would close its tag/],
    ["<%= a %>\n", "a", "<<~A\n  b\nA", /outside its tag/],
    ["<%= a %>", "a", "return", /would not parse/],
    ["<% a = 1 %><%= a %>", "a = 1", "b = 1", /would become a method call/],
  ])("%j refuses %j to %j", (template, pattern, replacement, reason) => {
    const refused = [{ reason: expect.stringMatching(reason) }];
    expect(run(template, pattern, replacement)).toMatchObject({ code: template, applied: [], refused });
  });

  test("each refused match is blamed alone, however many there are", () => {
    const row = (first) => `<% ${first} %>\n<% if c %>x<% end %>\n`;
    const { code, applied, refused } = run(row("if a then b end").repeat(100), "if $C then $B end", "$B if $C");
    expect([code, applied.length, refused.length]).toEqual([row("b if a").repeat(100), 100, 100]);
  });

  test("a match inside a refused one is still rewritten", () => {
    const { code, refused } = run("<% f do %>x<%= f { 1 } %><% end %>", "f { $$$ }", "g");
    expect([code, refused.length]).toEqual(["<% f do %>x<%= g %><% end %>", 1]);
  });
});
