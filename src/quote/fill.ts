// Puts the values of holes into the tree that was parsed with their placeholders, and takes its locations away.
import { buildNode, fieldsOf, MalformedNode, originOf, s } from "../ast/build.js";
import { asOneNode, flattenedStatements } from "../ast/builders.js";
import { isBlock, isSend } from "../ast/groups.js";
import { type Child, isNode, NOWHERE } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { assignedValue, isOperatorSyntax, isStatementList, isShorthand } from "../ast/spelling.js";
import { PLACELESS } from "../source/range.js";
import { type Hole, type Item, itemsOf, PLACEHOLDER, refuseHole } from "./hole.js";
import { asConstant, asExpression, asName, asTarget, asText } from "./values.js";
import { targetOf } from "../ast/shape.js";

const BODY_FIELD = /^body$|^if(?:True|False)$|Body$/;
const CONSTANT_FIELDS: ReadonlySet<string> = new Set(["name", "superclass", "scope", "constant", "exceptions"]);

/** Where a node stands: the field of its parent. The list after `rescue` counts as that field. */
interface Field {
  readonly parent: Node | null;
  readonly field: string;
}

export class HoleFiller {
  /** The calls that are a name alone, and so would be a local if the code around had one of that name. */
  readonly bareNames: Node[] = [];
  private readonly unfilled: Set<Hole>;

  constructor(private readonly holes: readonly Hole[]) {
    this.unfilled = new Set(holes);
  }

  fillProgram(root: Node | null): Node | null {
    const filled = root && asOneNode(this.fill(root, { parent: null, field: "body" }));
    for (const hole of this.unfilled) refuseHole(hole, "stands where no value can, such as in a comment");
    return filled;
  }

  /** The nodes that take the place of one. */
  private fill(node: Node, place: Field): readonly Node[] {
    const hole = this.holes.find(({ start, end }) => start === node.start && end === node.end);
    // The omitted value of `${key}:` has the range of the hole, and is a name like its key.
    if (hole?.spelling[2].includes(node.type) && !(place.parent !== null && isShorthand(place.parent))) {
      this.unfilled.delete(hole);
      if (Array.isArray(hole.value) && !takesSeveral(node, place)) {
        refuseHole(hole, "holds an array where one expression stands; for an array literal write `[${…}]`");
      }
      const nodeFor = (item: Item): Node => this.nodeFor(item, hole, node, place);
      const items = itemsOf(hole.value);
      return holdsStatements(place)
        ? flattenedStatements(items.filter((item) => item !== null).map(nodeFor))
        : items.map(nodeFor);
    }
    const assignment = this.fillAssignment(node);
    if (assignment !== null) return [assignment];
    const children = fieldsOf(node.type).flatMap(([field, kind]) => {
      const value = Reflect.get(node, field) as Child | readonly Child[];
      const inner = place.field === "exceptions" && node.type === "array" ? place : { parent: node, field };
      if (kind === "nodes") return (value as readonly Node[]).flatMap((item) => this.fill(item, inner));
      if (isNode(value)) return [asOneNode(this.fill(value, inner))];
      if (typeof value === "string") return [this.fillText(value, node, place.parent)];
      return value === null && kind.startsWith("[") ? [] : value;
    });
    return this.rebuild(node, children);
  }

  /** `${target} = 1` with a node or a path such as `A::B`, which is more than a name. */
  private fillAssignment(node: Node): Node | null {
    const value = assignedValue(node);
    if (value === null) return null;
    const written = targetOf(node);
    const hole = this.holes.find(({ start, end }) => start === written.start && end === written.end);
    if (hole === undefined || !(isNode(hole.value) || String(hole.value).includes("::"))) return null;
    if (isNode(hole.value) && hole.value.type === "sym") return null;
    const [target] = this.fill(written, { parent: node, field: "target" });
    const isAssignable = isSend(target) ? target.methodName.endsWith("=") : target.type.endsWith("asgn");
    if (!isAssignable) refuseHole(hole, "holds nothing that can be assigned to");
    return buildNode(target.type, [...target.children, asOneNode(this.fill(value, { parent: node, field: "value" }))]);
  }

  private nodeFor(item: Item, hole: Hole, placeholder: Node, { parent, field }: Field): Node {
    const isTarget = placeholder.type.endsWith("asgn");
    if (typeof item !== "string")
      return isTarget ? asTarget(asExpression(item, hole), parent) : asExpression(item, hole);
    if (placeholder.type === "arg" || placeholder.type === "lvasgn") return s(placeholder.type, item);
    if (isTarget) return asTarget(asConstant(item), parent);
    if (CONSTANT_FIELDS.has(field)) return asConstant(item);
    return parent !== null && isBlock(parent) && field === "call" ? s("send", null, item) : s("str", item);
  }

  private fillText(text: string, node: Node, parent: Node | null): string {
    return text.replace(PLACEHOLDER, (placeholder, index: string) => {
      const hole = this.holes.at(Number(index));
      if (hole === undefined) return placeholder;
      this.unfilled.delete(hole);
      return node.type === "str" ? asText(hole, parent ?? undefined) : asName(hole);
    });
  }

  private rebuild(old: Node, children: readonly Child[]): readonly Node[] {
    const nodes = children.filter(isNode);
    if (isStatementList(old)) return nodes;
    if (old.type === "kwargs" && nodes.length === 0) return [];
    // `|${params}|` was read as a lone parameter.
    if (old.type === "procarg0" && old.beginSpan === null && (nodes.length !== 1 || nodes[0].type !== "arg"))
      return nodes;
    const isNamedCall = isSend(old) && !isOperatorSyntax(old) && assignedValue(old) === null;
    // A call keeps the choice between parentheses and none.
    const spans = isNamedCall ? [null, PLACELESS, old.beginSpan === null ? null : PLACELESS] : undefined;
    const node = buildNode(old.type, children, { start: NOWHERE, end: NOWHERE, form: originOf(old).form, spans });
    if (node instanceof MalformedNode) throw new TypeError(`in the \`ruby\` template, ${node.problem}`);
    if (old.type === "send" && old.receiver === null && old.args.length === 0 && old.beginSpan === null) {
      this.bareNames.push(node);
    }
    return [node];
  }
}

function holdsStatements({ parent, field }: Field): boolean {
  if (parent === null) return true;
  if (field === "statements") return isStatementList(parent) || parent.type === "kwbegin";
  return BODY_FIELD.test(field) && !("form" in parent && (parent.form === "endless" || parent.form === "ternary"));
}

function takesSeveral(node: Node, place: Field): boolean {
  const { parent, field } = place;
  if (parent === null || holdsStatements(place) || field === "exceptions") return true;
  // The operand of `a + b` and the value of `a.b = c` are in a list of arguments too.
  if (isOperatorSyntax(parent) || assignedValue(parent) === node) return false;
  return fieldsOf(parent.type).some(([name, kind]) => name === field && kind === "nodes");
}
