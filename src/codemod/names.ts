// What a captured name is where an expression stands. A method stays a call, and a symbol or label a symbol.
import { isDef, isSend } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { isRead } from "../ast/spelling.js";
import { Document } from "../edit/document.js";
import { type NodeDraft, unchanged } from "../edit/draft.js";
import { symbolText } from "../edit/write/nodes/literals.js";
import { parse } from "../parser/parse.js";
import type { Binding } from "../search/pattern/binding.js";
import type { Pattern } from "../search/pattern/pattern.js";
import type { Hole } from "../search/pattern/snippet.js";
import { isCapitalized } from "../unparser/names.js";

/** The methods whose first argument names a method. */
const SENDS = /^(?:send|__send__|public_send|try!?|method|public_method)$/;

/** The name that a hole of the pattern captured, as a draft of its own. Null if it cannot stand alone. */
export function draftOfName(binding: Binding, captured: Hole, pattern: Pattern, isArgument: boolean): NodeDraft | null {
  const name = callableName(binding.name as string);
  const owner = binding.parent as Node;
  // The colon of `:$M` is the pattern's, so `$M` alone can be a variable, a receiver or a call, but for a plain argument.
  const hasColon = pattern.parsed.source.text[captured.start - 1] === ":";
  if (owner.type === "sym" && (!hasColon || (isArgument && !/^[@$]/.test(name))))
    return draftOfText(symbolText(name), "either");
  const isSent = pattern.nodes.some((node) => methodNameIn(node)?.end === captured.end);
  const isCall = isSend(owner) || isDef(owner) || isSent;
  const draft = draftOfText(
    isCall && isCapitalized(name) && !/[?!]$/.test(name) ? `${name}()` : name,
    isCall ? "call" : "either",
  );
  if (draft === null || !isRead(draft.node) || !draft.node.children.includes(name)) return null;
  return isCall && draft.node.type !== "send" ? null : draft;
}

/** The part of `send(:a)` or `&:a` that names a method. */
function methodNameIn(node: Node): Node | undefined {
  if (node.type === "block_pass") return node;
  return isSend(node) && SENDS.test(node.methodName) ? node.args[0] : undefined;
}

/** `def !@` defines `!`. */
export function callableName(name: string): string {
  return name === "!@" || name === "~@" ? name[0] : name;
}

function draftOfText(text: string, reading: NodeDraft["reading"]): NodeDraft | null {
  const parsed = parse(text);
  if (parsed.ast === null || parsed.diagnostics.length > 0) return null;
  return { ...unchanged(parsed.ast, new Document(parsed), false), reading };
}
