// A namespace that held only what moves is not left behind as an empty `module`.
import type { Node } from "../../../ast/nodes.js";
import { statementsIn } from "../../../ast/spelling.js";
import type { Mention, Project } from "../../../project/types.js";
import type { TextEdit } from "../../../source/text-edit.js";
import { type FileEdit, textOf } from "../../refactoring.js";
import { isWithin, type Moving, namespacesAround, partsOf } from "../moving.js";
import type { Lines } from "./lines.js";
import { fullNameOf, type Site } from "./sites.js";

/** Of one around the old name: it defines nothing else, and is named only on the way to that. */
export function isAbandoned(project: Project, { from, to }: Moving, namespace: string): boolean {
  const rest = `${from.slice(namespace.length)}::`;
  const leadsOn = ({ path, end }: Mention): boolean =>
    rest.startsWith(`${/^(?:::\w+)+/.exec(textOf(project, path).slice(end, end + rest.length))?.[0]}::`);
  const isUsed = (mention: Mention): boolean =>
    mention.constant === namespace && mention.role === "reference" && !leadsOn(mention);
  const isOther = (fullName: string): boolean => {
    const holder = fullName.replace(/[.#].*/, "");
    return isWithin(holder, namespace) && !isWithin(holder, from) && !isWithin(from, fullName);
  };
  return (
    !isWithin(to, namespace) &&
    !project.mentionsOf(partsOf(namespace).at(-1) as string).some(isUsed) &&
    !project.definitions().some(({ fullName }) => isOther(fullName))
  );
}

/** Takes out the `module Shop; end` of such namespaces right above a `class Shop::Bill`. */
export function declarationsLeft(
  project: Project,
  moving: Moving,
  { path, lines, site }: { readonly path: string; readonly lines: Lines; readonly site: Site },
): TextEdit[] {
  const isLeft = (node: Node): boolean => {
    const isEmpty = node.type === "module" && node.body === null && lines.hasOwnLines(node);
    const namespace = (isEmpty && fullNameOf(project, path, node)) || "";
    return namespacesAround(moving.from).includes(namespace) && isAbandoned(project, moving, namespace);
  };
  const statements = statementsIn(site.ancestors.at(-1) ?? null);
  const above = statements.slice(0, Math.max(0, statements.indexOf(site.node)));
  const first = above.at(above.findLastIndex((node) => !isLeft(node)) + 1);
  const range = first && { start: lines.topOf(first), end: lines.topOf(site.node) };
  return range === undefined || lines.commentsIn(range).length > 0 ? [] : [{ ...range, text: "" }];
}

/** Takes out the last of `nodes`, with the modules that it is all of. Null if a comment or the whole file would go too. */
export function removalWithBodies(path: string, lines: Lines, nodes: readonly Node[]): FileEdit | null {
  const depth = nodes.findLastIndex((node, index) => index < nodes.length - 1 && node.type !== "module");
  const range = statementsIn(nodes[depth] ?? null).length > 1 ? lines.removalOf(nodes[depth + 1], nodes[depth]) : null;
  return range === null || lines.commentsIn(range).length > 0 ? null : { ...range, path, text: "" };
}
