// Most matches of a rule are alike. One that has a precedent is not drafted and written, but it is still read back.
import type { Node } from "../../ast/nodes.js";
import { nodesOf } from "../../ast/shape.js";
import type { ParseOptions } from "../../parser/options.js";
import { isError } from "../../source/diagnostic.js";
import { byStart, contains } from "../../source/range.js";
import { lastUpTo } from "../../source/support/bisect.js";
import type { Edit } from "../draft.js";
import { stretchesOf } from "../regions/origins.js";
import type { Region } from "../regions/region.js";
import { type Rewritten, textEditsOf, type Writing } from "../regions/writing.js";
import { editsOfWritten } from "../text-edits.js";
import type { Verdicts } from "../verdicts.js";
import { readBack } from "../verify/read-back.js";
import { hasLayoutAround } from "../write/region.js";
import { type Form, formOf } from "./form.js";
import { Precedent, resultsIn } from "./precedent.js";

/** Of one replacement. A run over a large project should not keep every rare form. */
const MOST_PRECEDENTS = 5000;

/** For the edits of one file. */
export class Repeats {
  /** The edits whose form has no precedent yet. */
  private readonly firsts = new Map<Edit, Form>();

  constructor(private readonly options: ParseOptions) {}

  /** One for each edit. Null if any of them has to go through the writer. */
  of(region: Region): Rewritten[] | null {
    const { edits } = region;
    if (region.isFile || edits.some(({ start }, index) => index > 0 && start < edits[index - 1].end)) return null;
    const forms = edits.map((edit) => formOf(edit, region));
    if (forms.every((form) => form === null) || hasLayoutAround(region.body.source, nodesOf(region), edits))
      return null;
    const precedents = forms.map((form) => form?.precedents.get(form.key));
    forms.forEach(
      (form, index) => form !== null && precedents[index] === undefined && this.firsts.set(form.edit, form),
    );
    return precedents.every((precedent) => precedent instanceof Precedent)
      ? this.verified(region, forms as Form[], precedents)
      : null;
  }

  /** Takes precedents from a region that is settled, if its first text held and nothing changed between its edits. */
  learnFrom(writing: Writing, verdicts: Verdicts): void {
    const { region, written } = writing;
    const { edits } = region;
    const forms = edits
      .flatMap((edit) => this.firsts.get(edit) ?? [])
      .filter(({ precedents, key }) => !precedents.has(key));
    if (forms.length === 0 || !edits.every((edit) => verdicts.holdsAtFirst(edit))) return;
    if (
      !textEditsOf(writing).every((change) => contains(lastUpTo(edits, change.start) ?? { start: 0, end: 0 }, change))
    )
      return;
    const read = readBack(region, written, this.options);
    const matches = writing.drafted.applied.flatMap(({ old }) => nodesOf(old)).sort(byStart);
    const results = read && resultsIn(read.before, read.after, matches);
    if (results === null) return;
    const stretches = stretchesOf(written);
    for (const form of forms) {
      const [stretch, another] = stretches.filter(({ edit }) => edit === form.edit);
      const result = results.get(form.match) as Node;
      if (form.precedents.size === MOST_PRECEDENTS) form.precedents.clear();
      form.precedents.set(form.key, stretch && !another ? Precedent.of(form, written, stretch, result) : null);
    }
  }

  private verified(region: Region, forms: readonly Form[], precedents: readonly Precedent[]): Rewritten[] | null {
    const { text: source } = region.body.source;
    const repeats = forms.map((form, index) => repeatOf(form, precedents[index], source));
    let text = "";
    let position = region.start;
    for (const { start, end, written } of repeats) {
      text += source.slice(position, start) + written.text;
      position = end;
    }
    const read = readBack(region, { text: text + source.slice(position, region.end), copies: () => [] }, this.options);
    if (read === null || read.result.diagnostics.some(isError)) return null;
    const results = resultsIn(
      read.before,
      read.after,
      forms.map(({ match }) => match),
    );
    const holds = (form: Form, index: number): boolean =>
      precedents[index].isResultFor(form, results?.get(form.match) as Node);
    return results !== null && forms.every(holds) ? repeats : null;
  }
}

function repeatOf(form: Form, precedent: Precedent, source: string): Rewritten {
  const { edit } = form;
  const { text, copies } = precedent.textFor(form, source);
  copies.sort(byStart);
  const written = { text, copies: () => copies, authors: () => [{ start: 0, edit }] };
  const edits = editsOfWritten(source, edit, written);
  return { start: edit.start, end: edit.end, written, cleanups: [], edits, applied: [edit], droppedComments: 0 };
}
