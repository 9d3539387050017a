// The class or module that takes a statement for a match.
import { isBlock, isSend, type NodeIn } from "../../ast/groups.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { constantPathOf } from "../../ast/spelling.js";
import type { Meanings } from "../../search/meanings.js";
import { CONSTANT_SPELLING } from "../../search/questions.js";

export type ClassOrModule = NodeOf<"class" | "module">;
export type Host = ClassOrModule | NodeIn<"block">;

/** The calls whose block is the body of a new class or module. */
const CLASS_MAKERS = /^(?:::)?(?:(?:Class|Module|Struct)\.new|Data\.define)$/;
/** An example group is a class too, and those inside it inherit from it. */
const GROUP_MAKERS = /^(?:::)?(?:RSpec)?\.(?:describe|feature|shared_examples|shared_examples_for|shared_context)$/;

export function isClassOrModule(node: Node): node is ClassOrModule {
  return node.type === "class" || node.type === "module";
}

function isMadeBy(makers: RegExp, node: Node): node is NodeIn<"block"> {
  if (!isBlock(node) || !isSend(node.call) || node.body === null) return false;
  const { receiver, methodName } = node.call;
  return makers.test(`${receiver === null ? "" : constantPathOf(receiver)}.${methodName}`);
}

/** `path` runs from the root to the match. It is the nearest class, or the outermost example group inside that. */
export function hostOn(path: readonly Node[]): Host | null {
  const index = path.findLastIndex((node) => isClassOrModule(node) || isMadeBy(CLASS_MAKERS, node));
  return (
    path.slice(index + 1).find((node) => isMadeBy(GROUP_MAKERS, node)) ?? (path[index] as Host | undefined) ?? null
  );
}

/** An offset in its head, by which it is found again in a changed text. */
export function landmarkOf(host: Host): number {
  return isClassOrModule(host) ? host.name.end - 1 : host.call.start;
}

/** Is the statement an `include` of modules that the last class or module of the `path` has already? */
export function isInherited(statement: Node, path: readonly Node[], meanings: () => Meanings): boolean {
  if (statement.type !== "send" || statement.receiver !== null || statement.methodName !== "include") return false;
  const namespaces = path.filter(isClassOrModule);
  const [host, scopes] = [namespaces[namespaces.length - 1], namespaces.map(({ name }) => constantPathOf(name))];
  return statement.args.every((argument) => {
    const name = constantPathOf(argument);
    const spellings = scopes.map((_, index) => [...scopes.slice(0, index + 1), name].join("::"));
    const own = spellings.findLast(
      (spelling) => CONSTANT_SPELLING.test(spelling) && meanings().isOwnConstant(host, spelling),
    );
    return name !== null && meanings().descends(host.name, own ?? name);
  });
}
