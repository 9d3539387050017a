// A replacement is written on one line for convenience. Around a body that had lines of its own, it gets line breaks.
import { anyOf, isBlock } from "../../ast/groups.js";
import type { Loc } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { GROUPS } from "../../ast/schema/schema.js";
import { List, nodesOf, nodesOfPart } from "../../ast/shape.js";
import { hasClauses, hasDoKeyword, isElsif, ungrouped } from "../../ast/spelling.js";
import type { Document } from "../../edit/document.js";
import type { Binding, Found } from "../../search/pattern/binding.js";
import type { Hole } from "../../search/pattern/snippet.js";
import { byStart, contains, type Range, toRange } from "../../source/range.js";
import type { Replacement } from "./replacement.js";

const STEP = "  ";

/** The replacement as it is to be written for one match, where the style is kept. */
export function withOpenedBodies(replacement: Replacement, found: Found, source: Document): Replacement {
  const bodies = replacement.holes.filter((hole) => needsOwnLines(hole, found, replacement, source));
  if (bodies.length === 0) return replacement;
  // Braces in a pattern mean any block, and so do those of its replacement.
  const prefersDo = found.sites.some(([part, run]) => {
    const matched = "type" in part && isBlock(part) && !hasDoKeyword(part) ? ungrouped(nodesOf(run)[0]) : null;
    return matched !== null && isBlock(matched) && hasDoKeyword(matched);
  });
  return replacement.respelled(`${bodies.map(({ start }) => start).join()} ${prefersDo}`, () =>
    openedText(replacement, bodies, prefersDo),
  );
}

function needsOwnLines(hole: Hole, { bindings }: Found, replacement: Replacement, source: Document): boolean {
  const { document, pattern } = replacement;
  const binding = bindings.get(hole.name as string) as Binding;
  if (hole.list?.role !== "statements" && hole.list?.role !== "clauses") return false;
  if (binding.from === binding.to || document.hasOwnLines(hole) || !source.hasOwnLines(binding)) return false;
  // A pattern with line breaks and a replacement without ask for one line.
  const { start } = replacement.captureOf(hole);
  const hasLineInPattern = /\n[ \t]*$/.test(pattern.parsed.source.text.slice(0, start));
  const isBody = binding.list.role === "statements" || binding.list.role === "clauses";
  return !source.onOneLine(binding.start, binding.end) || (isBody && !hasLineInPattern);
}

interface Break extends Range {
  readonly text: string;
}

function openedText(replacement: Replacement, bodies: readonly Hole[], prefersDo: boolean): string {
  const { document, statements } = replacement;
  const breaks: Break[] = [];
  const holdsBody = (node: Range): boolean => bodies.some((hole) => contains(node, hole));
  const breakBefore = (offset: number, indentation: string, owner: Node | null): void => {
    if (!document.beginsLine(offset))
      breaks.push({ start: separatorStart(document, offset, owner), end: offset, text: `\n${indentation}` });
  };
  const pending: [Node, string, boolean][] = statements.nodes.map((node) => [
    node,
    document.indentationAt(node.start),
    false,
  ]);
  if (statements.nodes.length > 1)
    for (const { start } of statements.nodes) breakBefore(start, document.indentationAt(start), null);
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [node, indentation, isClauseOfOpened] = next;
    if (!isClauseOfOpened && !holdsBody(node)) continue;
    const opens = hasBodies(node) && (isClauseOfOpened || document.onOneLine(node.start, node.end));
    for (const part of replacement.shapeOf(node).parts) {
      const isBody = part instanceof List && (part.role === "statements" || part.role === "clauses");
      for (const child of nodesOfPart(part)) {
        const continues = opens && isBody && (part.role === "clauses" || hasClauses(child) || isElsif(child));
        const inner = !opens || !isBody ? indentation : continues ? indentation : indentation + STEP;
        if (opens && isBody && !(hasClauses(child) && Reflect.get(child, "body") !== null))
          breakBefore(child.start, inner, node);
        pending.push([
          child,
          document.beginsLine(child.start) && !opens ? document.indentationAt(child.start) : inner,
          continues,
        ]);
      }
    }
    if (!opens) continue;
    for (const keyword of closingKeywordsOf(node)) breakBefore(keyword.start, indentation, node);
    if (prefersDo && isBlock(node) && !hasDoKeyword(node) && !replacement.pairing.has(node)) {
      breaks.push(
        { ...(toRange(node.beginSpan) as Range), text: "do" },
        { ...(toRange(node.endSpan) as Range), text: "end" },
      );
    }
  }
  const unique = new Map(breaks.map((change) => [change.end, change]));
  return [...unique.values()]
    .sort(byStart)
    .reduceRight((text, { start, end, text: put }) => text.slice(0, start) + put + text.slice(end), document.text);
}

const hasBodyType = anyOf(
  ...GROUPS.block,
  ...GROUPS.definition,
  ...GROUPS.clause,
  ...(["if", "while", "until", "for", "case", "case_match", "kwbegin", "rescue", "ensure"] as const),
);

function hasBodies(node: Node): boolean {
  const form = "form" in node ? node.form : null;
  return hasBodyType(node) && (form === null || form === "unless" || form === "elsif");
}

function closingKeywordsOf(node: Node): Range[] {
  const { else: otherwise, end, keyword } = node.loc as Partial<Loc<"else" | "end" | "keyword">>;
  return [node.type === "ensure" ? keyword : null, otherwise, end].filter(
    (range) => range !== null && range !== undefined,
  );
}

/** Where the blanks, `;`, `then` or loop's `do` start that a line break before `offset` makes needless. */
function separatorStart({ text }: Document, offset: number, owner: Node | null): number {
  const opener =
    owner !== null && !isBlock(owner) && owner.type !== "kwbegin" && "beginSpan" in owner
      ? toRange(owner.beginSpan)
      : null;
  let start = offset;
  while (/[ \t;]/.test(text.charAt(start - 1)) || start === opener?.end)
    start = start === opener?.end ? opener.start : start - 1;
  return start;
}
