import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { Rank, RANKS } from "../ast/parameter-order.js";
import { Precedence } from "../ast/precedence.js";
import { isNumeric } from "../ast/groups.js";
import { isBuilt } from "../ast/spelling.js";
import { printList } from "./collections.js";
import { refuse, refuseMisplaced } from "./error.js";
import { printExpression } from "./expressions.js";
import { ARGUMENT } from "./parentheses.js";
import { isPrimary } from "./precedence.js";
import type { Printer } from "./printer.js";
import { declaredLabel, declaredName } from "./variables.js";

type Owner = "method" | "lambda" | "block";

/** The parameters of a method or a lambda, in parentheses if there are any. */
export function printParameters(printer: Printer, node: Node, owner: "method" | "lambda"): void {
  const { out } = printer;
  printer.enter(node);
  if (node.type === "forward_args" && owner === "method") {
    out.write("(...)");
  } else {
    const [params, blockLocals] = checkedParameters(node, owner);
    if (params.length + blockLocals.length > 0) {
      out.write("(");
      if (blockLocals.length === 0) printList(printer, node, params, printListedParameter);
      else printInline(printer, params, ARGUMENT);
      printBlockLocals(printer, blockLocals);
      out.write(")");
    }
  }
  leaveInsideBody(printer, node);
}

export function printBlockParameters(printer: Printer, node: Node): void {
  const { out } = printer;
  printer.enter(node);
  const [params, blockLocals] = checkedParameters(node, "block");
  if (params.length + blockLocals.length > 0) {
    out.write(" |");
    printInline(printer, params, Precedence.Primary);
    if (params.length === 1 && needsComma(printer, node, params[0], blockLocals.length > 0)) out.write(",");
    printBlockLocals(printer, blockLocals);
    out.write("|");
  }
  leaveInsideBody(printer, node);
}

/** A comment below the parameters is indented like the body. */
function leaveInsideBody(printer: Printer, node: Node): void {
  printer.out.indent();
  printer.leave(node);
  printer.out.dedent();
}

/** `|a|` has a `procarg0` and `|a,|` an `arg`. With that flag off only the room for a comma tells them apart. */
function needsComma(printer: Printer, list: Node, only: Node, hasBlockLocals: boolean): boolean {
  if (only.type !== "arg" && only.type !== "mlhs") return false;
  if (isBuilt(list) || isBuilt(only) || hasBlockLocals) return printer.emit.procarg0;
  const roomAfter = list.end - only.end;
  return printer.emit.procarg0 ? roomAfter !== "|".length : roomAfter > only.start - list.start;
}

function printBlockLocals(printer: Printer, blockLocals: readonly Node[]): void {
  if (blockLocals.length === 0) return;
  printer.out.write("; ");
  printInline(printer, blockLocals, ARGUMENT);
}

function printInline(printer: Printer, params: readonly Node[], min: Precedence): void {
  for (let index = 0; index < params.length; index++) {
    if (index > 0) printer.out.write(", ");
    printParameter(printer, params[index], min);
  }
}

function printListedParameter(printer: Printer, node: Node): void {
  printParameter(printer, node, ARGUMENT);
}

/** `min` is for a default value: between bars it must be primary, or `|` would be an operator. */
function printParameter(printer: Printer, node: Node, min: Precedence): void {
  const { out } = printer;
  printer.enter(node);
  if (node.type === "mlhs" || (node.type === "procarg0" && node.name === null)) {
    const inner = node.type === "mlhs" ? node.targets : node.params;
    const isPlain = node.type === "procarg0" && !destructures(printer, node);
    if (!isPlain) out.write("(");
    printInline(printer, inner, min);
    if (!isPlain) out.write(")");
  } else {
    out.write(parameterText(printer, node));
    if (node.type === "optarg" || node.type === "kwoptarg") {
      printExpression(
        printer,
        node.value,
        isPowerOfNegativeNumber(node.value) ? Math.min(min, Precedence.UnaryMinus) : min,
      );
    }
  }
  printer.leave(node);
}

/** `-2 ** a` starts with a literal, and so passes for a primary. */
function isPowerOfNegativeNumber(node: Node): boolean {
  const power = node.type === "send" && node.methodName === "-@" ? node.receiver : null;
  if (power?.type !== "send" || power.methodName !== "**" || power.receiver === null) return false;
  return isNumeric(power.receiver) && power.args.every(isPrimary);
}

/** `|(a)|` takes an array apart and `|a|` does not, yet by default they have one tree. */
function destructures(printer: Printer, node: NodeOf<"procarg0">): boolean {
  if (node.params.length !== 1 || node.params[0].type !== "arg") return true;
  return isBuilt(node) ? !printer.emit.argInsideProcarg0 : node.beginSpan !== null;
}

const SIGILS = { restarg: "*", kwrestarg: "**", blockarg: "&", arg: "", shadowarg: "", procarg0: "" } as const;

function parameterText(printer: Printer, node: Node): string {
  switch (node.type) {
    case "arg":
    case "shadowarg":
    case "procarg0":
    case "restarg":
    case "kwrestarg":
    case "blockarg":
      if (node.name !== null) return SIGILS[node.type] + declaredName(printer, node, node.name);
      if (node.type === "blockarg") printer.requireRuby("3.1", node, "an anonymous `&`");
      return SIGILS[node.type];
    case "optarg":
      return `${declaredName(printer, node, node.name)} = `;
    case "kwarg":
      return declaredLabel(printer, node, node.name);
    case "kwoptarg":
      return `${declaredLabel(printer, node, node.name)} `;
    case "kwnilarg":
      return "**nil";
    case "blocknilarg":
      printer.requireRuby("4.1", node, "`&nil`");
      return "&nil";
    default:
      return "...";
  }
}

const NONE: readonly Node[] = [];

/** The parameters proper, and the block-local variables after them. */
function checkedParameters(list: Node, owner: Owner): readonly [readonly Node[], readonly Node[]] {
  if (list.type !== "args") refuseMisplaced(list, `the parameters of a ${owner}`);
  const { params } = list;
  if (params.length === 0) return [NONE, NONE];
  const names = new Set<string>();
  let reached = Rank.Leading;
  for (const param of params) {
    reached = rankAfter(param, reached, owner);
    checkNames(param, names);
  }
  const firstLocal = reached === Rank.BlockLocal ? params.findIndex(({ type }) => type === "shadowarg") : params.length;
  const lone = firstLocal > 1 ? params.find(({ type }) => type === "procarg0") : undefined;
  if (lone !== undefined) refuse(lone, "a `procarg0` must be the only parameter");
  return firstLocal === params.length ? [params, NONE] : [params.slice(0, firstLocal), params.slice(firstLocal)];
}

function rankAfter(param: Node, reached: Rank, owner: Owner): Rank {
  let rank = RANKS.get(param.type) ?? refuseMisplaced(param, "a parameter");
  const isForeign = owner === "method" ? param.type === "shadowarg" : param.type === "forward_arg";
  if (isForeign) refuseMisplaced(param, `a parameter of a ${owner}`);
  if (rank === Rank.Leading && reached > Rank.Leading) rank = Rank.Trailing;
  const isRepeated = rank === reached && (rank === Rank.Rest || rank === Rank.KeywordRest || rank === Rank.Block);
  const contradicts = param.type === "kwnilarg" && reached === Rank.Keyword;
  if (rank < reached || isRepeated || contradicts || (param.type === "forward_arg" && reached > Rank.Optional)) {
    refuse(param, `\`${param.type}\` is out of order among the parameters`);
  }
  return rank;
}

/** Also checks the shape of `(a, *b)`. */
function checkNames(param: Node, names: Set<string>): void {
  const name = "name" in param ? param.name : null;
  if (typeof name === "string") {
    if (!name.startsWith("_") && names.has(name)) refuse(param, `the parameter \`${name}\` is repeated`);
    names.add(name);
  } else if (param.type === "mlhs" || param.type === "procarg0") {
    const inner = param.type === "mlhs" ? param.targets : param.params;
    const splats = inner.filter(({ type }) => type === "restarg").length;
    if (inner.length === 0 || splats > 1) refuse(param, "a group of parameters needs a name, and has at most one `*`");
    for (const part of inner) {
      if (part.type !== "arg" && part.type !== "restarg" && part.type !== "mlhs") {
        refuseMisplaced(part, "in a group of parameters");
      }
      checkNames(part, names);
    }
  }
}

/** Outside any method the tree is taken for a fragment of one that has the parameter. */
export function requireAnonymousParameter(printer: Printer, node: Node, type: Node["type"], sigil: string): void {
  const list = printer.method?.params;
  if (list?.type !== "args") return;
  const provides = (param: Node): boolean =>
    param.type === "forward_arg" || (param.type === type && "name" in param && param.name === null);
  if (!list.params.some(provides)) refuse(node, `the method has no anonymous \`${sigil}\` to pass on`);
}
