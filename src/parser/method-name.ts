import { isError } from "../source/diagnostic.js";
import type { AnyRubyVersion } from "./options.js";
import { parse } from "./parse.js";

const PREFIX = "def ";

/** Why `def NAME; end` does not define a method of exactly that name, or null if it does. */
export function methodNameProblem(name: string, ruby?: AnyRubyVersion): string | null {
  if (name === "") return "it is empty";
  const { ast, diagnostics } = parse(`${PREFIX}${name}; end`, { ruby });
  const definition = ast?.type === "begin" ? ast.statements[0] : ast;
  if (definition?.type === "defs") return `it defines \`${definition.name}\` on an object`;
  const written = definition?.type === "def" && definition.loc.name;
  const error = diagnostics.find(isError);
  if (!written || (error?.code === "unexpected-token" && error.start <= written.start)) {
    return "it starts with neither a word nor an operator that can be defined";
  }
  if (written.start > PREFIX.length) return "something stands before the name";
  if (written.end < PREFIX.length + name.length) return `the name ends after \`${definition.name}\``;
  if (error !== undefined) return error.message;
  return name === "!@" || name === "~@" ? `it defines \`${name[0]}\`` : null;
}

/** Does `def NAME; end` define a method of exactly that name? */
export function isValidMethodName(name: string): boolean {
  return methodNameProblem(name) === null;
}
