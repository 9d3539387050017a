// What the page says in passing, and the clipboard, whose success is one such thing.
import { byId, element, prose } from "./dom.js";

const [BRIEF_MS, LONG_MS] = [2500, 10_000];
let timer: number | undefined;

export function announce(message: string, isFailure: boolean = false): void {
  const toast = byId("toast");
  toast.replaceChildren(...prose(message));
  toast.classList.toggle("failure", isFailure);
  clearTimeout(timer);
  timer = setTimeout(() => toast.replaceChildren(), isFailure ? LONG_MS : BRIEF_MS);
}

export async function copy(what: string, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyBySelection(text)) return announce(`The browser did not let the page copy ${what}.`, true);
  }
  announce(`Copied ${what}.`);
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
