// What the value of a hole becomes in each kind of place.
import { s } from "../ast/build.js";
import { isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { nameOf } from "../ast/spelling.js";
import { Complex, Rational } from "../ast/values.js";
import { type Hole, type Item, refuseHole } from "./hole.js";
import { isOperatorAssignment, isSend } from "../ast/groups.js";

export function asExpression(item: Item, hole: Hole): Node {
  if (isNode(item)) return item;
  if (item === null) return s("nil");
  if (item instanceof Rational) return s("rational", item);
  if (item instanceof Complex) return s("complex", item);
  if (typeof item === "string") return s("str", item);
  if (typeof item === "boolean") return s(item ? "true" : "false");
  if (typeof item === "bigint" || Number.isInteger(item)) return s("int", item);
  if (Number.isFinite(item)) return s("float", item);
  const shown = typeof item === "number" || item === undefined ? String(item) : `a plain ${typeof item}`;
  return refuseHole(hole, `holds ${shown}; give a node, string, finite number, boolean, null, or an array of them`);
}

/** `"A::B"` as a constant with its scope. */
export function asConstant(path: string): Node {
  const names = path.replace(/^::/, "").split("::");
  let constant: Node | null = path.startsWith("::") ? s("cbase") : null;
  for (const name of names) constant = s("const", constant, name);
  return constant as Node;
}

const TARGET_TYPES: Readonly<Record<string, string>> = {
  lvar: "lvasgn",
  ivar: "ivasgn",
  cvar: "cvasgn",
  gvar: "gvasgn",
  const: "casgn",
  index: "indexasgn",
};

/** What assigns to the variable, constant, index or attribute that `read` reads. */
export function asTarget(read: Node, parent: Node | null): Node {
  const type = TARGET_TYPES[read.type];
  if (type !== undefined) return s(type, ...read.children);
  if (!isSend(read) || read.args.length > 0) return read;
  if (read.receiver === null) return s("lvasgn", read.methodName);
  // `a.b += 1` holds the reader.
  return parent !== null && isOperatorAssignment(parent) ? read : s(read.type, read.receiver, `${read.methodName}=`);
}

/** The hole as a name or a part of one. */
export function asName(hole: Hole): string {
  const { value, spelling } = hole;
  const name = typeof value === "string" || typeof value === "number" ? String(value) : isNode(value) && nameOf(value);
  if (typeof name !== "string") refuseHole(hole, "stands for a name, and needs a string or a node that is a name");
  // The placeholder of a variable has its sigil already.
  return name.slice(spelling[0].length);
}

/** The hole as a part of the text of a literal. */
export function asText(hole: Hole, literal: Node | undefined): string {
  const { value } = hole;
  if (typeof value === "object") refuseHole(hole, "stands in the text of a literal; for code there write `#{${…}}`");
  if (typeof value !== "string") asExpression(value, hole);
  if (literal?.type === "xstr") refuseHole(hole, "stands in a shell command, where its text would be run");
  return literal?.type === "regexp" ? escapeForRegexp(String(value)) : String(value);
}

function escapeForRegexp(text: string): string {
  return text
    .replace(/[\\^$.*+?()[\]{}|#& -]/g, "\\$&")
    .replace(/[\t-\r]/g, (space) => `\\x0${space.charCodeAt(0).toString(16)}`);
}
