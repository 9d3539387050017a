// A rename in the editor has the checks of the command: all of it is made, or the editor shows why not.
import * as Protocol from "vscode-languageserver/node";
import type { Local } from "../ast/scopes/types.js";
import { type FileRange, type Refactoring, refusalsWithUnsure } from "../codemod/refactoring.js";
import { carryOut, planRename } from "../codemod/rename/plan.js";
import { type Names, Renaming } from "../codemod/rename/renaming.js";
import { workspaceIn } from "../node/project/workspace.js";
import { fullNameOf } from "../project/definitions.js";
import type { Project } from "../project/types.js";
import { contains, type Range } from "../source/range.js";
import { Cursor, placesOf } from "./cursor.js";
import type { OpenFile } from "./root.js";

/** Of the refusals, and of the places of a note. */
const MOST_TOLD = 5;

interface RenameTarget extends Omit<Names, "to"> {
  readonly range: Range;
  /** Without a qualifier. */
  readonly name: string;
  readonly project: Project;
}

export function prepareRename(file: OpenFile, position: Protocol.Position): Protocol.PrepareRenameResult {
  const { range, name, project } = targetAt(file, position);
  return { range: file.root.positionsIn(project, file.path).rangeOf(range), placeholder: name };
}

/** `tell` gets what is left for a person. */
export function rename(
  file: OpenFile,
  { position, newName }: Protocol.RenameParams,
  tell: (message: string) => void,
): Protocol.WorkspaceEdit {
  const { root } = file;
  const target = targetAt(file, position);
  const { project } = target;
  for (const [path, problem] of root.index.unreadable) throw refusal(`${path} may hold the name, but ${problem}`);
  const result = planned(target, newName, file);
  const placeOf = ({ path, start }: FileRange): string =>
    `${path}${project.sourceOf(path) === null ? "" : `:${project.sourceOf(path)?.position(start).line}`}`;
  const refusals = refusalsWithUnsure(result).map((each) => `${placeOf(each)}: ${each.reason}`);
  if (result.unsure.length > 0) refusals.unshift("`rubyast rename` settles unsure calls with --receiver or -i");
  if (result.changes.some(({ newPath }) => newPath !== null))
    refusals.push("a view must move too; use `rubyast rename`");
  if (refusals.length > 0) throw refusal(abridged(refusals, "\n"));
  const notes = result.notes.map(
    ({ message, advice, places, paths = [] }) =>
      `${message}; ${advice}: ${abridged([...places.map(placeOf), ...paths], ", ")}`,
  );
  if (notes.length > 0) tell(notes.join("\n"));
  const editsOf = ({ path, edits }: Refactoring["changes"][number]): [string, Protocol.TextEdit[]] => [
    root.uriOf(path),
    root.positionsIn(project, path).editsOf(edits),
  ];
  return { changes: Object.fromEntries(result.changes.map(editsOf)) };
}

function planned({ project, from, in: holder }: RenameTarget, to: string, { root }: OpenFile): Refactoring {
  const workspace = workspaceIn(root.folder, project, (path) => !root.settings.ignores(root.folder.absolute(path)));
  try {
    return carryOut(workspace, planRename(workspace, new Renaming({ from, to: to.trim(), in: holder })));
  } catch (error) {
    throw error instanceof RangeError ? refusal(error.message) : error;
  }
}

function targetAt(file: OpenFile, position: Protocol.Position): RenameTarget {
  file.root.index.lookAtDisk();
  const cursor = Cursor.at(file, position, file.root.index.exact()) as Cursor;
  const { project, local, mention } = cursor;
  if (local !== null) return localTarget(local, cursor);
  if (mention === null) throw refusal("there is no name here");
  const { name, kind } = mention;
  const declarations = cursor.declarations.filter((one) => one.kind === kind && one.name.endsWith(name));
  const names = [...new Set(declarations.map(fullNameOf))];
  if (names.length === 0) throw refusal(`the project does not define this \`${name}\``);
  const family = project.familyOf(declarations[0]).map(fullNameOf);
  if (names.some((one) => !family.includes(one)))
    throw refusal(`this may be ${abridged(names, " or ")}; rename it where it is defined`);
  return { project, range: mention, name, from: kind === "constant" ? `::${names[0]}` : names[0] };
}

function localTarget(local: Local, cursor: Cursor): RenameTarget {
  const { project, path } = cursor;
  const range = placesOf(local).find((place) => cursor.touches(place)) as Range;
  const method = project.definitions(path).findLast(({ type, extent }) => type === "method" && contains(extent, range));
  if (method === undefined) throw refusal("only a local of a method can be renamed");
  return { project, range, name: local.name, from: local.name, in: method.fullName };
}

function abridged(items: readonly string[], separator: string): string {
  const more = items.length > MOST_TOLD ? [`${items.length - MOST_TOLD} more`] : [];
  return [...items.slice(0, MOST_TOLD), ...more].join(separator);
}

function refusal(reason: string): Error {
  return new Protocol.ResponseError(Protocol.LSPErrorCodes.RequestFailed, `Not renamed: ${reason}`);
}
