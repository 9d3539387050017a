// Makes the README's picture of the playground, after `npm run build`. It needs Chromium.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../test/browser/chromium.js";

const path = execFileSync(process.execPath, ["bin/rubyast.js", "playground"], {
  encoding: "utf8",
  stdio: ["ignore", "pipe", "inherit"],
}).trim();
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
  await page.goto(pathToFileURL(path).href);
  await page.getByText("2 rewritten").waitFor();
  await page.locator("#outline .row", { hasText: ":downcase" }).hover();
  await page.screenshot({ path: "docs/playground.png" });
} finally {
  await browser.close();
  rmSync(dirname(path), { recursive: true });
}
