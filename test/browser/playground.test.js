// Drives the page that the real command writes. Every test also fails on a console error or a request.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { BINARY, folderWith, rubyast } from "../cli/helpers.js";
import { launchChromium } from "./chromium.js";

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

async function visit(url, options = {}) {
  const viewport = { width: 1400, height: 900 };
  const context = await browser.newContext({
    viewport,
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  const page = await context.newPage();
  const complaints = [];
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("dialog", (dialog) => complaints.push(dialog.message()) && dialog.dismiss());
  context.on("request", (request) => {
    const isOwn = request.isNavigationRequest() || /^(?:blob|data):/.test(request.url());
    if (!isOwn) complaints.push(`a request for ${request.url()}`);
  });
  onTestFinished(async () => {
    await context.close();
    expect(complaints).toEqual([]);
  });
  await page.goto(url);
  await page.locator("#result-pane[aria-busy=false]").waitFor({ state: "attached" });
  return { page, complaints };
}

/** Without `code`, the page starts with its first example. */
async function open(code, { name = "a.rb", ...options } = {}) {
  const cwd = folderWith(code === undefined ? {} : { [name]: code });
  const { status, stderr } = rubyast(["playground", "--output", "page.html", ...(code === undefined ? [] : [name])], {
    cwd,
  });
  expect([status, stderr]).toEqual([0, ""]);
  return { cwd, ...(await visit(pathToFileURL(join(cwd, "page.html")).href, options)) };
}

const texts = (page, selector) => expect.poll(() => page.locator(selector).allTextContents());
const joined = (page, selector) => expect.poll(async () => (await page.locator(selector).allTextContents()).join(""));

async function type(page, editor, text) {
  await page.locator(`${editor} .cm-content`).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

async function copied(page, name) {
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await page.getByRole("button", { name }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).not.toBe("");
  return page.evaluate(() => navigator.clipboard.readText());
}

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
