import { type NodeType, parse, s, toSexp, unparse } from "rubyast";

const { ast } = parse("user.greet", { ruby: "3.3" });
const methodName: string = ast?.type === "send" ? ast.methodName : "";

export function misuse(): void {
  // @ts-expect-error -- this compiles only if the types are missing
  parse("", { ruby: "1.8" });
}

// @ts-expect-error -- a `switch` over every type of Ruby must stay complete
export const unasked: NodeType = "erb_text";

// Only iconv-lite has this code page.
const greek = Uint8Array.of(0x22, 0x97, 0x22);

const sum = s("send", s("int", 1), "+", s("int", 2));
console.log(JSON.stringify([methodName, unparse(sum), toSexp(parse(greek, { encoding: "IBM737" }).ast)]));
