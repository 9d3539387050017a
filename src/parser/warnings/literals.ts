import { staticText } from "../../ast/scopes/captures.js";
import type { Node } from "../../ast/nodes.js";
import { Rational } from "../../ast/values.js";
import type { Source } from "../../source/source.js";

/** Text that two literals share exactly when they have the same value. Null for what is no simple literal. */
export function literalKey(node: Node, source: Source): string | null {
  switch (node.type) {
    case "nil":
    case "true":
    case "false":
    case "__ENCODING__":
      return node.type;
    case "int":
    case "float":
    case "rational":
      return `${node.type} ${numberText(node.value)}`;
    case "complex":
      return `complex ${typeof node.value.imaginary} ${numberText(node.value.imaginary)}`;
    case "__LINE__":
      return `int ${source.position(node.start).line}`;
    case "__FILE__":
      return `str ${source.path}`;
    case "str":
      return `str ${node.value}`;
    case "sym":
      return `sym ${node.name}`;
    case "dstr":
      // Ruby joins the lines of `<<~` only after it has looked for these warnings.
      if (node.parts.length > 1 && source.text.startsWith("<<~", node.start)) return null;
      return isPlainText(node.parts) ? `str ${staticText(node.parts)}` : null;
    case "dsym":
      return isPlainText(node.parts) ? `sym ${staticText(node.parts)}` : null;
    case "regexp":
      return isPlainText(node.parts) ? `regexp ${node.options.children.join("")} ${staticText(node.parts)}` : null;
    default:
      return null;
  }
}

function numberText(value: number | bigint | Rational): string {
  return value instanceof Rational ? `${value.numerator}/${value.denominator}` : String(value);
}

/** The parts are the lines of one literal: neither interpolations nor adjacent literals. */
export function isPlainText(parts: readonly Node[]): boolean {
  return parts.every((part) => part.type === "str" && part.beginSpan === null);
}

/** A simple literal, or an array or hash of nothing else. */
export function isConstantLiteral(node: Node, source: Source): boolean {
  const isConstant = (child: Node): boolean => isConstantLiteral(child, source);
  if (node.type === "array") return node.elements.every(isConstant);
  if (node.type === "hash") return node.pairs.every(isConstant);
  if (node.type === "pair") return isConstant(node.key) && isConstant(node.value);
  return literalKey(node, source) !== null;
}
