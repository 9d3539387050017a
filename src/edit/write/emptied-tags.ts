import { applyEdits, type TextEdit } from "../../source/text-edit.js";
import type { Document } from "../document.js";
import { markupCleanups } from "./markup-cleanups.js";
import type { Written } from "./text/output.js";

export function withoutEmptiedTags(source: Document, written: Written): string {
  return applyEdits(written.text, markupCleanups(source, written));
}

export function emptiedTagsIn(source: Document, written: Written): TextEdit[] {
  return markupCleanups(source, written);
}
