// What `rewrite` does to each file: pattern rules, or the visitor of a module.
import { type Application, applyRules } from "../../codemod/rewrite.js";
import { type AnyRule, compileRule, warningsOf } from "../../codemod/rule.js";
import { Editor } from "../../edit/editor.js";
import type { SearchOptions } from "../../search/input.js";
import { withPlacedErrors } from "../modules/errors.js";
import { loadDefaultExport, moduleError } from "../modules/load.js";
import { refusingPromises, runVisitor, type VisitorFactory } from "../modules/promises.js";
import type { InputFile } from "../run/task.js";
import { createPrefilter, type PatternProblem } from "./query.js";

export interface Codemod {
  /** Of the rules themselves. */
  readonly warnings: readonly PatternProblem[];
  mayChange(bytes: Buffer): boolean;
  apply(file: InputFile): Application | Promise<Application>;
}

export interface CodemodOptions extends SearchOptions {
  /** For the rules that do not say. */
  readonly keepStyle?: boolean;
}

export function codemodOfRules(rules: readonly AnyRule[], options: CodemodOptions): Codemod {
  const compiled = rules.flatMap((rule) =>
    compileRule({ ...rule, keepStyle: rule.keepStyle ?? options.keepStyle }, options),
  );
  return {
    warnings: warningsOf(compiled),
    mayChange: createPrefilter(compiled.map(({ finder }) => finder)),
    apply: ({ bytes, path, template }) => applyRules(bytes, compiled, { ...options, path, template }),
  };
}

function codemodOfVisitor(createVisitor: VisitorFactory<Editor>, options: SearchOptions): Codemod {
  return {
    warnings: [],
    mayChange: () => true,
    async apply({ bytes, path, template }) {
      const editor = new Editor(bytes, { ...options, path, template });
      const { source, diagnostics } = editor;
      if (diagnostics.length === 0) await runVisitor(createVisitor, editor);
      const changes = { code: editor.apply(), applied: editor.edits, refused: [], overlapped: [], notices: [] };
      return { result: { ...changes, diagnostics, source }, losesStyle: () => false };
    },
  };
}

export async function loadCodemod(path: string, options: CodemodOptions): Promise<Codemod> {
  const exported = await loadDefaultExport(path);
  if (typeof exported === "function")
    return placingErrors(codemodOfVisitor(exported as VisitorFactory<Editor>, options));
  const rules: unknown[] = [exported].flat();
  if (rules.length > 0 && rules.every(isRule))
    return placingErrors(codemodOfRules(rules.map(refusingPromises), options));
  throw moduleError(
    path,
    "the default export must be `{ pattern, replacement }`, an array of such rules, or a function of an editor",
  );
}

function placingErrors(codemod: Codemod): Codemod {
  return { ...codemod, apply: (file) => withPlacedErrors(() => codemod.apply(file)) };
}

function isRule(value: unknown): value is AnyRule {
  const { pattern, node, replacement } = (value ?? {}) as Record<string, unknown>;
  const patterns = [pattern ?? node].flat();
  const isQuery = patterns.length > 0 && patterns.every((text) => typeof text === "string");
  return isQuery && (typeof replacement === "string" || typeof replacement === "function");
}
