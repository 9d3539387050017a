import {
  CasgnNode,
  CsendNode,
  CvasgnNode,
  ErrorNode,
  GvasgnNode,
  IndexasgnNode,
  IvasgnNode,
  LvasgnNode,
  type Node,
  SendNode,
} from "../ast/nodes.js";
import { NAME_PART } from "../lexer/characters.js";
import { span, type Span, spanEnd } from "../source/range.js";
import { parsePostfix } from "./calls.js";
import { isInMethodBody } from "./classes.js";
import { type Parser, Place, type Writable } from "./parser.js";
import { parsePrimary } from "./primaries.js";
import { STARTS_PRIMARY } from "./token-sets.js";
import { declareLocal } from "./variables.js";

export const enum Use {
  /** `a = b`, `rescue => a` */
  Assignment,
  /** `a += b`, which reads the target first. */
  Update,
  /** `a, b = c` */
  Multiple,
}

/** A primary and its calls, which the caller goes on to make a target of. */
export function parseTargetOperand(parser: Parser, place: Place = Place.Operand): Node {
  if (STARTS_PRIMARY[parser.kind] !== 1) parser.fail("something to assign to");
  parser.descend();
  const operand = parsePostfix(parser, parsePrimary(parser, place), Place.Operand);
  parser.depth--;
  return operand;
}

/** Turns what was read as an expression into the target of an assignment, and declares it if it is a local. */
export function toTarget(parser: Parser, node: Node, use: Use): Node {
  const { start, end } = node;
  switch (node.type) {
    case "lvar":
      // The `it` of `it, a = 1` was taken for a read of the block's parameter.
      if (node.name === "it" && !parser.scope.sees("it")) parser.scope.itReads--;
      return toLocalTarget(parser, node.name, start, end);
    case "ivar":
      return new IvasgnNode(start, end, node.name, null, span(start, end));
    case "cvar":
      return new CvasgnNode(start, end, node.name, null, span(start, end));
    case "gvar":
      return new GvasgnNode(start, end, node.name, null, span(start, end));
    case "const":
      if (node.nameSpan === null) break;
      if (isInMethodBody(parser) && (use !== Use.Update || node.scope === null)) {
        parser.refuse("dynamic-constant", "a constant cannot be assigned in a method", node);
      }
      return new CasgnNode(start, end, node.scope, node.name, null, node.doubleColonSpan, node.nameSpan);
    case "index":
      return new IndexasgnNode(start, end, node.receiver, indexesOf(parser, node.args), node.beginSpan, node.endSpan);
    case "send":
    case "csend": {
      const target = toCallTarget(parser, node, use);
      if (target !== null) return target;
    }
  }
  const isShort = end - start <= "__ENCODING__".length;
  parser.refuse("invalid-assignment", `${isShort ? `\`${parser.textOf(node)}\`` : "this"} cannot be assigned to`, node);
  return new ErrorNode(start, end, [node]);
}

function toLocalTarget(parser: Parser, name: string, start: number, end: number): Node {
  declareLocal(parser, name, start, end);
  return new LvasgnNode(start, end, name, null, span(start, end));
}

function toCallTarget(parser: Parser, call: SendNode | CsendNode, use: Use): Node | null {
  const { start, end, receiver, methodName, dotSpan, selectorSpan } = call;
  const suffix = use === Use.Update ? "" : "=";
  if (methodName === "[]" && dotSpan === null) {
    return new SendNode(start, end, receiver, `[]${suffix}`, indexesOf(parser, call.args), null, selectorSpan);
  }
  const isBareName = selectorSpan !== null && spanEnd(selectorSpan) === end && NAME_PART[parser.codes[end - 1]] === 1;
  if (!isBareName) return null;
  if (receiver === null) return toLocalTarget(parser, methodName, start, end);
  if (call.type === "send")
    return new SendNode(start, end, receiver, methodName + suffix, call.args, dotSpan, selectorSpan);
  if (use === Use.Multiple && parser.version >= 27)
    parser.refuse("invalid-assignment", "`&.` is not allowed in a multiple assignment", call);
  return new CsendNode(start, end, receiver, methodName + suffix, call.args, dotSpan, selectorSpan);
}

function indexesOf(parser: Parser, args: readonly Node[]): readonly Node[] {
  for (const arg of args) {
    const isKeywords = arg.type === "kwargs" || (arg.type === "hash" && arg.beginSpan === null);
    if (isKeywords || arg.type === "block_pass") {
      parser.until(33, `${isKeywords ? "keywords" : "blocks"} in an index assignment`, arg.start, arg.end);
    }
  }
  return args;
}

/** Completes a target from `toTarget` with its value. */
export function assignTo(target: Node, operator: Span, value: Node): Node {
  if (target.type === "error") return new ErrorNode(target.start, value.end, [...target.parts, value]);
  const assignment = target as Writable<LvasgnNode | SendNode>;
  if ("args" in assignment) assignment.args = [...assignment.args, value];
  else assignment.value = value;
  assignment.operatorSpan = operator;
  assignment.end = value.end;
  return target;
}
