// A rule changes the Ruby of a template and nothing else. All markup stays, in its order and in its branch.
import { isMarkup } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { List, shapeOf, nodesOfPart } from "../../ast/shape.js";
import { startingIn } from "../../source/support/bisect.js";
import { byStart, type Range } from "../../source/range.js";
import type { Document } from "../document.js";
import type { Markup } from "../markup.js";
import type { Written } from "../write/text/output.js";
import type { Suspects } from "./suspects.js";
import type { Fault } from "./verify.js";

const pointAt = (offset: number): Range => ({ start: offset, end: offset });

/** This needs no tree, and explains a broken text better than its syntax errors do. */
export function findMarkupFaults(source: Document, written: Written, suspects: Suspects): Fault[] {
  if (source.markup === null) return [];
  const result = source.markup.withText(written.text);
  const differences = result.differencesFrom(source.markup);
  if (differences.length === 0) return [];
  const places = placesOfStretches(source, source.markup, written);
  const displaced = displacementFaults(source, places, suspects);
  if (displaced.length > 0) return displaced;
  const copied = new Set([...places.values()].flat());
  const closers = result.code.filter(({ end }) => !copied.has(end)).map(({ end }) => end);
  const [offsets, reason] =
    closers.length > 0
      ? [closers, "the replacement would close its tag"]
      : [differences, "part of the result would be outside its tag"];
  // Parentheses keep `-a` or `:a=` from running into a delimiter.
  return offsets.map((offset) => ({ suspect: suspects.writerNear(pointAt(offset)), reason, remedy: "wrap" }));
}

/** For the start of each stretch of markup, in order, where the new text has it. */
function placesOfStretches(source: Document, { stretches }: Markup, written: Written): Map<number, number[]> {
  const starts = stretches.map(({ start }) => ({ start: Math.max(start, source.start) }));
  const places = new Map<number, number[]>(starts.map(({ start }) => [start, []]));
  for (const copy of written.copies())
    for (const { start } of startingIn(starts, copy)) places.get(start)?.push(copy.at + start - copy.start);
  return places;
}

function displacementFaults(source: Document, places: ReadonlyMap<number, number[]>, suspects: Suspects): Fault[] {
  const faults: Fault[] = [];
  const blame = (range: Range, fate: string): void => {
    const reason = `the change does not stay inside tags: the markup from line ${source.lineOf(range.start)} on would be ${fate}`;
    faults.push({ suspect: suspects.aroundOrBefore(range), reason, remedy: null });
  };
  let previous = { start: 0, at: -1 };
  for (const [start, [at, ...others]] of places) {
    if (at === undefined || others.length > 0) {
      blame(pointAt(start), at === undefined ? "lost" : "doubled");
      continue;
    }
    if (at < previous.at) blame({ start: previous.start, end: start }, "moved");
    previous = { start, at };
  }
  return faults;
}

/** The statements that are run together. */
interface Branch {
  readonly depth: number;
}

interface Placed extends Range {
  readonly branch: Branch;
}

/** The markup is known to be the same. What shared a branch still does and nothing else, and none has left one. */
export function findBranchFaults(source: Document, result: Node | null, suspects: Suspects): Fault[] {
  if (source.markup === null) return [];
  const after = branchesOfMarkup(result);
  const partners = new Map<Branch, Branch>();
  return branchesOfMarkup(source.parsed.ast).flatMap((old, index) => {
    const { branch } = after[index] ?? old;
    if (!partners.has(old.branch) && !partners.has(branch)) partners.set(old.branch, branch).set(branch, old.branch);
    if (partners.get(old.branch) === branch && branch.depth >= old.branch.depth) return [];
    const reason = `the markup on line ${source.lineOf(old.start)} would move to another branch`;
    return { suspect: suspects.aroundOrBefore(pointAt(old.start)), reason, remedy: null };
  });
}

/** In the order of the text. */
function branchesOfMarkup(root: Node | null): Placed[] {
  const placed: Placed[] = [];
  const pending: [Node, Branch][] = root === null ? [] : [[root, { depth: 0 }]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [node, branch] = next;
    if (isMarkup(node)) placed.push({ start: node.start, end: node.end, branch });
    for (const part of shapeOf(node).parts) {
      const isBranch = part instanceof List && part.role === "statements" && node.type !== "begin";
      const inner = isBranch ? { depth: branch.depth + 1 } : branch;
      for (const child of nodesOfPart(part)) pending.push([child, inner]);
    }
  }
  return placed.sort(byStart);
}
