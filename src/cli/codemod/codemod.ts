// What `rewrite` does to each file: pattern rules, or the visitor of a module.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { existsSync } from "node:fs";
import { type Visitor, walk } from "../../ast/walk.js";
import { applyRules, type RewriteResult } from "../../codemod/rewrite.js";
import { CompiledRule, type Rule } from "../../codemod/rule.js";
import { Editor } from "../../edit/editor.js";
import type { SearchOptions } from "../../search/input.js";
import { printable } from "../../source/printable.js";
import { describeError, UsageError } from "../exit.js";
import { host } from "../host.js";
import { createPrefilter } from "./query.js";

export interface Codemod {
  mayChange(bytes: Buffer): boolean;
  apply(bytes: Buffer, path: string): RewriteResult;
}

type VisitorFactory = (editor: Editor) => Visitor | undefined;

export function codemodOfRules(rules: readonly Rule[], options: SearchOptions): Codemod {
  const compiled = rules.map((rule) => new CompiledRule(rule, options));
  return {
    mayChange: createPrefilter(compiled.map(({ pattern }) => pattern)),
    apply: (bytes, path) => applyRules(bytes, compiled, { ...options, path }).result,
  };
}

function codemodOfVisitor(createVisitor: VisitorFactory, options: SearchOptions): Codemod {
  return {
    mayChange: () => true,
    apply(bytes, path) {
      const editor = new Editor(bytes, { ...options, path });
      const { source, diagnostics } = editor;
      if (diagnostics.length === 0) walk(editor.ast, createVisitor(editor) ?? {});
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
  const fail = (problem: string): never => {
    throw new UsageError(`${printable(path)}: ${problem}`);
  };
  if (!existsSync(path)) fail("no such file");
  const loaded = await host()
    .importModule(pathToFileURL(resolve(path)).href)
    .catch((error: unknown) => fail(describeError(error)));
  const exported = (loaded as { default?: unknown }).default;
  if (typeof exported === "function") return codemodOfVisitor(exported as VisitorFactory, options);
  const rules: unknown[] = [exported].flat();
  if (rules.length > 0 && rules.every(isRule)) return codemodOfRules(rules, options);
  return fail(
    "the default export must be `{ pattern, replacement }`, an array of such rules, or a function of an editor",
  );
}

function isRule(value: unknown): value is Rule {
  const { pattern, replacement } = (value ?? {}) as Partial<Rule>;
  return typeof pattern === "string" && (typeof replacement === "string" || typeof replacement === "function");
}
