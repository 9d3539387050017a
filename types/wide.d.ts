// The library with the types of 0.1.0, in which a field holds any node and a diagnostic has any code.
import type { Node } from "../dist/types/index.js";

declare module "../dist/types/ast/node.js" {
  interface UncheckedNodes {
    readonly wide: Node;
  }
}

declare module "../dist/types/source/support/wide-types.js" {
  interface WideTypes {
    readonly isChosen: true;
  }
}

export * from "../dist/types/index.js";
