import { shareAcrossCopies } from "./brand.js";
import type { Child } from "./node.js";

/** The value of `3r` or `1.5r`, in lowest terms with a positive denominator. */
export class Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator: bigint = 1n) {
    if (denominator === 0n) throw new RangeError("the denominator of a rational cannot be zero");
    const divisor = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    this.numerator = numerator / divisor;
    this.denominator = denominator / divisor;
  }
}

/** The value of `2i` (a bigint), `2.0i` (a number) or `2ri` (a Rational). A literal has no real part. */
export class Complex {
  constructor(readonly imaginary: bigint | number | Rational) {}
}

shareAcrossCopies(Rational, "Rational");
shareAcrossCopies(Complex, "Complex");

/** An integer is a number wherever that is exact, so that equal integers are `===`. */
export function normalizeInteger(value: bigint): number | bigint {
  const approximate = Number(value);
  return Number.isSafeInteger(approximate) ? approximate : value;
}

function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  while (second !== 0n) [first, second] = [second, first % second];
  return first < 0n ? -first : first;
}

/** For children that are no nodes. `0.0` and `-0.0` differ. */
export function equalValues(left: Child, right: Child): boolean {
  if (Object.is(left, right)) return true;
  if (left instanceof Complex) return right instanceof Complex && equalValues(left.imaginary, right.imaginary);
  if (!(left instanceof Rational && right instanceof Rational)) return false;
  return left.numerator === right.numerator && left.denominator === right.denominator;
}
