// A `${}` of the `ruby` tag. The parser never sees its value, only a placeholder that fits where the value does.
import { isAssociation } from "../ast/groups.js";
import { isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import type { NodeType } from "../ast/schema/schema.js";
import type { Complex, Rational } from "../ast/values.js";
import { startsWithCapital } from "../lexer/characters.js";
import type { Range } from "../source/range.js";

export type Item = Node | string | number | bigint | boolean | Rational | Complex | null;

/** What a hole of the `ruby` tag takes. An array stands for its items, one after the other. */
export type RubyValue = Item | readonly Item[];

/** What is written before and after the placeholder's name, and the types of node that this can parse to. */
export type Spelling = readonly [before: string, after: string, types: readonly NodeType[]];

const NAME: Spelling = ["", "", ["send", "lvar", "const", "arg", "lvasgn", "casgn", "match_var"]];
const PAIRS: Spelling = ["**", "", ["kwsplat", "kwrestarg"]];
const KEYWORDS: Spelling = ["", ":", ["kwarg"]];
const BLOCK: Spelling = ["&", "", ["block_pass", "blockarg"]];
const WHEN: Spelling = ["when ", "", ["when"]];
const IN: Spelling = ["in ", "", ["in_pattern"]];
const RESCUE: Spelling = ["rescue ", "", ["resbody"]];

const SPELLINGS: Partial<Record<NodeType, Spelling>> = {
  ivar: ["@", "", ["ivar", "ivasgn"]],
  cvar: ["@@", "", ["cvar", "cvasgn"]],
  gvar: ["$", "", ["gvar", "gvasgn"]],
  kwargs: PAIRS,
  kwrestarg: PAIRS,
  kwarg: KEYWORDS,
  kwoptarg: KEYWORDS,
  block_pass: BLOCK,
  blockarg: BLOCK,
  when: WHEN,
  in_pattern: IN,
  resbody: RESCUE,
};

/** An empty list does not tell what it would hold, so these are tried in turn. */
const SPELLINGS_OF_NOTHING = [NAME, PAIRS, BLOCK, WHEN];

export const PLACEHOLDER = /[Hh]ole(\d+)_of_tag/g;

export interface Hole extends Range {
  readonly index: number;
  readonly value: RubyValue;
  readonly spelling: Spelling;
}

/** The lists of a parameter list and of keywords stand for their items too. */
export function itemsOf(value: RubyValue): readonly Item[] {
  return [value].flat().flatMap((item): readonly Item[] => {
    if (!isNode(item)) return [item];
    return item.type === "args" ? item.params : item.type === "kwargs" ? item.pairs : [item];
  });
}

export function spellingsOf(value: RubyValue): readonly Spelling[] {
  const items = itemsOf(value);
  if (items.length === 0) return SPELLINGS_OF_NOTHING;
  const [first] = items;
  if (!isNode(first)) return [NAME];
  return [isAssociation(first) ? PAIRS : (SPELLINGS[first.type] ?? NAME)];
}

/** The name is a constant if the value is one, so that `${name} = 1` and `A::${name}` parse as they would with it. */
export function placeholderFor(index: number, value: RubyValue, [before, after]: Spelling): string {
  const isConstant =
    typeof value === "string" ? startsWithCapital(value.replace(/^::/, "")) : isNode(value) && value.type === "const";
  return `${before}${isConstant ? "H" : "h"}ole${index}_of_tag${after}`;
}

export function refuseHole({ index }: Pick<Hole, "index">, problem: string): never {
  throw new TypeError(`hole ${index + 1} of the \`ruby\` template ${problem}`);
}
