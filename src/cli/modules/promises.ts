// What becomes of a promise that a user's module returns.
import type { Node } from "../../ast/nodes.js";
import type { NodeType } from "../../ast/schema/schema.js";
import { pushChildNodes, type Visit, type WalkControl } from "../../ast/walk.js";
import { isPromise } from "../../node/rules/synchronous.js";

type AsyncVisit = (...args: Parameters<Visit>) => WalkControl | PromiseLike<WalkControl>;
type AsyncVisitor = Readonly<Partial<Record<NodeType | "enter" | "leave", AsyncVisit>>>;

export type VisitorFactory<Editor> = (
  editor: Editor,
) => AsyncVisitor | undefined | PromiseLike<AsyncVisitor | undefined>;

/** Fails if nothing is left to settle the promise, where Node would end the thread as if all were done. */
export function settled<Result>(promise: PromiseLike<Result>): Promise<Result> {
  let giveUp = (): void => {};
  return new Promise<Result>((resolve, reject) => {
    giveUp = () => void setImmediate(() => reject(new Error("the module waits for a promise that never settles")));
    process.once("beforeExit", giveUp);
    promise.then(resolve, reject);
  }).finally(() => process.off("beforeExit", giveUp));
}

export async function runVisitor<Editor extends { readonly ast: Node | null }>(
  createVisitor: VisitorFactory<Editor>,
  editor: Editor,
): Promise<void> {
  const visitor = await settled(Promise.resolve(createVisitor(editor)));
  await settled(walkAwaiting(editor.ast, visitor ?? {}));
  // A promise that was dropped and has failed is reported now, before the file is written.
  await new Promise(setImmediate);
}

/** As `walk`, but a visit that returns a promise is over before the next begins. */
async function walkAwaiting(root: Node | null, visitor: AsyncVisitor): Promise<void> {
  const ancestors: Node[] = [];
  // A null stands after a node's children, where the walk leaves it.
  const pending: (Node | null)[] = root === null ? [] : [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const node = next ?? (ancestors.pop() as Node);
    let isSkipped = false;
    for (const name of next === null ? (["leave"] as const) : (["enter", node.type] as const)) {
      const answer = visitor[name]?.(node, ancestors);
      const control = isPromise(answer) ? await answer : answer;
      if (control === "stop") return;
      isSkipped ||= control === "skip";
    }
    if (next === null) continue;
    ancestors.push(node);
    pending.push(null);
    if (!isSkipped) pushChildNodes(node, pending);
  }
}
