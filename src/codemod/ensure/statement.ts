// Where a statement goes in a file or a class.
import { isDef, isDefinition, isSend } from "../../ast/groups.js";
import { VISIBILITIES } from "../../ast/method-names.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { bodyList, runOf, runOfNode } from "../../ast/shape.js";
import { bareNameOf, hasClauses } from "../../ast/spelling.js";
import type { Document } from "../../edit/document.js";
import type { AnyRubyVersion } from "../../parser/options.js";
import { type Code, ComposedEdit } from "../composed-edit.js";
import { type Ensured, isRequire } from "./addition.js";
import { type Host, isClassOrModule, type ClassOrModule } from "./host.js";
import { entryName, kindOf, MIXINS } from "./presence.js";

/** It does not go after `limit`, where code needs it. Null if the body is nothing but `rescue` or `ensure`. */
export function insertionOf(
  ensured: Ensured,
  host: Host | null,
  limit: number,
  source: Document,
  ruby: AnyRubyVersion | undefined,
): ComposedEdit | null {
  const wanted = ensured.statement as Node;
  let owner: Node | null = host;
  let body = host === null ? source.parsed.ast : host.body;
  while (body !== null && hasClauses(body)) [owner, body] = [body, (body as NodeOf<"rescue" | "ensure">).body];
  const list = bodyList(body);
  const { nodes } = list;
  if (host?.body === null && isClassOrModule(host))
    return new ComposedEdit(runOfNode(host, null), withBody(host, ensured, source), [], ruby);
  if (nodes.length === 0) return null;
  const end = nodes.findIndex(
    (node) => node.start > limit || (host === null ? isDefinition(node) : isVisibility(node)),
  );
  const earlier = end === -1 ? nodes : nodes.slice(0, end);
  const beside = (neighbour: Node, side: "before" | "after", gap: string, text = ensured.text): ComposedEdit => {
    const run = runOf(list, nodes.indexOf(neighbour), nodes.indexOf(neighbour) + 1, owner);
    return new ComposedEdit(run, side === "before" ? [text, gap, run] : [run, gap, text], [], ruby);
  };
  const group = groupFor(wanted, earlier, source);
  if (group.length > 0) {
    const [text, next] = [inQuotesOf(group, ensured, source), nextInOrder(wanted, group)];
    const gap = isDef(wanted) ? "\n\n" : "\n";
    return next === null ? beside(group[group.length - 1], "after", gap, text) : beside(next, "before", gap, text);
  }
  const isHeader = (node: Node): boolean => (host === null ? isRequire(node) : MIXINS.has(kindOf(node)));
  const last = isDef(wanted) ? earlier.at(-1) : earlier.findLast(isHeader);
  if (last === undefined) return beside(nodes[0], "before", "\n\n");
  return beside(last, "after", isHeader(wanted) ? "\n" : "\n\n", inQuotesOf([last], ensured, source));
}

function isVisibility(node: Node): boolean {
  return VISIBILITIES.has(bareNameOf(node) ?? "");
}

/** Neighbours of its kind with no blank line between them: those from its own folder or namespace, or else the last. */
function groupFor(wanted: Node, statements: readonly Node[], source: Document): Node[] {
  const groups: Node[][] = [];
  statements.forEach((node, index) => {
    if (kindOf(node) !== kindOf(wanted)) return;
    const [group, previous] = [groups.at(-1), statements[index - 1]];
    if (group?.at(-1) === previous && group !== undefined && !source.hasBlankLine(previous.end, node.start))
      group.push(node);
    else groups.push([node]);
  });
  const rootOf = (node: Node): string => /^.*?(?=\/|::)/.exec(sortKeyOf(node) ?? "")?.[0] ?? "";
  return groups.findLast((group) => group.some((node) => rootOf(node) === rootOf(wanted))) ?? groups.at(-1) ?? [];
}

/** One entry alone shows no order, and `require "spec_helper"` must stay first. */
function nextInOrder(wanted: Node, group: readonly Node[]): Node | null {
  const [key, keys] = [sortKeyOf(wanted), group.map(sortKeyOf).filter((name) => name !== null)];
  const isSorted =
    keys.length === group.length &&
    keys.length > 1 &&
    keys.every((name, index) => index === 0 || keys[index - 1] <= name);
  return (isSorted && key !== null && group.find((_, index) => keys[index] > key)) || null;
}

function sortKeyOf(node: Node): string | null {
  return (isSend(node) && node.args.length > 0 ? entryName(node.args[0])?.toLowerCase() : null) ?? null;
}

/** Only a string that reads the same in either quotes changes them. */
function inQuotesOf(group: readonly Node[], { text, snippet, statement }: Ensured, source: Document): string {
  const stringOf = (node: Node | null): Node | undefined =>
    node !== null && isSend(node) ? node.args.find(({ type }) => type === "str") : undefined;
  const quotes = new Set(group.flatMap((node) => source.text[stringOf(node)?.start ?? -1] ?? []));
  const [own, [quote]] = [stringOf(statement), quotes];
  if (own === undefined || quotes.size !== 1 || !`"'`.includes(quote)) return text;
  const literal = snippet.parsed.source.text.slice(own.start, own.end);
  return /^["'][^"'\\#]*["']$/.test(literal) ? text.replace(literal, () => quote + literal.slice(1, -1) + quote) : text;
}

/** An empty class, with the statement for its body. The comments in the old body keep to its empty run. */
function withBody(host: ClassOrModule, { text }: Ensured, { step }: Document): Code {
  const superclass = host.type === "class" && host.superclass !== null ? [" < ", runOfNode(host.superclass, host)] : [];
  return [
    `${host.type} `,
    runOfNode(host.name, host),
    ...superclass,
    `\n${text}`.replace(/\n(?=.)/g, `\n${step}`),
    `\n${step}`,
    runOf(bodyList(null), 0, 0, host),
    "\nend",
  ];
}
