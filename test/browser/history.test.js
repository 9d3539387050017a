// Nothing discards work without a way back.
import { expect, test } from "vitest";
import { copied, joined, open, type, visit } from "./page.js";

const shows = async (page, source, replacement) => {
  await joined(page, "#source .cm-content").toBe(source);
  await joined(page, "#replacement .cm-content").toBe(replacement);
};

async function withWork() {
  const { page } = await open("");
  await type(page, "#source", "mine(1)");
  await type(page, "#pattern", "mine($A)");
  await type(page, "#replacement", "ours($A)");
  return page;
}

test("one Back undoes a walk through the examples, and Forward has the last edit", async () => {
  const page = await withWork();
  await page.locator("#examples").focus();
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press("ArrowDown");
  await joined(page, "#source .cm-content").not.toBe("mine(1)");
  await type(page, "#source", "later");
  await page.goBack();
  await shows(page, "mine(1)", "ours($A)");
  await page.goForward();
  await joined(page, "#source .cm-content").toBe("later");
});

test("Back undoes `Use as pattern`", async () => {
  const page = await withWork();
  await page.locator("#outline .type-int").click();
  await page.getByRole("button", { name: "Use as pattern" }).click();
  await joined(page, "#pattern .cm-content").toBe("1");
  await page.goBack();
  await shows(page, "mine(1)", "ours($A)");
});

test("a reload right after typing loses nothing", async () => {
  const page = await withWork();
  await page.reload();
  await shows(page, "mine(1)", "ours($A)");
});

test("a link to a file says who can open it, leaves the address once edited, and opens there again", async () => {
  const first = await withWork();
  const link = await copied(first, "Copy link");
  await joined(first, "#toast").toContain("only on this computer");
  const { page } = await visit(link);
  await type(page, "#source", "edited");
  await expect.poll(() => page.url()).toBe(first.url());
  await page.goto(link);
  await shows(page, "mine(1)", "ours($A)");
  await page.goBack();
  await shows(page, "edited", "ours($A)");
});
