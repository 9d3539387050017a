// Loads a user's JavaScript module.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { printable } from "../../source/printable.js";
import { describeError, errorCode } from "../../node/system-errors.js";
import { UsageError } from "../exit.js";
import { host } from "../host.js";
import { isRubyFile } from "../../node/files/ruby-files.js";
import { withPlace } from "./errors.js";
import { settled } from "./promises.js";

const NO_JAVASCRIPT =
  /^ERR_(?:UNKNOWN_FILE_EXTENSION|UNSUPPORTED_DIR_IMPORT|IMPORT_ASSERTION_TYPE_MISSING|IMPORT_ATTRIBUTE_MISSING)$/;
const MODULE_SYNTAX = /^(?:Cannot use import statement outside a module|Unexpected token 'export')/;

export function moduleError(path: string, problem: string): UsageError {
  return new UsageError(`${printable(path)}: ${problem}`);
}

/** The default export. Throws a `UsageError`. */
export async function loadDefaultExport(path: string): Promise<unknown> {
  if (!existsSync(path)) throw moduleError(path, "no such file");
  // Loaded late, since the parts of Node that they need would slow the start of every `rewrite`.
  const { prepareThread } = await import("./thread.js");
  const { canRedirectImports } = await import("./library.js");
  prepareThread();
  try {
    const exported = defaultOf(await settled(host().importModule(pathToFileURL(resolve(path)).href)));
    // The default export of CommonJS is all of `exports`, where compilers put the module's own.
    return await settled(Promise.resolve(defaultOf(exported) ?? exported));
  } catch (error) {
    throw moduleError(path, adviceOn(error, path, canRedirectImports) ?? describeError(withPlace(error)));
  }
}

function defaultOf(exports: unknown): unknown {
  return (exports as { default?: unknown } | null | undefined)?.default;
}

function adviceOn(error: unknown, path: string, canRedirectImports: boolean): string | null {
  const message = error instanceof Error ? error.message : "";
  const node = `Node ${process.versions.node}`;
  if (isRubyFile(path))
    return "this is Ruby; --load takes a JavaScript module of rules, and the Ruby files come after it";
  if (/^Unknown file extension "\.[cm]?ts"/.test(message)) {
    return `${node} cannot load TypeScript; use Node 22.18 or later, or compile it to a .mjs file`;
  }
  if (NO_JAVASCRIPT.test(errorCode(error)) && !/\.[cm]?[jt]s$/.test(path)) {
    return "a module of rules is a JavaScript file, such as rules.mjs";
  }
  if (MODULE_SYNTAX.test(message)) {
    return `${describeError(withPlace(error))}; a file with \`import\` or \`export\` must end in .mjs, or .mts for TypeScript`;
  }
  if (!canRedirectImports && message.startsWith("Cannot find package 'rubyast'")) {
    return `${node} finds "rubyast" only where it is installed; use Node 20.6 or later`;
  }
  // Node gives such a file a `require` of its own, which cannot be redirected.
  if (message.startsWith("Cannot find module 'rubyast'") && /\.c?ts$/.test(path)) {
    return `${node} finds "rubyast" from TypeScript only by \`import\`; use that, in a .mts file`;
  }
  return null;
}
