import type { Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { escaped, numericEscape, type Text } from "./escapes.js";
import { printExpression } from "./expressions.js";
import { WORD_CHARACTER } from "./names.js";
import type { Printer } from "./printer.js";
import { isSigilVariable, variableName } from "./variables.js";

/** Text up to a line end of the source, or code. */
export type Piece = Text | Node;

export function isText(piece: Piece | undefined): piece is Text {
  return piece !== undefined && "node" in piece;
}

/**
 * The parser ends a `str` part only at code or at a line end of the source, so other neighbours are joined here,
 * before `#` and `{` could meet unescaped.
 */
export function piecesOf(printer: Printer, parts: readonly Node[]): Piece[] {
  const pieces: Piece[] = [];
  let open: Text | null = null;
  for (const part of parts) {
    if (part.type !== "str" || part.form === "__FILE__") {
      pieces.push(part);
      open = null;
      continue;
    }
    printer.enter(part);
    printer.leave(part);
    if (part.value === "") continue;
    if (open !== null) pieces.pop();
    const text: Text = { node: part, value: (open?.value ?? "") + part.value, encoding: part.encoding };
    pieces.push(text);
    open = part.value.endsWith("\n") ? null : text;
  }
  return pieces;
}

/** Would the first character of `text` lengthen the name in `"#@name"`? */
export function continuesVariable(piece: Piece | undefined, text: string): boolean {
  if (piece === undefined || isText(piece) || !isSigilVariable(piece) || text === "") return false;
  const name = variableName(piece);
  if (piece.type === "nth_ref") return /\d/.test(text[0]);
  return WORD_CHARACTER.test(name[name.length - 1]) && WORD_CHARACTER.test(text[0]);
}

/** Writes `text`, which is all or the start of the piece after `previous`. */
export function printText(printer: Printer, text: Text, previous: Piece | undefined, quote: '"' | "`" | null): void {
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
export function printQuoted(printer: Printer, pieces: readonly Piece[], quote: '"' | "`"): void {
  const { out } = printer;
  const hasLines = pieces.some((piece, index) => isText(piece) && isText(pieces[index + 1]));
  out.write(quote);
  pieces.forEach((piece, index) => {
    if (!isText(piece)) return printCode(printer, piece);
    const endsLine = hasLines && index < pieces.length - 1 && piece.value.endsWith("\n");
    printText(printer, endsLine ? withoutLineEnd(piece) : piece, index > 0 ? pieces[index - 1] : undefined, quote);
    if (endsLine) out.literalNewline();
  });
  out.write(quote);
}
