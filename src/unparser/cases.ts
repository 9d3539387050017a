import { anyOf } from "../ast/groups.js";
import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { GROUPS } from "../ast/schema/schema.js";
import { pushChildNodes } from "../ast/walk.js";
import { printBareList } from "./collections.js";
import { refuse, refuseMisplaced } from "./error.js";
import { printExpression } from "./expressions.js";
import { Follower } from "./parentheses.js";
import { printWholePattern } from "./patterns.js";
import type { Printer } from "./printer.js";
import { printBody, printClauseBody, printElse, printKeywordLine, startClause } from "./statements.js";

const joinsStatements = anyOf(...GROUPS.logical, "rescue", "while_post", "until_post");

function printSubject(printer: Printer, node: NodeOf<"case" | "case_match">): void {
  if (node.branches.length === 0) refuse(node, "`case` needs at least one branch");
  printer.out.write(node.subject === null ? "case" : "case ");
  if (node.subject !== null) printExpression(printer, node.subject, Precedence.Composition);
}

export function printCase(printer: Printer, node: NodeOf<"case">): void {
  const { out } = printer;
  printSubject(printer, node);
  let followsEmptyBody = false;
  for (const branch of node.branches) {
    if (branch.type !== "when") refuseMisplaced(branch, "a branch of `case`");
    startClause(printer, branch, followsEmptyBody);
    followsEmptyBody = branch.body === null;
    if (branch.patterns.length === 0) refuse(branch, "`when` needs at least one value");
    out.write("when ");
    out.indent();
    printBareList(printer, branch.patterns);
    out.dedent();
    printClauseBody(printer, branch);
  }
  printElse(printer, node.elseBody, node);
  printKeywordLine(printer, "end");
}

export function printCaseMatch(printer: Printer, node: NodeOf<"case_match">): void {
  const { out } = printer;
  printSubject(printer, node);
  let followsEmptyBody = false;
  for (const branch of node.branches) {
    if (branch.type !== "in_pattern") refuseMisplaced(branch, "a branch of `case_match`");
    startClause(printer, branch, followsEmptyBody);
    followsEmptyBody = branch.body === null;
    out.write("in");
    out.indent();
    printWholePattern(
      printer,
      branch.pattern,
      branch.start,
      branch.guard === null ? Follower.Nothing : Precedence.Statement,
    );
    if (branch.guard !== null) printGuard(printer, branch.guard);
    out.dedent();
    noteExposedMatches(printer, branch.body);
    printClauseBody(printer, branch);
  }
  if (node.elseBody?.type === "empty_else") printEmptyElse(printer, node.elseBody, node);
  else if (node.elseBody !== null) printElse(printer, node.elseBody, node);
  printKeywordLine(printer, "end");
}

function noteExposedMatches(printer: Printer, body: Node | null): void {
  const pending = body?.type === "begin" && body.statements.length > 1 ? body.statements.slice() : [body];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node === null) continue;
    if (node.type === "match_pattern_p") printer.exposedMatches.add(node);
    else if (joinsStatements(node) || printer.isModifier(node)) pushChildNodes(node, pending);
    else if (node.type === "send" && node.methodName === "!") pending.push(node.receiver);
  }
}

function printGuard(printer: Printer, guard: Node): void {
  printer.enter(guard);
  if (guard.type !== "if_guard" && guard.type !== "unless_guard") refuseMisplaced(guard, "the guard of a pattern");
  printer.out.write(guard.type === "if_guard" ? " if " : " unless ");
  // The tree has a plain range or regexp here, where a condition has a flip-flop or a match.
  printExpression(printer, guard.condition, Precedence.Composition);
  printer.leave(guard);
}

/** Without any `else`, a value that matches no pattern raises an error. */
function printEmptyElse(printer: Printer, node: Node, owner: Node): void {
  printer.out.newline();
  printer.enter(node);
  printer.out.write("else");
  printBody(printer, null, owner);
  printer.out.indent();
  printer.leave(node);
  printer.out.dedent();
}
