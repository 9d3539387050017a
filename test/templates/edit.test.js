import { describe, expect, test } from "vitest";
import { Editor, parse, reprint, s, transform, updated } from "../../src/index.js";
import { ERB, nodesIn } from "./helpers.js";

const LIST = "<ul>\n  <% users.each do |u| %>\n    <% log u %>\n    <li><%= u.name %> ;</li>\n  <% end %>\n</ul>\n";

describe("Editor", () => {
  function edited(template, edit) {
    const editor = new Editor(template, ERB);
    const calls = nodesIn(editor.ast, "send");
    const nodeOf = (name) => calls.find(({ methodName }) => methodName === name) ?? nodesIn(editor.ast, name)[0];
    return edit(editor, nodeOf).apply();
  }

  test.each([
    ["u.name", "h(u.name)", (editor, node) => editor.replace(node("name"), s("send", null, "h", node("name")))],
    ["    <% log u %>\n", "", (editor, node) => editor.remove(node("log"))],
    ["<%= u.name %>", "", (editor, node) => editor.remove(node("erb_output"))],
    ["<%= u.name %>", "<b><%= u.name %></b>", (editor, node) => editor.wrap(node("erb_output"), "<b>", "</b>")],
    ["<ul>\n", "<ol>\n", (editor, node) => editor.replace(node("erb_text"), "<ol>\n")],
  ])("%j becomes %j", (before, after, edit) => {
    expect(edited(LIST, edit)).toBe(LIST.replace(before, after));
  });

  test("output that opens a block goes with its last tag", () => {
    expect(edited("a<%= f do %>b<% end %>c", (editor, node) => editor.remove(node("erb_output")))).toBe("ac");
  });

  test.each([
    [LIST, (editor, node) => editor.replace(node("name"), "a %>x<%= b"), /broken tag: .*:4:17: .*closes it/],
    ["<%= f do %>b<% end if c %>", (editor, node) => editor.remove(node("erb_output")), /leaves its end/],
    [LIST, (editor, node) => editor.remove(node("block").loc.end), /does not parse: .* has no `<% end %>`/],
  ])("a broken result throws: %#", (template, edit, message) => {
    expect(() => edited(template, edit)).toThrow(message);
  });
});

describe("reprint", () => {
  function reprinted(name, change) {
    const parsed = parse(LIST, ERB);
    const tree = transform(parsed.ast, (node) => ((node.methodName ?? node.type) === name ? change(node) : undefined));
    return reprint(parsed, tree);
  }

  test.each([
    ["each", "find_each", "each", (call) => updated(call, { methodName: "find_each" })],
    ["    <% log u %>\n", "", "log", () => null],
    ["<%= u.name %>", "", "erb_output", (output) => updated(output, { body: null })],
    ["<li>", "<p>", "erb_text", (text) => updated(text, { value: text.value.replace("<li>", "<p>") })],
    [
      "users.each do |u|",
      "for u in users",
      "block",
      ({ call, body }) => s("for", s("lvasgn", "u"), call.receiver, body),
    ],
  ])("%j becomes %j", (before, after, name, change) => {
    expect(reprinted(name, change)).toBe(LIST.replace(before, after));
  });

  test.each([
    ["name", () => s("str", "%>"), /not reprinted: .*before the end of its tag/],
    ["erb_output", ({ body }) => body, /not reprinted/],
    ["erb_output", () => s("erb_text", "a"), /markup of a template cannot be unparsed/],
  ])("a change of %s that no text reads back as throws", (name, change, message) => {
    expect(() => reprinted(name, change)).toThrow(message);
  });
});
