// What `rename` and `move` work on, and what they give: a change set, with all that a person must know of it.
import type { Mention, Project } from "../project/types.js";
import type { Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import { groupedBy } from "../source/support/grouped-by.js";
import type { TextEdit } from "../source/text-edit.js";
import type { ChangeSet } from "./change-set.js";
import type { Notice } from "./notices.js";
import type { Refusal } from "./plan.js";

/** A project, and the files around it. All paths are from the project's folder. */
export interface Workspace {
  readonly project: Project;
  /** The files that hold no Ruby. */
  readonly otherPaths: readonly string[];
  /** For one of those. Null if it cannot be read as text. */
  otherSourceOf(path: string): Source | null;
  /** Did the user name this file, or a folder around it? */
  mayChange(path: string): boolean;
}

export interface FileRange extends Range {
  readonly path: string;
}

export type FileEdit = FileRange & TextEdit;
export type FileRefusal = FileRange & Refusal;

/** What is left for a person to look at, in the whole project. */
export interface Note extends Omit<Notice, "places"> {
  readonly places: readonly FileRange[];
  /** The files and folders that it is about as a whole. */
  readonly paths?: readonly string[];
}

/** With a refusal or an unsure mention, `changes` are only a part of the job. */
export interface Refactoring {
  readonly changes: ChangeSet;
  /** The names that `changes` spell anew. */
  readonly applied: readonly FileRange[];
  readonly refusals: readonly FileRefusal[];
  /** They may mean what is renamed, or something else of its name. */
  readonly unsure: readonly Mention[];
  readonly notes: readonly Note[];
}

/** Says whether an unsure mention means what is renamed. Undefined leaves it unsure. */
export type Judge = (mention: Mention) => boolean | undefined;

/** The project has nothing of that name, or several things. */
export class UnknownNameError extends RangeError {}

export function workspaceOf(project: Project): Workspace {
  return { project, otherPaths: [], otherSourceOf: () => null, mayChange: () => true };
}

export function fileRangeOf({ path, start, end }: FileRange): FileRange {
  return { path, start, end };
}

export function refusalAt(place: FileRange, reason: string): FileRefusal {
  return { reason, ...fileRangeOf(place) };
}

/** No note, if it would be about nothing. */
export function noteOn(
  places: readonly FileRange[],
  { kind = "reported", paths = [], ...words }: Omit<Note, "places" | "kind"> & Partial<Pick<Note, "kind">>,
): Note[] {
  const distinct = [...new Map(places.map((place) => [placeKey(place), fileRangeOf(place)])).values()];
  return distinct.length + paths.length === 0 ? [] : [{ kind, paths, places: distinct.sort(byPlace), ...words }];
}

export function placeKey({ path, start }: FileRange): string {
  return `${start} ${path}`;
}

export function byPlace(first: FileRange, second: FileRange): number {
  return first.path === second.path ? first.start - second.start : first.path < second.path ? -1 : 1;
}

export function byPath<Item extends { readonly path: string }>(items: Iterable<Item>): Map<string, Item[]> {
  return groupedBy(items, ({ path }) => path);
}

export function textOf(project: Project, path: string): string {
  return project.sourceOf(path)?.text ?? "";
}

/** As a message about `from` names another place: `on line 2`, or `at b.rb:2`. */
export function whereIs(project: Project, { path, start }: FileRange, from: FileRange): string {
  const line = project.sourceOf(path)?.position(start).line;
  return path === from.path ? `on line ${line}` : `at ${path}:${line}`;
}

/** For those who can only tell refusals. */
export function refusalsWithUnsure({ refusals, unsure }: Refactoring): FileRefusal[] {
  const doubts = unsure.map((mention) => refusalAt(mention, `it is not sure whose \`${mention.name}\` this is`));
  return [...refusals, ...doubts].sort(byPlace);
}

/** What the notes say of one file. */
export function noticesIn(notes: readonly Note[], path: string): Notice[] {
  return notes.flatMap(({ kind, topic, message, advice, places: all, paths = [] }) => {
    const places = all.filter((place) => place.path === path).map(({ start, end }) => ({ start, end }));
    return places.length === 0 && !paths.includes(path)
      ? []
      : { kind, ...(topic && { topic }), message, advice, places };
  });
}
