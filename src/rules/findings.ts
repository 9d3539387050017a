// The matches of rules as diagnostics.
import type { Finding } from "../codemod/migration/findings.js";
import type { Plan } from "../codemod/plan.js";
import type { Match } from "../search/match.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { startingIn } from "../source/support/bisect.js";
import type { TextEdit } from "../source/text-edit.js";
import { filledTemplate } from "./capture-template.js";
import type { LoadedRule } from "./compile.js";
import type { RuleDefinition } from "./definition.js";

/** A match of a rule. Its `code` is the rule's id too. */
export interface RuleFinding extends Diagnostic {
  readonly rule: string;
  readonly match: Match;
  /** The verified edits that mend this alone, or null if the rule cannot. */
  fix(): readonly TextEdit[] | null;
}

const LONGEST_CAPTURE = 60;

export function findingOf(
  { rule: { id, definition, fixes }, match }: Finding<LoadedRule>,
  plan: () => Plan,
): RuleFinding {
  const { start, end } = match;
  const fix = (): readonly TextEdit[] | null => {
    if (fixes.length === 0) return null;
    const change = startingIn(plan().changes, { start, end: start + 1 }).find(
      (place) => place.rule === id && place.end === end,
    );
    const edits = change === undefined ? [] : plan().apply([change]).edits;
    return edits.length === 0 ? null : edits;
  };
  const message = filledTemplate(messageOf(definition), match, abridged);
  return { severity: definition.severity ?? "error", code: id, rule: id, message, start, end, match, fix };
}

/** With its captures still to be filled in. */
export function messageOf({ id, message, replacement, ensure }: RuleDefinition): string {
  if (message !== undefined) return message.trim().replace(/\s*\n\s*/g, " ");
  if (replacement === undefined && ensure !== undefined)
    return `add ${[ensure]
      .flat()
      .map((code) => `\`${code.trim().replace(/\s*\n\s*/g, "; ")}\``)
      .join(" and ")}`;
  if (typeof replacement !== "string") return `this matches the rule \`${id}\``;
  return replacement.trim() === "" ? "remove this" : `write \`${replacement.trim().replace(/\s*\n\s*/g, "; ")}\``;
}

/** A message is one line. */
function abridged(text: string): string {
  const line = text.replace(/\s*\n\s*/g, " ");
  return line.length > LONGEST_CAPTURE ? `${[...line].slice(0, LONGEST_CAPTURE).join("")}...` : line;
}
