// `# rubyast:disable a, b` at the end of a line excuses the matches that start or end on it. With no id, all of them.
import type { ParseResult } from "../../parser/result.js";
import { once } from "../../source/support/once.js";
import type { RulePlace } from "../plan.js";

export const RULE_ID = /[A-Za-z0-9](?:[\w./-]*\w)?/;

const DIRECTIVE = new RegExp(
  String.raw`#\s*rubyast\s*:\s*disable(?![\w-])[ \t]*(${RULE_ID.source}(?:[ \t]*,[ \t]*${RULE_ID.source})*)?`,
);

export function excusesIn(parsed: ParseResult): (place: RulePlace) => boolean {
  const { source } = parsed;
  const idsByLine = once(() => {
    const lines = new Map<number, readonly string[]>();
    for (const { text, start } of source.text.includes("rubyast") ? parsed.comments : []) {
      const directive = DIRECTIVE.exec(text);
      if (directive !== null) lines.set(source.lineStart(start), directive[1]?.split(/\s*,\s*/) ?? []);
    }
    return lines;
  });
  return ({ start, end, rule = "" }) =>
    idsByLine().size > 0 &&
    [start, end].some((offset) => {
      const ids = idsByLine().get(source.lineStart(offset));
      return ids !== undefined && (ids.length === 0 || ids.includes(rule));
    });
}
