import type { Node } from "../ast/nodes.js";
import { nodesOf } from "../ast/shape.js";
import type { Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import type { Binding, Found } from "./pattern/binding.js";

/** What a metavariable matched. */
export interface Capture extends Range {
  /** As in the source. For a method, a symbol or a parameter that `$A` names, the name alone. */
  readonly text: string;
  /** One for `$A`, any number for `$$$A`, none for a name. */
  readonly nodes: readonly Node[];
}

export interface Match extends Range {
  readonly text: string;
  /** One, unless the pattern is several statements. */
  readonly nodes: readonly Node[];
  /** By name, without the `$` or `$$$`. */
  readonly captures: Readonly<Record<string, Capture>>;
  readonly source: Source;
}

export function toMatch(found: Found, source: Source): Match {
  const { start, end } = found;
  const captures: Record<string, Capture> = {};
  for (const [name, binding] of found.bindings) captures[name] = toCapture(binding, source);
  return {
    start,
    end,
    text: source.text.slice(start, end),
    get nodes() {
      return nodesOf(found);
    },
    captures,
    source,
  };
}

function toCapture(binding: Binding, { text }: Source): Capture {
  const { start, end } = binding;
  return {
    start,
    end,
    text: binding.name ?? text.slice(start, end),
    get nodes() {
      return nodesOf(binding);
    },
  };
}
