// `autoload :Bill, "shop/bill"` declares a constant of the module around it, so it goes to the new namespace.
import { isSend, type NodeIn } from "../../ast/groups.js";
import { pathAt } from "../../ast/node-at.js";
import type { Node } from "../../ast/nodes.js";
import { statementsIn } from "../../ast/spelling.js";
import type { ParseResult } from "../../parser/result.js";
import { autoloadPathOf } from "../../project/autoload.js";
import type { Definition, Mention, Project } from "../../project/types.js";
import { byStart, contains, type Range, spanStart } from "../../source/range.js";
import { applyEdits, type TextEdit } from "../../source/text-edit.js";
import type { FileEdit, FileRange } from "../refactoring.js";
import type { Definitions } from "./definitions.js";
import { isNamedAfter } from "./file-names.js";
import { Lines } from "./lines.js";
import { isWithin, type Moving, namespaceOf, partsOf } from "./moving.js";
import { localsIn, renest } from "./nesting.js";
import { nestedAt, type Wrapper } from "./sites.js";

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

/**
 * Null if the symbol is not that of an `autoload`, or if that cannot move. `others` are the edits of paths, and `file` is
 * where the class will be.
 */
export function moveAutoload(
  project: Project,
  moving: Moving,
  definitions: Definitions,
  symbol: Mention,
  { others, file }: { readonly others: readonly FileEdit[]; readonly file: string },
): MovedAutoload | null {
  const { path } = symbol;
  const parsed = project.parse(path) as ParseResult;
  const ancestors = pathAt(parsed.ast, symbol.start).slice(0, -1);
  const call = ancestors.pop() as Node;
  if (!isSend(call) || call.methodName !== "autoload") return null;
  const lines = new Lines(parsed);
  const own = respelled(call, { ...symbol, text: moving.newName }, file);
  if (own === null) return null;
  const carried = others.filter((edit) => edit.path === path && contains(call, edit));
  const kept = carried.filter((edit) => !own.some((other) => contains(other, edit)));
  const inFile = (edit: TextEdit): FileEdit => ({ ...edit, path });
  const target = bodyOfNamespace(project, moving, definitions, path);
  const isStranded = target?.path !== path && !isWithin(moving.to, namespaceOf(moving.from));
  const statement = nestedAt(project, path, call, ancestors);
  const nesting = definitions.nestingFor(path, statement);
  const inPlace = renest(lines, { run: [statement], ...nesting });
  const hasOwnLine = lines.beginsLine(call.start) && lines.endsLine(call.end);
  // A body that is left empty goes, if the line need not leave the file.
  const isAlone = target?.path === path && ancestors.at(-1)?.type !== "begin";
  if (typeof inPlace !== "string" && (target === null || isAlone || !hasOwnLine))
    return { edits: [...own, ...kept, ...inPlace].map(inFile), carried, isStranded };
  const [outermost] = nesting.dropped as (Wrapper | undefined)[];
  const place = target ?? (outermost && blockBefore(lines, outermost.node, nesting.heads));
  if (place === undefined || !hasOwnLine) return null;
  const shifted = [...own, ...kept]
    .map(({ start, end, text }) => ({ start: start - call.start, end: end - call.start, text }))
    .sort(byStart);
  const line = applyEdits(lines.text.slice(call.start, lines.source.lineEnd(call.end)), shifted);
  const removal = { path, start: lines.lineStart(call.start), end: lines.nextAfter(call.end), text: "" };
  return {
    edits: [removal, { path, ...place, text: place.text(line) }],
    carried,
    isStranded: isStranded && target === null,
  };
}

/** Active Support derives a missing path from the old namespace, and a local in one may stay behind, so these are spelled out. */
function respelled(call: NodeIn<"send">, name: TextEdit, file: string): TextEdit[] | null {
  const { receiver, args, start, selectorSpan } = call;
  const edits = [...(receiver === null ? [] : [{ start, end: spanStart(selectorSpan ?? call), text: "" }]), name];
  if (args.length > 1 && localsIn(args).size === 0) return edits;
  const feature = autoloadPathOf(file)?.join("/");
  const rest = { start: args[0].end, end: args[args.length - 1].end };
  return feature === undefined ? null : [...edits, { ...rest, text: `, ${JSON.stringify(feature)}` }];
}

/** New bodies for the line, above one that cannot be split. */
function blockBefore(lines: Lines, node: Node, heads: readonly string[]): Range & { text(line: string): string } {
  const start = lines.topOf(node);
  const indented = (text: string, depth: number): string =>
    lines.indentationAt(node.start) + lines.step.repeat(depth) + text + lines.lineBreak;
  const ends = heads.map((_, depth) => indented("end", depth)).reverse();
  return { start, end: start, text: (line) => [...[...heads, line].map(indented), ...ends, lines.lineBreak].join("") };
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
