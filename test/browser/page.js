// Drives the page that the real command writes. Every test also fails on a console error or a request.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { folderWith, rubyast } from "../cli/helpers.js";
import { launchChromium } from "./chromium.js";

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

export async function visit(url, options = {}) {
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
export async function open(code, { name = "a.rb", ...options } = {}) {
  const cwd = folderWith(code === undefined ? {} : { [name]: code });
  const { status, stderr } = rubyast(["playground", "--output", "page.html", ...(code === undefined ? [] : [name])], {
    cwd,
  });
  expect([status, stderr]).toEqual([0, ""]);
  return { cwd, ...(await visit(pathToFileURL(join(cwd, "page.html")).href, options)) };
}

export const texts = (page, selector) => expect.poll(() => page.locator(selector).allTextContents());
export const joined = (page, selector) =>
  expect.poll(async () => (await page.locator(selector).allTextContents()).join(""));

export async function type(page, editor, text) {
  await page.locator(`${editor} .cm-content`).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

export async function copied(page, name) {
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await page.getByRole("button", { name }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).not.toBe("");
  return page.evaluate(() => navigator.clipboard.readText());
}
