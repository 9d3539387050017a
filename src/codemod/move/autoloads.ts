// `autoload :Bill, "shop/bill"` declares a constant of the module around it, so it goes to the new namespace.
import { isSend } from "../../ast/groups.js";
import { pathAt } from "../../ast/node-at.js";
import type { Node } from "../../ast/nodes.js";
import { statementsIn } from "../../ast/spelling.js";
import type { ParseResult } from "../../parser/result.js";
import type { Definition, Mention, Project } from "../../project/types.js";
import { applyEdits } from "../../source/text-edit.js";
import type { FileEdit, FileRange } from "../refactoring.js";
import type { Definitions } from "./definitions.js";
import { isNamedAfter } from "./file-names.js";
import { Lines } from "./lines.js";
import { isWithin, type Moving, namespaceOf, partsOf } from "./moving.js";
import { nestedAt } from "./sites.js";

export interface MovedAutoload {
  readonly edits: readonly FileEdit[];
  /** Those of the given edits that went along with its line. */
  readonly carried: readonly FileEdit[];
  /** It stays in a file of the old namespace, which nothing may load on the way to the new name. */
  readonly isStranded: boolean;
}

function isAutoload(node: Node | undefined): boolean {
  return node !== undefined && isSend(node) && node.methodName === "autoload" && node.receiver === null;
}

/** Null if the symbol is not that of a plain `autoload` with a path. `others` are the edits of paths. */
export function moveAutoload(
  project: Project,
  moving: Moving,
  definitions: Definitions,
  symbol: Mention,
  others: readonly FileEdit[],
): MovedAutoload | null {
  const { path, start, end } = symbol;
  const parsed = project.parse(path) as ParseResult;
  const ancestors = pathAt(parsed.ast, start).slice(0, -1);
  const call = ancestors.pop() as Node;
  if (!isAutoload(call) || !isSend(call) || call.args.length < 2) return null;
  const lines = new Lines(parsed);
  const name = { path, start, end, text: moving.newName };
  const target = bodyOfNamespace(project, moving, definitions, path);
  // A body that is left empty goes, if the line need not leave the file.
  const isAlone = target?.path === path && ancestors.at(-1)?.type !== "begin";
  if (target === null || isAlone || !lines.beginsLine(call.start) || !lines.endsLine(call.end)) {
    const around = definitions.editsAround(path, lines, nestedAt(project, path, call, ancestors));
    const isStranded = target?.path !== path && !isWithin(moving.to, namespaceOf(moving.from));
    return { edits: [name, ...around.map((edit) => ({ ...edit, path }))], carried: [], isStranded };
  }
  const carried = others.filter((edit) => edit.path === path && call.start <= edit.start && edit.end <= call.end);
  const shifted = [name, ...carried].map((edit) => ({
    ...edit,
    start: edit.start - call.start,
    end: edit.end - call.start,
  }));
  const line = applyEdits(lines.text.slice(call.start, lines.source.lineEnd(call.end)), shifted);
  const removal = { path, start: lines.lineStart(call.start), end: lines.nextAfter(call.end), text: "" };
  return { edits: [removal, { ...target, text: target.text(line) }], carried, isStranded: false };
}

/** The place for a line in the body that has the namespace's other `autoload`s, or else to its main one. Null if it has none. */
function bodyOfNamespace(
  project: Project,
  { to }: Moving,
  definitions: Definitions,
  near: string,
): (FileRange & { text(line: string): string }) | null {
  const namespace = namespaceOf(to);
  const bodies = definitions.definitionsOf(namespace).flatMap((definition) => bodyOf(project, definition) ?? []);
  const body =
    bodies.find(({ statements }) => statements.some(isAutoload)) ??
    bodies.find(({ path }) => isNamedAfter(path, partsOf(namespace).at(-1) as string)) ??
    bodies.find(({ path }) => path === near);
  if (body === undefined) return null;
  const { path, lines, statements, node } = body;
  const last = statements.findLast(isAutoload);
  const start = last === undefined ? lines.nextAfter(node.start) : lines.nextAfter(last.end);
  const indent =
    statements.length > 0 ? lines.indentationAt(statements[0].start) : lines.indentationAt(node.start) + lines.step;
  return { path, start, end: start, text: (line) => indent + line + lines.lineBreak };
}

function bodyOf(
  project: Project,
  { path, start }: Definition,
): { path: string; lines: Lines; node: Node; statements: readonly Node[] } | null {
  const parsed = project.parse(path) as ParseResult;
  const node = pathAt(parsed.ast, start).at(-2);
  if (node?.type !== "class" && node?.type !== "module") return null;
  const lines = new Lines(parsed);
  const headEnd = ((node.type === "class" ? node.superclass : null) ?? node.name).end;
  return lines.endsLine(headEnd) && lines.nextAfter(node.start) > headEnd
    ? { path, lines, node, statements: statementsIn(node.body) }
    : null;
}
