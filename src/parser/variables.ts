import { NOWHERE } from "../ast/node.js";
import {
  BackRefNode,
  ConstNode,
  CvarNode,
  EncodingNode,
  FalseNode,
  FileNode,
  GvarNode,
  IntNode,
  IvarNode,
  LineNode,
  LvarNode,
  NilNode,
  type Node,
  NthRefNode,
  SelfNode,
  SendNode,
  StrNode,
  TrueNode,
} from "../ast/nodes.js";
import { normalizeInteger } from "../ast/values.js";
import { isNumberedParameter, type Scope } from "../lexer/scope.js";
import { Tok } from "../lexer/tokens.js";
import { span } from "../source/range.js";
import type { Parser } from "./parser.js";
import { NO_NODES } from "./lists.js";

/** The node for the current token, a variable with a sigil or a keyword that stands for a value. */
export function variableAtToken(parser: Parser): Node {
  const { start, end, value, source } = parser;
  const { emit } = parser.settings;
  switch (parser.kind) {
    case Tok.InstanceVariable:
      return new IvarNode(start, end, value);
    case Tok.ClassVariable:
      return new CvarNode(start, end, value);
    case Tok.GlobalVariable:
      return new GvarNode(start, end, value);
    case Tok.BackReference:
      return new BackRefNode(start, end, value);
    case Tok.NumberedReference:
      return new NthRefNode(start, end, normalizeInteger(BigInt(value.slice(1))));
    case Tok.Nil:
      return new NilNode(start, end);
    case Tok.True:
      return new TrueNode(start, end);
    case Tok.False:
      return new FalseNode(start, end);
    case Tok.Self:
      return new SelfNode(start, end);
    case Tok.File:
      return emit.fileLineAsLiterals ? new StrNode(start, end, source.path, "__FILE__") : new FileNode(start, end);
    case Tok.Line:
      if (!emit.fileLineAsLiterals) return new LineNode(start, end);
      return new IntNode(start, end, source.position(start).line, "__LINE__");
    case Tok.Encoding:
      if (emit.encoding) return new EncodingNode(start, end);
      return new ConstNode(start, end, new ConstNode(NOWHERE, NOWHERE, null, "Encoding"), "UTF_8");
    default:
      return parser.fail("a variable");
  }
}

/** A name on its own: a local, an implicit block parameter, or else a call. */
export function readName(parser: Parser, name: string, start: number, end: number, isLocal: boolean): Node {
  if (isLocal) {
    if (parser.version <= 33 && parser.version >= 27 && isBeingDefaulted(parser, name)) {
      parser.error("circular-parameter", `the default of \`${name}\` reads \`${name}\` itself`, start, end);
    }
    return new LvarNode(start, end, name);
  }
  if (name.length === 2 && parser.scope.isBlock && readsImplicitParameter(parser, name, start, end)) {
    return new LvarNode(start, end, name);
  }
  return bareCall(name, start, end);
}

export function bareCall(name: string, start: number, end: number): Node {
  return new SendNode(start, end, null, name, NO_NODES, null, span(start, end));
}

function isBeingDefaulted(parser: Parser, name: string): boolean {
  for (let scope: Scope | null = parser.scope; scope !== null; scope = scope.outer()) {
    if (scope.owns(name)) return scope.defaulting === name;
    // Before 3.3 a block with a parameter list hides the default around it.
    if (scope.hasParameterList && parser.version < 33) break;
  }
  return false;
}

function readsImplicitParameter(parser: Parser, name: string, start: number, end: number): boolean {
  const isIt = name === "it" && parser.version >= 34;
  if (!isIt && !(isNumberedParameter(name) && parser.version >= 27)) return false;
  const conflict = implicitParameterConflict(parser, isIt);
  if (conflict !== null) parser.error("numbered-parameter", `\`${name}\` is not allowed ${conflict}`, start, end);

  const { scope } = parser;
  if (isIt) return ++scope.itReads > 0;
  scope.numberedCount = Math.max(scope.numberedCount, Number(name[1]));
  for (let outer = scope.outer(); outer !== null; outer = outer.outer()) outer.enclosesNumbered = true;
  return true;
}

function implicitParameterConflict({ scope }: Parser, isIt: boolean): string | null {
  if (scope.hasParameterList) return "in a block that has a parameter list";
  if (isIt) return scope.numberedCount > 0 ? "in a block that uses numbered parameters" : null;
  if (scope.itReads > 0) return "in a block that uses `it`";
  if (scope.enclosesNumbered) return "here, since an inner block uses numbered parameters";
  for (let outer = scope.outer(); outer !== null; outer = outer.outer()) {
    if (outer.numberedCount > 0) return "here, since an outer block uses numbered parameters";
  }
  return null;
}

/** `_1` to `_9` can name no variable, parameter or method of the user's. Ruby 2.7 only warns. */
export function refuseReservedName(parser: Parser, name: string, start: number, end: number): void {
  if (!isNumberedParameter(name) || (parser.version < 30 && parser.scope.numberedCount === 0)) return;
  parser.error("numbered-parameter", `\`${name}\` is reserved for numbered parameters`, start, end);
}

export function declareLocal(parser: Parser, name: string, start: number, end: number): void {
  refuseReservedName(parser, name, start, end);
  parser.scope.declare(name);
}

/** A `$$$A`, which in a pattern for `find` stands for any part of any list. */
export function isSequenceMetavariable(node: Node): boolean {
  return node.type === "lvar" && node.name.startsWith("$$$");
}

export function atSequenceMetavariable({ kind, value }: Parser): boolean {
  return kind === Tok.Identifier && value.startsWith("$$$");
}
