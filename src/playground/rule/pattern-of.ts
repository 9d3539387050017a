// "Use as pattern": a pattern that finds a node of the source.
import { find, type Node, parentOf, PatternError, toSexp, unparse, UnparseError } from "../../index.js";
import type { Reading } from "../reading.js";
import { type Draft, optionsOf } from "../state.js";

type Pattern = Pick<Draft, "pattern" | "isNode">;

/** The text of a node may mean something else on its own, as `y = 1` of a parameter does, or be only a heredoc's opener. */
const SPELLINGS: readonly ((node: Node, reading: Reading) => Pattern)[] = [
  (node, reading) => ({ pattern: ownText(node, reading), isNode: false }),
  (node) => ({ pattern: unparse(node), isNode: false }),
  (node) => ({
    pattern: toSexp(node)
      .replace(/\n */g, " ")
      .replace(/"(?:\\.|[^\\"])*"|(?<= )nil\b/g, asTerm),
    isNode: true,
  }),
];

/** The first spelling that matches the node, or else one for the nearest node around it. */
export function patternOf(chosen: Node, reading: Reading): Pattern {
  // Code with an error is not searched, so no spelling could be tried.
  for (let node: Node | null = chosen; node !== null && !reading.hasErrors; node = parentOf(reading.ast, node)) {
    for (const spell of SPELLINGS) {
      try {
        const spelled = spell(node, reading);
        if (finds(spelled, node, reading)) return spelled;
      } catch (error) {
        if (!(error instanceof PatternError || error instanceof UnparseError)) throw error;
      }
    }
  }
  return SPELLINGS[0](chosen, reading);
}

function finds({ pattern, isNode }: Pattern, { start, end }: Node, reading: Reading): boolean {
  const { matches } = find(reading, isNode ? { node: pattern } : { pattern }, optionsOf(reading.code));
  return matches.some((match) => match.start === start && match.end === end);
}

function ownText({ start, end }: Node, { source }: Reading): string {
  const [indentation] = /^[ \t]*/.exec(source.text.slice(source.lineStart(start), start)) ?? [""];
  return source.text.slice(start, end).replaceAll(`\n${indentation}`, "\n");
}

/** In a node pattern, `nil` is the node of that type. */
function asTerm(word: string): string {
  return word === "nil" ? "nil?" : word;
}
