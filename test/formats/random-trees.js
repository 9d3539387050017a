import fc from "fast-check";
import { buildNode } from "../../src/ast/build.js";
import { SCHEMA } from "../../src/ast/schema/schema.js";
import { Complex, Rational } from "../../src/ast/values.js";
import { span } from "../../src/source/range.js";

const AWKWARD = [..."a_Z9 #{$@\"'\\()[]:,=?\n\0\x1b\x7fé\u2028😀", "\udcff", "\udcc0", "__proto__", "nil"];
const text = fc.array(fc.constantFrom(...AWKWARD), { maxLength: 4 }).map((pieces) => pieces.join(""));
const integer = fc.oneof(fc.bigInt({ min: -300n, max: 300n }), fc.bigInt({ min: -(2n ** 70n), max: 2n ** 70n }));
const float = fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(0, -0, 1, 1e21, Infinity, -Infinity));
const rational = fc.tuple(integer, fc.bigInt({ min: 1n, max: 99n })).map(([top, bottom]) => new Rational(top, bottom));
const range = fc.tuple(fc.nat(5000), fc.nat(80)).map(([start, length]) => [start, start + length]);

const one = (arbitrary) => arbitrary.map((value) => [value]);
const upTo = (maxLength, arbitrary) => fc.array(arbitrary, { maxLength });

function nodeOf(type, node) {
  const { fields, ranges, forms = [], encoded } = SCHEMA[type];
  const childrenByKind = {
    node: one(node),
    "node?": one(fc.option(node)),
    "[node]": upTo(1, node),
    nodes: upTo(3, node),
    symbol: one(text),
    "symbol?": one(fc.option(text)),
    "[symbol]": upTo(1, text),
    symbols: upTo(2, text),
    string: one(text),
    integer: one(integer),
    float: one(float),
    rational: one(rational),
    complex: one(fc.oneof(integer, float, rational).map((imaginary) => new Complex(imaginary))),
  };
  return fc
    .record({
      children: fc.tuple(...Object.values(fields).map((kind) => childrenByKind[kind])),
      extent: fc.option(range, { nil: [-1, -1] }),
      spans: fc.tuple(...ranges.map(() => fc.option(range.map((pair) => span(...pair))))),
      form: fc.constantFrom(null, ...forms),
      encoding: fc.constantFrom(null, encoded ? "EUC-JP" : null),
    })
    .map(({ children, extent: [start, end], ...origin }) =>
      buildNode(type, children.flat(), { start, end, ...origin }),
    );
}

/** Trees of every type that the schema allows, with any locations. Most are not Ruby. */
export function randomTree(depth = 3) {
  const holdsNodes = (type) => Object.values(SCHEMA[type].fields).some((kind) => kind.includes("node"));
  const leaf = fc.oneof(
    ...Object.keys(SCHEMA).flatMap((type) => (holdsNodes(type) ? [] : nodeOf(type, fc.constant()))),
  );
  if (depth === 0) return leaf;
  const literal = fc.oneof(...["str", "sym", "int", "float", "complex"].map((type) => nodeOf(type, leaf)));
  const child = fc.oneof(literal, randomTree(depth - 1));
  return fc.oneof(...Object.keys(SCHEMA).map((type) => nodeOf(type, child)));
}
