// What `rewrite` plans for each file: pattern rules, or the visitor of a module.
import { type Plan, resultWithoutChanges } from "../../codemod/plan.js";
import { type AnyRule, type PartialRule, warningsOf } from "../../codemod/rule.js";
import { Editor } from "../../edit/editor/editor.js";
import type { SearchOptions } from "../../search/options.js";
import { asksProject } from "../../search/questions.js";
import { withPlacedErrors } from "../modules/errors.js";
import { loadDefaultExport, moduleError } from "../modules/load.js";
import { runVisitor, type VisitorFactory } from "../modules/promises.js";
import type { Totals } from "../run/files.js";
import type { Report } from "../run/report.js";
import { type InputFile, optionsFor } from "../run/task.js";
import { refusingPromises } from "../../node/rules/synchronous.js";
import { RuleSet } from "../../rules/rule-set.js";
import { FileRules } from "../rules/file-rules.js";
import { type PatternProblem } from "./pattern-problems.js";
import { RULE_FIELDS, type RuleDefinition } from "../../rules/definition.js";
import { Source } from "../../source/source.js";
import { applyEdits } from "../../source/text-edit.js";
import { didYouMean } from "../../source/suggestion.js";

export interface Codemod {
  /** Of the rules themselves. */
  readonly warnings: readonly PatternProblem[];
  /** The rules to count by, in their order. */
  readonly ruleIds?: readonly string[];
  readonly asksProject?: boolean;
  mayChange(file: InputFile): boolean;
  plan(file: InputFile): Plan | Promise<Plan>;
  /** It sees every file, and at the end prints its notes on them all. */
  meet?(file: InputFile, report: Report): void;
  addNotes?(totals: Totals): void;
}

export interface CodemodOptions extends SearchOptions {
  /** For the rules that do not say. */
  readonly keepStyle?: boolean;
}

/** The rules of the command line or of `--load`: one pass, on every file, whatever its comments say. */
export function codemodOfRules(
  rules: readonly PartialRule[],
  options: CodemodOptions,
  isModule: boolean = false,
): Codemod {
  const { ruby, keepStyle = false } = options;
  const origin = { name: "", kind: "data" } as const;
  const unnamed = rules.map((rule) => ({ definition: { ...rule, id: "" } as RuleDefinition, origin }));
  const set = new RuleSet(unnamed, { ruby, keepStyle, singlePass: true, suppressions: false });
  const warnings = warningsOf(set.rules.flatMap(({ fixes }) => fixes));
  return { ...codemodOfFileRules(new FileRules(set, isModule), options), warnings };
}

export function codemodOfFileRules(rules: FileRules, options: SearchOptions): Codemod {
  const codemod: Codemod = {
    warnings: [],
    asksProject: rules.set.rules.some(({ definition }) => asksProject(definition)),
    mayChange: (file) => rules.mayMatch(file),
    plan: (file) => rules.plan(file, options),
  };
  return rules.hasModules ? placingErrors(codemod) : codemod;
}

function codemodOfVisitor(createVisitor: VisitorFactory<Editor>, options: SearchOptions): Codemod {
  return {
    warnings: [],
    mayChange: () => true,
    async plan(file) {
      if (file.changedLines !== undefined)
        throw new Error("the edits of a visitor are one change, so they cannot be narrowed to some lines");
      const editor = new Editor(file.bytes, optionsFor(file, options));
      const { source, diagnostics } = editor;
      if (diagnostics.length === 0) await runVisitor(createVisitor, editor);
      const unchanged = resultWithoutChanges(source, diagnostics);
      const edits = editor.textEdits();
      const changed = { ...unchanged, code: applyEdits(source.text, edits), applied: editor.edits };
      // The edits of a visitor may need each other, so they are one change.
      return {
        source,
        changes: editor.edits.slice(0, 1),
        apply: (chosen) => (chosen.length > 0 ? { result: changed, edits } : { result: unchanged, edits: [] }),
      };
    },
  };
}

export async function loadCodemod(path: string, options: CodemodOptions): Promise<Codemod> {
  const exported = await loadDefaultExport(path);
  if (typeof exported === "function")
    return placingErrors(codemodOfVisitor(exported as VisitorFactory<Editor>, options));
  const rules: unknown[] = [exported].flat();
  if (rules.length > 0 && rules.every(isRule)) {
    const codemod = codemodOfRules(rules.map(refusingPromises), options, true);
    return { ...codemod, warnings: [...unreadKeysOf(rules), ...codemod.warnings] };
  }
  throw moduleError(
    path,
    "the default export must be `{ pattern, replacement }`, an array of such rules, or a function of an editor",
  );
}

/** A condition that is not read would let the rule change more than its author meant. */
function unreadKeysOf(rules: readonly AnyRule[]): PatternProblem[] {
  const known = Object.keys(RULE_FIELDS);
  return [...new Set(rules.flatMap((rule) => Object.keys(rule)))].flatMap((key) => {
    const needsRuleFile = key === "files" || key === "ignore" || key === "query";
    if (known.includes(key) && !needsRuleFile) return [];
    const message = `--load does not read this key of a rule${needsRuleFile ? "; --rules does" : didYouMean(key, known)}`;
    const diagnostic = { severity: "warning", code: "unknown-key", message, start: 0, end: key.length } as const;
    return { source: new Source(key, "key"), diagnostic };
  });
}

function placingErrors(codemod: Codemod): Codemod {
  return { ...codemod, plan: (file) => withPlacedErrors(() => codemod.plan(file)) };
}

function isRule(value: unknown): value is AnyRule {
  const { pattern, node, replacement, ensure } = (value ?? {}) as Record<string, unknown>;
  const patterns = [pattern ?? node].flat();
  const isQuery = patterns.length > 0 && patterns.every((text) => typeof text === "string");
  if (ensure !== undefined && replacement === undefined) return isQuery || (pattern ?? node) === undefined;
  return isQuery && (typeof replacement === "string" || typeof replacement === "function");
}
