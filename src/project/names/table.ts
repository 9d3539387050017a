// The table of names: which symbols and strings define or name a method, a constant or a variable.
import { anyOf, type NodeIn } from "../../ast/groups.js";
import { SENDERS } from "../../ast/method-names.js";
import { type Node, SymNode } from "../../ast/nodes.js";
import { updated } from "../../ast/update.js";
import { spanStart } from "../../source/range.js";
import { once } from "../../source/support/once.js";
import { CompiledRow } from "./compiled-row.js";
import { RAILS_ROWS } from "./rails.js";
import type { Named, NameRow } from "./row.js";
import { RUBY_ROWS } from "./ruby.js";
import { TESTING_ROWS } from "./testing.js";

type LazyRow = () => CompiledRow;

interface Dispatch {
  readonly byMethod: ReadonlyMap<string, readonly LazyRow[]>;
  readonly takers: ReadonlySet<string>;
  /** The rows for `be_*` and its like. */
  readonly byPrefix: readonly (readonly [prefix: string, row: LazyRow])[];
}

const NONE: readonly Named[] = [];
const POSITIONAL_NAME = /(?:^|, )\$+N(?:$|,)/;
const mayHoldName = anyOf("sym", "str", "array", "splat", "kwargs", "hash");

export class NameTable {
  private readonly dispatch: () => Dispatch;

  /** `rows` are added to those that are built in. A row is compiled when a call first needs it. */
  constructor(rows: readonly NameRow[] = []) {
    this.dispatch = once(() => dispatchOf([...RUBY_ROWS, ...RAILS_ROWS, ...TESTING_ROWS, ...rows]));
  }

  /** `ancestors` run from the root to the parent of the call. */
  namesIn(call: NodeIn<"send">, ancestors: readonly Node[]): readonly Named[] {
    const { byMethod, byPrefix } = this.dispatch();
    const { methodName, receiver, args, selectorSpan } = call;
    let names: Named[] | null = null;
    if (receiver === null && selectorSpan !== null) {
      for (const [prefix, row] of byPrefix) {
        if (!methodName.startsWith(prefix) || byMethod.has(methodName)) continue;
        const start = spanStart(selectorSpan);
        const rest = {
          text: methodName.slice(prefix.length),
          start: start + prefix.length,
          end: start + methodName.length,
        };
        row().addNames((names ??= []), call, ancestors, rest);
      }
    }
    const rows = byMethod.get(methodName);
    if (rows === undefined || !(args.some(mayHoldName) || receiver?.type === "str")) return names ?? NONE;
    names ??= [];
    for (const row of rows) row().addNames(names, call, ancestors, null);
    // In `send(:define_method, :a)`, the `:a` is the first argument of `define_method`.
    const [first] = args;
    if (first?.type === "sym" && SENDERS.includes(methodName))
      names.push(
        ...this.namesIn(updated(call, { methodName: first.name, args: args.slice(1) }), []).filter(
          ({ start }) => start > first.end,
        ),
      );
    return names;
  }

  /** Those that a symbol would spell in the place of an argument. They start at the end of the call. */
  namesIfSymbol(call: NodeIn<"send">, index: number, text: string, ancestors: readonly Node[] = []): Named[] {
    // It stands where no other argument can, which tells its names from theirs.
    const symbol = new SymNode(call.end, call.end + text.length, text);
    const names = this.namesIn(updated(call, { args: call.args.with(index, symbol) }), ancestors);
    return names.filter(({ start }) => start === symbol.start);
  }

  /** Has it a row in which any argument at some position is a name? */
  takesAnyName(method: string): boolean {
    return this.dispatch().takers.has(method);
  }
}

export const BUILT_IN_NAMES = new NameTable();

function dispatchOf(rows: readonly NameRow[]): Dispatch {
  const byMethod = new Map<string, LazyRow[]>();
  const byPrefix: [string, LazyRow][] = [];
  const takers = new Set<string>();
  for (const row of rows) {
    const compiled = once(() => new CompiledRow(row));
    const isTaker = row.kind !== "constant" && [row.args ?? "$N"].flat().some((args) => POSITIONAL_NAME.test(args));
    for (const method of row.calls.match(/\S+/g) ?? []) {
      if (isTaker) takers.add(method);
      if (method.length > 1 && method.endsWith("*")) byPrefix.push([method.slice(0, -1), compiled]);
      else byMethod.set(method, [...(byMethod.get(method) ?? []), compiled]);
    }
  }
  return { byMethod, takers, byPrefix };
}
