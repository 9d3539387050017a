// What `rewrite` does to each file: pattern rules, or the visitor of a module.
import { applyRules, type RewriteResult } from "../../codemod/rewrite.js";
import { CompiledRule, type Rule } from "../../codemod/rule.js";
import { Editor } from "../../edit/editor.js";
import type { SearchOptions } from "../../search/input.js";
import { withPlacedErrors } from "../modules/errors.js";
import { loadDefaultExport, moduleError } from "../modules/load.js";
import { refusingPromises, runVisitor, type VisitorFactory } from "../modules/promises.js";
import { createPrefilter } from "./query.js";

export interface Codemod {
  mayChange(bytes: Buffer): boolean;
  apply(bytes: Buffer, path: string): RewriteResult | Promise<RewriteResult>;
}

export function codemodOfRules(rules: readonly Rule[], options: SearchOptions): Codemod {
  const compiled = rules.map((rule) => new CompiledRule(rule, options));
  return {
    mayChange: createPrefilter(compiled.map(({ pattern }) => pattern)),
    apply: (bytes, path) => applyRules(bytes, compiled, { ...options, path }).result,
  };
}

function codemodOfVisitor(createVisitor: VisitorFactory<Editor>, options: SearchOptions): Codemod {
  return {
    mayChange: () => true,
    async apply(bytes, path) {
      const editor = new Editor(bytes, { ...options, path });
      const { source, diagnostics } = editor;
      if (diagnostics.length === 0) await runVisitor(createVisitor, editor);
      return {
        code: editor.apply(),
        applied: editor.edits,
        refused: [],
        overlapped: [],
        notices: [],
        diagnostics,
        source,
      };
    },
  };
}

export async function loadCodemod(path: string, options: SearchOptions): Promise<Codemod> {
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
