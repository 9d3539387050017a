// The names in a string that is run as Ruby, as that of `class_eval <<~RUBY` is.
import { isDef } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { walk } from "../../ast/walk.js";
import { lex, parse } from "../../parser/parse.js";
import type { ParseResult } from "../../parser/result.js";
import { type Range, toRange } from "../../source/range.js";

const EVALUATES = /^(?:class_|module_|instance_)?eval$/;
const NAME_KINDS: ReadonlySet<string> = new Set(["constant", "instance_variable", "class_variable", "global_variable"]);
/** Any other identifier may be a local, unless parentheses follow it. */
const BEFORE_METHOD: ReadonlySet<string> = new Set([".", "&.", "def"]);

/** By where it starts, the text of each constant, variable with a sigil and method in such strings. */
export function evaluatedNames({ ast, source }: ParseResult): Map<number, string> {
  const names = new Map<number, string>();
  if (!/eval|__LINE__/.test(source.text)) return names;
  const textOf = (node: Node | undefined): string =>
    node === undefined ? "" : source.text.slice(node.start, node.end);
  walk(ast, {
    send({ methodName, args }, ancestors) {
      // A macro that evaluates a string for its caller is given `__FILE__, __LINE__` after it, as `eval` is.
      const isPlace = (arg: Node, index: number): boolean =>
        textOf(arg) === "__FILE__" && textOf(args.at(index + 1)).startsWith("__LINE__");
      const index = EVALUATES.test(methodName) ? 0 : args.findIndex(isPlace) - 1;
      if (index < 0 || args.length === 0) return;
      const method = ancestors.findLast(isDef) ?? ast;
      const strings = new Set([args[index]]);
      for (const node of strings) {
        const inner = node.type === "lvar" ? valuesOf(node.name, method) : addNames(names, node, source.text);
        for (const one of inner) strings.add(one);
      }
    },
  });
  return names;
}

/** Gives the locals that are interpolated as code, and not into a literal or a comment of that code. */
function addNames(names: Map<number, string>, node: Node, source: string): Node[] {
  const code = codeOf(node, source);
  if (code === null) return [];
  const identifiers = new Set<number>();
  lex(code.text, { partial: true }).forEach(({ kind, text, start }, index, tokens) => {
    const isCalled = code.text[start + text.length] === "(" && source[code.start + start] !== "#";
    const isMethod = kind === "identifier" && (isCalled || (index > 0 && BEFORE_METHOD.has(tokens[index - 1].text)));
    if (isMethod || NAME_KINDS.has(kind)) names.set(code.start + start, text);
    else if (kind === "identifier") identifiers.add(code.start + start);
  });
  // In a method, a name that is no local of that method is a call.
  walk(parse(code.text, { partial: true }).ast, {
    send({ receiver, methodName, start }, ancestors) {
      const isWritten = source.startsWith(methodName, code.start + start);
      if (receiver === null && isWritten && ancestors.some(isDef)) names.set(code.start + start, methodName);
    },
  });
  const parts = node.type === "dstr" ? node.parts : [];
  return parts.flatMap((part) => (part.type === "begin" && identifiers.has(part.start) ? part.statements : []));
}

function valuesOf(local: string, method: Node | null): Node[] {
  const values: Node[] = [];
  walk(method, { lvasgn: ({ name, value }) => void (name === local && value !== null && values.push(value)) });
  return values;
}

/** Each interpolation is filled with letters, so that it joins the name that it stands in. */
function codeOf(node: Node, source: string): { readonly start: number; readonly text: string } | null {
  if (node.type !== "str" && node.type !== "dstr") return null;
  const [opener, closer] = [toRange(node.beginSpan), toRange(node.endSpan)];
  const body: Range | null =
    toRange(node.heredocBodySpan) ?? (opener && closer && { start: opener.end, end: closer.start });
  if (body === null) return null;
  let [text, position] = ["", body.start];
  for (const { type, start, end } of node.type === "dstr" ? node.parts : []) {
    if (type === "str") continue;
    text += source.slice(position, start) + "x".repeat(end - start);
    position = end;
  }
  return { start: body.start, text: text + source.slice(position, body.end) };
}
