import { describe, expect, test } from "vitest";
import { Editor, rewrite, walk } from "../../src/index.js";

/** «old→new» marks what changes. */
function expectChange(marked, pattern, replacement, options, keys = {}) {
  const [before, after] = ["$1", "$2"].map((side) => marked.replace(/«(.*?)→(.*?)»/gs, side));
  expect(rewrite(before, { pattern, replacement, keepStyle: true, ...keys }, options)).toMatchObject({
    code: after,
    refused: [],
  });
}

describe("a replacement gets what its place needs", () => {
  test.each([
    ["haml", "a", "b", "\ufeff%p{ a: «a→b» }(a=«a→b»)= «a→b»\r\n-# a\r\na #{«a→b»}\r\n"],
    ["haml", "a", "b c", "%p{«a→(b c)»}= «a→b c»\n"],
    ["haml", "{ a: $X }", "{ b: $X }", "%p{ «a→b»: 1 } c\n"],
    ["haml", "f($A, $B)", "g($B, $A)", "= «f a→g b»,\n  «b→a»\n%p\n"],
    ["haml", "a", "f do\n  b\nend", ":ruby\n  «a→f do\n    b\n  end»\n%p\n"],
    ["haml", "if !$C then $$$B end", "unless $C then $$$B end", "- «if !→unless »a\n  b\n%p\n"],
    ["haml", "for $X in $R do $$$B end", "$R.each do |$X| $$$B end", "- «for a in b→b.each do |a|»\n  = a\n%p\n"],
    ["slim", "a", "b + 1", "p c=«a→(b + 1)» *«a→(b + 1)» = «a→b + 1»\n"],
    ["slim", "f($X)", "g $X, b: 1", "p c=«f(a)→g(a, b: 1)» = «f(a)→g a, b: 1»\n"],
    ["slim", "a", '"b"', 'p c=«a→("b")»\n'],
    ["slim", "f($A) { $$$B }", "g($A, 1) { $$$B }", "= «f a→g a, 1»\n  p\n"],
  ])("%s: %j to %j in %j", (template, pattern, replacement, marked) => {
    expectChange(marked, pattern, replacement, { template });
  });

  test.each([
    ["haml", "%p(a=b)\n", "b", "b.c"],
    ["haml", "#@a\n", "@a", "a.b"],
    ["haml", "= a\n", "a", "f do\n  b\nend"],
    ["haml", "%p{a: 1}\n", "{ a: $X }", "f($X)"],
    ["haml", "#{a}= b\n", "a", ""],
    ["haml", "a #{b}\n", "b", '"}"'],
    ["haml", "- if a\n  b\n", "if $C then $$$ end", "log($C)"],
    ["slim", "= a\n", "a", "b # why"],
    ["slim", "p a=b\n", "b", ""],
    ["slim", "- if a\n  p\n- else\n  b\n", "if $C then $$$A else $$$B end", "if $C then $$$B else $$$A end"],
  ])("%s: %j refuses %j to %j", (template, view, pattern, replacement) => {
    const result = rewrite(view, { pattern, replacement, keepStyle: true }, { template });
    expect(result).toMatchObject({ code: view, refused: [{}] });
  });
});

test.each([
  ["erb", "<p>\n«  <%= d(1) %>\n→»  <%= a %>«<%= d(2) %>→»\n</p>\n"],
  ["erb", "Dear a,\n«  <%= d(1) %> →»\nb\n"],
  ["haml", "%p\n«  = d(1)\n→»  %b«= d(2)→»\n  a «#{d(3)}→» b\n«- d(4)\n→»"],
  ["haml", "- if a\n  «= d(1)→-»\n«  - d(2)\n→»%p\n"],
  ["slim", "p« = d(1)→»\n= f\n  «= d(2)→-»\n"],
])("%s: deleted code takes its tag, and leaves a block a line: %j", (template, marked) => {
  expectChange(marked, "d($X)", "", { template });
});

describe("a branch is kept or dropped", () => {
  const lines = (text) => `${text.trim().replace(/^ {6}/gm, "")}\n`;
  const fold = (view, pattern, replacement, options) => {
    const { code, refused } = rewrite(view, { pattern, replacement, keepStyle: true }, options);
    expect(refused).toEqual([]);
    return code;
  };
  const IF_ELSE = "if fresh? then $$$A else $$$B end";
  const VIEWS = {
    erb: lines(`
      <ul>
        <% if fresh? # until May %>
          <%# new %>
          <% a.each do |b| %>
            <li><%= b %></li>
          <% end %>
        <% else %>
          <%# old %>
          <li>old</li>
        <% end %>
      </ul>`),
    haml: lines(`
      %ul
        - if fresh? # until May
          -# new
          - a.each do |b|
            %li= b
        - else
          -# old
          %li old
      %p`),
    slim: lines(`
      ul
        - if fresh? # until May
          / new
          - a.each do |b|
            li = b
        - else
          / old
          li old
      p`),
  };

  describe.each(Object.entries(VIEWS))("in %s", (template, view) => {
    const all = view.split(/(?<=\n)/);
    const [first, last, middle] = [all[0], all.at(-1), all.findIndex((line) => line.includes("else"))];
    const outdented = (from, to) => all.slice(from, to).map((line) => line.slice(2));

    test.each([
      ["$$$A", outdented(2, middle)],
      ["$$$B", outdented(middle + 1, middle + 3)],
      ["", []],
      ["if fresh? then $$$A end", [...all.slice(1, middle), ...all.slice(middle + 3, -1)]],
    ])("by %j", (replacement, kept) => {
      const expected = [first, ...kept, last].join("");
      expect(fold(view, IF_ELSE, replacement, { template })).toBe(expected);
      const withCrlf = (text) => text.replaceAll("\n", "\r\n");
      expect(fold(withCrlf(view), IF_ELSE, replacement, { template })).toBe(withCrlf(expected));
    });
  });

  test.each([
    ["erb", "<% if a %>\nx\n<% «elsif true→else» %>\ny\n«<% else %>\nz\n→»<% end %>\n"],
    ["haml", "- if a\n  x\n- «elsif true→else»\n  y\n«- else\n  z\n→»%p\n"],
  ])("in a chain of %s", (template, marked) => {
    expectChange(marked, "if $C; $$$A; elsif true; $$$B; else; $$$; end", "if $C\n  $$$A\nelse\n  $$$B\nend", {
      template,
    });
  });

  test.each([
    ["erb", "<p>\n  <% «if →»a? «&& fresh? %>\n    x\n  <% else →»%>\n«  →»  <b></b>\n«  <% end %>\n→»</p>\n"],
    ["erb", "<% «if →»a? «&& fresh? %>\n  x\n<% end →»%>\n"],
    ["haml", "%p\n  - «if →»a?« && fresh?\n    x\n  - else→»\n«  →»  %b\n%i\n"],
    ["slim", "- «if →»a?« && fresh?\n  p\n- else→»\n«  →»b\n"],
    ["slim", "- «if →»a?« && fresh?\n  p→»\nb\n"],
  ])("in %s, `simplify` keeps the effects of the condition: %j", (template, marked) => {
    expectChange(marked, "fresh?", "false", { template }, { simplify: true });
  });

  test.each([
    ["erb", "<% if a %>\nx\n<% elsif b %>\ny\n«<% elsif fresh? %>\nz\n→»<% end %>\n"],
    ["slim", "- if a\n  p\n- elsif b\n  i\n«- elsif fresh?\n  u\n→»q\n"],
    ["erb", "<p>\n«  <% if fresh? %><b></b><% end %>\n→»  a«<% if fresh? %>b<% end %>→»\n</p>\n"],
  ])("in %s, the last branch goes without a trace: %j", (template, marked) => {
    expectChange(marked, "fresh?", "false", { template }, { simplify: true });
  });

  test("in one that is kept too, it moves out twice", () => {
    const view = "- if fresh?\n  - if fresh?\n    %a\n  %b\n%p\n";
    expect(fold(view, "if fresh? then $$$A end", "$$$A", { template: "haml" })).toBe("%a\n%b\n%p\n");
  });

  test.each([
    ["a.html.erb", "«  →»<pre>\n  x\n  </pre>\n«  →»<b></b>\n"],
    ["a.html.erb", "«  →»<%= <<-A %>\n«  →»<b></b>\n".replace("A %>", "A\n  x\n  A\n«  →»%>")],
    ["a.html.erb", '«  →»<%= "x\n  y" %>\n'],
    ["a.text.erb", "  x\n"],
    ["a.yml", "  x: 1\n"],
  ])("what %s puts out keeps the indentation that shows: %j", (path, body) => {
    const marked = `«<% if fresh? %>\n→»${body}«<% end %>\n→»`;
    expectChange(marked, "if fresh? then $$$A end", "$$$A", { template: "erb", path });
  });

  test("within a line", () => {
    const view = '<p class="<% if fresh? %>a<% else %>b<% end %>"></p>\n';
    expect(fold(view, IF_ELSE, "$$$B", { template: "erb" })).toBe('<p class="b"></p>\n');
  });
});

test("an Editor removes output, and throws if an edit would end its tag", () => {
  const edited = (view, template, edit) => {
    const editor = new Editor(view, { template });
    walk(editor.ast, { erb_output: (output) => void edit(editor, output) });
    return editor.apply();
  };
  expect(edited("%p= a\n%b c #{d}\n%i\n", "haml", (editor, output) => editor.remove(output))).toBe("%p\n%b c \n%i\n");
  expect(() => edited("p a=b\n", "slim", (editor, { body }) => editor.replace(body, "c d"))).toThrow(/broken tag/);
});
