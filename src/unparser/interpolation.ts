import type { Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { escaped, numericEscape, type Text } from "./escapes.js";
import { printExpression } from "./expressions.js";
import { WORD_CHARACTER } from "./names.js";
import type { Printer } from "./printer.js";
import { isSigilVariable, variableName } from "./variables.js";

/** Text up to a line end of the source, or code. */
export type Segment = Text | Node;

export function isText(segment: Segment | undefined): segment is Text {
  return segment !== undefined && "node" in segment;
}

/**
 * The parser ends a `str` part only at code or at a line end of the source, so other neighbours are joined here,
 * before `#` and `{` could meet unescaped.
 */
export function segmentsOf(printer: Printer, parts: readonly Node[]): Segment[] {
  const segments: Segment[] = [];
  let open: Text | null = null;
  for (const part of parts) {
    if (part.type !== "str" || part.form === "__FILE__") {
      segments.push(part);
      open = null;
      continue;
    }
    printer.enter(part);
    printer.leave(part);
    if (part.value === "") continue;
    if (open !== null) segments.pop();
    const text: Text = { node: part, value: (open?.value ?? "") + part.value, encoding: part.encoding };
    segments.push(text);
    open = part.value.endsWith("\n") ? null : text;
  }
  return segments;
}

/** Would the first character of `text` lengthen the name in `"#@name"`? */
export function continuesVariable(segment: Segment | undefined, text: string): boolean {
  if (segment === undefined || isText(segment) || !isSigilVariable(segment) || text === "") return false;
  const name = variableName(segment);
  if (segment.type === "nth_ref") return /\d/.test(text[0]);
  return WORD_CHARACTER.test(name[name.length - 1]) && WORD_CHARACTER.test(text[0]);
}

/** Writes `text`, which is all or the start of the segment after `previous`. */
export function printText(printer: Printer, text: Text, previous: Segment | undefined, quote: '"' | "`" | null): void {
  const spelled = escaped(printer, text, quote);
  printer.out.write(continuesVariable(previous, spelled) ? spelled.replace(/^./u, numericEscape) : spelled);
}

export function withoutLineEnd(text: Text): Text {
  return { ...text, value: text.value.slice(0, -1) };
}

export function printCode(printer: Printer, node: Node): void {
  if (!isSigilVariable(node)) return printInterpolation(printer, node);
  printer.out.write("#");
  printExpression(printer, node);
}

export function printInterpolation(printer: Printer, node: Node): void {
  const { out, doIsTaken } = printer;
  const { flat } = out;
  out.write("#{");
  out.flat = true;
  printer.doIsTaken = false;
  if (node.type === "begin") {
    printer.enter(node);
    node.statements.forEach((statement, index) => {
      if (index > 0) out.newline();
      printExpression(printer, statement, Precedence.Statement);
    });
    printer.leave(node);
  } else {
    printExpression(printer, node, Precedence.Statement);
  }
  printer.doIsTaken = doIsTaken;
  out.flat = flat;
  out.write("}");
}

/** Two runs of text stay two parts only with a real line end between them. */
export function printQuoted(printer: Printer, segments: readonly Segment[], quote: '"' | "`"): void {
  const { out } = printer;
  const hasLines = segments.some((segment, index) => isText(segment) && isText(segments[index + 1]));
  out.write(quote);
  segments.forEach((segment, index) => {
    if (!isText(segment)) return printCode(printer, segment);
    const endsLine = hasLines && index < segments.length - 1 && segment.value.endsWith("\n");
    printText(
      printer,
      endsLine ? withoutLineEnd(segment) : segment,
      index > 0 ? segments[index - 1] : undefined,
      quote,
    );
    if (endsLine) out.literalNewline();
  });
  out.write(quote);
}
