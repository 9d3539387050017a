import { isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { runOfNode } from "../ast/shape.js";
import { parseInput } from "../parser/input.js";
import type { ParseResult } from "../parser/result.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import { outermostFirst } from "../source/range.js";
import type { Source } from "../source/source.js";
import type { Finder } from "./finder.js";
import type { SearchOptions } from "./options.js";
import { type Match, toMatch } from "./match.js";
import type { Found } from "./pattern/binding.js";
import { type AnyQuery, type CompiledQuery, compileQuery } from "./query.js";
import { scan } from "./scan.js";
import { SearchedTree } from "./tree.js";

/** What `find` gives. */
export interface FindResult {
  /** In source order, an outer match before those inside it. */
  readonly matches: readonly Match[];
  /** The syntax errors of the input. With any, nothing is searched. */
  readonly diagnostics: readonly Diagnostic[];
  readonly source: Source;
}

/**
 * Finds code by its structure, in a text or in the result of `parse`. Several queries share one walk. Throws a
 * `PatternError`; bad input gives `diagnostics`.
 */
export function find(
  input: string | Uint8Array | ParseResult,
  queries: AnyQuery | CompiledQuery | readonly (AnyQuery | CompiledQuery)[],
  options: SearchOptions = {},
): FindResult {
  const compiled = [queries].flat().map((query) => compileQuery(query, options));
  const parsed = isParseResult(input) ? input : parseInput(input, options, true);
  const diagnostics = parsed.diagnostics.filter(isError);
  const tree = parsed === input && !options.project ? sharedTreeOf(parsed) : SearchedTree.of(parsed, options);
  const found = diagnostics.length > 0 ? [] : searchTree(tree, compiled);
  const matches = found.flatMap((ofQuery, index) => ofQuery.map((match) => toMatch(match, tree, index)));
  return { matches: matches.sort(outermostFirst), diagnostics, source: parsed.source };
}

const TREES = new WeakMap<ParseResult, SearchedTree>();

/** A caller that holds a parse result may search it again and again, as with `matches` for each node. */
function sharedTreeOf(parsed: ParseResult): SearchedTree {
  const tree = TREES.get(parsed) ?? SearchedTree.of(parsed);
  TREES.set(parsed, tree);
  return tree;
}

function isParseResult(input: string | Uint8Array | ParseResult): input is ParseResult {
  return typeof input === "object" && input !== null && "ast" in input;
}

/** The matches of each query. Code that several of its patterns match is a match of the first. */
export function searchTree(tree: SearchedTree, queries: readonly CompiledQuery[]): (readonly Found[])[] {
  const results = scan(
    tree,
    queries.flatMap(({ finders }) => finders),
  );
  return queries.map(({ finders }) => {
    const [first, ...others] = results.splice(0, finders.length);
    if (others.length === 0) return first;
    const all = [first, ...others].flat().sort(outermostFirst);
    return all.filter((found, index) => index === 0 || outermostFirst(all[index - 1], found) !== 0);
  });
}

/**
 * Does this very node match? `parsed` is the result that the node is from: `inside`, `notInside` and a `where` function
 * need it. Without it, the text of a capture is what `unparse` prints.
 */
export function matches(node: Node, query: AnyQuery | CompiledQuery, parsed?: ParseResult): boolean {
  if (!isNode(node)) throw new TypeError("`matches` takes a node, and then a query");
  const { finders } = compileQuery(query);
  const tree = parsed === undefined ? new SearchedTree(node, null) : sharedTreeOf(parsed);
  if (parsed === undefined && finders.some(needsItsFile))
    throw new TypeError("this query looks beyond the node, so `matches` needs the result of `parse` as well");
  if (parsed !== undefined && !tree.has(node)) throw new RangeError("the node is not in that result of `parse`");
  const run = runOfNode(node, parsed === undefined ? null : tree.parentOf(node));
  return finders.some((finder) => finder.matcherFor(tree, (found) => found).matchRun(run, run.parent) !== null);
}

function needsItsFile({ conditions: { test, constraints, questions } }: Finder): boolean {
  return (
    test !== null ||
    questions.length > 0 ||
    constraints.some(({ relation }) => relation === "inside" || relation === "notInside")
  );
}
