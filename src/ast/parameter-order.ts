import type { NodeType } from "./schema/schema.js";

/** The order in which Ruby takes parameters. */
export const enum Rank {
  Leading,
  Optional,
  Rest,
  Trailing,
  Keyword,
  KeywordRest,
  Block,
  BlockLocal,
}

/** A required parameter is `Trailing` instead once anything else has come. */
export const RANKS: ReadonlyMap<NodeType, Rank> = new Map([
  ["arg", Rank.Leading],
  ["mlhs", Rank.Leading],
  ["procarg0", Rank.Leading],
  ["optarg", Rank.Optional],
  ["restarg", Rank.Rest],
  ["kwarg", Rank.Keyword],
  ["kwoptarg", Rank.Keyword],
  ["kwrestarg", Rank.KeywordRest],
  ["kwnilarg", Rank.KeywordRest],
  ["blockarg", Rank.Block],
  ["blocknilarg", Rank.Block],
  ["forward_arg", Rank.Block],
  ["shadowarg", Rank.BlockLocal],
]);
