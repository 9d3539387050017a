// Without `keepStyle`, a rule gives the text that the first release gave, but for the faults that are corrected.
import { loadRelease } from "../release.js";
import { firstDifferentLine, RULES, selectedGemFiles } from "../rules.js";

export const description = "rules that do not keep the style write what the first release wrote";

const DIRECTIVE = /#\s*(?:(?:rubocop|standard|steep)\s*:|:(?:nodoc|nocov):)/;

export async function run({ library, options, tally }) {
  const released = await loadRelease();
  const corrections = new Map();
  for await (const { file, bytes } of selectedGemFiles(options)) {
    for (const { rule } of RULES.filter(({ needs }) => bytes.includes(needs))) {
      const [before, now] = [released, library].map(({ rewrite }) => rewrite(bytes, rule));
      if (before.applied.length + now.applied.length === 0) continue;
      const kinds = before.code === now.code ? [] : correctionsIn(before, now);
      // With the corrected matches left out, the two must agree again.
      const corrected = new Set(kinds.map(({ start }) => start));
      const rest = { ...rule, where: (match) => !corrected.has(match.start) && (rule.where?.(match) ?? true) };
      const [expected, actual] =
        kinds.length === 0 ? [before, now] : [released, library].map(({ rewrite }) => rewrite(bytes, rest));
      tally.record("released-text", `${file} ${rule.pattern}`, firstDifferentLine(expected.code, actual.code));
      for (const { kind } of kinds) corrections.set(kind, (corrections.get(kind) ?? 0) + 1);
    }
  }
  console.log("Matches that a correction bears on, in the files that differ:");
  console.table(Object.fromEntries(corrections));
}

/** The matches that the release missed or wrote wrongly, by the kinds that the changelog names. */
function correctionsIn(before, now) {
  const { text } = now.source;
  const refusals = new Map(now.refused.map(({ start, reason }) => [start, reason.replace(/`.*?`|\d+/g, "…")]));
  const matched = new Set(
    [...now.applied, ...now.refused, ...now.overlapped].map(({ start, end }) => `${start} ${end}`),
  );
  const seen = new Set(
    [...before.applied, ...before.refused, ...before.overlapped].map(({ start, end }) => `${start} ${end}`),
  );
  const missed = now.applied
    .filter(({ start, end }) => !seen.has(`${start} ${end}`) && /^\s*(?:rescue|ensure)\b/m.test(text.slice(start, end)))
    .map(({ start }) => ({ start, kind: "statements match in a body that has `rescue` or `ensure`" }));
  const changed = before.applied.flatMap(({ start, end }) => {
    if (refusals.has(start)) return { start, kind: `refused: ${refusals.get(start)}` };
    if (!matched.has(`${start} ${end}`)) return { start, kind: "a target is no read" };
    return DIRECTIVE.test(text.slice(start, now.source.lineEnd(end)))
      ? { start, kind: "a directive stays with its code" }
      : [];
  });
  return [...missed, ...changed];
}
