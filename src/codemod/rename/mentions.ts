// The nodes that name a method, a constant or a variable, symbols among them.
import { isBlock, isSend } from "../../ast/groups.js";
import { SENDERS, VISIBILITIES } from "../../ast/method-names.js";
import type { Node } from "../../ast/nodes.js";
import type { NodeType } from "../../ast/schema/schema.js";
import { walk } from "../../ast/walk.js";
import { type Range, toRange } from "../../source/range.js";
import type { NameKind } from "./renaming.js";

export interface Mention {
  readonly node: Node;
  readonly name: string;
  /** Of the name alone. */
  readonly place: Range;
  /** From the root to its parent. */
  readonly ancestors: readonly Node[];
  /** For a symbol, the method that is given it. */
  readonly taker: string | null;
}

const TYPES: Readonly<Record<NameKind, readonly NodeType[]>> = {
  method: ["send", "csend", "def", "defs"],
  constant: ["const", "casgn"],
  "instance variable": ["ivar", "ivasgn"],
  "class variable": ["cvar", "cvasgn"],
  "global variable": ["gvar", "gvasgn"],
};

/** The methods of Ruby that take a name as their first argument, and as each argument. */
const TAKERS: Readonly<Record<NameKind, { readonly first: readonly string[]; readonly each: readonly string[] }>> = {
  method: {
    first: [
      ...SENDERS,
      ...["respond_to?", "enum_for", "to_enum", "define_method", "define_singleton_method"],
      ...["method", "public_method", "singleton_method", "instance_method", "public_instance_method"],
      ...["method_defined?", "public_method_defined?", "protected_method_defined?", "private_method_defined?"],
    ],
    each: [
      ...VISIBILITIES,
      ...["public_class_method", "private_class_method"],
      ...["alias_method", "remove_method", "undef_method", "ruby2_keywords"],
    ],
  },
  constant: {
    first: [
      "const_get",
      "const_set",
      "const_defined?",
      "const_source_location",
      "remove_const",
      "autoload",
      "autoload?",
    ],
    each: ["private_constant", "public_constant", "deprecate_constant"],
  },
  "instance variable": {
    first: ["instance_variable_get", "instance_variable_set", "instance_variable_defined?", "remove_instance_variable"],
    each: [],
  },
  "class variable": {
    first: ["class_variable_get", "class_variable_set", "class_variable_defined?", "remove_class_variable"],
    each: [],
  },
  "global variable": { first: ["trace_var", "untrace_var"], each: [] },
};

/** Every node of the kind with one of the names, and every symbol with one. In the order of the tree. */
export function mentionsIn(root: Node | null, kind: NameKind, names: ReadonlySet<string>): Mention[] {
  const mentions: Mention[] = [];
  const visit = (node: Node, ancestors: readonly Node[]): void => {
    const name = isSend(node) ? node.methodName : (Reflect.get(node, "name") as string);
    if (!names.has(name)) return;
    const span = isSend(node) ? node.selectorSpan : "nameSpan" in node ? node.nameSpan : null;
    const taker = node.type === "sym" ? (argumentOf(node, ancestors)?.method ?? null) : null;
    mentions.push({
      node,
      name,
      place: toRange(span) ?? { start: node.start, end: node.end },
      ancestors: [...ancestors],
      taker,
    });
  };
  walk(root, Object.fromEntries([...TYPES[kind], "sym"].map((type) => [type, visit])));
  return mentions;
}

/** Is it sure to name something of the kind? Any other symbol may be a key, or mean nothing to Ruby. */
export function isUse({ node, ancestors }: Mention, kind: NameKind): boolean {
  if (node.type !== "sym") return true;
  const { type } = ancestors.at(-1) ?? node;
  if (type === "block_pass" || type === "alias" || type === "undef") return kind === "method";
  const { method = "", index = -1, isLast = false } = argumentOf(node, ancestors) ?? {};
  if (kind === "method" && isLast && (method === "inject" || method === "reduce")) return true;
  return TAKERS[kind].each.includes(method) || (index === 0 && TAKERS[kind].first.includes(method));
}

interface Argument {
  readonly method: string;
  /** -1 for an element of an array, as in `private %i[a b]`. */
  readonly index: number;
  /** No argument and no block follows it. */
  readonly isLast: boolean;
}

/** In `send(:define_method, :a)`, the `:a` is the first argument of `define_method`. */
function argumentOf(symbol: Node, ancestors: readonly Node[]): Argument | null {
  let depth = ancestors.length - 1;
  for (const type of ["array", "splat"]) if (ancestors[depth]?.type === type) depth--;
  const [call, argument = symbol] = [ancestors[depth], ancestors[depth + 1]] as (Node | undefined)[];
  if (call === undefined || !isSend(call) || !call.args.includes(argument)) return null;
  const [first] = call.args;
  const isSent = SENDERS.includes(call.methodName) && first.type === "sym" && first !== symbol;
  const args = call.args.slice(isSent ? 1 : 0);
  const outer = ancestors[depth - 1] as Node | undefined;
  const isLast = args.at(-1) === symbol && !(outer !== undefined && isBlock(outer) && outer.call === call);
  return { method: isSent ? first.name : call.methodName, index: args.indexOf(symbol), isLast };
}
