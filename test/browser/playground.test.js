import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BINARY, rubyast } from "../cli/helpers.js";
import { copied, joined, open, texts, type, visit } from "./page.js";

test("typing changes the tree, and underlines errors by the chosen Ruby", async () => {
  const { page } = await open("");
  await page.locator("#source .cm-content").pressSequentially("def a = 1");
  await texts(page, "#outline .type").toEqual(["def", "args", "int"]);
  await page.selectOption("#ruby", "2.3");
  await joined(page, "#problems").toContain("endless methods need Ruby 3.0 (parsing as 2.3)");
  expect(await page.locator("#source .cm-lintRange-error").count()).toBeGreaterThan(0);
  await type(page, "#source", "<p><%= a %></p>");
  await page.selectOption("#language", "erb");
  await texts(page, "#outline .type").toContain("erb_output");
  await joined(page, "#problems").toBe("");
});

test("pointing at a node marks its ranges, and the cursor reveals a node", async () => {
  const { page } = await open("user.greet(name, 42)\n");
  await page.locator("#outline .row", { hasText: ":greet" }).hover();
  await joined(page, "#source .pointed").toBe("user.greet(name, 42)");
  await texts(page, "#source .range").toEqual([".", "greet", "(", ")"]);
  await page.locator("#outline .twisty").first().click();
  await texts(page, "#outline .type").toEqual(["send"]);
  await page.locator("#source").getByText("42").click();
  await texts(page, "#outline [aria-selected=true] .type").toEqual(["int"]);
  await page.locator("#inspector .link").click();
  await joined(page, "#node-rows [aria-current=true]").toContain("An integer.");
});

test.each([
  ["S-expression", "#outline", "(send nil :a(int 1))"],
  ["Tokens", "#outline", "integer"],
  ["Ripper.sexp", "#outline", "command"],
  ["Ripper.lex", "#outline", "on_int"],
  ["Unparsed", "#unparsed .cm-content", "a 1"],
])("the view %s", async (name, selector, text) => {
  const { page } = await open("a   1");
  await page.getByRole("tab", { name }).click();
  await joined(page, selector).toContain(text);
});

test("the unparsed code of a long file is drawn only where it is seen", async () => {
  const { page } = await open("a   1\n".repeat(5000));
  const drawn = await page.evaluate(() => {
    document.querySelector("#view-tabs [role=tab]:last-child").click();
    return document.querySelectorAll("#unparsed .cm-line").length;
  });
  expect(drawn).toBeLessThan(500);
  await joined(page, "#unparsed .cm-content").toContain("a 1");
});

test("a rule shows its captures, diff and refusals, and is copied as a command and a file that do the same", async () => {
  const code = "twice(a + b)\ntwice(*c)\ndef d = twice(e)\n";
  const { page, cwd } = await open(code, { name: "it's.rb" });
  await type(page, "#pattern", "twice($X");
  await joined(page, "#rule-pane").toContain("expected");
  await type(page, "#pattern", "twice($X)");
  await texts(page, "#results .binding").toEqual(["$X a + b", "$X *c", "$X e"]);
  await page.locator("#add-condition").getByRole("button", { name: "not inside" }).click();
  await type(page, "#conditions", "def $_ = $_");
  await type(page, "#replacement", "$X * '2'");
  await texts(page, "#results .added .text").toEqual(["(a + b) * '2'"]);
  await joined(page, "#summary").toBe("2 matches, 1 rewritten, 1 refused");
  await joined(page, "#notes").toContain("2:1");

  const expected = code.replace("twice(a + b)", "(a + b) * '2'");
  const file = join(cwd, "it's.rb");
  const command = await copied(page, "Copy command");
  spawnSync("sh", ["-c", `rubyast() { "$NODE" "$BINARY" "$@"; }; ${command} --write`], {
    cwd,
    env: { NODE: process.execPath, BINARY },
  });
  expect(readFileSync(file, "utf8")).toBe(expected);
  writeFileSync(file, code);
  writeFileSync(join(cwd, "rule.yml"), await copied(page, "Copy rule file"));
  rubyast(["rewrite", "--rules", "rule.yml", "--write", "it's.rb"], { cwd });
  expect(readFileSync(file, "utf8")).toBe(expected);
});

test("each example matches, with no error", async () => {
  const { page } = await open();
  const titles = await page.locator("#examples option:not([disabled])").allTextContents();
  expect(titles.length).toBeGreaterThan(4);
  for (const title of titles) {
    await page.selectOption("#examples", title);
    await page.locator("#result-pane[aria-busy=false]").waitFor();
    expect(await page.locator("#summary").textContent(), title).toMatch(/^[1-9]/);
    expect(await page.locator("#problems").textContent(), title).toBe("");
  }
});

const MARKUP = '</script><img src="x" onerror="alert(1)"><!--';

test("a link carries the state, and markup in a file, its name or a link stays text", async () => {
  const code = `puts '${MARKUP}'`;
  const { page } = await open(code, { name: '<img src="x" onerror="alert(1)">.rb' });
  await type(page, "#pattern", "puts $A");
  await type(page, "#replacement", `warn $A, '${MARKUP}'`);
  await page.selectOption("#ruby", "3.1");
  const { page: second } = await visit(await copied(page, "Copy link"));
  await joined(second, "#source .cm-content").toBe(code);
  await texts(second, "#results .added .text").toEqual([`warn '${MARKUP}', '${MARKUP}'`]);
  expect([await second.inputValue("#ruby"), await second.textContent("#path")]).toEqual([
    "3.1",
    '<img src="x" onerror="alert(1)">.rb',
  ]);
  for (const each of [page, second]) expect(await each.locator("img[src=x]").count()).toBe(0);
});

test("a damaged link says so, and the page still works", async () => {
  const { page } = await open("1");
  const { page: second } = await visit(`${page.url()}#1.AAAA`);
  await joined(second, "#toast").toBe("The link was not opened: it is damaged or cut short.");
  await texts(second, "#outline .type").toEqual(["int"]);
});

test("the page's policy forbids a request", async () => {
  const { page, complaints } = await open("1");
  // Without the policy this succeeds, and it names no host.
  expect(
    await page.evaluate(() =>
      fetch("data:,a").then(
        () => "fetched",
        () => "refused",
      ),
    ),
  ).toBe("refused");
  await expect.poll(() => complaints.join()).toContain("Content Security Policy");
  complaints.length = 0;
});

test("the keyboard reaches the tree, and moves and folds in it", async () => {
  const { page } = await open("[1, [2]]");
  await page.locator("#source .cm-content").focus();
  for (let presses = 0; presses < 12 && !(await page.locator("#outline:focus").count()); presses++)
    await page.keyboard.press("Tab");
  for (const key of ["Home", "ArrowDown", "ArrowDown", "ArrowLeft"]) await page.keyboard.press(key);
  await texts(page, "#outline .type").toEqual(["array", "int", "array"]);
  await joined(page, "#source .pointed").toBe("[2]");
});

test("of 10,000 lines only what is visible is drawn", async () => {
  const { page } = await open(Array.from({ length: 10_000 }, (_, line) => `step(${line}, a: [b, c])\n`).join(""));
  await type(page, "#pattern", "step($N, $$$)");
  await joined(page, "#summary").toBe("10,000 matches");
  await page.locator("#source .cm-content").focus();
  for (const key of ["ControlOrMeta+End", "ArrowUp"]) await page.keyboard.press(key);
  await joined(page, "#outline [aria-selected=true]").toContain("step(9999");
  for (const rows of [".cm-line", ".row"]) expect(await page.locator(rows).count()).toBeLessThan(300);
});

test.each([400, 800, 1600])("it fits a window %i pixels wide, light and dark", async (width) => {
  const backgrounds = [];
  for (const colorScheme of ["light", "dark"]) {
    const { page } = await open(undefined, { viewport: { width, height: 800 }, colorScheme });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    backgrounds.push(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
  }
  expect(backgrounds[0]).not.toBe(backgrounds[1]);
});

test.each([
  ["def f(y = 1) = y", "optarg", "y = 1"],
  ["def f(k: 2) = k", "kwoptarg", "k: 2"],
  ["f(key: 1)", "sym", "key"],
  ["%w[word]", "str", "word"],
  ['"piece #{a}"', "str", "piece "],
  ["f(<<~TEXT)\n  body\nTEXT\n", "str", "<<~TEXT"],
])("the pattern made from a node of %j finds it", async (code, nodeType, matched) => {
  const { page } = await open(code);
  await page.locator(`#outline .type-${nodeType}`).click();
  await page.getByRole("button", { name: "Use as pattern" }).click();
  await texts(page, "#results .matched").toEqual([matched]);
});

test("pasted code is read from standard input by the copied command, and gets a hint if it is ERB", async () => {
  const { page } = await open("a");
  await type(page, "#source", "<p><%= a %></p>");
  await page.getByRole("button", { name: "Read it as ERB" }).click();
  await type(page, "#pattern", "a");
  await joined(page, "#command").toBe("rubyast find a --template erb -");
});

test("the copied rule file says how to read the source, and what it does otherwise than the page", async () => {
  const { page } = await open("f 1 # rubyast:disable\n");
  await page.selectOption("#ruby", "2.7");
  await type(page, "#pattern", "f($X)");
  await type(page, "#replacement", "f([$X])");
  await texts(page, "#results .added .text").toEqual(["f [1] # rubyast:disable"]);
  const comments = (await copied(page, "Copy rule file")).match(/^#.*/gm);
  expect(comments).toEqual([
    "# rubyast rewrite --rules my-rule.yml --ruby 2.7 a.rb",
    expect.stringContaining("heeds `# rubyast:disable`"),
    expect.stringContaining("changes its own result"),
  ]);
});

test("the result keeps CRLF, and Apply leaves the focus in the source", async () => {
  const { page } = await open("a\r\nb\r\n");
  await type(page, "#pattern", "a");
  await type(page, "#replacement", "c");
  await texts(page, "#results .added .text").toEqual(["c"]);
  expect(await copied(page, "Copy the result")).toBe("c\r\nb\r\n");
  await page.getByRole("button", { name: "Apply" }).click();
  expect(await page.locator("#source .cm-content:focus").count()).toBe(1);
});

test("a rule may ask what a name means, simplify, and add code", async () => {
  const { page } = await open("module A\n  Flag = 1\n  b if Flag.on?\nend\nc if Flag.on?\n");
  await type(page, "#pattern", "$C.on?");
  await type(page, "#replacement", "true");
  await page.getByLabel("Simplify").check();
  for (const [kind, text] of [
    ["means", "Flag"],
    ["ensure", 'require "set"'],
  ]) {
    await page.getByRole("button", { name: `Add ${kind}` }).click();
    await page.keyboard.insertText(text);
  }
  await texts(page, "#results .added .text").toEqual(['require "set"', "", "c"]);
  await joined(page, "#command").toContain(`--means C=Flag --ensure 'require "set"' --simplify a.rb`);
});

test("a recipe is tried on the source", async () => {
  const { page } = await open("File.exists?(a)\n");
  await page.selectOption("#recipe", "ruby-3.2");
  await texts(page, "#results .added .text").toEqual(["File.exist?(a)"]);
  await joined(page, "#command").toBe("rubyast rewrite --rules ruby-3.2 a.rb");
});

test("a narrow window shows the whole summary", async () => {
  const { page } = await open(undefined, { viewport: { width: 400, height: 800 } });
  await type(page, "#source", "f(a)\nf(*b)\n");
  await type(page, "#pattern", "f($X)");
  await type(page, "#replacement", "$X * 2");
  await joined(page, "#summary").toContain("1 refused");
  const isCut = (box) => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight + 1;
  expect(await page.locator("#summary").evaluate(isCut)).toBe(false);
});
