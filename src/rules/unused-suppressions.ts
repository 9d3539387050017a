// The `# rubyast:disable` comments that hold back no finding.
import { suppressionsIn, suppressorsOf } from "../codemod/migration/suppressions.js";
import type { RulePlace } from "../codemod/plan.js";
import type { ParseResult } from "../parser/result.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { didYouMean } from "../source/suggestion.js";

/**
 * `findAll` gives the findings as if the file had no such comment. `ids` are those of the rules that run. Unless these
 * `areAll` the rules, a comment may be for another.
 */
export function unusedSuppressionsIn(
  parsed: ParseResult,
  findAll: () => readonly RulePlace[],
  ids: readonly string[],
  areAll: boolean,
): Diagnostic[] {
  const suppressions = suppressionsIn(parsed);
  if (suppressions.length === 0) return [];
  const used = new Set(findAll().flatMap(suppressorsOf(suppressions, parsed)));
  return suppressions.flatMap((suppression) => {
    const { id, start, end } = suppression;
    const isKnown = id !== null && ids.includes(id);
    if (used.has(suppression) || !(areAll || isKnown || id === "")) return [];
    const message =
      id === ""
        ? "this disables nothing; write the ids of rules after it, or nothing for all of them"
        : id === null || isKnown
          ? `${id === null ? "no rule matches" : `\`${id}\` does not match`} where this disables it; remove it`
          : `this disables nothing, since no rule has the id \`${id}\`${didYouMean(id, ids)}`;
    return { severity: "error", code: "unused-disable", message, start, end };
  });
}
