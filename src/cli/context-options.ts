// The flags of `parse` and `check` that say what surrounds the code.
import { type Command, InvalidArgumentError } from "commander";
import type { ParseOptions } from "../parser/options.js";
import { parse } from "../parser/parse.js";

export interface ContextOptions {
  readonly line?: number;
  readonly locals?: readonly string[];
  readonly frozenStringLiteral?: boolean;
}

export function addContextOptions(command: Command): Command {
  return command
    .optionsGroup("Context options:")
    .option("--line <number>", "the number of the first line (default: 1)", readLine)
    .option("--locals <names>", "the local variables around the code, between commas; may be repeated", readLocals)
    .option("--frozen-string-literal", "the setting of code that has no such magic comment");
}

export function contextOf({ line, locals, frozenStringLiteral }: ContextOptions): ParseOptions {
  return { line, scopes: locals && [locals], frozenStringLiteral };
}

function readLine(text: string): number {
  if (!/^-?\d{1,9}$/.test(text)) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}

function readLocals(text: string, earlier: readonly string[] = []): string[] {
  const names = text
    .split(",")
    .map((name) => name.trim())
    .filter((name) => name !== "");
  const isLocalName = (name: string): boolean => parse(`${name} = 1`).ast?.children[0] === name && /^[^@$]/.test(name);
  const bad = names.find((name) => !isLocalName(name));
  if (bad !== undefined) throw new InvalidArgumentError(`\`${bad}\` cannot be the name of a local variable.`);
  return [...earlier, ...names];
}
