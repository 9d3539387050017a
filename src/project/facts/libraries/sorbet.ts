// What Sorbet's signatures and assertions say of a value.
import { isSend, type NodeIn } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { derived, either, step, TOP, type Value } from "../facts.js";

type ValueOf = (node: Node) => Value;

export interface Signature {
  readonly parameters: ReadonlyMap<string, Value>;
  readonly returned: Value;
}

/** `body` is that of `sig { params(a: A).returns(B) }`. */
export function signatureOf(body: Node | null, valueOf: ValueOf): Signature {
  const parameters = new Map<string, Value>();
  let returned: Value = null;
  for (let call = body; call !== null && isSend(call); call = call.receiver) {
    const first = call.args.at(0);
    if (call.methodName === "returns" && first !== undefined) returned = valueOfType(first, valueOf);
    if (call.methodName !== "params" || first?.type !== "kwargs") continue;
    for (const pair of first.pairs) {
      if (pair.type === "pair" && pair.key.type === "sym")
        parameters.set(pair.key.name, valueOfType(pair.value, valueOf));
    }
  }
  return { parameters, returned };
}

/** `T.let(a, A)`, `T.cast(a, A)` and `T.must(a)`. */
export function valueOfAssertion({ methodName, args }: NodeIn<"send">, valueOf: ValueOf): Value {
  if (methodName === "must" && args.length === 1) return valueOf(args[0]);
  return (methodName === "let" || methodName === "cast") && args.length > 1 ? valueOfType(args[1], valueOf) : null;
}

function valueOfType(type: Node, valueOf: ValueOf): Value {
  const named = type.type === "index" ? type.receiver : type;
  if (named.type === "const")
    return derived("instance", isT(named.scope) ? step("member", named.name, TOP) : valueOf(named));
  if (!isSend(type) || !isT(type.receiver) || type.args.length === 0) return null;
  if (type.methodName === "class_of") return derived("instance", derived("singleton", valueOf(type.args[0])));
  const isUnion = type.methodName === "nilable" || type.methodName === "any";
  return isUnion ? either(type.args.map((member) => valueOfType(member, valueOf))) : null;
}

function isT(node: Node | null): boolean {
  return node?.type === "const" && node.name === "T";
}
