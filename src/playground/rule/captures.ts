// A capture has one colour in the pattern, the replacement, the source and the list of matches.
import { hueOf } from "../editor/colours.js";
import type { Mark } from "../editor/marks.js";
import type { Draft } from "../state.js";
import type { TrialOutcome } from "./trial.js";

const METAVARIABLE = /\$(?:\$\$)?(?:\{(\w+)\}|([A-Z][A-Z0-9_]*|\d+))/g;
const NAMED_GROUP = /\(\?<([A-Za-z_]\w*)>/g;

/** In the order of their colours. */
export function captureNamesOf({ pattern, isNode, conditions }: Draft): string[] {
  const own = isNode
    ? Array.from(pattern.matchAll(/\$/g), (_, index) => String(index + 1))
    : mentionsIn(pattern).map(({ name }) => name);
  const others = conditions.flatMap(({ kind, text }) =>
    kind === "where"
      ? Array.from(text.matchAll(NAMED_GROUP), ([, name]) => name)
      : mentionsIn(text).map(({ name }) => name),
  );
  return [...new Set([...own, ...others])];
}

function mentionsIn(text: string): { name: string; start: number; end: number }[] {
  return Array.from(text.matchAll(METAVARIABLE), ({ 0: { length }, 1: braced, 2: name = braced, index }) => ({
    name,
    start: index,
    end: index + length,
  }));
}

export function classOfCapture(name: string, names: readonly string[]): string {
  return `capture ${hueOf(names.indexOf(name))}`;
}

export function metavariableMarks(text: string, names: readonly string[]): Mark[] {
  return mentionsIn(text)
    .filter(({ name }) => names.includes(name))
    .map(({ name, start, end }) => ({ start, end, className: classOfCapture(name, names) }));
}

/** In a node pattern, the captures are numbered by their `$`. */
export function nodeCaptureMarks(text: string): Mark[] {
  return Array.from(text.matchAll(/\$[\w.]*/g), ({ 0: { length }, index: start }, position) => ({
    start,
    end: start + length,
    className: `capture ${hueOf(position)}`,
  }));
}

export function matchMarks({ matches = [], rewritten }: TrialOutcome, names: readonly string[]): Mark[] {
  const reasons = new Map(rewritten?.refused.map(({ start, end, reason }) => [`${start}-${end}`, reason]));
  return matches.flatMap(({ start, end, captures }) => {
    const reason = reasons.get(`${start}-${end}`);
    return [
      {
        start,
        end,
        className: reason === undefined ? "match" : "match refused",
        title: reason && `Refused: ${reason}`,
      },
      ...captures.map(({ name, start, end }) => ({
        start,
        end,
        className: classOfCapture(name, names),
        title: `$${name}`,
      })),
    ];
  });
}
