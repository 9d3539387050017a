// The definitions that a move takes, each with the classes and modules around it.
import type { NodeOf } from "../../../ast/node.js";
import type { Node } from "../../../ast/nodes.js";
import { walk } from "../../../ast/walk.js";
import type { ParseResult } from "../../../parser/result.js";
import type { Project } from "../../../project/types.js";
import { spanStart } from "../../../source/range.js";
import { isWithin } from "../moving.js";

export type Body = NodeOf<"class" | "module">;

/** A `class` or `module` around a definition. */
export interface Wrapper {
  readonly node: Body;
  readonly fullName: string;
}

/** A statement that belongs to a namespace by where it stands. */
export interface Nested {
  readonly node: Node;
  /** From the root to the parent. */
  readonly ancestors: readonly Node[];
  /** Outermost first. */
  readonly wrappers: readonly Wrapper[];
}

/** The outermost definition of what moves, or of something in it, as `class Shop::Bill::Line` is. */
export interface Site extends Nested {
  readonly fullName: string;
  /** As it is written, with its namespace. */
  readonly name: { readonly start: number; readonly end: number };
}

export function sitesIn(project: Project, path: string, parsed: ParseResult, moved: string): Site[] {
  const sites: Site[] = [];
  const visit = (node: NodeOf<"class" | "module" | "casgn">, ancestors: readonly Node[]): "skip" | void => {
    const fullName = fullNameOf(project, path, node);
    if (fullName === null || !isWithin(fullName, moved)) return;
    const last = node.type === "casgn" ? node : (node.name as NodeOf<"const">);
    const name = { start: last.start, end: spanStart(last.nameSpan ?? last) + last.name.length };
    sites.push({ ...nestedAt(project, path, node, ancestors), fullName, name });
    return "skip";
  };
  walk(parsed.ast, { class: visit, module: visit, casgn: visit });
  return sites;
}

export function nestedAt(project: Project, path: string, node: Node, ancestors: readonly Node[]): Nested {
  const wrappers = ancestors.flatMap((outer) =>
    outer.type === "class" || outer.type === "module"
      ? { node: outer, fullName: fullNameOf(project, path, outer) ?? "?" }
      : [],
  );
  return { node, ancestors: [...ancestors], wrappers };
}

export function fullNameOf(project: Project, path: string, node: NodeOf<"class" | "module" | "casgn">): string | null {
  const last = node.type === "casgn" ? node : node.name;
  return last.type === "const" || last.type === "casgn"
    ? project.constantAt(path, spanStart(last.nameSpan ?? last))
    : null;
}
