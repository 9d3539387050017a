import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { KEYWORDS } from "../lexer/keywords.js";
import { hasRawBytes } from "../source/encoding/bytes.js";
import { refuse, refuseMisplaced } from "./error.js";
import { printExpression, printValue } from "./expressions.js";
import { Hazard } from "./output.js";
import { requireAnonymousParameter } from "./parameters.js";
import { ARGUMENT, Follower, type Next } from "./parentheses.js";
import type { Printer } from "./printer.js";
import { isBareLabel, printLabel, printWords } from "./strings.js";

export type PrintItem = (printer: Printer, item: Node, index: number, items: readonly Node[]) => void;

export function printSeparator(printer: Printer): void {
  printer.out.write(",");
  printer.out.softBreak(" ");
}

export function printItems(printer: Printer, items: readonly Node[], printItem: PrintItem): void {
  for (let index = 0; index < items.length; index++) {
    if (index > 0) printSeparator(printer);
    printItem(printer, items[index], index, items);
  }
}

/** What stands between two brackets: on their line if it fits, or else one item a line. */
export function printList(
  printer: Printer,
  owner: Node,
  items: readonly Node[],
  printItem: PrintItem,
  padding: "" | " " = "",
): void {
  const { out, doIsTaken } = printer;
  if (items.length === 0 && !printer.comments?.hasDangling(owner)) return;
  printer.doIsTaken = false;
  const group = out.openGroup();
  out.indent();
  if (items.length > 0) out.softBreak(padding);
  printItems(printer, items, printItem);
  printer.comments?.writeDangling(owner);
  out.dedent();
  out.softBreak(padding);
  out.closeGroup(group);
  printer.doIsTaken = doIsTaken;
}

/** A list without brackets, as after `when` or `return`. Its later lines hang under the first. */
export function printBareList(printer: Printer, items: readonly Node[], next: Next = Follower.Nothing): void {
  if (items.length === 1) return printLastElement(printer, items[0], next);
  const { out } = printer;
  const group = out.openGroup();
  out.indent();
  printItems(printer, items, (_, item, index) => {
    printLastElement(printer, item, index === items.length - 1 ? next : Follower.Nothing);
  });
  out.dedent();
  out.closeGroup(group);
}

export function printArray(printer: Printer, node: NodeOf<"array">): void {
  // Nowhere else does Ruby let such a symbol pass.
  const first = node.elements[0]?.type;
  if ((first === "sym" || first === "dsym") && isListOfRawSymbols(node)) return printWords(printer, node);
  printer.out.write("[");
  printList(printer, node, node.elements, printElement);
  printer.out.write("]");
}

function isListOfRawSymbols({ elements }: NodeOf<"array">): boolean {
  const hasRawSymbol = elements.some((node) => node.type === "sym" && node.encoding === null && hasRawBytes(node.name));
  return hasRawSymbol && elements.every(({ type }) => type === "sym" || type === "dsym");
}

export function printElement(printer: Printer, node: Node): void {
  if (node.type !== "forwarded_restarg") return printLastElement(printer, node, Follower.Nothing);
  printer.requireRuby("3.2", node, "passing on an anonymous `*`");
  printAnonymous(printer, node, "restarg", "*");
}

function printLastElement(printer: Printer, node: Node, next: Next): void {
  if (node.type === "forwarded_restarg") {
    printElement(printer, node);
    return printer.out.expect(Hazard.OpenEnd);
  }
  if (node.type !== "splat") return printValue(printer, node, ARGUMENT, next);
  printer.enter(node);
  printer.out.write("*");
  printValue(printer, node.value ?? refuse(node, "only the target of an assignment can be a bare `*`"), ARGUMENT, next);
  printer.leave(node);
}

export function printAnonymous(printer: Printer, node: Node, parameter: Node["type"], sigil: string): void {
  printer.enter(node);
  requireAnonymousParameter(printer, node, parameter, sigil);
  printer.out.write(sigil);
  printer.leave(node);
}

export function printHash(printer: Printer, node: NodeOf<"hash">): void {
  printer.out.write("{");
  printList(printer, node, node.pairs, printPair, " ");
  printer.out.write("}");
}

export function printPair(printer: Printer, node: Node): void {
  if (node.type === "forwarded_kwrestarg") {
    printer.requireRuby("3.2", node, "passing on an anonymous `**`");
    return printAnonymous(printer, node, "kwrestarg", "**");
  }
  const { out } = printer;
  printer.enter(node);
  if (node.type === "kwsplat") {
    out.write("**");
    printValue(printer, node.value);
  } else if (node.type !== "pair") {
    refuseMisplaced(node, "in a hash");
  } else if (isLabel(printer, node.key)) {
    printLabel(printer, node.key);
    printLabelledValue(printer, node);
  } else {
    printExpression(printer, node.key);
    out.write(" => ");
    printValue(printer, node.value);
  }
  printer.leave(node);
}

/** Before 2.2 a label has no quotes. */
function isLabel(printer: Printer, key: Node): key is NodeOf<"sym" | "dsym"> {
  if (printer.version < 22) return key.type === "sym" && isBareLabel(printer, key);
  return key.type === "sym" || (key.type === "dsym" && !key.parts.some(isLineOfText));
}

function isLineOfText(part: Node): boolean {
  return part.type === "str" && part.value.endsWith("\n");
}

function printLabelledValue(printer: Printer, pair: NodeOf<"pair">): void {
  const { value } = pair;
  if (needsShorthand(pair)) {
    printer.requireRuby("3.1", value, "reading a name that is a keyword");
    if (value.type === "lvar") printer.locals.read(value);
  } else {
    printer.out.write(" ");
    printValue(printer, value);
  }
}

/** `{ if: }` is the one way to read a local, or call a method, that is named like a keyword. */
export function needsShorthand({ key, value }: NodeOf<"pair">): boolean {
  if (key.type !== "sym") return false;
  const isSameName =
    value.type === "send"
      ? value.methodName === key.name && value.receiver === null && value.args.length === 0
      : (value.type === "lvar" || (value.type === "const" && value.scope === null)) && value.name === key.name;
  return isSameName && KEYWORDS.has(key.name) && !key.name.endsWith("?");
}
