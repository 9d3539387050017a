// The bodies right before and after some statements that have their new heads already, and that they can join.
import { isSend } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { statementsIn } from "../../../ast/spelling.js";
import { endCommentOf } from "./end-comments.js";
import type { Lines } from "./lines.js";
import type { Split } from "./nesting.js";
import { isBareVisibility, localsIn, variableNamesIn, visibilityToRepeat } from "./reach.js";
import type { Body, Nested, Wrapper } from "./sites.js";

/** Outermost first. Where both have one, the two become one body. */
export interface Neighbours {
  readonly before: readonly Body[];
  readonly after: readonly Body[];
}

export function neighboursOf(lines: Lines, split: Split): Neighbours {
  const { run, first, last, dropped, closed, reopened } = split;
  const [top, bottom] = [dropped[0]?.node ?? first, dropped[0]?.node ?? last];
  const siblings = siblingsOf(top, run[0]);
  const before = closed > 0 ? [] : bodiesBefore(lines, split, siblings[siblings.indexOf(top) - 1], lines.topOf(top));
  const next = siblings[siblings.indexOf(bottom) + 1];
  return { before, after: reopened > 0 ? [] : bodiesAfter(lines, split, next, lines.bottomOf(bottom), before) };
}

/** By a body above the statement or right below it. So all that the head needs is loaded there. */
export function isOpenedBeside(lines: Lines, statement: Nested, dropped: readonly Wrapper[], head: string): boolean {
  const top = dropped[0]?.node ?? statement.node;
  const siblings = siblingsOf(top, statement);
  return siblings.slice(0, siblings.indexOf(top) + 2).some((node) => opens(lines, node, head));
}

/** `top` is the statement, or a body around it. */
function siblingsOf(top: Node, { node, ancestors }: Nested): readonly Node[] {
  const parent = ancestors.at(top === node ? -1 : ancestors.indexOf(top) - 1);
  return parent?.type === "begin" ? parent.statements : [];
}

/** The `private` with which a body goes on, and which it needs no more once it is joined to its first part. */
export function repeatedVisibility(first: Body, second: Body): Node | null {
  const [last, next] = [statementsIn(first.body).findLast(isBareVisibility), statementsIn(second.body).at(0)];
  return next !== undefined && isBareVisibility(next) && next.methodName === last?.methodName ? next : null;
}

function bodiesBefore(lines: Lines, { run, heads }: Split, outermost: Node | undefined, top: number): Body[] {
  const bodies: Body[] = [];
  const moving = run.map(({ node }) => node);
  for (let [node, next] = [outermost, top]; opens(lines, node, heads[bodies.length]);) {
    const statements = statementsIn(node.body);
    if (!lines.isBlankBetween(lines.source.lineEnd(node.end), next) || reachesInto(statements, moving)) break;
    bodies.push(node);
    [node, next] = [statements.at(-1), lines.lineStart(node.end)];
  }
  return bodies;
}

function bodiesAfter(
  lines: Lines,
  { heads }: Split,
  outermost: Node | undefined,
  bottom: number,
  before: readonly Body[],
): Body[] {
  const bodies: Body[] = [];
  for (let [node, previous] = [outermost, bottom]; opens(lines, node, heads[bodies.length]);) {
    const firstPart = before.at(bodies.length);
    // Its superclass may need the statements, which stand before it now.
    if (!lines.endsLine(node.name.end) || !lines.isBlankBetween(previous, lines.topOf(node))) break;
    if (firstPart !== undefined && !canMerge(lines, firstPart, node)) break;
    bodies.push(node);
    [node, previous] = [statementsIn(node.body).at(0), lines.source.lineEnd(node.start)];
  }
  return bodies;
}

function opens(lines: Lines, node: Node | undefined, head: string | undefined): node is Body {
  return (
    (node?.type === "module" || node?.type === "class") &&
    lines.headOf(node) === head?.replace(/ <.*/, "") &&
    lines.beginsLine(node.start) &&
    lines.beginsLine(node.end - "end".length) &&
    lines.endsLine(node.end)
  );
}

/** No comment goes with the `end` and the head between them, and the second means the same after the first. */
function canMerge(lines: Lines, first: Body, second: Body): boolean {
  const [earlier, later] = [statementsIn(first.body), statementsIn(second.body)];
  return (
    lines.topOf(second) === lines.lineStart(second.start) &&
    lines.restOfLine(second.name.end).trim() === "" &&
    (lines.restOfLine(first.end).trim() === "" || endCommentOf(lines, first) !== null) &&
    !reachesInto(earlier, later) &&
    visibilityToRepeat(earlier, later) === null
  );
}

/** Would a local or a `using` of the earlier statements change what the later ones mean? */
function reachesInto(earlier: readonly Node[], later: readonly Node[]): boolean {
  const locals = localsIn(earlier);
  return (
    earlier.some((node) => isSend(node) && node.methodName === "using") ||
    (locals.size > 0 && [...variableNamesIn(later)].some((name) => locals.has(name)))
  );
}
