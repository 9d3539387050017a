// The methods that a pattern may call. Where Ruby would raise, as for `odd?` on a string, a predicate is false.
import { NODE_PREDICATES } from "./node-predicates.js";
import type { Argument, Predicate } from "./terms.js";
import { type Element, equalNumbers, realValue } from "./view.js";

function plain(holds: Predicate["holds"]): Predicate {
  return { parameters: [], holds };
}

function ofNumber(holds: (value: number | bigint, args: readonly Argument[]) => boolean): Predicate {
  return plain((element, args) => {
    const value = realValue(element.value);
    return value !== null && element.parent?.type !== "complex" && holds(value, args);
  });
}

function ofInteger(holds: (value: bigint) => boolean): Predicate {
  return plain(({ value, parent }) => {
    return (typeof value === "number" || typeof value === "bigint") && parent?.type !== "float" && holds(BigInt(value));
  });
}

function isEmpty({ value, subject }: Element): boolean {
  return value === "" || ((subject.type === "args" || subject.type === "hash") && subject.children.length === 0);
}

/** As in Active Support, which the cops for Rails load. */
function isBlank(element: Element): boolean {
  const { value } = element;
  const isSpace = typeof value === "string" && !element.isSymbol && /^\p{White_Space}*$/u.test(value);
  return value === null || isSpace || isEmpty(element);
}

export const PREDICATES: ReadonlyMap<string, Predicate> = new Map<string, Predicate>([
  ["nil?", plain(({ value }) => value === null)],
  ["empty?", plain(isEmpty)],
  ["blank?", plain(isBlank)],
  ["present?", plain((element) => !isBlank(element))],

  ["zero?", plain(({ value }) => equalNumbers(value, 0))],
  [
    "nonzero?",
    plain(({ value, parent }) => (parent?.type === "complex" || realValue(value) !== null) && !equalNumbers(value, 0)),
  ],
  ["positive?", ofNumber((value) => value > 0)],
  ["negative?", ofNumber((value) => value < 0)],
  [
    "between?",
    {
      ...ofNumber((value, [low, high]) => value >= Number(low) && value <= Number(high)),
      parameters: ["number", "number"],
    },
  ],
  ["integer?", ofInteger(() => true)],
  ["even?", ofInteger((value) => value % 2n === 0n)],
  ["odd?", ofInteger((value) => value % 2n !== 0n)],
  ...NODE_PREDICATES,
]);
