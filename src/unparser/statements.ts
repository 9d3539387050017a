import { endsInEmptyElse, isEmptyElse } from "../ast/empty-else.js";
import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { hasClauses, isLoneElse, isStatementList, modifierHandler } from "../ast/spelling.js";
import { type Span, spanStart } from "../source/range.js";
import { printTarget } from "./assignments.js";
import { printBareList } from "./collections.js";
import { refuse, refuseMisplaced } from "./error.js";
import { printEnclosed, printExpression } from "./expressions.js";
import { printModified } from "./modifiers.js";
import { Hazard } from "./output.js";
import type { Next } from "./parentheses.js";
import type { Printer } from "./printer.js";
import { standsApart } from "./style.js";

function printStatement(printer: Printer, node: Node): void {
  printer.statement = node;
  printExpression(printer, node, Precedence.Statement);
}

/** A body. There a `begin` needs no parentheses if it has several statements, or is what is left of such a one. */
export function printStatements(printer: Printer, body: Node): void {
  if (body.type !== "begin") return printStatement(printer, body);
  // A lone `else` prints as parentheses, and the list that holds nothing else needs its own to stay in the tree.
  const isList = body.statements.length > 1 || (isStatementList(body) && !body.statements.some(isLoneElse));
  if (!isList) return printStatement(printer, body);
  printer.enter(body);
  printStatementList(printer, body.statements);
  printer.leave(body);
}

function printStatementList(printer: Printer, statements: readonly Node[]): void {
  let previousStandsApart = false;
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    const isApart = standsApart(statement);
    if (index > 0 && (isApart || previousStandsApart)) printer.out.paragraph();
    else if (index > 0) printer.out.newline();
    printStatement(printer, statement);
    previousStandsApart = isApart;
  }
}

/** A body on lines of its own, with the comments of `owner` that stood before the keyword at `until`. */
export function printBody(printer: Printer, body: Node | null, owner: Node, until: Span | null = null): void {
  const { out } = printer;
  out.indent();
  if (body !== null) {
    out.newline();
    printStatements(printer, body);
  }
  printer.comments?.writeDangling(owner, until === null ? Infinity : spanStart(until));
  out.dedent();
}

/** A keyword that starts a line, such as `else` or `end`. */
export function printKeywordLine(printer: Printer, keyword: string): void {
  printer.out.newline();
  printer.out.write(keyword);
}

/** Prints `else` also when its body holds only comments. */
export function printElse(printer: Printer, body: Node | null, owner: Node): void {
  if (body === null && !hasCommentsInElse(printer, owner)) return;
  printKeywordLine(printer, "else");
  printBody(printer, body, owner);
}

function hasCommentsInElse({ comments }: Printer, owner: Node): boolean {
  // These two have no `end` of their own, so what follows their empty `else` trails them.
  const endsAtElse =
    (owner.type === "rescue" || (owner.type === "if" && owner.form === "elsif")) && owner.elseSpan !== null;
  return comments !== null && (comments.hasDangling(owner) || (endsAtElse && comments.hasTrailing(owner)));
}

export function printBegin(printer: Printer, node: NodeOf<"begin">): void {
  const { out, doIsTaken } = printer;
  const { statements } = node;
  if (statements.length === 0 && isEmptyElse(node))
    refuse(node, "a nil among statements can only be an empty `else` at the end of a body");
  if (statements.length === 0) return out.write("()");
  if (statements.length === 1) return printEnclosed(printer, "(", statements[0], Precedence.Statement, ")");
  printer.doIsTaken = false;
  const group = out.openGroup();
  out.write("(");
  out.indent();
  statements.forEach((statement, index) => {
    const needsSemicolon = index > 0 && out.expects(Hazard.OpenEnd);
    if (needsSemicolon) out.write(";");
    out.softBreak(index === 0 ? "" : needsSemicolon ? " " : "; ");
    printExpression(printer, statement, Precedence.Statement);
  });
  out.dedent();
  out.softBreak("");
  out.write(")");
  out.closeGroup(group);
  printer.doIsTaken = doIsTaken;
}

export function printKeywordBegin(printer: Printer, node: NodeOf<"kwbegin">): void {
  const { out } = printer;
  const { statements } = node;
  out.write("begin");
  if (endsInEmptyElse(node)) {
    printWithEmptyElse(printer, node);
  } else if (statements.length === 0 || (statements.length === 1 && hasClauses(statements[0]))) {
    printBodyWithClauses(printer, statements[0] ?? null, node);
  } else {
    out.indent();
    out.newline();
    printStatementList(printer, statements);
    out.dedent();
  }
  printKeywordLine(printer, "end");
}

/** Outside a body that takes clauses, what is no modifier needs a `begin … end` of its own. */
export function printExceptionHandling(
  printer: Printer,
  node: NodeOf<"rescue" | "ensure">,
  min: Precedence,
  next: Next,
): void {
  if (node.type === "rescue" && modifierHandler(node) !== null) return printModified(printer, node, min, next);
  printer.out.write("begin");
  printClauses(printer, node, node);
  printKeywordLine(printer, "end");
}

/** The body of a method, a class, a `do` block or `begin`. */
export function printBodyWithClauses(printer: Printer, body: Node | null, owner: Node): void {
  if (body?.type === "begin" && endsInEmptyElse(body)) return printWithEmptyElse(printer, body);
  if (body === null || !hasClauses(body)) return printBody(printer, body, owner);
  printer.enter(body);
  printClauses(printer, body as NodeOf<"rescue" | "ensure">, owner);
  printer.out.indent();
  printer.leave(body);
  printer.comments?.writeDangling(owner);
  printer.out.dedent();
}

function printWithEmptyElse(printer: Printer, { statements }: NodeOf<"begin" | "kwbegin">): void {
  const last = statements[statements.length - 1];
  if (printer.version >= 26)
    refuse(last, "a nil among statements is an `else` without `rescue`, which needs Ruby 2.5 or older");
  printer.out.indent();
  if (statements.length > 1) printer.out.newline();
  printStatementList(printer, statements.slice(0, -1));
  printer.out.dedent();
  startClause(printer, last, statements.length === 1);
  printer.out.write("else");
  printer.leave(last);
}

function printClauses(printer: Printer, node: NodeOf<"rescue" | "ensure">, owner: Node): void {
  if (node.type === "rescue") return printRescue(printer, node);
  if (node.body?.type === "rescue" || (node.body?.type === "begin" && endsInEmptyElse(node.body)))
    printBodyWithClauses(printer, node.body, node.body);
  else printBody(printer, node.body, node, node.keywordSpan);
  printKeywordLine(printer, "ensure");
  printBody(printer, node.ensureBody, node.ensureBody === null ? owner : node);
}

function printRescue(printer: Printer, node: NodeOf<"rescue">): void {
  if (node.handlers.length === 0) refuse(node, "`rescue` needs at least one `resbody`");
  printBody(printer, node.body, node, node.elseSpan);
  let previousBody = node.body;
  for (const handler of node.handlers) {
    if (handler.type !== "resbody") refuseMisplaced(handler, "a clause of `rescue`");
    startClause(printer, handler, previousBody === null);
    printRescueHeader(printer, handler);
    printClauseBody(printer, handler);
    previousBody = handler.body;
  }
  printElse(printer, node.elseBody, node);
}

function printRescueHeader(printer: Printer, { exceptions, target }: NodeOf<"resbody">): void {
  const { out } = printer;
  out.write("rescue");
  out.indent();
  if (exceptions !== null) {
    if (exceptions.type !== "array") refuseMisplaced(exceptions, "the exceptions of a `resbody`");
    printer.enter(exceptions);
    if (exceptions.elements.length > 0) out.write(" ");
    out.expect(Hazard.Modifier);
    printBareList(printer, exceptions.elements);
    printer.leave(exceptions);
  }
  if (target !== null) {
    out.write(" => ");
    printTarget(printer, target, "single");
  }
  out.dedent();
}

export function startClause(printer: Printer, clause: Node, followsEmptyBody: boolean): void {
  if (followsEmptyBody) printer.comments?.fillEmptyBody(clause);
  printer.out.newline();
  printer.enter(clause);
}

/** Also leaves the clause, where a comment below it is still indented. */
export function printClauseBody(printer: Printer, clause: NodeOf<"resbody" | "when" | "in_pattern">): void {
  if (printer.out.expects(Hazard.OpenEnd)) printer.out.write(" then");
  printBody(printer, clause.body, clause);
  printer.out.indent();
  printer.leave(clause);
  printer.out.dedent();
}
