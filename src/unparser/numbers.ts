import type { NodeIn } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { Rational } from "../ast/values.js";
import { refuse } from "./error.js";
import { Hazard } from "./output.js";
import type { Next } from "./parentheses.js";
import type { Printer } from "./printer.js";

/** Ruby reads a literal this large as infinity. */
const OVERFLOWING_FLOAT = "1.0e+400";

type NumberNode = NodeIn<"numeric">;

export function numberText(node: NumberNode): string {
  switch (node.type) {
    case "int":
      return node.form === "__LINE__" ? node.form : String(node.value);
    case "float":
      return floatText(node, node.value);
    case "rational":
      return rationalText(node, node.value);
    case "complex": {
      const { imaginary } = node.value;
      if (imaginary instanceof Rational) return `${rationalText(node, imaginary)}i`;
      return `${typeof imaginary === "bigint" ? imaginary : floatText(node, imaginary)}i`;
    }
  }
}

export function printNumber(printer: Printer, node: NumberNode, _min: Precedence, next: Next): void {
  if (isLineNumber(node)) return printLineNumber(printer);
  const { out } = printer;
  const text = numberText(node);
  // `-2 ** 2` is `-(2 ** 2)`: the one place where the sign is no part of the number.
  const isBase = next === Precedence.Power;
  if (text.startsWith("-")) return out.write(isBase ? `(${text})` : text);
  const takesSign = out.expects(Hazard.Plus) || (out.expects(Hazard.Minus) && !isBase);
  // Before Prism, the reference parser joined them even across a space.
  out.write(!takesSign ? text : printer.version >= 33 ? ` ${text}` : `(${text})`);
}

export function isLineNumber(node: Node): boolean {
  return node.type === "__LINE__" || (node.type === "int" && node.form === "__LINE__");
}

export function printLineNumber({ out }: Printer): void {
  out.write("__LINE__");
  out.dependsOnLine(false);
}

function floatText(node: Node, value: number): string {
  if (Number.isNaN(value)) refuse(node, "no literal has the value NaN");
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  if (!Number.isFinite(value)) return sign + OVERFLOWING_FLOAT;
  const digits = String(Math.abs(value));
  return sign + (digits.includes(".") ? digits : digits.replace(/^\d+/, "$&.0"));
}

function rationalText(node: Node, { numerator, denominator }: Rational): string {
  // A denominator made of twos and fives divides a power of ten no higher than its number of bits.
  const places = denominator.toString(2).length;
  const scaled = (numerator < 0n ? -numerator : numerator) * 10n ** BigInt(places);
  if (scaled % denominator !== 0n) refuse(node, `no literal has the value ${numerator}/${denominator}`);
  const digits = String(scaled / denominator).padStart(places + 1, "0");
  let end = digits.length;
  const point = end - places;
  while (end > point && digits[end - 1] === "0") end--;
  return `${numerator < 0n ? "-" : ""}${digits.slice(0, point)}${end > point ? "." : ""}${digits.slice(point, end)}r`;
}
