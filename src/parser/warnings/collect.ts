import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { walk } from "../../ast/walk.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Source } from "../../source/source.js";
import type { ParseOptions } from "../options.js";
import type { MagicComment } from "../result.js";
import { checkCondition } from "./conditions.js";
import { checkKeys, checkWhenClauses } from "./duplicates.js";
import { IndentationCheck } from "./indentation.js";
import { checkOperator } from "./operators.js";
import { Reporter } from "./reporter.js";
import { checkLastStatement, checkStatements } from "./statements.js";
import { checkVariables, isValueTaken } from "./variables.js";
import { byStart } from "../../source/range.js";
import { isDef, isDefinition } from "../../ast/groups.js";

const LARGEST_REFERENCE = 2 ** 30 - 1;

/** What `ruby -w` warns of and a finished tree shows, in source order. */
export function collectWarnings(
  ast: Node | null,
  source: Source,
  { scopes = [], template }: ParseOptions,
  magicComments: readonly MagicComment[],
): Diagnostic[] {
  const reporter = new Reporter(source);
  const indentation = new IndentationCheck(reporter, magicComments);
  if (ast === null) return reporter.warnings;
  const taken = new Set<Node>();
  walk(ast, {
    enter(node, ancestors) {
      checkNode(reporter, node, ancestors);
      indentation.check(node);
    },
    lvasgn(node, ancestors) {
      if (node.value !== null && isValueTaken(node, ancestors)) taken.add(node);
    },
  });
  // With scopes around it the code is that of an `eval`, which gives the value of its last statement. So does a template.
  if (scopes.length === 0 && template === undefined) checkLastStatement(reporter, ast);
  checkVariables(reporter, ast, { taken, scopes });
  return reporter.warnings.sort(byStart);
}

function checkNode(reporter: Reporter, node: Node, ancestors: readonly Node[]): void {
  switch (node.type) {
    case "send":
      return checkOperator(reporter, node);
    case "begin":
    case "kwbegin":
      return checkStatements(reporter, node);
    case "hash":
    case "kwargs":
      return checkKeys(reporter, node, ancestors.at(-1));
    case "case":
      return checkWhenClauses(reporter, node);
    case "if":
    case "while":
    case "until":
    case "while_post":
    case "until_post":
    case "if_guard":
    case "unless_guard":
      return checkCondition(reporter, node.condition);
    case "ensure":
      if (/^(kwbegin|defs?)$/.test(ancestors.at(-1)?.type ?? "")) checkLastStatement(reporter, node.ensureBody);
      return;
    case "postexe":
      return checkEndBlock(reporter, node, ancestors);
    case "nth_ref":
      if (node.number <= LARGEST_REFERENCE) return;
      return reporter.warn("reference-too-large", "no regexp has so many groups: this variable is always nil", node);
  }
}

function checkEndBlock(reporter: Reporter, node: NodeOf<"postexe">, ancestors: readonly Node[]): void {
  const definition = ancestors.findLast(isDefinition);
  if (definition === undefined || !isDef(definition)) return;
  const message = "`END` in a method runs only once, however often the method does: use `at_exit`";
  reporter.warn("end-in-method", message, node.keywordSpan ?? node);
}
