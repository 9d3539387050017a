import { endsInEmptyElse } from "../ast/empty-else.js";
import type { NodeIn } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { LAST_NUMBERED_PARAMETER } from "../ast/scopes/analyze.js";
import { hasClauses, modifierHandler, statementsIn } from "../ast/spelling.js";
import { refuse } from "./error.js";
import { printBlockParameters, printParameters } from "./parameters.js";
import type { Printer } from "./printer.js";
import { printBody, printBodyWithClauses, printStatements } from "./statements.js";

export type Block = NodeIn<"block">;

/** Braces can hold no `rescue` or `ensure` clause. */
export function needsDo({ body }: Block): boolean {
  return (
    (body?.type === "begin" && endsInEmptyElse(body)) ||
    body?.type === "ensure" ||
    (body?.type === "rescue" && modifierHandler(body) === null)
  );
}

/** After the arguments of a command, braces would belong to the last argument. */
export function printBlock(printer: Printer, node: Block, followsCommand: boolean): void {
  if (needsDo(node)) printer.requireRuby("2.5", node, "a `rescue` or `ensure` clause in a block");
  printer.locals.enterBlock(node);
  printBlockBody(printer, node, followsCommand, printer.version >= 25, node.type === "block" ? node.params : null);
  printer.locals.leave();
}

export function printLambda(printer: Printer, node: Block): void {
  printer.locals.enterBlock(node);
  if (node.type === "block") printParameters(printer, node.params, "lambda");
  if (needsDo(node)) printer.requireRuby("2.6", node, "a `rescue` or `ensure` clause in the body of a `->`");
  printBlockBody(printer, node, false, printer.version >= 26, null);
  printer.locals.leave();
}

function printBlockBody(
  printer: Printer,
  node: Block,
  mustUseDo: boolean,
  takesClauses: boolean,
  params: Node | null,
): void {
  const { out, doIsTaken } = printer;
  checkImplicitParameter(printer, node);
  printer.doIsTaken = false;
  if (mustUseDo || (takesClauses && !doIsTaken && (hasClauses(node.body) || needsDo(node)))) {
    out.write(" do");
    if (params !== null) printBlockParameters(printer, params);
    (takesClauses ? printBodyWithClauses : printBody)(printer, node.body, node);
    out.newline();
    out.write("end");
  } else {
    const group = out.openGroup();
    out.choose(" {", doIsTaken ? " {" : " do");
    if (params !== null) printBlockParameters(printer, params);
    printSoftBody(printer, node.body, node);
    out.choose("}", doIsTaken ? "}" : "end");
    out.closeGroup(group);
  }
  printer.doIsTaken = doIsTaken;
}

/** A body that shares the line of its braces if it fits. */
export function printSoftBody(printer: Printer, body: Node | null, owner: Node): void {
  const { out } = printer;
  out.indent();
  if (body !== null && statementsIn(body).length > 0) {
    out.softBreak(" ");
    printStatements(printer, body);
  }
  printer.comments?.writeDangling(owner);
  out.dedent();
  out.softBreak(" ");
}

function checkImplicitParameter(printer: Printer, node: Block): void {
  if (node.type === "itblock") {
    printer.requireRuby("3.4", node, "the block parameter `it`");
    if (node.name !== "it") refuse(node, "the parameter of an `itblock` must be `it`");
  } else if (node.type === "numblock" && (node.count < 1 || node.count > LAST_NUMBERED_PARAMETER)) {
    refuse(node, `a block has 1 to ${LAST_NUMBERED_PARAMETER} numbered parameters`);
  }
}
