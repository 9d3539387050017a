import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { hasRawBytes } from "../source/encoding/bytes.js";
import { refuse, refuseMisplaced } from "./error.js";
import { escaped, isVerbatim, NOT_ASCII, type Text } from "./escapes.js";
import { heredocLength, printHeredoc } from "./heredocs.js";
import { isText, segmentsOf, printCode, printQuoted } from "./interpolation.js";
import { LABEL, PLAIN_SYMBOL } from "./names.js";
import type { Next } from "./parentheses.js";
import type { Printer } from "./printer.js";

const NOT_FOR_SINGLE_QUOTES = /['\\]/;

/** `""` has the tree `(str "")`. */
const NO_PARTS = "%()";

function textOf(node: NodeOf<"str" | "sym">): Text {
  return { node, value: node.type === "str" ? node.value : node.name, encoding: node.encoding };
}

function quoted(printer: Printer, text: Text): string {
  const spelled = escaped(printer, text, '"');
  const savesEscapes = spelled !== text.value && !NOT_FOR_SINGLE_QUOTES.test(text.value) && isVerbatim(printer, text);
  return savesEscapes ? `'${text.value}'` : `"${spelled}"`;
}

export function printString(printer: Printer, node: NodeOf<"str">): void {
  if (node.form === "__FILE__") return printer.out.write(node.form);
  const text = textOf(node);
  if (node.form === "heredoc" && heredocLength(printer, [text]) > 0) printHeredoc(printer, [text]);
  else printer.out.write(quoted(printer, text));
}

export function printDynamicString(printer: Printer, node: NodeOf<"dstr">): void {
  const { parts } = node;
  if (parts.length === 0) return printer.out.write(NO_PARTS);
  const isLines = parts.every((part) => part.type === "str" && part.value.endsWith("\n"));
  if (parts.length > 1 && parts.every(isStringLiteral) && (!isLines || printer.out.flat)) {
    return printAdjacent(printer, parts);
  }
  const segments = segmentsOf(printer, parts);
  if (heredocLength(printer, segments) > (node.form === "heredoc" ? 0 : 1)) printHeredoc(printer, segments);
  else printQuoted(printer, segments, '"');
}

function isStringLiteral(node: Node): node is NodeOf<"str" | "dstr"> {
  return node.type === "dstr" || (node.type === "str" && node.form !== "__FILE__");
}

function printAdjacent(printer: Printer, literals: readonly NodeOf<"str" | "dstr">[]): void {
  const { out } = printer;
  const group = out.openGroup();
  out.indent();
  literals.forEach((literal, index) => {
    if (index > 0) out.softContinuation();
    printer.enter(literal);
    if (literal.type === "str") out.write(quoted(printer, textOf(literal)));
    else if (index === 0 && literal.parts.length === 0) out.write(NO_PARTS);
    else printQuoted(printer, segmentsOf(printer, literal.parts), '"');
    printer.leave(literal);
  });
  out.dedent();
  out.closeGroup(group);
}

export function printCommandString(printer: Printer, node: NodeOf<"xstr">): void {
  printQuoted(printer, segmentsOf(printer, node.parts), "`");
}

/** The name as it is, if it has the given shape, or else in quotes. */
function symbolText(printer: Printer, node: NodeOf<"sym">, plain: RegExp): string {
  const { name } = node;
  if (!NOT_ASCII.test(name) && plain.test(name)) return name;
  if ((node.encoding ?? printer.sourceEncoding ?? "UTF-8") === "UTF-8" && hasRawBytes(name)) {
    refuse(node, "a UTF-8 symbol cannot hold bytes that are no characters");
  }
  const text = textOf(node);
  return plain.test(name) && isVerbatim(printer, text) ? name : `"${escaped(printer, text, '"')}"`;
}

export function printSymbol(printer: Printer, node: NodeOf<"sym">, min: Precedence, next: Next): void {
  // `:&` would join a following dot, and `:|` a following bar.
  const isTouched = min === Precedence.Primary || next === Precedence.Range;
  if (isTouched && (node.name === "&" || node.name === "|")) return printer.out.write(`:"${node.name}"`);
  printer.out.write(":" + symbolText(printer, node, PLAIN_SYMBOL));
}

export function printDynamicSymbol(printer: Printer, node: NodeOf<"dsym">): void {
  printer.out.write(":");
  printQuoted(printer, segmentsOf(printer, node.parts), '"');
}

export function isBareLabel(printer: Printer, node: NodeOf<"sym">): boolean {
  return symbolText(printer, node, LABEL) === node.name;
}

/** `key:` or `"a key":`. */
export function printLabel(printer: Printer, node: NodeOf<"sym" | "dsym">): void {
  printer.enter(node);
  if (node.type === "sym") printer.out.write(symbolText(printer, node, LABEL));
  else printQuoted(printer, segmentsOf(printer, node.parts), '"');
  printer.out.write(":");
  printer.leave(node);
}

/** `%W[a b]` or `%I[a b]`, which are also the only array literals that a pattern can hold. */
export function printWords(printer: Printer, { elements }: NodeOf<"array">): void {
  const { out } = printer;
  const areSymbols = elements.some(({ type }) => type === "sym" || type === "dsym");
  out.write(areSymbols ? "%I[" : "%W[");
  elements.forEach((word, index) => {
    if (index > 0) out.write(" ");
    printer.enter(word);
    const segments = wordPieces(printer, word, areSymbols);
    if (segments.length === 0) refuse(word, "a word of `%W[]` or `%I[]` cannot be empty");
    for (const segment of segments) {
      if (isText(segment)) out.write(escaped(printer, segment, '"').replace(/[ [\]]/g, "\\$&"));
      else printCode(printer, segment);
    }
    printer.leave(word);
  });
  out.write("]");
}

function wordPieces(printer: Printer, word: Node, isSymbol: boolean): ReturnType<typeof segmentsOf> {
  if (isSymbol ? word.type === "dsym" : word.type === "dstr")
    return segmentsOf(printer, (word as NodeOf<"dstr">).parts);
  if (isSymbol ? word.type !== "sym" : word.type !== "str") refuseMisplaced(word, "in this array of a pattern");
  return [textOf(word as NodeOf<"str" | "sym">)].filter(({ value }) => value !== "");
}
