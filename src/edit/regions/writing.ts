// Drafts and writes one region.
import type { Range } from "../../source/range.js";
import { composeEdits, type TextEdit } from "../../source/text-edit.js";
import type { Document } from "../document.js";
import type { Edit } from "../draft.js";
import { type Drafted, draftRegion, type Replacer } from "../drafter.js";
import { editsOfWritten } from "../text-edits.js";
import { Verdicts } from "../verdicts.js";
import type { Written } from "../write/text/output.js";
import { markupCleanups } from "./markup-cleanups.js";
import { writeRegion, type WrittenRegion } from "../write/region.js";
import { type Region, regionsOf } from "./region.js";

/** A region with its new text. */
export interface Writing {
  readonly region: Region;
  readonly drafted: Drafted;
  readonly written: WrittenRegion;
}

/** A range of the source with its verified text. */
export interface Rewritten extends Range {
  readonly written: Pick<Written, "text" | "copies" | "authors">;
  /** Of the written text. */
  readonly cleanups: readonly TextEdit[];
  /** Of the source, with the cleanups. */
  readonly edits: readonly TextEdit[];
  readonly applied: readonly Edit[];
  readonly droppedComments: number;
}

export function rewrittenOf(writing: Writing): Rewritten {
  const { region, drafted, written } = writing;
  const cleanups = cleanupsOf(writing);
  const edits = textEditsOf(writing, cleanups);
  const applied = drafted.applied.map(({ edit }) => edit);
  return {
    start: region.start,
    end: region.end,
    written,
    cleanups,
    edits,
    applied,
    droppedComments: written.dropped.size,
  };
}

/** Gives the edits that cannot be drafted or written, if there are any. */
export function write(region: Region, drafted: Drafted): Writing | Map<Edit, string> {
  if (drafted.refusals.size > 0) return new Map(drafted.refusals);
  const { list, from, to } = region;
  const { source, parent, position } = region.body;
  const { statements, applied } = drafted;
  const body = { list, from, to, parent };
  const written = writeRegion(source, { range: region, body, statements, applied, position });
  return written.refusals.size > 0 ? new Map(written.refusals) : { region, drafted, written };
}

/** The first text for some edits, which is not read back. Those that cannot be written are left out. */
export function writeUnverified(source: Document, edits: readonly Replacer[]): Writing[] {
  const verdicts = new Verdicts();
  return regionsOf(source, edits).map((region) => {
    for (;;) {
      const writing = write(region, draftRegion(region, verdicts));
      if (!(writing instanceof Map)) return writing;
      for (const [edit, reason] of writing) verdicts.refuse(edit, reason);
    }
  });
}

/** What is done to the new text of a template, once that is verified. */
export function cleanupsOf({ region, written }: Writing): TextEdit[] {
  return markupCleanups(region.body.source, written);
}

export function textEditsOf(
  writing: Writing,
  cleanups: readonly TextEdit[] = cleanupsOf(writing),
): readonly TextEdit[] {
  const { region, written } = writing;
  const { text } = region.body.source;
  return composeEdits(text, editsOfWritten(text, region, written), cleanups);
}
