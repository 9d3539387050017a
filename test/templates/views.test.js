// Haml and Slim. What is expected is what Haml 6.3 and Slim 5.2 compile these views to.
import { describe, expect, test } from "vitest";
import { dump, equalTrees, lex, load, parse, reprint, transform, unparse, updated, s } from "../../src/index.js";
import { HAML_VIEW, nodesIn, SLIM_VIEW } from "./helpers.js";

/** The view as Ruby on one line, with `text` for markup and `out(…)` for output. */
function rubyOf(view, template) {
  const { ast, diagnostics } = parse(view, { template });
  expect(diagnostics).toEqual([]);
  const plain = transform(ast, (node) => {
    if (node.type === "erb_text") return s("send", null, "text");
    if (node.type === "erb_locals") return s("def", "locals", node.params, null);
    if (node.type !== "erb_output") return undefined;
    return s("send", null, node.form ?? "out", ...(node.body === null ? [] : [node.body]));
  });
  return unparse(plain).trim().replace(/\n\s*/g, "; ");
}

/** `^` marks where the first error is. */
function expectError(marked, template, message) {
  const [first] = parse(marked.replace("^", ""), { template }).diagnostics;
  expect(first).toMatchObject({ start: marked.indexOf("^"), message: expect.stringMatching(message) });
}

describe("Haml", () => {
  test.each([
    ["= a\n!= b\n&= c\n~ d\n- e", "out(a); raw(b); out(c); out(d); e"],
    ["%p= a\n%p<>!= b\n.c#d~ e", "text; out(a); text; raw(b); text; out(e)"],
    ["%p = a\n%p- a\n\\= a\n== a\n%p (a=b)", "text"],
    ["- a = 1\n%p\n  = a", "a = 1; text; out(a)"],
    ["- if a\n  b\n- elsif c\n- else\n  = d\n%p", "if a; text; elsif c; else; out(d); end; text"],
    ["- case a\n- when 1\n  b", "case a; when 1; text; end"],
    ["- case a\n  - when 1\n    b\n  - else\n    c\n= d", "case a; when 1; text; else; text; end; out(d)"],
    ["- a = if b\n  - 1\n- else\n  - 2", "a = if b; 1; else; 2; end"],
    ["- begin\n  = a\n  - rescue B\n%p", "begin; out(a); rescue B; end; text"],
    ["- if a\n  -# b\n- elsewhere", "if a; end; elsewhere"],
    ["- a do\n- next if b\n  %p", "a do; next if b; text; end"],
    ["= a 1,\n\n    2\n= b ?,\nc", 'out(a(1, 2)); out(b(",")); text'],
    ["= a |\n  b |\n%p", "out(a(b)); text"],
    ["%a{b: c,\n  d: '}', e: /'/} f", 'text; out({ b: c, d: "}", e: /\'/ }); text'],
    ['%a{b: c, # it\'s\n  d: "#{e("}")}"}', 'text; out({ b: c, d: "#{e("}")}" })'],
    ["%a{b}{c}", "text; out(b); text"],
    ["%a{b, c: 1}[d, :e]= f", "text; out([b, { c: 1 }]); out([d, :e]); out(f)"],
    ["%a(b=c d\n  e='#{f}' g=\"#@h\")", "text; out(c); text; out(f); text"],
    ["a #{b} #@c.d \\#{e} \\\\#{f}", "text; out(b); out(@c); text; out(f)"],
    ["#{a}\n/[if #{b}] #{c}\n!!! #{d}", "out(a); text; out(c); text"],
    ["-# = a\n  = b\n/\n  = c", "text; out(c)"],
    [":css\n  = a |\n  #{b(\n    1)} |", "text; out(b(1)); text"],
    [":ruby\n  a = <<B\n   c\n  B\n= a", "a = <<-TEXT; c; TEXT; out(a)"],
    [":erb\n  <% if a %><%= b %>#{c}<% end %>", "text; if a; out(b); text; end"],
    ["- # locals: (a:)  \n= a", "def locals(a:); end; out(a)"],
    ["-# locals: (a:, b: c)\n= a\n= d", "def locals(a:, b: c); end; out(a); out(d)"],
  ])("%j", (view, ruby) => {
    expect(rubyOf(view, "haml")).toBe(ruby);
  });

  test.each([
    ["%p\n  = a(1^\n  = b", /expected `,`, or the `\)`/],
    ["- if a\n  ^- b\n    %p\n%p", /opens no block/],
    ["- if a\n  - b.each ^do\n  %p", /`do` on line 2 has no lines nested/],
    ["- if a\n  b\n^- end", /remove this `end`/],
    ["- if a\n  b\n  ^- else\n    c", /must line up/],
    ["- if a\n  b\n-# c\n^- else\n  d", /must line up/],
    ["%p^=\n", /no Ruby/],
    ['= ^"a\n%p"', /not closed/],
    ["%p a\n  ^b", /nothing can be nested/],
    ["^  %p", /first line/],
    ["%p\n    a\n^  b", /2 spaces, but a level of this view is 4 spaces/],
    ["%p\n\ta\n%p\n^  b", /1 tab/],
    ["%p\n  %a\n^      b", /2 levels deeper/],
    ["%a^{b: 1\n%p", /has no `}`/],
    ["%a(^b=c.d)", /other Ruby needs/],
    ["a ^#{b", /has no `}`/],
    ["a #{b ^# c}", /hides it/],
    ["^# a", /needs a name/],
    ["- ^A = 1", /constant/],
  ])("%j is an error", (marked, message) => expectError(marked, "haml", message));
});

describe("Slim", () => {
  test.each([
    ["= a\n== b\n=<> c\n- d", "out(a); raw(b); out(c); d"],
    ["p = a\nli.b: i#c==d\np> = e", "text; out(a); text; raw(d); text; out(e)"],
    ["- a.each\n  p", "a.each { text }"],
    ["- a\n  / b\np", "a; text"],
    ["= case a when 1 then 2 end", "out(; case a; when 1; 2; end; )"],
    ["- while a\n  p", "while a; text; end"],
    ["- if a\np", "if a; end; text"],
    ["- if a\n  p\n/ b\n- else\n    = c\np", "if a; text; else; out(c); end; text"],
    ["- case a\n  - when 1\n    p\n= b", "case a; when 1; text; end; out(b)"],
    ["- a \\\n  + b\n= c 1,\n2", "a + b; out(c(1, 2))"],
    ["a b=c(1, 2) d==e f = g h", "text; out(c(1, 2)); text; raw(e); text; out(g); text"],
    ["a b c=d", "text"],
    ["a[b=c[1] d\n  e=f] = g", "text; out(c[1]); text; out(f); text; out(g)"],
    ['a b="#{c("d")}\n  #{e}" *f', 'text; out(c("d")); out(e); text; out(f)'],
    ["a b=c(1,\n  2)", "text; out(c(1, 2))"],
    ["*a b=c\n.d.(e=f)", "out(a); text; out(c); text; out(f); text"],
    ["p a #{b}\n  = c #{{d}} \\#{e} #@f #{g", "text; out(b); text; raw(d); text"],
    ["| #{a}\n  #{b}\n<p #{c}>\n  = d", "text; out(a); out(b); text; out(c); text; out(d)"],
    ["/ #{a}\n  = b\n/! #{c}\n/[if IE]\n  = d", "text; out(c); text; out(d)"],
    ["ruby:\n  a = 1\n\n  b = 2\n= a", "a = 1; b = 2; out(a)"],
    ["ruby a=b:\n  c", "c"],
    ["javascript nonce=a:\n  #{b}\ncoffee:\n  #{c}", "text; out(a); text; out(b); text"],
    ["/# locals: (a:)\n= a\n= b", "def locals(a:); end; out(a); out(b)"],
  ])("%j", (view, ruby) => {
    expect(rubyOf(view, "slim")).toBe(ruby);
  });

  test.each([
    ["p\n    a\n^  b", /lines up with none/],
    ["- if a\n  p\n^- end", /remove this `end`/],
    ["br/\n  ^a", /nothing can be nested/],
    ["a b^=", /no value/],
    ["a b=c^(\n  d)", /no closing `\)`/],
    ['a b=^"c\np', /no closing `"`/],
    ["a^(b=c\np", /no closing `\)`/],
    ["^%p", /expected the name/],
    ["= a do ^%\n  - b\np c", /not closed/],
    ["= a ^# b", /hides it/],
    ["p\n  = a +^\np", /expected an expression/],
  ])("%j is an error", (marked, message) => expectError(marked, "slim", message));
});

describe.each([
  ["haml", HAML_VIEW],
  ["slim", SLIM_VIEW],
])("a view in %s", (template, view) => {
  const callsIn = (text) => {
    const { ast, diagnostics } = parse(text, { template, warnings: true });
    expect(diagnostics).toEqual([]);
    return nodesIn(ast, "send").map(({ loc: { selector } }) => text.slice(selector.start, selector.end));
  };

  test.each([
    ["CRLF", view.replaceAll("\n", "\r\n")],
    ["a byte-order mark", `\ufeff${view}`],
    ["tabs", view.replace(/^ +/gm, (blanks) => "\t".repeat(blanks.length / 2))],
    ["no last line break", view.trimEnd()],
    ["blanks at the ends of lines", view.replace(/(?<!NOTE)$/gm, "  ")],
  ])("reads the same with %s", (_, text) => {
    expect(callsIn(text)).toEqual(callsIn(view));
    expect(callsIn(text)).toEqual(expect.arrayContaining(["default_heading", "short?", "form_with", "name", "id"]));
  });

  test("has tokens that are apart, and its comments", () => {
    const tokens = lex(view, { template });
    expect(tokens.filter(({ start }, index) => start < tokens[index - 1]?.end)).toEqual([]);
    const comments = tokens.filter(({ kind }) => kind === "comment").map(({ text }) => text);
    expect(comments).toEqual([expect.stringMatching(/Totals come\n {2}from the cart\.$/), "# before tax"]);
  });

  test.each(["json", "binary"])("is stored as %s", (format) => {
    const parsed = parse(view, { template });
    expect(equalTrees(load(dump(parsed, format)).ast, parsed.ast)).toBe(true);
  });

  test("is reprinted with only its change", () => {
    const parsed = parse(view, { template });
    const tree = transform(parsed.ast, (node) =>
      node.methodName === "each_with_index" ? updated(node, { methodName: "each_line" }) : undefined,
    );
    expect(reprint(parsed, tree)).toBe(view.replace("each_with_index", "each_line"));
  });

  test("may nest as deep as Ruby, and no deeper", () => {
    const nested = (depth) => Array.from({ length: depth }, (_, at) => `${" ".repeat(at)}- if a\n`).join("");
    const codesOf = (depth) => parse(`${nested(depth)}${" ".repeat(depth)}= b`, { template }).diagnostics;
    expect([codesOf(100), codesOf(2000)]).toMatchObject([[], [{ code: "too-deep" }]]);
  });
});

test("the `end` of a block is empty, and stands where its last line ends", () => {
  const { ast } = parse("- if a\n  %p\n\n", { template: "haml" });
  expect([ast.loc.end, ast.end]).toEqual([{ start: 11, end: 11 }, 11]);
});
