import { describePlace, type Diagnostic, lineAndColumn } from "../source/diagnostic.js";
import type { Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import { BROKEN_TAG } from "./verify/edited-tags.js";

/** One call on an `Editor`. */
export interface EditPlace extends Range {
  readonly action: "replace" | "remove" | "insertBefore" | "insertAfter" | "wrap";
}

/** Two edits of an `Editor` cannot both be made. */
export class EditConflictError extends Error {
  override readonly name = "EditConflictError";

  constructor(
    source: Source,
    readonly first: EditPlace,
    readonly second: EditPlace,
  ) {
    const describe = (edit: EditPlace): string =>
      `\`${edit.action}\` at ${describePlace(source, edit)}-${lineAndColumn(source, edit.end)}`;
    super(`${describe(first)} conflicts with ${describe(second)}`);
  }
}

/** The code of the diagnostic for an edit of a node that no text reads back as. */
export const REFUSED_EDIT = "refused-edit";

/** The edits of an `Editor` give text that is not valid Ruby or not their tree, or break a tag of a template. */
export class InvalidEditError extends Error {
  override readonly name = "InvalidEditError";

  constructor(
    /** The edited text. For the code `refused-edit`, it has the edits of text alone. */
    readonly source: Source,
    readonly diagnostic: Diagnostic,
  ) {
    const { code } = diagnostic;
    const problem = code === BROKEN_TAG ? "has a broken tag" : code === REFUSED_EDIT ? "is refused" : "does not parse";
    super(`the edited code ${problem}: ${describePlace(source, diagnostic)}: ${diagnostic.message}`);
  }
}

/** A changed tree has no text that reads back as that tree. */
export class ReprintError extends Error {
  override readonly name = "ReprintError";
  /** The code of the source whose change failed. */
  readonly place: Range;

  constructor(
    readonly source: Source,
    { start, end }: Range,
    readonly reason: string,
  ) {
    super(`${describePlace(source, { start, end })}: not reprinted: ${reason}`);
    this.place = { start, end };
  }
}
