// What a query may ask of a project. Searching does not know how the answers are found.
import type { Node } from "../ast/nodes.js";
import type { ParseResult } from "../parser/result.js";

/** What the names in the tree of one file mean. A `name` is spelled as at the top level. A null node is the whole file. */
export interface Meanings {
  /** Is the node that constant? One that the project does not define means what it spells. */
  isConstant(node: Node, name: string): boolean;
  /** Is the node a constant that the project defines? With a `spelling`: would that be one in the node's place? */
  isOwnConstant(node: Node | null, spelling: string | null): boolean;
  /** Is the node a constant that is that class or module, or has it among its ancestors? */
  descends(node: Node, name: string): boolean;
  /** The same of the nearest class or module around the node. */
  inherits(node: Node | null, name: string): boolean;
  /** May the call reach a method that the project defines, or could it under another `name`? Of what is no call, is there any? */
  reachesOwnMethod(node: Node | null, name: string | null): boolean;
}

/** A project, as a search sees it. */
export interface SearchedProject {
  readonly paths: readonly string[];
  /** @internal The tree need not be that of the indexed text, and the project need not have the file. */
  meaningsOf(path: string, parsed: ParseResult): Meanings;
}

/** Where the searched text belongs. */
export interface ProjectPlace {
  /** Answers `means`, `inherits` and the like. The text takes the place of the file `path` in it. */
  readonly project?: SearchedProject;
  readonly path?: string;
}

let emptyProject: SearchedProject | null = null;

/** A text that is searched without a project is one of its own. The layer that can index it says so here. */
export function useEmptyProject(project: SearchedProject): void {
  emptyProject = project;
}

export function meaningsOf(parsed: ParseResult, { project, path = parsed.source.path }: ProjectPlace): Meanings {
  return ((project ?? emptyProject) as SearchedProject).meaningsOf(path, parsed);
}
