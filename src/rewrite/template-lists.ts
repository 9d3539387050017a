// The arguments, elements, pairs or parameters of a replacement, to which captures can add any number of items.
import { isAssociation, isCall } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { assignedValue, isOperatorSyntax, isWordList } from "../ast/spelling.js";
import { type Range, spanEnd, spanStart } from "../source/range.js";
import { isEmptyRun, nodesOf } from "./binding.js";
import type { Edit } from "./edit.js";
import type { Layout } from "./layout.js";
import { isBlockItem, splicedNodes } from "./meaning.js";
import type { ListRole } from "./shape.js";
import type { Hole } from "./snippet.js";

/** An item of the replacement that prints something. */
export interface Item {
  readonly node: Node;
  readonly hole: Hole | null;
  /** The captured nodes, if the hole adds them as items of their own. */
  readonly spliced: readonly Node[] | null;
  /** The comma before it, as typed. Null where the replacement has none to copy. */
  readonly separator: Range | null;
}

/** The range runs from the first item as typed to the last. */
export interface TemplateList extends Range {
  readonly owner: Node;
  readonly role: ListRole;
  readonly items: readonly Item[];
}

/** The list of a template's node, or null if it has none with commas. */
export function templateListOf(edit: Edit, owner: Node): TemplateList | null {
  const nodes = listedNodes(owner);
  if (nodes === null || nodes.length === 0) return null;
  const role = roleOf(owner);
  const items: Item[] = [];
  const blocks: Item[] = [];
  nodes.forEach((node, index) => {
    const hole = edit.holeOf(node);
    if (hole !== null && isEmptyRun(edit.bindingOf(hole))) return;
    const separator = index === 0 ? null : { start: nodes[index - 1].end, end: node.start };
    const spliced = hole && splicedNodes(nodesOf(edit.bindingOf(hole)), hole.isSequence, role);
    if (spliced === null || index === nodes.length - 1 || !spliced.some(isBlockItem)) {
      return void items.push({ node, hole, spliced, separator });
    }
    if (spliced.length > 1) items.push({ node, hole, spliced: spliced.slice(0, -1), separator });
    blocks.push({ node, hole, spliced: spliced.slice(-1), separator: null });
  });
  return { owner, role, items: items.concat(blocks), start: nodes[0].start, end: nodes[nodes.length - 1].end };
}

function listedNodes(node: Node): readonly Node[] | null {
  if ("args" in node && !isOperatorSyntax(node)) {
    const args = assignedValue(node) === null ? node.args : node.args.slice(0, -1);
    return args.flatMap((arg) => (arg.type === "kwargs" ? arg.pairs : [arg]));
  }
  switch (node.type) {
    case "args":
      return node.params.flatMap((param) =>
        param.type === "procarg0" && param.beginSpan === null ? param.params : param,
      );
    case "array":
    case "array_pattern":
    case "hash_pattern":
      return isWordList(node) ? null : node.elements;
    case "hash":
      return node.pairs;
    case "mlhs":
      return node.targets;
    case "when":
      return node.patterns;
    default:
      return null;
  }
}

function roleOf(node: Node): ListRole {
  if (isCall(node) || node.type === "index" || node.type === "indexasgn") return "arguments";
  if (node.type === "hash" || node.type === "hash_pattern") return "pairs";
  return node.type === "args" ? "parameters" : "elements";
}

/** Captured keywords stay bare only at the end of a call's arguments, or in a hash. */
export function needsBraces({ role, items }: TemplateList, index: number): boolean {
  if (!items[index].spliced?.some(isAssociation)) return false;
  if (role !== "arguments") return role === "elements";
  const isPositional = (node: Node): boolean => !isAssociation(node) && !isBlockItem(node);
  return items.slice(index + 1).some(({ node, spliced }) => isPositional(spliced?.[0] ?? node));
}

/** That of a list that starts on the line after its bracket. */
export interface TallStyle {
  /** How much deeper the items are indented. */
  readonly step: string;
  readonly hasLastComma: boolean;
  readonly closesOnOwnLine: boolean;
}

/** A list that the replacement has on one line takes the style of the list that its items come from. */
export function tallStyleOf({ owner, items }: TemplateList, edit: Edit, source: Layout): TallStyle | null {
  const { layout } = edit.template;
  const inside = insideBrackets(owner);
  if (inside === null || !layout.onOneLine(inside.start, inside.end) || layout.text[inside.end] === "|") return null;
  for (const { hole, spliced } of items) {
    const style = hole && spliced && styleAround(source, edit, hole);
    if (style) return style;
  }
  return null;
}

function styleAround(source: Layout, edit: Edit, hole: Hole): TallStyle | null {
  const { parent, start, end, list } = edit.bindingOf(hole);
  const holder = parent?.type === "def" || parent?.type === "defs" ? parent.params : parent;
  const inside = holder === null || list.role === "statements" || isWordList(holder) ? null : insideBrackets(holder);
  if (inside === null || inside.start > start || !source.endsLine(inside.start)) return null;
  const lastEnd = Math.max(end, list.nodes[list.nodes.length - 1].end);
  return {
    step: source.indentStep(inside.start, start),
    hasLastComma: source.text[lastEnd + source.blanksAt(lastEnd).length] === ",",
    closesOnOwnLine: source.beginsLine(inside.end),
  };
}

export function insideBrackets(node: Node): Range | null {
  if (!("beginSpan" in node && "endSpan" in node) || node.beginSpan === null || node.endSpan === null) return null;
  return { start: spanEnd(node.beginSpan), end: spanStart(node.endSpan) };
}
