import { anyOf, isLiteralOrArray, type NodeIn } from "../ast/groups.js";
import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { GROUPS } from "../ast/schema/schema.js";
import { ungrouped } from "../ast/spelling.js";
import { KEYWORDS } from "../lexer/keywords.js";
import { isNumberedParameter } from "../lexer/scope.js";
import { printSoftBody } from "./blocks.js";
import { printSeparator } from "./collections.js";
import { refuse, refuseMisplaced } from "./error.js";
import { printEnclosed, printExpression, printInParentheses } from "./expressions.js";
import { checkedName, DEFINED_NAME, LABEL, refuseName } from "./names.js";
import { printParameters } from "./parameters.js";
import { ARGUMENT, Follower, needsParentheses, type Next } from "./parentheses.js";
import { precedenceOf } from "./precedence.js";
import type { Printer } from "./printer.js";
import { printBodyWithClauses, printKeywordLine } from "./statements.js";
import { isShort } from "./style.js";

type Def = NodeIn<"def">;

const isNamedDefinee = anyOf(...GROUPS.variable, "self", "nil", "true", "false");

export function printClass(printer: Printer, node: NodeOf<"class" | "module" | "sclass">): void {
  const { out, method } = printer;
  out.indent();
  if (node.type === "sclass") {
    out.write("class << ");
    printExpression(printer, node.definee, Precedence.Composition);
  } else {
    if (method !== null) refuse(node, `a ${node.type} cannot be defined in a method`);
    if (node.name.type !== "const") refuseMisplaced(node.name, `the name of a ${node.type}`);
    out.write(`${node.type} `);
    printExpression(printer, node.name);
  }
  if (node.type === "class" && node.superclass !== null) {
    out.write(" < ");
    printExpression(printer, node.superclass, Precedence.Composition);
  }
  out.dedent();
  printer.method = null;
  printer.locals.enterDefinition();
  printBodyWithClauses(printer, node.body, node);
  printer.locals.leave();
  printer.method = method;
  printKeywordLine(printer, "end");
}

export function printDef(printer: Printer, node: Def, _min: Precedence, next: Next): void {
  const { out, method, doIsTaken } = printer;
  const isEndless = printer.statement === node && next === Follower.Nothing && staysEndless(printer, node);
  out.write("def ");
  if (node.type === "defs") printDefinee(printer, node.definee);
  if (printer.version >= 30 && isNumberedParameter(node.name)) refuseName(node, node.name, "a method");
  out.write(checkedName(node, node.name, DEFINED_NAME, "a method"));
  printer.method = node;
  printer.locals.enterDefinition();
  printParameters(printer, node.params, "method");
  if (isEndless) {
    out.write(" = ");
    printExpression(printer, node.body as Node);
  } else {
    printer.doIsTaken = false;
    printBodyWithClauses(printer, node.body, node);
    printer.doIsTaken = doIsTaken;
    printKeywordLine(printer, "end");
  }
  printer.locals.leave();
  printer.method = method;
}

function staysEndless(printer: Printer, node: Def): boolean {
  const { form, name, body } = node;
  if (form !== "endless" || printer.version < 30 || body === null || name.endsWith("=")) return false;
  return precedenceOf(body) >= ARGUMENT && (isShort(body) || printer.sharesLineWithDirective(node));
}

/** Can it stand in `def a.b` without parentheses? */
export function isBareDefinee(definee: Node): boolean {
  return isNamedDefinee(definee) || (definee.type === "const" && definee.scope === null);
}

/** The parentheses of `def (a.b).c` make no `begin`. */
function printDefinee(printer: Printer, definee: Node): void {
  if (isLiteralOrArray(ungrouped(definee))) refuse(definee, "a literal cannot have a singleton method");
  if (isBareDefinee(definee)) {
    printExpression(printer, definee);
  } else {
    printEnclosed(printer, "(", definee, Precedence.Composition, ")");
  }
  printer.out.write(".");
}

export function printAlias(printer: Printer, node: NodeOf<"alias">, min: Precedence, next: Next): void {
  if (needsParentheses(node, min, next)) return printInParentheses(printer, node);
  const isGlobal = node.to.type === "gvar" || node.to.type === "back_ref";
  printer.out.write("alias");
  for (const name of [node.to, node.from]) {
    printer.out.write(" ");
    if (!isGlobal) printMethodName(printer, name);
    else if (name.type === "gvar" || name.type === "back_ref") printExpression(printer, name);
    else refuseMisplaced(name, "given a global variable as its alias");
  }
}

export function printUndef(printer: Printer, node: NodeOf<"undef">, min: Precedence, next: Next): void {
  if (needsParentheses(node, min, next)) return printInParentheses(printer, node);
  if (node.names.length === 0) refuse(node, "`undef` needs at least one name");
  const { out } = printer;
  out.write("undef ");
  const group = out.openGroup();
  out.indent();
  node.names.forEach((name, index) => {
    if (index > 0) printSeparator(printer);
    printMethodName(printer, name);
  });
  out.dedent();
  out.closeGroup(group);
}

function printMethodName(printer: Printer, node: Node): void {
  if (node.type !== "sym" && node.type !== "dsym") refuseMisplaced(node, "the name of a method");
  const isBare = node.type === "sym" && node.encoding === null && LABEL.test(node.name) && !KEYWORDS.has(node.name);
  if (!isBare) return printExpression(printer, node);
  printer.enter(node);
  printer.out.write(node.name);
  printer.leave(node);
}

/** `BEGIN { … }` and `END { … }`. */
export function printHook(printer: Printer, node: NodeOf<"preexe" | "postexe">, min: Precedence, next: Next): void {
  if (node.type === "preexe" && (min > Precedence.Statement || printer.method !== null)) {
    refuse(node, "`BEGIN` can stand only at the top level");
  }
  if (needsParentheses(node, min, next)) return printInParentheses(printer, node);
  const { out } = printer;
  const group = out.openGroup();
  out.write(node.type === "preexe" ? "BEGIN {" : "END {");
  printSoftBody(printer, node.body, node);
  out.write("}");
  out.closeGroup(group);
}
