import { resolve } from "node:path";
import { printable } from "../../source/printable.js";
import { describeError } from "../../node/system-errors.js";
import { childProcess } from "../../node/on-demand.js";

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer.exe" };

/** Starts `$BROWSER` or the system's opener, through no shell, and does not wait for it. Gives why it could not, or null. */
export function openInBrowser(path: string): Promise<string | null> {
  const program = process.env.BROWSER || (OPENERS[process.platform] ?? "xdg-open");
  const child = childProcess().spawn(program, [resolve(path)], { detached: true, stdio: "ignore" });
  child.unref();
  return new Promise((settle) => {
    child.once("spawn", () => settle(null));
    child.once("error", (error) => settle(`${printable(program)} did not start: ${describeError(error)}`));
  });
}
