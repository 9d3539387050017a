// The tag `ruby`: code with holes, as a tree.
import { analyzeScopes } from "../ast/scopes/analyze.js";
import { s } from "../ast/build.js";
import type { Node } from "../ast/nodes.js";
import { isBlock } from "../ast/groups.js";
import { transform } from "../ast/update.js";
import { parse } from "../parser/parse.js";
import type { ParseResult } from "../parser/result.js";
import { isError } from "../source/diagnostic.js";
import { unparse } from "../unparser/unparse.js";
import { HoleFiller } from "./fill.js";
import { type Hole, PLACEHOLDER, placeholderFor, type RubyValue, spellingsOf } from "./hole.js";

/** The calls that any template wrote as a name alone. A call from a parsed program is not among them, and stays a call. */
const BARE_NAMES = new WeakSet<Node>();

/** Is it a name that a template wrote alone, which is a local wherever there is one? */
export function isBareName(node: Node): boolean {
  return BARE_NAMES.has(node);
}

/**
 * Builds the tree of some Ruby, with nodes and values in its holes: `` ruby`def ${name}(a) = ${body}` ``. A string in a
 * hole is a string literal or, where a name stands, a name; it never becomes code. Throws a `SyntaxError` for bad Ruby,
 * a `TypeError` for a value that its hole cannot take, and an `UnparseError` for a bad name or a misplaced node.
 */
export function ruby(strings: TemplateStringsArray, ...values: readonly RubyValue[]): Node {
  if (!Array.isArray(strings?.raw)) throw new TypeError("`ruby` is a tag, as in ruby`a + 1`; `parse` reads a string");
  // Backslashes are Ruby's, but for the two escapes that JavaScript needs.
  const texts = strings.raw.map((text) =>
    text.replace(/\\(`|\$(?=\{))|\\[^]/g, (escape: string, delimiter?: string) => delimiter ?? escape),
  );
  const { parsed, holes } = parseWithPlaceholders(texts, values);
  const filler = new HoleFiller(holes);
  const filled = filler.fillProgram(parsed.ast);
  for (const call of filler.bareNames) BARE_NAMES.add(call);
  const tree = filled === null ? s("nil") : withLocals(filled);
  // The unparser knows which names and places are valid.
  unparse(tree);
  return tree;
}

function parseWithPlaceholders(
  texts: readonly string[],
  values: readonly RubyValue[],
): { readonly parsed: ParseResult; readonly holes: readonly Hole[] } {
  const choices = values.map((value) => [...spellingsOf(value)]);
  let failure: SyntaxError | undefined;
  for (;;) {
    let code = texts[0];
    const holes = values.map((value, index): Hole => {
      const [start, spelling] = [code.length, choices[index][0]];
      const placeholder = placeholderFor(index, value, spelling);
      code += placeholder + texts[index + 1];
      return { index, value, spelling, start, end: start + placeholder.length };
    });
    const parsed = parse(code, { partial: true, emit: { fileLineAsLiterals: false } });
    const error = parsed.diagnostics.find(isError);
    if (error === undefined) return { parsed, holes };
    const { source } = parsed;
    const line = code.slice(source.lineStart(error.start), source.lineEnd(error.start)).trim();
    const message = `line ${source.position(error.start).line} of the \`ruby\` template: ${error.message}\n  ${line}`;
    failure ??= new SyntaxError(message.replace(PLACEHOLDER, () => "${…}"));
    const suspect = holes.findLast(({ index, start }) => start <= error.start && choices[index].length > 1);
    if (suspect === undefined) throw failure;
    choices[suspect.index].shift();
  }
}

/** The `a` of `` ruby`a + 1` `` is a call, until another template puts it where `a` is a local. */
function withLocals(tree: Node): Node {
  const { shadowedCalls } = analyzeScopes(tree);
  const read = (node: Node, ancestors: readonly Node[]): Node | undefined => {
    const parent = ancestors.at(-1);
    const hasBlock = parent !== undefined && isBlock(parent) && parent.call === node;
    const isLocal = node.type === "send" && shadowedCalls.has(node) && BARE_NAMES.has(node) && !hasBlock;
    return isLocal ? s("lvar", node.methodName) : undefined;
  };
  return shadowedCalls.size === 0 ? tree : (transform(tree, read) ?? tree);
}
