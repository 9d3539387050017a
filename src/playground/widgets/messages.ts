// What the page says in passing, and the clipboard, whose success is one such thing.
import { byId, element, prose } from "./dom.js";

const [BRIEF_MS, LONG_MS] = [2500, 10_000];
let timer: number | undefined;

export function announce(message: string, kind: "brief" | "caution" | "failure" = "brief"): void {
  const toast = byId("toast");
  toast.replaceChildren(...prose(message));
  toast.classList.toggle("failure", kind === "failure");
  clearTimeout(timer);
  timer = setTimeout(() => toast.replaceChildren(), kind === "brief" ? BRIEF_MS : LONG_MS);
}

export async function copy(what: string, text: string, caution: string = ""): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyBySelection(text)) return announce(`The browser did not let the page copy ${what}.`, "failure");
  }
  announce(`Copied ${what}. ${caution}`.trimEnd(), caution === "" ? "brief" : "caution");
}

/** A page that is served over plain HTTP has no `navigator.clipboard`. */
function copyBySelection(text: string): boolean {
  const focused = document.activeElement as HTMLElement | null;
  const area = document.body.appendChild(element("textarea", { class: "unseen" }, text));
  area.select();
  const isCopied = document.execCommand("copy");
  area.remove();
  focused?.focus();
  return isCopied;
}
