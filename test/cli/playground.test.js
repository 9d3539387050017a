import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, rubyast } from "./helpers.js";

const dataIn = (path) => JSON.parse(/<script id="data"[^>]*>([^<]*)<\/script>/.exec(readFileSync(path, "utf8"))[1]);

test("it writes the page to a private folder, and prints its path", () => {
  const cwd = folderWith({ "a.html.erb": "</script><%= $& %>" });
  const { stdout, status } = rubyast(["playground", "--ruby", "2.5", "a.html.erb"], { cwd });
  const path = stdout.trimEnd();
  expect([status, dataIn(path).code]).toEqual([
    0,
    { text: "</script><%= $& %>", ruby: "2.5", template: "erb", path: "a.html.erb" },
  ]);
  if (process.platform !== "win32") expect(statSync(dirname(path)).mode & 0o077).toBe(0);
  rmSync(dirname(path), { recursive: true });
});

test("--output replaces an older page, and standard input is read", () => {
  const cwd = folderWith({ "page.html": "old" });
  expect(rubyast(["playground", "--output", "page.html"], { cwd, input: "1" }).stdout).toBe("page.html\n");
  expect(dataIn(join(cwd, "page.html")).code.text).toBe("1");
});

test("off a terminal it opens no browser", () => {
  const cwd = folderWith();
  // Trying this one would give a note.
  const { stderr } = rubyast(["playground", "-o", "page.html"], { cwd, env: { BROWSER: join(cwd, "missing") } });
  expect([stderr, existsSync(join(cwd, "page.html"))]).toEqual(["", true]);
});

test.each([
  [["missing.rb"], "missing.rb: no such file or folder"],
  [["a.rb", "-e", "1"], "give a file or -e, not both"],
  [["a.rb", "--output", "a.rb"], "it would replace source code"],
  [["a.rb", "--output", "none/page.html"], "cannot write the page to none/page.html: no such file or folder"],
])("%j is refused", (args, message) => {
  const cwd = folderWith({ "a.rb": "1" });
  expect(rubyast(["playground", ...args], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync(join(cwd, "a.rb"), "utf8")).toBe("1");
});
