// Walks a tree once, and tries each of many patterns wherever it could match.
import { anyOf, isSend, type NodeIn } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { GROUPS, type NodeType } from "../ast/schema/schema.js";
import { bodyList, List, shapeOf, type Slice } from "../ast/shape.js";
import { isStatementList } from "../ast/spelling.js";
import { pushChildNodes } from "../ast/walk.js";
import { once } from "../source/support/once.js";
import { outermostFirst, type Range } from "../source/range.js";
import { type Acceptance, type Found, NO_ITEMS } from "./pattern/binding.js";
import { operandOf, principalOf, type RunMatcher, type Selector } from "./selector.js";
import type { TextIndex } from "./text-index.js";
import type { SearchedTree } from "./tree.js";

/** A selector at work, and what it has found. */
interface Search {
  readonly selector: Selector;
  /** Most searches of a file never come to a node that could match. */
  readonly matcher: () => RunMatcher;
  readonly matches: Found[];
}

const NO_MATCHES: readonly Found[] = [];

/** For each selector every match, those inside others too, in the order of the source and outermost first. */
export function scan(
  tree: SearchedTree,
  selectors: readonly Selector[],
  accept: Acceptance = (found) => found,
): (readonly Found[])[] {
  const { texts } = tree;
  const has = texts?.has ?? (() => true);
  const dispatch = new Dispatch(texts);
  const results = selectors.map((selector): readonly Found[] => {
    if (!selector.requiredTexts.every(has)) return NO_MATCHES;
    if (selector.isFile)
      return [selector.matcherFor(tree, accept).matchRun({ list: NO_ITEMS, from: 0, to: 0 }, null) ?? []].flat();
    const search = { selector, matcher: once(() => selector.matcherFor(tree, accept)), matches: [] };
    dispatch.add(search);
    return search.matches;
  });
  if (dispatch.all.length === 0) return results;
  for (const search of dispatch.ofRuns) searchList(search, bodyList(tree.root), null);
  const isPromising =
    texts?.promisingRanges(dispatch.all.map(({ selector }) => selector.requiredTexts)) ?? (() => true);
  forEachNode(tree.root, isPromising, (node, parent) => dispatch.visit(node, parent));
  for (const { matches } of dispatch.all) if (matches.length > 1) matches.sort(outermostFirst);
  return results;
}

const holdsStatements = anyOf(
  ...GROUPS.block,
  ...GROUPS.definition,
  ...GROUPS.loop,
  ...GROUPS.clause,
  ...(["begin", "kwbegin", "if", "case", "case_match", "rescue", "ensure", "preexe", "postexe", "erb_output"] as const),
);

/** Gives a node only to the searches that want its name or its type. */
class Dispatch {
  readonly all: Search[] = [];
  readonly ofRuns: Search[] = [];
  private readonly ofAnyNode: Search[] = [];
  private readonly byType = new Map<NodeType, Search[]>();
  private readonly byName = new Map<string, Search[]>();
  private readonly byMethod = { send: new Map<string, Search[]>(), csend: new Map<string, Search[]>() };

  constructor(private readonly texts: TextIndex | null) {}

  add(search: Search): void {
    const { isRun, name, types } = search.selector;
    const file = <Key>(table: Map<Key, Search[]>, key: Key): unknown =>
      table.get(key)?.push(search) ?? table.set(key, [search]);
    this.all.push(search);
    if (isRun) this.ofRuns.push(search);
    else if (name !== null) file(this.byName, name);
    else if (types === null) this.ofAnyNode.push(search);
    else for (const type of new Set(types)) file(this.byType, type);
  }

  visit(node: Node, parent: Node | null): void {
    const principal = principalOf(node);
    const name = methodOrLocalName(principal);
    if (isSend(node) && node === principal) this.searchNode(this.ofCall(node), node, principal, parent);
    else {
      this.searchNode(this.ofAnyNode, node, principal, parent);
      this.searchNode(this.byType.get(node.type), node, principal, parent);
    }
    if (name !== null) this.searchNode(this.byName.get(name), node, principal, parent);
    // The statements of a body without parentheses come as a list of the body's owner.
    if (this.ofRuns.length === 0 || !holdsStatements(node) || isStatementList(node)) return;
    for (const part of shapeOf(node).parts) {
      if (part instanceof List && part.role === "statements")
        for (const search of this.ofRuns) searchList(search, part, node);
    }
  }

  /** Most rules name a few methods, by a list or a regexp, and a file calls the same ones again and again. */
  private ofCall({ type, methodName }: NodeIn<"send">): readonly Search[] {
    const known = this.byMethod[type];
    let searches = known.get(methodName);
    if (searches === undefined) {
      const admits = ({ selector }: Search): boolean => selector.admitsMethod?.(methodName) ?? true;
      known.set(methodName, (searches = this.ofAnyNode.concat(this.byType.get(type) ?? []).filter(admits)));
    }
    return searches;
  }

  private searchNode(searches: readonly Search[] | undefined, node: Node, principal: Node, parent: Node | null): void {
    if (searches === undefined || searches.length === 0) return;
    const operand = operandOf(principal);
    const operandName = operand && methodOrLocalName(operand);
    for (const { selector, matcher, matches } of searches) {
      if (selector.operandName !== null && selector.operandName !== operandName) continue;
      // The walk came here for the sake of any of the searches.
      const longest = selector.requiredTexts.at(0);
      if (longest !== undefined && this.texts?.mayHold(node, longest) === false) continue;
      matcher().forgetFailures();
      const found = matcher().matchRun({ list: new List("child", [node]), from: 0, to: 1 }, parent);
      if (found !== null) matches.push(found);
    }
  }
}

function methodOrLocalName(node: Node): string | null {
  return isSend(node) ? node.methodName : node.type === "lvar" ? node.name : null;
}

function searchList({ matcher, matches }: Search, list: List, parent: Node | null): void {
  const pending: Slice[] = [{ list, from: 0, to: list.nodes.length }];
  for (let run = pending.pop(); run !== undefined; run = pending.pop()) {
    matcher().forgetFailures();
    for (let { from } = run; from < run.to; from++) {
      const found = matcher().matchRun({ list, from, to: run.to }, parent);
      if (found === null) continue;
      matches.push(found);
      for (const inner of found.bindings.values()) {
        const isInside = inner.list === list && inner.from >= from && inner.to <= found.to;
        if (isInside && inner.to - inner.from < found.to - from) pending.push(inner);
      }
      from = found.to - 1;
    }
  }
}

function forEachNode(
  root: Node | null,
  isPromising: (range: Range) => boolean,
  visit: (node: Node, parent: Node | null) => void,
): void {
  if (root === null) return;
  visit(root, null);
  const pending = [root];
  const children: Node[] = [];
  for (let parent = pending.pop(); parent !== undefined; parent = pending.pop()) {
    pushChildNodes(parent, children);
    for (let child = children.pop(); child !== undefined; child = children.pop()) {
      if (!isPromising(child)) continue;
      visit(child, parent);
      pending.push(child);
    }
  }
}
