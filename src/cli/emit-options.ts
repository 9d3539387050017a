import type { Command } from "commander";
import type { EmitFlags } from "../parser/options.js";

const LEGACY_FLAGS = [
  ["lambda", "`->` as a call of `lambda`"],
  ["procarg0", "a block's sole parameter as `arg`"],
  ["encoding", "`__ENCODING__` as a constant"],
  ["index", "`a[1]` as a call of `[]`"],
  ["argInsideProcarg0", "`procarg0` holding a bare name"],
  ["forwardArg", "`(...)` as `forward_args`"],
  ["kwargs", "keyword arguments as `hash`"],
  ["matchPattern", "one-line matching as `in_match`"],
] as const;

type LegacyFlag = (typeof LEGACY_FLAGS)[number][0];

/** The flags that `addEmitOptions` gives a command. */
export type EmitOptions = { readonly [Key in "legacy" | `legacy${Capitalize<LegacyFlag>}`]?: boolean };

/** The flags of `ruby-parse` that choose the older shapes of the tree. */
export function addEmitOptions(command: Command): Command {
  command.optionsGroup("Tree options:").option("--legacy", "all of the following");
  for (const [flag, effect] of LEGACY_FLAGS) {
    command.option(`--legacy-${flag.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`, effect);
  }
  return command;
}

export function emitFlagsOf(options: EmitOptions): Partial<EmitFlags> {
  const given: Readonly<Record<string, unknown>> = options;
  const isLegacy = (flag: LegacyFlag): unknown => given[`legacy${flag[0].toUpperCase()}${flag.slice(1)}`];
  return Object.fromEntries(LEGACY_FLAGS.map(([flag]) => [flag, !options.legacy && !isLegacy(flag)]));
}
