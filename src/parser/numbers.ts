import { ComplexNode, FloatNode, IntNode, type Node, RationalNode, SendNode } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { Complex, Rational } from "../ast/values.js";
import { Char } from "../lexer/characters.js";
import { Tok } from "../lexer/tokens.js";
import { span, type Span } from "../source/range.js";
import { parseOperators } from "./expressions.js";
import { type Parser, Place } from "./parser.js";
import { NO_NODES } from "./lists.js";

type Numeric = number | bigint | Rational | Complex;

function numberNode(kind: Tok, start: number, end: number, value: Numeric, sign: Span | null): Node {
  if (kind === Tok.Integer) return new IntNode(start, end, value as number | bigint, null, sign);
  if (kind === Tok.Float) return new FloatNode(start, end, value as number, sign);
  if (kind === Tok.Rational) return new RationalNode(start, end, value as Rational, sign);
  return new ComplexNode(start, end, value as Complex, sign);
}

export function parseNumber(parser: Parser): Node {
  const { kind, start, end, number } = parser;
  parser.next();
  return numberNode(
    kind,
    start,
    end,
    number as Numeric,
    parser.codes[start] === Char.Plus ? span(start, start + 1) : null,
  );
}

export function parseNegativeNumber(parser: Parser): Node {
  const { start } = parser;
  const minus = parser.take();
  const { kind, end } = parser;
  const magnitude = parser.number as Numeric;
  const number = parseNumber(parser);
  if (!parser.at(Tok.Power)) {
    return numberNode(kind, start, end, kind === Tok.Integer && magnitude === 0 ? 0 : negative(magnitude), minus);
  }
  // `-2 ** 2` is `-(2 ** 2)`.
  const power = parseOperators(parser, number, Precedence.Power, Place.Operand);
  return new SendNode(start, power.end, power, "-@", NO_NODES, null, minus);
}

function negative(value: Numeric): Numeric {
  if (value instanceof Complex) return new Complex(negative(value.imaginary) as Complex["imaginary"]);
  return value instanceof Rational ? new Rational(-value.numerator, value.denominator) : -value;
}
