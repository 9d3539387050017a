// Spells names anew in one file. The writer keeps the layout, and adds what a name needs: `()`, or the value of `a:`.
import { s } from "../../ast/build.js";
import { isSend } from "../../ast/groups.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { updated } from "../../ast/update.js";
import { walk } from "../../ast/walk.js";
import { ReprintError } from "../../edit/errors.js";
import { withColumnsRealigned } from "../../edit/realign.js";
import { replaceNodes } from "../../edit/reprint/reprint.js";
import type { ParseResult } from "../../parser/result.js";
import { canEncode } from "../../source/encoding/transcode.js";
import { byStart, type Range, spanLength, spanStart } from "../../source/range.js";
import { startingIn } from "../../source/support/bisect.js";
import type { TextEdit } from "../../source/text-edit.js";
import type { Refusal } from "../plan.js";
import type { FileEdit } from "../refactoring.js";

/** New letters for a name, or for a part of one. */
export interface Respelling extends FileEdit {
  /**
   * The `a` of `f(a:)` is both a literal and code. `text` is a comment, or any part of a string. With `path`, the range
   * is the last name of a constant, and the text takes the place of all that leads to it too.
   */
  readonly in: "code" | "literal" | "text" | "path";
}

export interface Respelled {
  readonly edits: readonly TextEdit[];
  /** A symbol is given whole. */
  readonly applied: readonly Range[];
}

export function respell(parsed: ParseResult, respellings: readonly Respelling[]): Respelled | Refusal {
  const { encoding } = parsed.source;
  const unwritable = respellings.find(({ text }) => !canEncode(text, encoding));
  if (unwritable !== undefined) return refusal(unwritable, `the new name has a character that ${encoding} lacks`);
  const inText = respellings.filter((respelling) => respelling.in === "text");
  const nodes = nodesOf(parsed, respellings.filter((respelling) => respelling.in !== "text").sort(byStart));
  const replacements = new Map<Node, Node>();
  const applied = inText.map(rangeOf);
  /** The ends of the keys that are variables too, as in `in { a: }`. Such a key stays, and the variable follows it. */
  const keys = new Map<number, number>();
  // From the right, so that those in one string do not shift each other.
  for (const [respelling, found] of [...nodes].reverse()) {
    if (found === null) return refusal(respelling, "the name is not written out here");
    const { node, parent } = found;
    replacements.set(node, withLetters(replacements.get(node) ?? node, respelling));
    if (node.type === "match_var" && parent?.type === "hash_pattern") keys.set(respelling.start, node.end);
    applied.push(rangeOf(node.type === "sym" ? node : respelling));
  }
  try {
    const edits = replaceNodes(parsed, replacements).edits.map((edit) => {
      const end = keys.get(edit.start);
      return end === undefined ? edit : { start: end, end, text: ` ${edit.text}` };
    });
    const covered = inText.find(({ start, end }) => edits.some((edit) => edit.start < end && start < edit.end));
    if (covered !== undefined) return refusal(covered, "this text lies in code that is written anew");
    const all = [...edits, ...inText.map(({ start, end, text }) => ({ start, end, text }))];
    return { edits: withColumnsRealigned(parsed, all.sort(byStart)), applied: applied.sort(byStart) };
  } catch (error) {
    if (!(error instanceof ReprintError)) throw error;
    return refusal(error.place, error.reason);
  }
}

function rangeOf({ start, end }: Range): Range {
  return { start, end };
}

function refusal(place: Range, reason: string): Refusal {
  return { ...rangeOf(place), reason };
}

interface NodeWithParent {
  readonly node: Node;
  readonly parent: Node | undefined;
}

function nodesOf({ ast }: ParseResult, sorted: readonly Respelling[]): Map<Respelling, NodeWithParent | null> {
  const nodes = new Map<Respelling, NodeWithParent | null>(sorted.map((respelling) => [respelling, null]));
  walk(ast, {
    enter(node, ancestors) {
      const start = lettersStartOf(node);
      if (start === null) return;
      const isLiteral = node.type === "sym" || node.type === "str";
      const end = isLiteral ? node.end : start + nameOf(node).length;
      for (const respelling of startingIn(sorted, { start, end })) {
        if (nodes.get(respelling) === null || isLiteral === (respelling.in === "literal"))
          nodes.set(respelling, { node, parent: ancestors.at(-1) });
      }
    },
  });
  return nodes;
}

/** Where the name of the node starts. Null if it has none in the text. */
export function lettersStartOf(node: Node): number | null {
  if (node.type === "sym" || node.type === "str") return node.start + spanLength(node.beginSpan);
  if (isSend(node)) return node.selectorSpan === null ? null : spanStart(node.selectorSpan);
  if (typeof Reflect.get(node, "name") !== "string" || node.type === "itblock") return null;
  return "nameSpan" in node && node.nameSpan !== null ? spanStart(node.nameSpan) : node.start;
}

function nameOf(node: Node): string {
  return isSend(node) ? node.methodName : node.type === "str" ? node.value : (node as NodeOf<"sym">).name;
}

function withLetters(node: Node, { start, end, text, in: where }: Respelling): Node {
  if (where === "path") return constantOf(text);
  const [old, offset] = [nameOf(node), lettersStartOf(node) as number];
  const name = old.slice(0, start - offset) + text + old.slice(end - offset);
  if (isSend(node)) return updated(node, { methodName: name });
  if (node.type === "str") return updated(node, { value: name });
  return updated(node as NodeOf<"sym">, { name });
}

function constantOf(path: string): Node {
  const [first, ...names] = path.split("::");
  return names.reduce((scope, name) => s("const", scope, name), first === "" ? s("cbase") : s("const", null, first));
}
