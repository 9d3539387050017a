// Joins the edits of a move with the new spellings of its references, into a change set.
import type { ParseResult } from "../../parser/result.js";
import type { Project } from "../../project/types.js";
import { byStart } from "../../source/range.js";
import { composeEdits, type TextEdit } from "../../source/text-edit.js";
import type { FileChange } from "../change-set.js";
import { endAfter, withChanges } from "../constant-check.js";
import { byPath, type FileEdit, type FileRefusal, placeKey, refusalAt } from "../refactoring.js";
import { respell, type Respelling } from "../rename/respell.js";
import type { Moving } from "./moving.js";
import { certainSpelling, inheritedIn, newSpelling, type ConstantPath } from "./references.js";

export type RespelledPath = ConstantPath & TextEdit;

export class Speller {
  readonly refusals = new Map<string, FileRefusal>();

  constructor(
    private readonly project: Project,
    private readonly moving: Moving,
    private readonly newPaths: ReadonlyMap<string, string>,
    /** All but those of the references. */
    private readonly edits: readonly FileEdit[],
  ) {}

  /**
   * The references that change. Which spelling holds is asked of a project in which each is spelled in full: one in
   * which they were still the old ones would have lost its superclasses and mixins.
   */
  respelled(references: readonly ConstantPath[]): RespelledPath[] {
    const { project, moving } = this;
    const certain = references.map((reference) => ({ ...reference, text: certainSpelling(moving, reference) }));
    const spelledOut = this.changesOf([...this.edits, ...certain.filter(({ text, written }) => text !== written)]);
    const after = withChanges(project, spelledOut);
    const inherited = new Map([...byPath(references).keys()].map((path) => [path, inheritedIn(project, path)]));
    const editsOf = new Map(spelledOut.map(({ path, edits }) => [path, edits]));
    return references.flatMap((reference) => {
      const { path, end, written } = reference;
      const offset = (endAfter(editsOf.get(path) ?? [], end) as number) - 1;
      const there = { project: after, path: this.newPaths.get(path) ?? path, offset };
      const text = newSpelling(moving, reference, { project, path, offset: end - 1 }, there, inherited.get(path) ?? []);
      return text === written ? [] : { ...reference, text };
    });
  }

  changesWith(respelled: readonly RespelledPath[]): FileChange[] {
    const ofFile = byPath(respelled);
    const changes = this.changesOf(this.edits, [...ofFile.keys()]);
    const edited = changes.filter(({ path, edits }) => edits.length > 0 && ofFile.has(path));
    const restructured = withChanges(
      this.project,
      edited.map((change) => ({ ...change, newPath: null })),
    );
    return changes.map((change) => this.withReferences(restructured, change, ofFile.get(change.path) ?? []));
  }

  /** Through the writer, which keeps aligned lines aligned. */
  private withReferences(restructured: Project, change: FileChange, references: readonly RespelledPath[]): FileChange {
    const { path, source, edits } = change;
    if (source === null || references.length === 0) return change;
    const { newName } = this.moving;
    const respellings = references.map(({ last, start, end, text, isAnchored }): Respelling => {
      const newEnd = endAfter(edits, end) as number;
      if (last.spelling !== null) return { path, start: newEnd - (end - start), end: newEnd, text, in: "literal" };
      const name = { path, start: newEnd - last.name.length, end: newEnd };
      const isNameAlone = text === source.text.slice(start, last.start) + newName;
      if (isAnchored && !isNameAlone) return { path, start: newEnd - (end - start), end: newEnd, text, in: "text" };
      return isNameAlone ? { ...name, text: newName, in: "code" } : { ...name, text, in: "path" };
    });
    const result = respell(restructured.parse(path) as ParseResult, respellings);
    if (!("reason" in result)) return { ...change, edits: composeEdits(source.text, edits, result.edits) };
    this.refusals.set(placeKey(references[0]), refusalAt(references[0], result.reason));
    return change;
  }

  /** With the files that only move, and with those of `more`. */
  private changesOf(edits: readonly FileEdit[], more: readonly string[] = []): FileChange[] {
    const ofFile = byPath(edits);
    return [...new Set([...ofFile.keys(), ...more, ...this.newPaths.keys()])].sort().map((path) => ({
      path,
      source: this.project.sourceOf(path),
      edits: this.joined(ofFile.get(path) ?? []),
      newPath: this.newPaths.get(path) ?? null,
    }));
  }

  /** Sorted, and with an insertion joined to the edit that starts there too. */
  private joined(edits: readonly FileEdit[]): TextEdit[] {
    const result: TextEdit[] = [];
    for (const edit of edits.toSorted((first, second) => byStart(first, second) || first.end - second.end)) {
      const previous = result.at(-1);
      const { start, end, text } = edit;
      if (previous !== undefined && start < previous.end)
        this.refusals.set(placeKey(edit), refusalAt(edit, "two changes of the move meet here"));
      else if (previous?.start === start) result[result.length - 1] = { start, end, text: previous.text + text };
      else result.push({ start, end, text });
    }
    return result;
  }
}
