// What the code around a node does with its value.
import { isBlock, isInterpolated, isLogical, isLoop, isSend, type NodeIn } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { hasClauses } from "../../ast/spelling.js";
import type { Document } from "../../edit/document.js";
import { standsAsStatement } from "../../edit/syntax/position.js";
import type { SearchedTree } from "../../search/tree.js";

/** Bits for what counts of a value. */
export const enum Use {
  /** It is thrown away, so the node can go if it has no effects. */
  None = 0,
  Truth = 1,
  /** Which falsy value it is, as of the `a` in `p(a && b)`. */
  Falsy = 2,
  Truthy = 4,
  Value = Truth | Falsy | Truthy,
}

/** A use, or how it follows from that of the parent. The left side of `&&` or `||` is tested, and may be the result. */
type Dependence = Use | "same" | "and" | "or";

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** The methods of the core and of Active Record that ignore what their block gives. */
const ITERATORS = words(`each each_with_index each_with_object each_pair each_key each_value each_index each_line
  each_char each_slice each_cons reverse_each find_each times upto downto step loop tap`);
/** Those of RSpec and Rails that at most pass it on. */
const DECLARERS = words("describe context it specify scenario before after configure draw included");
/** In `a.map.each_with_index { b }` the value goes to `map`. */
const ENUMERATORS = words(`map map! collect flat_map filter_map select filter reject find detect sort_by group_by
  partition min_by max_by to_enum enum_for`);

export class Uses {
  private readonly known = new Map<Node, Use>();

  constructor(
    private readonly tree: SearchedTree,
    private readonly source: Document,
    /** The nodes that a rule puts somewhere else, where anything may become of their value. */
    private readonly moved: ReadonlySet<Node>,
  ) {}

  of(node: Node): Use {
    const chain: [Node, Dependence][] = [];
    let use = this.known.get(node);
    for (let inner = node; use === undefined;) {
      const parent = this.tree.parentOf(inner);
      const relation = this.moved.has(inner) ? Use.Value : parent === null ? Use.None : this.relation(parent, inner);
      chain.push([inner, relation]);
      use = typeof relation === "string" ? this.known.get((inner = parent as Node)) : relation;
    }
    for (const [inner, relation] of chain.reverse()) {
      if (relation === "and" || relation === "or")
        use = Use.Truth | (use & (relation === "and" ? Use.Falsy : Use.Truthy));
      this.known.set(inner, use);
    }
    return use;
  }

  private relation(parent: Node, child: Node): Dependence {
    // What spans the tags of a view is there for its output.
    if (child.type === "if" && this.source.leavesTag(child) && standsAsStatement(child, parent)) return Use.None;
    if (negatedBy(parent) !== null) return Use.Truth;
    if (isLogical(parent)) return child === parent.right ? "same" : parent.type;
    if (isBlock(parent)) return child === parent.body ? relationOfBody(parent) : Use.Value;
    if (isLoop(parent)) {
      if (child === parent.body) return standsAsStatement(child, parent) ? Use.None : Use.Value;
      return parent.type === "for" ? Use.Value : Use.Truth;
    }
    switch (parent.type) {
      case "begin":
      case "kwbegin": {
        const outer = this.tree.parentOf(parent);
        if (child !== parent.statements.at(-1)) return Use.None;
        return outer !== null && isInterpolated(outer) ? Use.Value : "same";
      }
      case "if":
        return child === parent.condition ? Use.Truth : "same";
      case "case":
      case "case_match":
        return child === parent.subject ? Use.Value : "same";
      case "when":
      case "in_pattern":
      case "resbody":
      case "class":
      case "module":
      case "sclass":
        return child === parent.body ? "same" : Use.Value;
      case "if_guard":
      case "unless_guard":
        return Use.Truth;
      case "rescue":
        if (!hasClauses(parent)) return Use.Value;
        return child === parent.body && parent.elseSpan !== null ? Use.None : "same";
      case "ensure":
        return child === parent.body ? "same" : Use.None;
      case "def":
        return parent.name === "initialize" && standsAsStatement(child, parent) ? Use.None : Use.Value;
      default:
        return Use.Value;
    }
  }
}

function relationOfBody({ call }: NodeIn<"block">): Dependence {
  if (!isSend(call)) return Use.Value;
  if (DECLARERS.has(call.methodName)) return "same";
  const feedsValues = call.receiver !== null && isSend(call.receiver) && ENUMERATORS.has(call.receiver.methodName);
  return ITERATORS.has(call.methodName) && !feedsValues ? Use.None : Use.Value;
}

/** The `a` of `!a` or `not a`. */
export function negatedBy(node: Node): Node | null {
  return node.type === "send" && node.methodName === "!" && node.args.length === 0 ? node.receiver : null;
}
