import { anyOf, isBlock, isListPattern, isVariable, type NodeIn } from "../ast/groups.js";
import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { GROUPS } from "../ast/schema/schema.js";
import { isBuilt } from "../ast/spelling.js";
import { printLambda } from "./blocks.js";
import { refuse, refuseMisplaced } from "./error.js";
import { printEnclosed, printExpression, printInParentheses, printValue } from "./expressions.js";
import { Hazard } from "./output.js";
import { ARGUMENT, Follower, isEndlessRange, needsParentheses, type Next, startsOperand } from "./parentheses.js";
import { binaryOperatorOf, isSetterCall } from "./precedence.js";
import type { Printer } from "./printer.js";
import { printLabel, printWords } from "./strings.js";
import { declaredLabel, declaredName } from "./variables.js";

/** How tightly a pattern binds, loosest first. */
const enum Level {
  /** `a => b` */
  Capture,
  /** `a | b` */
  Alternative,
  Primary,
}

type ListPattern = NodeIn<"listPattern">;

const isPatternLiteral = anyOf(...GROUPS.literal, ...GROUPS.pseudoVariable, "array");

export function printMatch(printer: Printer, node: NodeIn<"patternTest">, min: Precedence, next: Next): void {
  if (needsParentheses(node, min, next)) return printInParentheses(printer, node);
  // The `in` of Ruby 2.7 raises an error, as `=>` does since.
  if (node.type === "match_pattern_p") printer.requireRuby("3.0", node, "an `in` that gives true or false");
  if (endsBranch(printer, node)) printEnclosed(printer, "(", node.value, Precedence.Statement, ")");
  else printValue(printer, node.value, ARGUMENT, Precedence.Match);
  printer.out.write(node.type === "match_pattern_p" || printer.version < 30 ? " in" : " =>");
  printWholePattern(printer, node.pattern, node.value.end, next);
}

/** In the body of an `in` branch, Prism takes the `in` of `a + b in c` for the start of the next branch. */
function endsBranch(printer: Printer, node: NodeIn<"patternTest">): boolean {
  if (printer.version < 33 || !isBuilt(node) || !printer.exposedMatches.has(node)) return false;
  const { value } = node;
  if (value.type !== "send" && value.type !== "csend") return value.type === "match_with_lvasgn";
  return isSetterCall(value) || binaryOperatorOf(value) !== undefined;
}

/** With the space before it. `gapStart` is where the code before it ends in the source. */
export function printWholePattern(printer: Printer, node: Node, gapStart: number, next: Next): void {
  const { out, patternMayBreak } = printer;
  const { flat } = out;
  printer.patternMayBreak = !flat;
  out.flat = true;
  printGap(printer, " ", gapStart, node.start);
  printPattern(printer, node, Level.Capture, next);
  out.flat = flat;
  printer.patternMayBreak = patternMayBreak;
}

/** A pattern is one line, but for the line ends that its directives had. The offsets are those around the gap. */
function printGap(printer: Printer, text: string, start: number, end: number, depth: number = 1): void {
  if (printer.patternMayBreak && printer.directives?.startsIn({ start, end })) printer.out.hardBreak(depth);
  else printer.out.write(text);
}

function printPattern(printer: Printer, node: Node, min: Level = Level.Capture, next: Next = Follower.Nothing): void {
  if (node.type === "const" && isConstantPath(node)) return printExpression(printer, node);
  if (isPrimitive(node)) return printPrimitive(printer, node);
  printer.enter(node);
  const isEnclosed = levelOf(node) < min || (isEndlessRange(node) && startsOperand(next));
  if (isEnclosed) printer.out.write("(");
  printCompound(printer, node, isEnclosed ? Follower.Nothing : next);
  if (isEnclosed) printer.out.write(")");
  printer.leave(node);
}

function levelOf({ type }: Node): Level {
  return type === "match_as" ? Level.Capture : type === "match_alt" ? Level.Alternative : Level.Primary;
}

function isConstantPath(node: Node | null): boolean {
  while (node?.type === "const") node = node.scope;
  return node === null || node.type === "cbase";
}

function isPrimitive(node: Node): boolean {
  return isPatternLiteral(node) || (isBlock(node) && isLambdaCall(node.call));
}

function isLambdaCall(call: Node): boolean {
  return call.type === "lambda" || (call.type === "send" && call.methodName === "lambda" && call.receiver === null);
}

function printPrimitive(printer: Printer, node: Node): void {
  if (!isPrimitive(node)) refuseMisplaced(node, "the end of a range in a pattern");
  if (node.type !== "array" && !isBlock(node)) return printExpression(printer, node);
  printer.enter(node);
  if (node.type === "array") {
    printWords(printer, node);
  } else {
    printer.out.write("->");
    printLambda(printer, node);
  }
  printer.leave(node);
}

function printCompound(printer: Printer, node: Node, next: Next): void {
  const { out } = printer;
  switch (node.type) {
    case "match_var":
      return out.write(declaredName(printer, node, node.name));
    case "match_as":
    case "match_alt":
      return printPatternChain(printer, node, next);
    case "irange":
    case "erange":
      return printRangePattern(printer, node);
    case "pin":
      return printPin(printer, node.value);
    case "const_pattern":
      return printConstantPattern(printer, node);
    case "array_pattern":
    case "array_pattern_with_tail":
    case "find_pattern":
      return printListPattern(printer, node, "[]");
    case "hash_pattern":
      return node.elements.length === 0 ? out.write("{}") : printListPattern(printer, node, "{}");
    case "begin":
      if (node.statements.length !== 1) refuse(node, "parentheses in a pattern must hold exactly one pattern");
      out.write("(");
      printGap(printer, "", node.start, node.statements[0].start);
      printPattern(printer, node.statements[0]);
      printGap(printer, "", node.statements[0].end, node.end, 0);
      return out.write(")");
    default:
      refuseMisplaced(node, "a pattern");
  }
}

/** Prints `a | b | c` or `a => b => c` in a loop, since a chain can be of any length. */
function printPatternChain(printer: Printer, last: NodeOf<"match_as" | "match_alt">, next: Next): void {
  const links = [last];
  let first = last.type === "match_as" ? last.pattern : last.left;
  while (first.type === last.type) {
    printer.enter(first);
    links.push(first);
    first = first.type === "match_as" ? first.pattern : first.left;
  }
  printPattern(printer, first, Level.Alternative);
  for (const link of links.reverse()) {
    const [left, right] = link.type === "match_as" ? [link.pattern, link.target] : [link.left, link.right];
    printer.out.write(link.type === "match_as" ? " =>" : " |");
    printGap(printer, " ", left.end, right.start);
    if (link.type === "match_as") printVariablePattern(printer, right);
    else printPattern(printer, right, Level.Primary, link === last ? next : Follower.Nothing);
    if (link !== last) printer.leave(link);
  }
}

function printVariablePattern(printer: Printer, node: Node): void {
  if (node.type !== "match_var") refuseMisplaced(node, "the variable of a pattern");
  printPattern(printer, node);
}

function printRangePattern(printer: Printer, node: NodeOf<"irange" | "erange">): void {
  if (node.left === null && node.right === null) refuse(node, "a range needs at least one end");
  if (node.left !== null) printPrimitive(printer, node.left);
  printer.out.write(node.type === "irange" ? ".." : "...");
  if (node.right === null) printer.out.expect(Hazard.OpenEnd);
  else printPrimitive(printer, node.right);
}

function printPin(printer: Printer, value: Node): void {
  if (value.type !== "lvar") printer.requireRuby("3.1", value, "pinning anything but a local");
  if (isVariable(value)) {
    return printEnclosed(printer, "^", value, ARGUMENT, "");
  }
  const isOwnParentheses = value.type === "begin" && value.statements.length === 1;
  printer.enter(value);
  printEnclosed(printer, "^(", isOwnParentheses ? value.statements[0] : value, Precedence.Composition, ")");
  printer.leave(value);
}

function printConstantPattern(printer: Printer, node: NodeOf<"const_pattern">): void {
  const { constant, pattern } = node;
  if (constant.type !== "const" || !isConstantPath(constant)) refuseMisplaced(constant, "the constant of a pattern");
  printExpression(printer, constant);
  printer.enter(pattern);
  if (!isListPattern(pattern) || (pattern.type === "hash_pattern" && pattern.elements.length === 0)) {
    refuseMisplaced(pattern, "in the brackets after a constant");
  }
  printer.out.write("(");
  const end = printElements(printer, pattern, constant.end, "");
  printer.leave(pattern);
  printGap(printer, "", end, node.end, 0);
  printer.out.write(")");
}

function printListPattern(printer: Printer, node: ListPattern, brackets: "[]" | "{}"): void {
  const padding = brackets === "{}" ? " " : "";
  printer.out.write(brackets[0]);
  const end = printElements(printer, node, node.start, padding);
  printGap(printer, padding, end, node.end, 0);
  printer.out.write(brackets[1]);
}

/** `start` is that of the opening bracket. Gives the end of the last element. */
function printElements(printer: Printer, node: ListPattern, start: number, padding: string): number {
  const { out } = printer;
  checkRests(printer, node);
  let gapStart = start;
  node.elements.forEach((element, index) => {
    if (index > 0) out.write(",");
    printGap(printer, index > 0 ? " " : padding, gapStart, element.start);
    gapStart = element.end;
    if (element.type === "match_rest") printRest(printer, element, node.type === "hash_pattern");
    else if (node.type === "hash_pattern") printKeyPattern(printer, element);
    else printPattern(printer, element);
  });
  if (node.type === "array_pattern_with_tail") out.write(",");
  return gapStart;
}

function checkRests(printer: Printer, node: ListPattern): void {
  const { elements } = node;
  const last = elements.length - 1;
  const rests = elements.flatMap(({ type }, index) =>
    type === "match_rest" || type === "match_nil_pattern" ? index : [],
  );
  if (node.type === "find_pattern") printer.requireRuby("3.0", node, "a find pattern");
  const [isValid, rule] = {
    array_pattern: [rests.length <= 1, "at most one `*`"],
    array_pattern_with_tail: [rests.length === 0 && last >= 0, "an element, and no `*`"],
    find_pattern: [last >= 2 && rests.join() === `0,${last}`, "a `*` at each end, and patterns between"],
    hash_pattern: [rests.every((index) => index === last), "any `**` at its end"],
  }[node.type];
  if (!isValid) refuse(node, `\`${node.type}\` must have ${rule}`);
}

function printRest(printer: Printer, node: NodeOf<"match_rest">, isOfHash: boolean): void {
  printer.enter(node);
  printer.out.write(isOfHash ? "**" : "*");
  if (node.target !== null) printVariablePattern(printer, node.target);
  printer.leave(node);
}

function printKeyPattern(printer: Printer, node: Node): void {
  const { out } = printer;
  printer.enter(node);
  if (node.type === "match_var") {
    out.write(declaredLabel(printer, node, node.name));
  } else if (node.type === "match_nil_pattern") {
    out.write("**nil");
  } else if (node.type === "pair" && isStaticKey(node.key)) {
    printLabel(printer, node.key);
    printGap(printer, " ", node.key.end, node.value.start);
    printPattern(printer, node.value);
  } else {
    refuseMisplaced(node.type === "pair" ? node.key : node, "a key of a hash pattern");
  }
  printer.leave(node);
}

function isStaticKey(key: Node): key is NodeOf<"sym" | "dsym"> {
  return key.type === "sym" || (key.type === "dsym" && key.parts.every(({ type }) => type === "str"));
}
