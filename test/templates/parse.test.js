// Texts and verdicts are those of Erubi 1.13 in Action View 7.2, but where a test says otherwise.
import { describe, expect, test } from "vitest";
import { analyzeScopes, dump, equalTrees, lex, load, parse, unparse } from "../../src/index.js";
import { ERB, nodesIn, textOf, treeOf, VIEW } from "./helpers.js";

describe("the tree", () => {
  test.each([
    ["", ""],
    ["plain", '(erb-text "plain")'],
    ["a<%= b %>c", '(begin (erb-text "a") (erb-output (send nil :b)) (erb-text "c"))'],
    ["<%= %>", "(erb-output nil)"],
    ["<%= 1; 2 %>", "(erb-output (begin (int 1) (int 2)))"],
    ["<%= 1 if @a %>", "(erb-output (if (ivar :@a) (int 1) nil))"],
    ["<% if @a %>b<% else %>c<% end %>", '(if (ivar :@a) (erb-text "b") (erb-text "c"))'],
    ["<% case 1 %>\n<% when 2 %>a<% end %>", '(case (int 1) (when (int 2) (erb-text "a")) nil)'],
    ["<% a = 1 %><%= a /2 %>", "(begin (lvasgn :a (int 1)) (erb-output (send (lvar :a) :/ (int 2))))"],
    ["<%= a 1 do %>b<% end %>", '(erb-output (block (send nil :a (int 1)) (args) (erb-text "b")))'],
    ["<%= a { %>b<% } if @c %>", '(if (ivar :@c) (erb-output (block (send nil :a) (args) (erb-text "b"))) nil)'],
    ["<%= a(b do %><% end) %>", "(erb-output (send nil :a (block (send nil :b) (args) nil)))"],
    ["<%= a do %><% end.b %>", "(erb-output (send (block (send nil :a) (args) nil) :b))"],
    ["<%= yield %>", "(erb-output (yield))"],
    ["<%= a b:%>", "(erb-output (send nil :a (kwargs (pair (sym :b) (send nil :b)))))"],
    ["<%=@a%><%@b-%>", "(begin (erb-output (ivar :@a)) (ivar :@b))"],
    ["<% [1, %>\n<% 2] %>\n", "(array (int 1) (int 2))"],
    ["<% @a %>\n<% .b %>\n", "(send (ivar :@a) :b)"],
    ["<% @a # why %>\n<%= 1 %>", "(begin (ivar :@a) (erb-output (int 1)))"],
    ["<% @a # why %><%= 1 %>\n<%= 2 %>", '(begin (ivar :@a) (erb-text "\\n") (erb-output (int 2)))'],
    ["<%= 1 # why\n%>", "(erb-output (int 1))"],
    ["<%\n=begin\n%>a<%= b %><%\n=end\n%>c", '(erb-text "c")'],
    ["<%= <<~A\n  b\nA\n%>", '(erb-output (str "b\\n"))'],
    ["a\0b", '(erb-text "a\\u0000b")'],
  ])("%j", (template, tree) => {
    expect(treeOf(template)).toBe(tree);
  });

  test("every range indexes the template as saved", () => {
    const template = "\ufeffé🎈\r\n  <% if a %>\r\n<%== b -%>\r\n<%= c do %>d<% end %><% end %>";
    const { ast } = parse(template, ERB);
    const slice = (range) => range && template.slice(range.start, range.end);
    expect(nodesIn(ast, "erb_text").map(slice)).toEqual(["é🎈\r\n", "d"]);
    expect(nodesIn(ast, "send").map(slice)).toEqual(["a", "b", "c"]);
    expect(nodesIn(ast, "erb_output").map((node) => [node.form, slice(node), slice(node.loc.end)])).toEqual([
      ["raw", "<%== b -%>", "-%>"],
      [null, "<%= c do %>d<% end", null],
    ]);
  });

  test("the end of a tag is no `then`", () => {
    expect(parse("<% if a %><% end %>", ERB).ast.loc.begin).toBeNull();
  });

  test.each(["json", "binary"])("it can be stored as %s, with its comments", (format) => {
    const parsed = parse(VIEW, ERB);
    const loaded = load(dump(parsed, format));
    expect(parsed.diagnostics).toEqual([]);
    expect(equalTrees(loaded.ast, parsed.ast)).toBe(true);
    expect(loaded.comments.map(({ text }) => text)).toEqual(["<%# Totals come\n    from the cart. %>", "# before tax"]);
  });

  test("`unparse` says that it does not print one", () => {
    expect(() => unparse(parse("<% if a %>b<% end %>", ERB).ast)).toThrow(/markup of a template cannot be unparsed/);
    const { ast, comments } = parse("<%# a %><% b %>", ERB);
    expect(() => unparse(ast, { comments })).toThrow(/comment tags of a template cannot be unparsed/);
  });

  test("only a template's result has `template`, and an unknown language is a bad option", () => {
    expect([parse("", ERB).template, "template" in parse("")]).toEqual(["erb", false]);
    expect(() => parse("", { template: "liquid" })).toThrow(/unknown template language "liquid"/);
  });
});

test.each([
  ["a\n  <% b %>  \nc", "a\nc"],
  ["a\r\n\t<% b %>\r\nc", "a\r\nc"],
  ["  <%# b\n%>\nc", "c"],
  ["a <% b %>\nc", "a \nc"],
  ["a <%- b -%>\nc", "a \nc"],
  ["  <%- b %>c", "  c"],
  ["  <% a %><% b %>\n", "  \n"],
  ["  <% a %>", "  "],
  ["  <%= a %> \nb", "   \nb"],
  ["  <%= a -%> \nb", "  b"],
  ["<%= a =%>\nb", "b"],
  ["<%= a -%> b\n", " b\n"],
  ["  <%% a <% b -%>\n", "  <% a <% b -%>\n"],
  ["<%%= a %> %%> %>", "<%= a %> %%> %>"],
  ["a <%% b", "a <%% b"],
  ["a <%= b", "a <%= b"],
  ["a<%%>b", "ab"],
])("the text of %j is %j", (template, text) => {
  expect(textOf(template)).toBe(text);
});

describe("the `locals:` comment", () => {
  test("declares locals, and its defaults are code", () => {
    expect(treeOf("<%# locals: (a:, b: c) -%>\n<%= a /2 %>")).toBe(
      "(begin (erb-locals (args (kwarg :a) (kwoptarg :b (send nil :c)))) (erb-output (send (lvar :a) :/ (int 2))))",
    );
    const [top] = analyzeScopes(parse("<%# locals: (a:) %><%= a %>", ERB).ast).scopes;
    expect(top.locals.map(({ name, kind, reads }) => [name, kind, reads.length])).toEqual([["a", "parameter", 1]]);
  });

  test.each([
    ["<%#\n  locals: (\n  a: (1),\n  b:\n)\n%><%= a %>", 1],
    ["<% # locals: (a:) %>\n<%= a %>", 1],
    ["<%# Shows it.\n# locals: (a:) %><%= a %>", 1],
    ["<%= a %><%# locals: (a:) %>", 1],
    ["<%# locals: (**a) %><%= a %>", 1],
    ["<%# locals: () %><%# locals: (a:) %><%= a %>", 0],
    ["<%#locals: (a:) %><%= a %>", 0],
    ["<%# locals: (a:) is wanted %><%= a %>", 0],
  ])("%j", (template, count) => {
    const { ast, diagnostics } = parse(template, ERB);
    expect([diagnostics, nodesIn(ast, "lvar").length]).toEqual([[], count]);
  });
});

describe("errors", () => {
  test.each([
    ["<p><%= a(1, «%>»</p>", "expected an expression"],
    ["<% a + «-%>»b", "unexpected `-%>`"],
    ["<% a.«%>»", "unexpected `%>`"],
    ["<% case a %>« »<% when 1 %><% end %>", "unexpected text outside a tag; expected `when`"],
    ["a<% «end» %>", "nothing is open"],
    ["<%= if a «%>»", "has no `end` in its tag"],
    ["<% if a %><%= «end» %><% end %>", "nothing is open"],
    ["«<%=» a # why %>\n<%= b %>", "a comment hides the `%>`"],
    ['<% if a == «"»b %>c<% end %><%= "d" %>', "is not closed before the end of its tag"],
    ["<%= «<<A» %>\nb\nA\n", "is not closed before the end of its tag"],
    ["<%= «return» %>", "never gives a value"],
    ["<% «next» %>", "only in a loop or a block"],
    ["<% «A» = 1 %>", "constant"],
    ["<%\n«__END__»\n%>a", "in the middle of the template"],
    ["<%# locals: (a:, «1») %>", "unexpected `1`"],
  ])("%j", (marked, message) => {
    const { diagnostics } = parse(marked.replace(/[«»]/g, ""), { ...ERB, partial: true });
    const place = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
    expect(diagnostics).toMatchObject([{ ...place, message: expect.stringContaining(message) }]);
  });

  test.each([
    ["<% if a %>\n  b\n", "`if` on line 1"],
    ["<% a.each do %>\n  <% if b %>\n    c\n<% end %>\n", "`if` on line 2"],
    ["<% if a %>\n  <%= b do %>\n    <%= c %>\n  <%- d -%>\n<% end %>\n", "`do` on line 2"],
    ["<% if a %>\n  <% if b %>\n\n    c\n  <% end %>\n", "`if` on line 1"],
  ])("a missing end names its opener in %j", (template, opener) => {
    const { diagnostics } = parse(template, ERB);
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining(`this ${opener} has no \`<% end %>\``) }]);
  });

  test("each broken tag has its own, and the rest is read", () => {
    const { ast, diagnostics } = parse("<%= a(] %>b<% if c + %>d<% end %><%= 'e %><%= f %>", ERB);
    expect(diagnostics).toHaveLength(3);
    expect(nodesIn(ast, "erb_text").map(({ value }) => value)).toEqual(["b", "d"]);
    expect(nodesIn(ast, "send").at(-1).methodName).toBe("f");
  });
});

test.each([
  ["<% a = 1 %><%= a %><%= 1 %>b<% @c %>", []],
  ["<% a = 1 %>", ["unused-variable"]],
  ["<% a # why %>\n", []],
  ["<p><% a # why %></p>\n", ["comment-leaves-tag"]],
  ["<%= a %> <%= b", ["unclosed-tag"]],
])("the warnings of %j", (template, codes) => {
  expect(parse(template, { ...ERB, warnings: true }).diagnostics.map(({ code }) => code)).toEqual(codes);
});

test("tokens", () => {
  const tokens = lex("<%# locals: () %>\na\n<%- b; c # d -%>\n<%# e\n%><%== 1 %>", ERB);
  expect(tokens.map(({ kind, text }) => `${kind} ${text}`)).toEqual([
    ...["tag_begin <%", "locals # locals:", "open_paren (", "close_paren )", "tag_end %>", "text a\n"],
    ...["tag_begin <%-", "identifier b", "semicolon ;", "identifier c", "comment # d", "tag_end -%>", "newline \n"],
    ...["comment <%# e\n%>", "tag_begin <%==", "integer 1", "tag_end %>"],
  ]);
});

test("a first comment tag names the encoding", () => {
  const bytes = Buffer.from('<%# encoding: ISO-8859-1 %>\n\xe9<%= "\xe8" %>', "latin1");
  const { ast, source, diagnostics } = parse(bytes, ERB);
  expect([source.encoding, ast.statements[0].value, diagnostics]).toEqual(["ISO-8859-1", "é", []]);
});

test.each([
  ["<%# TODO: cache the geocoding: it is slow %>", "UTF-8"],
  ["<%# coding: ISO-8859-1-%>", "ISO-8859-1"],
  ["# encoding: ISO-8859-1\n", "ISO-8859-1"],
  ["# -*- coding: latin-1 -*-\n", "UTF-8"],
  ["#!/usr/bin/python\n# coding: cp1252\n", "UTF-8"],
])("%j is in %s", (template, encoding) => {
  expect(parse(template, ERB)).toMatchObject({ source: { encoding }, diagnostics: [] });
});

test.each([
  [undefined, true],
  ["app/views/a.erb", true],
  ["config/a.yml.erb", false],
  ["lib/generators/a/templates/views/a.erb", false],
])("is %s a view: %s", (path, isView) => {
  const { ast, diagnostics } = parse("<% A = yield %><%%= a <%= b %> %>", { ...ERB, path });
  expect(diagnostics.map(({ code }) => code)).toEqual(isView ? ["dynamic-constant"] : []);
  expect(nodesIn(ast, "send").map(({ methodName }) => methodName)).toEqual(isView ? [] : ["b"]);
});
