// What `rewrite` does to each file: pattern rules, or the visitor of a module.
import { type Application, applyRules } from "../../codemod/rewrite.js";
import { CompiledRule, type Rule } from "../../codemod/rule.js";
import { Editor } from "../../edit/editor.js";
import type { SearchOptions } from "../../search/input.js";
import { withPlacedErrors } from "../modules/errors.js";
import { loadDefaultExport, moduleError } from "../modules/load.js";
import { refusingPromises, runVisitor, type VisitorFactory } from "../modules/promises.js";
import { createPrefilter } from "./query.js";

export interface Codemod {
  mayChange(bytes: Buffer): boolean;
  apply(bytes: Buffer, path: string): Application | Promise<Application>;
}

export interface CodemodOptions extends SearchOptions {
  /** For the rules that do not say. */
  readonly keepStyle?: boolean;
}

export function codemodOfRules(rules: readonly Rule[], options: CodemodOptions): Codemod {
  const compiled = rules.map(
    (rule) => new CompiledRule({ ...rule, keepStyle: rule.keepStyle ?? options.keepStyle }, options),
  );
  return {
    mayChange: createPrefilter(compiled.map(({ pattern }) => pattern)),
    apply: (bytes, path) => applyRules(bytes, compiled, { ...options, path }),
  };
}

function codemodOfVisitor(createVisitor: VisitorFactory<Editor>, options: SearchOptions): Codemod {
  return {
    mayChange: () => true,
    async apply(bytes, path) {
      const editor = new Editor(bytes, { ...options, path });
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

function placingErrors({ mayChange, apply }: Codemod): Codemod {
  return { mayChange, apply: (bytes, path) => withPlacedErrors(() => apply(bytes, path)) };
}

function isRule(value: unknown): value is Rule {
  const { pattern, replacement } = (value ?? {}) as Partial<Rule>;
  return typeof pattern === "string" && (typeof replacement === "string" || typeof replacement === "function");
}
