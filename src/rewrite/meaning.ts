// The tree that the rules mean. It is never built: a term is resolved when someone looks at it.
import { isAssociation } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { hasClauses, READS } from "../ast/spelling.js";
import { parse } from "../parser/parse.js";
import { nodesOf } from "./binding.js";
import type { Edit, Edits } from "./edit.js";
import { nameIn } from "./same-code.js";
import type { List } from "./shape.js";

/** Whose nodes these are. */
export interface Origin {
  /** The edit whose template has them, or else the innermost that captured them. */
  readonly edit: Edit | null;
  readonly isTemplate: boolean;
}

export interface Term extends Origin {
  readonly node: Node;
  /** Set for pairs that come together in a new hash; `node` is then the first. */
  readonly pairs?: readonly Term[];
}

export const SOURCE: Origin = { edit: null, isTemplate: false };

interface Cursor extends Origin {
  readonly nodes: readonly Node[];
  next: number;
}

/** What stands in the place of some statements or of one expression, without any parentheses around it. */
export function resolve(nodes: readonly Node[], origin: Origin, edits: Edits): Term[] {
  const terms: Term[] = [];
  const cursors: Cursor[] = [];
  const open = (nodes: readonly Node[], edit: Edit | null, isTemplate: boolean): void =>
    void cursors.push({ nodes, next: 0, edit, isTemplate });
  open(nodes, origin.edit, origin.isTemplate);
  for (let cursor = cursors.at(-1); cursor !== undefined; cursor = cursors.at(-1)) {
    const { edit, isTemplate } = cursor;
    const room = cursor.nodes.length - cursor.next;
    if (room === 0) {
      cursors.pop();
      continue;
    }
    const node = cursor.nodes[cursor.next++];
    const hole = isTemplate ? (edit?.holeOf(node) ?? null) : null;
    const inner = isTemplate ? null : edits.at(node, room, edit);
    if (edit !== null && hole !== null) {
      const binding = edit.bindingOf(hole);
      if (binding.name === null) open(nodesOf(binding), edit, false);
      else terms.push({ node: readName(binding.name) ?? node, edit: null, isTemplate: true });
    } else if (inner !== null) {
      cursor.next += inner.found.to - inner.found.from - 1;
      open(inner.template.statements.nodes, inner, true);
    } else if (node.type === "begin") {
      open(node.statements, edit, isTemplate);
    } else {
      terms.push(clausesOf(node, cursor, edits) ?? { node, edit, isTemplate });
    }
  }
  return terms;
}

/** Around a body with clauses, `begin` and `end` are punctuation: `def` and `do` need none. */
function clausesOf(node: Node, origin: Origin, edits: Edits): Term | null {
  if (node.type !== "kwbegin" || node.statements.length !== 1) return null;
  const inside = resolve(node.statements, origin, edits);
  return inside.length === 1 && hasClauses(inside[0].node) ? inside[0] : null;
}

/** The node that a captured name is when it stands alone, or null if it cannot. */
export function readName(name: string): Node | null {
  const { ast, diagnostics } = parse(name);
  return ast !== null && diagnostics.length === 0 && READS.has(ast.type) && ast.children.includes(name) ? ast : null;
}

/** The name of a call, symbol, `def` or parameter, after its hole is filled. Undefined if it has no hole. */
export function filledName({ node, edit, isTemplate }: Term): string | null | undefined {
  const hole = isTemplate ? edit?.template.nameHoleOf(node) : null;
  return edit && hole ? nameIn(edit.bindingOf(hole)) : undefined;
}

/** The items of a list with commas, with sequences spliced in. Each is yet to be resolved. */
export function itemsOf({ role, nodes }: List, { edit, isTemplate }: Origin): Term[] {
  if (!isTemplate || edit === null) return nodes.map((node) => ({ node, edit, isTemplate }));
  const items: Term[] = [];
  const blocks: Term[] = [];
  for (const node of nodes) {
    const hole = edit.holeOf(node);
    const spliced = hole === null ? null : splicedNodes(nodesOf(edit.bindingOf(hole)), hole.isSequence, role);
    if (spliced === null) items.push({ node, edit, isTemplate });
    for (const node of spliced ?? []) (isBlockItem(node) ? blocks : items).push({ node, edit, isTemplate: false });
  }
  return (role === "pairs" ? items : gatherPairs(items, role === "arguments")).concat(blocks);
}

/** `&block` stays last, whatever a rule adds after the sequence that holds it. */
export function isBlockItem({ type }: Node): boolean {
  return type === "block_pass" || type === "blockarg";
}

/** The items that a capture adds to a list, or null if it is one expression there. */
export function splicedNodes(nodes: readonly Node[], isSequence: boolean, role: List["role"]): readonly Node[] | null {
  const [first] = nodes;
  if (isSequence) return nodes;
  if (first?.type === "kwargs" && (role === "arguments" || role === "pairs")) return first.pairs;
  // `for a, b in c` has one target, and the block that replaces it two parameters.
  if (first?.type === "mlhs" && first.beginSpan === null && role === "parameters") return first.targets;
  return first !== undefined && isAssociation(first) ? nodes : null;
}

/** Pairs are keywords at the end of a call, and a hash anywhere else. */
function gatherPairs(items: readonly Term[], takesKeywords: boolean): Term[] {
  const gathered: Term[] = [];
  const lastPositional = items.findLastIndex(({ node }) => !isAssociation(node) && !isBlockItem(node));
  let pairs: Term[] | null = null;
  items.forEach((item, index) => {
    if (!isAssociation(item.node) || (takesKeywords && index > lastPositional)) {
      gathered.push(item);
      pairs = null;
    } else if (pairs === null) {
      gathered.push({ ...item, pairs: (pairs = [item]) });
    } else {
      pairs.push(item);
    }
  });
  return gathered;
}
