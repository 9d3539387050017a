// The names in a string that is run as Ruby, as that of `class_eval <<~RUBY` is.
import type { Node } from "../../ast/nodes.js";
import { walk } from "../../ast/walk.js";
import { lex } from "../../parser/parse.js";
import type { ParseResult } from "../../parser/result.js";
import { type Range, toRange } from "../../source/range.js";

const EVALUATES = /^(?:class_|module_|instance_)?eval$/;
const NAME_KINDS: ReadonlySet<string> = new Set(["constant", "instance_variable", "class_variable", "global_variable"]);
/** Any other identifier may be a local. */
const BEFORE_METHOD: ReadonlySet<string> = new Set([".", "&.", "def"]);

/** By where it starts, the text of each constant, variable with a sigil and method in such strings. */
export function evaluatedNames({ ast, source }: ParseResult): Map<number, string> {
  const names = new Map<number, string>();
  walk(ast, {
    send({ methodName, args }) {
      const code = EVALUATES.test(methodName) && args.length > 0 ? codeOf(args[0], source.text) : null;
      if (code === null) return;
      lex(code.text, { partial: true }).forEach(({ kind, text, start }, index, tokens) => {
        const isMethod = kind === "identifier" && index > 0 && BEFORE_METHOD.has(tokens[index - 1].text);
        if (isMethod || NAME_KINDS.has(kind)) names.set(code.start + start, text);
      });
    },
  });
  return names;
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
