// What a query may ask of a project. Searching does not know how the answers are found.
import type { Node } from "../ast/nodes.js";

/** What the names in the tree of one file mean. */
export interface Meanings {
  /** The full name of a `const`. One that the project does not define means what it spells. Null if that is unknown. */
  constantOf(node: Node): string | null;
  /** Is the nearest class or module around the node the one of that name, or does it have it among its ancestors? */
  inherits(node: Node, name: string): boolean;
  /** May `call`, if it had that name, reach a method that the project defines? */
  reachesOwnMethod(call: Node, name: string): boolean;
  /** Does the project define a constant of this full name? */
  definesConstant(name: string): boolean;
}
