// The methods that pass their keywords on unread, as `def self.call(**options) = new(**options).call` does.
import { isDef, isNamedParameter, type NodeIn } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { walk } from "../../../ast/walk.js";

/** The method around a call with these arguments, if its callers' `keyword` gets to that call and nowhere else. */
export function forwarderIn(ancestors: readonly Node[], args: readonly Node[], keyword: string): NodeIn<"def"> | null {
  const method = ancestors.findLast(isDef);
  const parameters = method?.params.type === "args" ? method.params.params : [];
  const isKeyword = (node: Node): boolean =>
    (node.type === "kwarg" || node.type === "kwoptarg") && node.name === keyword;
  if (method === undefined || parameters.some(isKeyword)) return null;
  const rest = ["kwrestarg", "forward_arg", "restarg"]
    .flatMap((type) => parameters.filter((one) => one.type === type))
    .at(0);
  if (rest === undefined) return null;
  const name = isNamedParameter(rest) ? rest.name : null;
  const isRest = (node: Node): boolean =>
    name === null
      ? node.type.startsWith("forwarded_")
      : (node.type === "lvar" || node.type === "lvasgn") && node.name === name;
  const passed = args.flatMap((arg) => (arg.type === "kwargs" ? arg.pairs : arg));
  const spread = passed.map((arg) =>
    arg.type === "splat" || arg.type === "kwsplat" ? arg.value : arg.type === "lvar" ? null : arg,
  );
  let isReadElsewhere = false;
  walk(method.body, {
    enter: (node) => void (isReadElsewhere ||= node.type === "zsuper" || (isRest(node) && !spread.includes(node))),
  });
  return !isReadElsewhere && spread.some((node) => node !== null && isRest(node)) ? method : null;
}
