// What the old name becomes in comments and strings.
import type { Word } from "../leftovers/leftovers.js";
import type { Moving } from "./moving.js";

/** `isGone` holds if nothing else has the old name. */
export function wordOf(moving: Moving, isGone: boolean): Word {
  const { from, to, oldName, newName, keepsNamespace } = moving;
  const respelled = (written: string, isCode: boolean): string | null => {
    if (!`::${from}`.endsWith(`::${written}`)) return null;
    // In prose, the last name alone stays alone.
    const text = keepsNamespace || (written === oldName && !isCode) ? written.slice(0, -oldName.length) + newName : to;
    return text === written ? null : text;
  };
  return { from: oldName, to, fullName: from, isGone, respelled };
}
