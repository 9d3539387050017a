// What a captured name is where an expression stands. A method stays a call, and a symbol or label a symbol.
import { isDef, isSend } from "../../ast/groups.js";
import { SENDERS } from "../../ast/method-names.js";
import type { Node } from "../../ast/nodes.js";
import { soleNodeOf } from "../../ast/shape.js";
import { bareNameOf, isRead, rightSide, ungrouped } from "../../ast/spelling.js";
import { childNodes } from "../../ast/walk.js";
import { Document } from "../../edit/document.js";
import { type NodeDraft, unchanged } from "../../edit/draft.js";
import { symbolText } from "../../edit/syntax/literal-text.js";
import { parse } from "../../parser/parse.js";
import type { Binding } from "../../search/pattern/binding.js";
import { type Hole, holeText } from "../../search/pattern/snippet.js";
import { isCapitalized, readsAsConstant } from "../../unparser/names.js";
import type { Replacement } from "./replacement.js";

/** The methods whose first argument names a method. */
const NAME_TAKERS: ReadonlySet<string> = new Set([...SENDERS, "method", "public_method"]);

/** A name that the pattern captured, as a draft for a `hole` of the replacement. Null if it cannot stand alone. */
export function draftOfName(binding: Binding, hole: Hole, replacement: Replacement): NodeDraft | null {
  const name = callableName(binding.name as string);
  const owner = binding.parent as Node;
  const kind = owner.type === "sym" ? kindOfSymbol(name, hole, replacement) : kindOfName(owner, hole, replacement);
  if (kind === "symbol") return draftOfText(symbolText(name), "either");
  const looksConstant = readsAsConstant(name);
  const draft = draftOfText(kind === "call" && looksConstant ? `${name}()` : name, kind);
  if (draft === null || !isRead(draft.node) || !draft.node.children.includes(name)) return null;
  return kind === "call" && draft.node.type !== "send" ? null : draft;
}

/** `either` is whatever the bare name is where it lands. */
type Kind = "symbol" | "call" | "either";

function kindOfSymbol(name: string, hole: Hole, replacement: Replacement): Kind {
  const { pattern } = replacement;
  const captured = replacement.captureOf(hole);
  // The colon of `:$M` is the pattern's, so `before_action :$M` can become `before_action { $M }`.
  if (pattern.parsed.source.text[captured.start - 1] !== ":") return "symbol";
  if (namesLocal(hole, replacement)) return "either";
  const hasSigil = /^[@$]/.test(name);
  if (!hasSigil && isPassed(hole, replacement)) return "symbol";
  const isSent = pattern.nodes.some((node) => methodNameIn(node)?.end === captured.end);
  return isSent || !(hasSigil || isCapitalized(name)) ? "call" : "either";
}

function kindOfName(owner: Node, hole: Hole, replacement: Replacement): Kind {
  if (!isSend(owner) && !isDef(owner)) return "either";
  // `$R.$M` may become `$M = $R.$M`, and `def $M` a lambda. But `self.$M = $V` is no assignment to a local.
  const keepsMethod = replacement.holes.some(({ name, isName }) => isName && name === hole.name);
  return replacement.declares(holeText(hole)) && (keepsMethod || isDef(owner)) ? "either" : "call";
}

/** It is an argument, an element, a key, a value or what `&` passes. */
function isPassed({ list, start, end }: Hole, replacement: Replacement): boolean {
  if (list !== null) return list.role !== "statements" && list.role !== "parameters";
  const values = replacement.nodes.flatMap((node) =>
    node.type === "pair" || node.type === "block_pass" ? childNodes(node) : (rightSide(node) ?? []),
  );
  return values.some((value) => value.start === start && value.end === end);
}

/** `let(:$N) { $V }` may become `$N = $V`, and `binding.local_variable_get(:$N)` may become `$N`. */
function namesLocal(hole: Hole, replacement: Replacement): boolean {
  const { pattern } = replacement;
  return (
    replacement.declares(holeText(hole)) ||
    pattern.nodes.some((node) => isSend(node) && node.methodName.startsWith("local_variable_"))
  );
}

/** Does the `owner` of a hole take the spelling of code whose value was meant? */
export function isComputedName(binding: Binding, hole: Hole, owner: Node, replacement: Replacement): boolean {
  const sole = soleNodeOf(binding);
  const node = sole && ungrouped(sole);
  if (node === null || !isRead(node)) return false;
  if (node.type === "const" && replacement.shapeOf(owner).kind === "const") return false;
  // `a.send(b)` calls the method that `b` holds, which is not `a.b`.
  if (owner.type !== "sym") return isDef(owner) || ("receiver" in owner && owner.receiver !== null);
  const isLabel = replacement.document.text[owner.end] === ":";
  const isAliased = owner.beginSpan === null && !isLabel;
  if (isAliased) return true;
  // `set(key, 1)` is neither `set(key: 1)` nor `set(:key, 1)`. But `log(:key, key)` keeps the value.
  const keepsValue = replacement.holes.some(({ name, isName }) => name === hole.name && !isName);
  return binding.list.role === "arguments" && !keepsValue && (isLabel || bareNameOf(node) !== null);
}

/** The part of `send(:a)` or `&:a` that names a method. */
function methodNameIn(node: Node): Node | undefined {
  if (node.type === "block_pass") return node;
  return isSend(node) && NAME_TAKERS.has(node.methodName) ? node.args[0] : undefined;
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
