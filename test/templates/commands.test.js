import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, rubyast } from "../cli/helpers.js";

const APP = {
  "app/user.rb": "User.current\n",
  "app/views/a.html.erb": "<p>User.current</p>\n<p><%= User.current %></p>\n",
  "app/views/b.html.haml": "%p= User.current\n",
  "app/views/c.html.haml": "%p= other\n",
  "app/views/d.html.slim": "p = User.current\n",
};

test.each([[[]], [["-j", "2"]]])("find %j takes the templates of a folder", (jobs) => {
  expect(rubyast(["find", "User.current", "app", ...jobs], { files: APP })).toEqual({
    status: 0,
    stdout: [
      "app/user.rb:1:1:User.current",
      "app/views/a.html.erb:2:8:<p><%= User.current %></p>",
      "app/views/b.html.haml:1:5:%p= User.current",
      "app/views/d.html.slim:1:5:p = User.current\n",
    ].join("\n"),
    stderr: "",
  });
});

const OTHERS = {
  "bin/a": "#!/usr/bin/env ruby\ntotal\n",
  "bin/b": "#!/opt/ruby/bin/bash\ntotal\n",
  "c.rbi": "total\n",
  "config/d.yml": "<% MOST = 1 %>\ntotal: <%= total %>\n",
  "config/e.yml": "total: 1\n",
  "config/locales/f.yml": "en: <%= total %>\n",
  "lib/g.html.erb.tt": "<%%= f :<%= total %> %>\n",
  "v/h.ERB": "<%= total %>\n",
  "v/i.json.jb": "yield total\n",
  "v/j.rhtml": "<%= total %>\n",
};

test("a search takes every file that holds Ruby, and check those that are sure to", () => {
  const cwd = folderWith({ ...OTHERS, "k.tt": "<%= [ %>" });
  const { stdout, stderr } = rubyast(["find", "-l", "total", "."], { cwd });
  expect([stdout.split("\n"), stderr]).toEqual([
    ["bin/a", "c.rbi", "config/d.yml", "lib/g.html.erb.tt", "v/h.ERB", "v/i.json.jb", "v/j.rhtml", ""],
    "",
  ]);
  expect(rubyast(["check", "."], { cwd })).toEqual({ status: 0, stdout: "", stderr: "5 files checked: 0 errors\n" });
});

const UNREAD = {
  "a.rb.tt": "class <%= name %>\n  total\nend\n",
  "b.erb": "<%%= total %>\n",
  "c.erb": "% total\n",
  "d.yml": "a: <%= total [ %>\n",
  "e.rb.tt": "class <%= name %>; end\n",
  "lib/templates/f.haml": "- if <%= total %>\n",
};

test.each([
  [["find", "total"], 1],
  [["rewrite", "total", "sum"], 0],
])("%j names the code that it does not read, if that has the name", (args, status) => {
  const result = rubyast([...args, "--json", "."], { files: UNREAD });
  const records = result.stdout.trim().split("\n").map(JSON.parse);
  expect(records.map(({ path, unread }) => `${path}: ${unread}`)).toEqual([
    "a.rb.tt: the code that this template writes is not read",
    "b.erb: the `<%%` tags that this template writes are not read",
    "c.erb: lines that begin with `%` are code only if ERB is told so, and are not read",
    "d.yml: it is not valid in the language that its name suggests",
    "lib/templates/f.haml: it is not valid in the language that its name suggests",
  ]);
  expect(result).toMatchObject({ status, stderr: expect.stringContaining("a.rb.tt: a match may be missed") });
});

test("a file with a syntax error is named in the records too", () => {
  expect(rubyast(["find", "--json", "total", "."], { files: { "a.haml": "= total(\n" } })).toMatchObject({
    status: 1,
    stdout: '{"path":"a.haml","unread":"it has a syntax error"}\n',
  });
});

test("--ignore leaves any of them out", () => {
  const args = ["find", "-l", "User.current", "app", "--ignore", "*.{erb,haml,slim}"];
  expect(rubyast(args, { files: APP })).toEqual({ status: 0, stdout: "app/user.rb\n", stderr: "" });
});

test("rewrite changes the Ruby of each language", () => {
  const cwd = folderWith(APP);
  const { status, stderr } = rubyast(["rewrite", "-k", "User.current", "Current.user", "app", "--write"], { cwd });
  const read = (path) => readFileSync(join(cwd, path), "utf8");
  expect(read("app/views/a.html.erb")).toBe("<p>User.current</p>\n<p><%= Current.user %></p>\n");
  expect(read("app/views/b.html.haml")).toBe("%p= Current.user\n");
  expect(read("app/views/d.html.slim")).toBe("p = Current.user\n");
  expect([status, stderr.split("\n").at(-2)]).toEqual([0, "Rewrote 4 matches in 4 files, 0 refused"]);
});

test("a deleted tag is no loss of style", () => {
  expect(rubyast(["rewrite", "--template", "erb", "b", ""], { input: "a\n<% b %>\n" })).toMatchObject({
    stdout: "a\n",
    stderr: "Rewrote 1 match in 1 file, 0 refused\n",
  });
});

test("a visitor gets the template too", () => {
  const visitor = 'export default (editor) => ({ erb_output: (node) => void editor.wrap(node, "<b>", "</b>") });';
  const { stdout } = rubyast(["rewrite", "--load", "bold.mjs", "app"], { files: { ...APP, "bold.mjs": visitor } });
  expect(stdout).toContain("+<p><b><%= User.current %></b></p>\n");
});

test("check points into the template", () => {
  const files = { ...APP, "app/views/e.erb": "<ul>\n  <% a.each do %>\n    <li>\n</ul>\n" };
  const { status, stdout, stderr } = rubyast(["check", "app"], { files });
  expect(stdout).toMatch(/^app.views.e\.erb:4:6: error: .*this `do` on line 2 has no `<% end %>`/);
  expect([status, stderr]).toEqual([1, "6 files checked: 1 error\n"]);
});

test("--template is for standard input, -e and named files, but not for the Ruby of a folder", () => {
  const args = ["find", "--template", "erb", "-c", "a", "-e", "a a<%= a %>", "-", "view.txt", "lib"];
  const files = { "view.txt": "a a<%= a %>", "lib/a.rb": "a; a" };
  const { stdout } = rubyast(args, { files, input: "a a<%= a %>" });
  expect(stdout).toBe("-e:1\n(stdin):1\nview.txt:1\nlib/a.rb:2\n");
  expect(rubyast(["rewrite", "--template", "erb", "a", "b"], { input: "a<%= a %>" }).stdout).toBe("a<%= b %>");
});

test("parse and lex read a named template, and take only the Ruby of a folder", () => {
  const files = { "a.erb": "a<%= 1 %>", "b.rb": "2" };
  expect(rubyast(["parse", "a.erb"], { files }).stdout).toBe(
    '(begin\n  (erb-text "a")\n  (erb-output\n    (int 1)))\n',
  );
  expect(rubyast(["lex", "a.erb"], { files }).stdout).toMatch(/1:2 +tag_begin +"<%="/);
  expect(rubyast(["parse", "."], { files }).stdout).toBe("(int 2)\n");
});

test.each([
  [["unparse"], "unparse"],
  [["roundtrip"], "roundtrip"],
  [["parse", "--ripper"], "--ripper"],
  [["lex", "--ripper"], "--ripper"],
])("%j says that it takes no template", (args, reader) => {
  expect(rubyast([...args, "a.erb"], { files: { "a.erb": "a" } })).toMatchObject({
    status: 2,
    stderr: `a.erb: error: this is a template, and \`${reader}\` takes only Ruby\n`,
  });
});

test("rename takes every form of a name in a view, and lists a comment tag", () => {
  const view = (name) => `<%# @a %>\n<p>@a <%= "#${name}" %></p>\n<% ${name} ||= 1 %>\n`;
  const cwd = folderWith({ "app/a.html.erb": view("@a"), "app/b.haml": "= @a\n" });
  const { status, stderr } = rubyast(["rename", "@a", "@b", "app", "--write"], { cwd });
  expect([status, readFileSync(join(cwd, "app/a.html.erb"), "utf8")]).toEqual([0, view("@b")]);
  expect(readFileSync(join(cwd, "app/b.haml"), "utf8")).toBe("= @b\n");
  expect(stderr).toMatch(/a comment.*\napp.a\.html\.erb:1:5:/);
});

test("a rule file reports and fixes in a view, but not on a line that a comment excuses", () => {
  const files = {
    "rules.yml": "rules:\n  - { id: old, pattern: old, replacement: fresh, message: use fresh }\n",
    "app/a.erb": "<%= old %> old\n<%= old %><%# rubyast:disable old %>\n<% old # rubyast:disable old %>\n",
  };
  const linesOf = (command, start) =>
    rubyast([command, "--rules", "rules.yml", "app"], { files })
      .stdout.split("\n")
      .filter((line) => line.startsWith(start));
  expect(linesOf("check", "app")).toEqual([expect.stringMatching(/a\.erb:1:5: error: use fresh/)]);
  expect(linesOf("rewrite", "+<")).toEqual(["+<%= fresh %> old"]);
});
