import { isMarkup } from "../ast/groups.js";
import { MalformedNode } from "../ast/build.js";
import type { Node } from "../ast/nodes.js";
import type { Traversals } from "../ast/traversal.js";
import { walk } from "../ast/walk.js";
import { printable } from "../source/printable.js";
import { isFinalOverflow } from "../source/support/stack.js";

/** The tree is one that no Ruby source, in the version asked for, can express. */
export class UnparseError extends Error {
  override readonly name = "UnparseError";

  /** @internal */
  constructor(
    message: string,
    /** The node that cannot be printed. */
    readonly node: Node,
    /** The indexes into `children` that lead from the root to `node`. */
    readonly path: readonly number[],
  ) {
    super(message);
  }
}

/** What the printing functions throw. They keep no path, which is looked up only once something has failed. */
class Refusal extends Error {
  constructor(
    readonly node: Node,
    problem: string,
  ) {
    super(problem);
  }
}

export function refuse(node: Node, problem: string): never {
  throw new Refusal(node, problem);
}

export function refuseMisplaced(node: Node, place: string): never {
  if (isMarkup(node)) refuse(node, "the markup of a template cannot be unparsed; `reprint` keeps what its source has");
  refuse(node, `\`${node.type}\` cannot be ${place}`);
}

/** What `s` made of unfit children, or an object that only looks like a node. */
export function lacksFields(node: Node): boolean {
  if ((node as Traversals).pushNodes !== undefined) return false;
  return node instanceof MalformedNode || Object.getPrototypeOf(node) === Object.prototype;
}

/** The error to show for what printing `root` threw. */
export function explainFailure(root: Node, failure: unknown): unknown {
  // A node without fields can cause any failure before its own turn comes.
  const malformed = findLineage(root, lacksFields);
  if (malformed !== null) {
    const node = malformed.at(-1);
    return errorAt(
      malformed,
      node instanceof MalformedNode ? node.problem : "a plain object is no node: build it with `s`",
    );
  }
  if (failure instanceof Refusal) {
    return errorAt(findLineage(root, (node) => node === failure.node) ?? [root], failure.message);
  }
  if (isFinalOverflow(failure) || failure instanceof RangeError) {
    return errorAt([root], "the tree is nested too deeply or is too large to print");
  }
  return failure;
}

/** From the root down to the first node that passes the test. */
function findLineage(root: Node, test: (node: Node) => boolean): Node[] | null {
  let lineage: Node[] | null = null;
  walk(root, {
    enter(node, ancestors) {
      if (!test(node)) return;
      lineage = ancestors.concat(node);
      return "stop";
    },
  });
  return lineage;
}

const STEPS_SHOWN = 12;

function errorAt(lineage: readonly Node[], problem: string): UnparseError {
  const path = lineage.slice(1).map((node, index) => lineage[index].children.indexOf(node));
  const steps = lineage.map(({ type }, index) => (index < path.length ? `${type}[${path[index]}]` : type));
  const shown = steps.length > STEPS_SHOWN ? ["…", ...steps.slice(-STEPS_SHOWN)] : steps;
  return new UnparseError(printable(`${problem} (at ${shown.join(" > ")})`), lineage[lineage.length - 1], path);
}
