// A rule changes the Ruby of a template. Its markup stays, in its order, unless it is in a branch that the rule drops.
import type { ParseResult } from "../../parser/result.js";
import { type Diagnostic, isError } from "../../source/diagnostic.js";
import type { Range } from "../../source/range.js";
import { firstFrom } from "../../source/support/bisect.js";
import { isEmpty } from "../../templates/template.js";
import type { Document } from "../document.js";
import type { ReplacedDraft } from "../draft.js";
import { addedTagsOf } from "../regions/markup-cleanups.js";
import type { Written } from "../write/text/output.js";
import { MarkupFates, pointAt } from "./markup-fates.js";
import type { Suspects } from "./suspects.js";
import type { Fault } from "./verify.js";

/** This needs no tree, and explains a broken text better than its syntax errors do. */
export function findMarkupFaults(
  source: Document,
  applied: readonly ReplacedDraft[],
  written: Written,
  suspects: Suspects,
): Fault[] {
  if (source.markup === null) return [];
  const result = source.markup.withText(written.text);
  if (result.differencesFrom(source.markup.texts).length === 0) return [];
  const fates = new MarkupFates(source, applied, written);
  const displaced = displacementFaults(source, fates, suspects);
  if (displaced.length > 0) return displaced;
  const expected = fates.keptTexts();
  // The end of one tag and the start of the next are the only markup that an edit may add.
  for (const { code } of addedTagsOf(result.template, written)) {
    const index = firstFrom(result.code, code.start);
    const added = source.markup.template.delimiters.toReversed().join("").replaceAll(" ", "");
    const text = written.text.slice(result.stretches[index].start, code.start);
    if (text.replace(/\s/g, "") === added) expected.splice(index, 0, text);
  }
  const differences = result.differencesFrom(expected);
  if (differences.length === 0) return [];
  const copied = new Set(fates.pieces.flatMap(({ places }) => places));
  const closers = result.code.filter(({ end }) => !copied.has(end)).map(({ end }) => end);
  const [offsets, reason] = source.markup.template.isIndented
    ? [differences, "the result does not fit its place in the view: part of it would be read as markup"]
    : closers.length > 0
      ? [closers, "the replacement would close its tag"]
      : [differences, "part of the result would be outside its tag"];
  // Parentheses keep `-a` or `:a=` from running into a delimiter, and the blanks of `a b` inside an attribute of Slim.
  return offsets.map((offset) => ({ suspect: suspects.writerNear(pointAt(offset)), reason, remedy: "wrap" }));
}

function displacementFaults(source: Document, fates: MarkupFates, suspects: Suspects): Fault[] {
  const faults: Fault[] = [];
  const blame = (range: Range, fate: string): void => {
    const reason = `the change does not stay inside tags: the markup from line ${source.lineOf(range.start)} on would be ${fate}`;
    faults.push({ suspect: suspects.aroundOrBefore(range), reason, remedy: null });
  };
  let previous = { start: 0, at: -1 };
  for (const { start, anchor, places, isDropped } of fates.pieces) {
    if (anchor === null || isDropped) continue;
    if (places.length !== 1) {
      blame(pointAt(anchor), places.length === 0 ? "lost" : "doubled");
      continue;
    }
    if (places[0] < previous.at) blame({ start: previous.start, end: start }, "moved");
    previous = { start: anchor, at: places[0] };
  }
  return faults;
}

/** A tag without code may be an error, but goes before the text is given out. */
export function syntaxErrorsOf({ markup }: Document, { diagnostics, source }: ParseResult): Diagnostic[] {
  const errors = diagnostics.filter(isError);
  if (markup === null || errors.length === 0) return errors;
  const template = markup.template.withText(source.text);
  return errors.filter(({ start, end }) => {
    const tag = template.tagAt(start);
    return tag?.start !== start || tag.end !== end || !isEmpty(tag, source.text);
  });
}
