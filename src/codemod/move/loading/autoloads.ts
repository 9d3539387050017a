// `autoload :Bill, "shop/bill"` declares a constant of the module around it, so it goes to the new namespace.
import { isSend, type NodeIn } from "../../../ast/groups.js";
import { pathAt } from "../../../ast/node-at.js";
import type { Node } from "../../../ast/nodes.js";
import { statementsIn } from "../../../ast/spelling.js";
import type { ParseResult } from "../../../parser/result.js";
import { autoloadPathOf } from "../../../project/autoload.js";
import type { Definition, Mention, Project } from "../../../project/types.js";
import { byStart, contains, spanStart } from "../../../source/range.js";
import { applyEdits, type TextEdit } from "../../../source/text-edit.js";
import type { FileEdit, FileRange } from "../../refactoring.js";
import { autoloadsLeft, autoloadsOf } from "./autoloader.js";
import type { Definitions } from "../nesting/definitions.js";
import { isNamedAfter } from "../files/file-names.js";
import { Lines } from "../nesting/lines.js";
import { isWithin, type Moving, namespaceOf, partsOf } from "../moving.js";
import { renest } from "../nesting/nesting.js";
import { localsIn } from "../nesting/reach.js";
import { isAbandoned, removalWithBodies } from "../nesting/abandoned.js";
import { type Nested, nestedAt } from "../nesting/sites.js";

export interface MovedAutoload {
  readonly edits: readonly FileEdit[];
  /** Those of the given edits that went along with its line. */
  readonly carried: readonly FileEdit[];
  /** It stays in a file of the old namespace, which nothing may load on the way to the new name. */
  readonly isStranded: boolean;
}

/** A place for the line of an `autoload`. */
interface Insertion extends FileRange {
  text(line: string): string;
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
  const { lines, call, statement } = statementAt(project, symbol);
  if (!isSend(call) || call.methodName !== "autoload") return null;
  const target = bodyOfNamespace(project, moving, path) ?? besideAutoloadLeft(project, moving, definitions);
  const own = respelled(call, { ...symbol, text: moving.newName }, file, (target?.path ?? path) === path);
  if (own === null) return null;
  const carried = others.filter((edit) => edit.path === path && contains(call, edit));
  const kept = carried.filter((edit) => !own.some((other) => contains(other, edit)));
  const inFile = (edit: TextEdit): FileEdit => ({ ...edit, path });
  const hasOwnLine = lines.beginsLine(call.start) && lines.endsLine(call.end);
  const isStranded = target === null && !isWithin(moving.to, namespaceOf(moving.from));
  const inPlace = renest(lines, { run: [statement], ...definitions.nestingFor(path, statement) });
  // A body that is left empty goes, if the line need not leave the file.
  const isAlone = target?.path === path && statement.ancestors.at(-1)?.type !== "begin";
  if (typeof inPlace !== "string" && (target === null || isAlone || !hasOwnLine))
    return { edits: [...own, ...kept, ...inPlace].map(inFile), carried, isStranded };
  if (!hasOwnLine) return null;
  const place = target ?? placeAbove(project, definitions, symbol);
  const shifted = [...own, ...kept]
    .map(({ start, end, text }) => ({ start: start - call.start, end: end - call.start, text }))
    .sort(byStart);
  const line = applyEdits(lines.text.slice(call.start, lines.source.lineEnd(call.end)), shifted);
  const removal = removalOfAutoload(project, moving, path, lines, statement);
  return { edits: [removal, { ...place, text: place.text(line) }], carried, isStranded };
}

/** Its line, or the body of a namespace in which nothing is left. */
function removalOfAutoload(project: Project, moving: Moving, path: string, lines: Lines, statement: Nested): FileEdit {
  const { node, ancestors, wrappers } = statement;
  const goes =
    ancestors.at(-1)?.type === "module" && isAbandoned(project, moving, wrappers[wrappers.length - 1].fullName);
  const line = { path, start: lines.lineStart(node.start), end: lines.nextAfter(node.end), text: "" };
  return (goes ? removalWithBodies(path, lines, [...ancestors, node]) : null) ?? line;
}

/** For a class that other files name, and that the file of its old namespace loaded. That file still knows the order. */
export function addedAutoload(project: Project, moving: Moving, definitions: Definitions): FileEdit | null {
  if (autoloadsOf(project, moving.from).length > 0 || !moving.isNamedOutside(moving.place.path)) return null;
  const left = autoloadsLeft(project, moving);
  const feature = left.length === 0 ? undefined : featureLoadedBy(project, left[left.length - 1]);
  if (feature === undefined) return null;
  const place = placeAbove(project, definitions, left[0]);
  return { ...place, text: place.text(`autoload :${moving.newName}, ${feature}`) };
}

function statementAt(project: Project, { path, start }: Mention): { lines: Lines; call: Node; statement: Nested } {
  const parsed = project.parse(path) as ParseResult;
  const ancestors = pathAt(parsed.ast, start).slice(0, -1);
  const call = ancestors.pop() as Node;
  return { lines: new Lines(parsed), call, statement: nestedAt(project, path, call, ancestors) };
}

function featureLoadedBy(project: Project, symbol: Mention): string | undefined {
  const { lines, call } = statementAt(project, symbol);
  const written = isSend(call) ? call.args.at(1) : undefined;
  if (written?.type === "str") return lines.text.slice(written.start, written.end);
  const home = project.definitionsOf(symbol.constant ?? "").find(({ path }) => isNamedAfter(path, symbol.name));
  return home && featureOf(home.path);
}

/** As a string literal. */
function featureOf(file: string): string | undefined {
  return JSON.stringify(autoloadPathOf(file)?.join("/"));
}

/** A path is spelled out if Active Support derived it from the old namespace, or if it needs a local or a `__dir__` that stays behind. */
function respelled(call: NodeIn<"send">, name: TextEdit, file: string, keepsFile: boolean): TextEdit[] | null {
  const { receiver, args, start, selectorSpan } = call;
  const edits = [...(receiver === null ? [] : [{ start, end: spanStart(selectorSpan ?? call), text: "" }]), name];
  if (args.length > 1 && (args[1].type === "str" || (keepsFile && localsIn(args).size === 0))) return edits;
  const feature = featureOf(file);
  const rest = { start: args[0].end, end: args[args.length - 1].end };
  return feature === undefined ? null : [...edits, { ...rest, text: `, ${feature}` }];
}

/** That file is loaded before the old name can be used, which the file of an inner namespace is not. */
function besideAutoloadLeft(project: Project, moving: Moving, definitions: Definitions): Insertion | null {
  const symbol = autoloadsLeft(project, moving).at(0);
  return symbol === undefined ? null : placeAbove(project, definitions, symbol);
}

/** In new bodies, above the `autoload` of `symbol` or the outermost body around it that the new name is not in. */
function placeAbove(project: Project, definitions: Definitions, symbol: Mention): Insertion {
  const { lines, call, statement } = statementAt(project, symbol);
  const { dropped, heads } = definitions.nestingFor(symbol.path, statement);
  const node = dropped.at(0)?.node ?? call;
  const start = lines.topOf(node);
  const indented = (text: string, depth: number): string =>
    lines.indentationAt(node.start) + lines.step.repeat(depth) + text + lines.lineBreak;
  const ends = heads.map((_, depth) => indented("end", depth)).reverse();
  const gap = node === call ? "" : lines.lineBreak;
  return {
    path: symbol.path,
    start,
    end: start,
    text: (line) => [...[...heads, line].map(indented), ...ends, gap].join(""),
  };
}

/** The place for a line in the body that has the namespace's other `autoload`s, or else to its main one. Null if it has none. */
function bodyOfNamespace(project: Project, { to, newName }: Moving, near: string): Insertion | null {
  const namespace = namespaceOf(to);
  const bodies = project.definitionsOf(namespace).flatMap((definition) => bodyOf(project, definition) ?? []);
  const body =
    bodies.find(({ statements }) => statements.some(isAutoload)) ??
    bodies.find(({ path }) => isNamedAfter(path, partsOf(namespace).at(-1) as string)) ??
    bodies.find(({ path }) => path === near);
  if (body === undefined) return null;
  const { path, lines, statements, node } = body;
  const autoloads = statements.filter(isAutoload);
  const next = nextInOrder(autoloads, newName);
  const start = next === undefined ? lines.nextAfter(autoloads.at(-1)?.end ?? node.start) : lines.topOf(next);
  const indent =
    statements.length > 0 ? lines.indentationAt(statements[0].start) : lines.indentationAt(node.start) + lines.step;
  return { path, start, end: start, text: (line) => indent + line + lines.lineBreak };
}

/** The `autoload` above which one of `name` belongs, if they are sorted. */
function nextInOrder(autoloads: readonly Node[], name: string): Node | undefined {
  const names = autoloads.map((call) => (isSend(call) && call.args[0]?.type === "sym" ? call.args[0].name : ""));
  const isSorted = names.every((other, index) => index === 0 || names[index - 1].localeCompare(other, "en") <= 0);
  return isSorted && names.length > 1
    ? autoloads.find((_, index) => name.localeCompare(names[index], "en") < 0)
    : undefined;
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
