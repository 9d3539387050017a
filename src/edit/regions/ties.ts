// What ties a region to the code around it. Where an edit makes, moves or drops such a tie, the region is too narrow.
import { anyOf, isDef, isDefinition } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { nodesOf } from "../../ast/shape.js";
import { bareNameOf, callOf } from "../../ast/spelling.js";
import { walk } from "../../ast/walk.js";
import { isNumberedParameter } from "../../lexer/scope.js";
import { lastUpTo } from "../../source/support/bisect.js";
import { outermostOf } from "../../source/range.js";
import { targetsIn } from "../verify/jumps.js";
import { declarationsIn } from "./locals.js";
import type { Region } from "./region.js";

const isBarredFromMethods = anyOf("casgn", "class", "module");

/** Could the node be a tie, other than a declaration or a jump? */
export function dependsOnPlace(node: Node): boolean {
  const name = node.type === "send" ? bareNameOf(node) : null;
  return name === null
    ? isBarredFromMethods(node) || node.type === "preexe"
    : name === "it" || isNumberedParameter(name);
}

/** The nodes whose meaning, or whether they are valid, depends on the method, block or loop around the region. */
function dependentsIn(root: Node | null, { body }: Region): Node[] {
  const dependents = [...targetsIn(root)].flatMap(([jump, target]) => (target === null ? jump : []));
  walk(root, {
    enter(node, ancestors) {
      if (isDef(node)) return "skip";
      const isCalled = ancestors.length > 0 && callOf(ancestors[ancestors.length - 1]) === node;
      if (isBarredFromMethods(node) ? body.isInMethod : dependsOnPlace(node) && !isCalled) dependents.push(node);
    },
  });
  return dependents;
}

/** Could a text that fails alone be right in its place? The only statement of a method may gain `rescue` clauses. */
export function mayBeMisread(region: Region, after: Node | null): boolean {
  return region.body.position.takesClauses || dependentsIn(after, region).length > 0;
}

/** Its variables are all its own. */
export function isSealed(region: Region): boolean {
  return nodesOf(region).every(isDefinition);
}

/** A local of the region's own scope is seen after it, where a temporary of a replacement could reach it too. */
export function changesTies(region: Region, before: Node | null, after: Node | null, hasTemporary: boolean): boolean {
  const edited = outermostOf(region.edits);
  const isEdited = ({ start }: Node): boolean => (lastUpTo(edited, start)?.end ?? 0) > start;
  const declaringNodes = (root: Node | null): Node[] => declarationsIn(root ? [root] : []).map(({ node }) => node);
  if (hasTemporary && declaringNodes(after).length > 0) return true;
  return [declaringNodes, dependentsIn].some((tiesIn) => {
    const old = tiesIn(before, region);
    return old.some(isEdited) || old.length !== tiesIn(after, region).length;
  });
}
