// `find --explain`: how a query was read.
import { walk } from "../../ast/walk.js";
import { toSexp } from "../../formats/sexp/writer.js";
import type { Finder } from "../../search/finder.js";
import { Pattern } from "../../search/pattern/pattern.js";
import { type Hole, holeText } from "../../search/pattern/snippet.js";
import type { CompiledQuery } from "../../search/query.js";
import { type AnyPattern, sourceOf } from "../../search/selector.js";

export function explanationOf({ finders }: CompiledQuery): string {
  const { constraints } = finders[0].conditions;
  const patterns = finders.map((finder) => entry("pattern", finder.pattern) + needsOf(finder));
  const others = constraints.flatMap(({ relation, readings }) => readings.map((reading) => entry(relation, reading)));
  return [...patterns, ...others].join("\n");
}

function entry(key: string, pattern: AnyPattern): string {
  const lines =
    pattern instanceof Pattern
      ? [...treeOf(pattern), ...[...pattern.captures.values()].map(describe)]
      : [
          "a node pattern, for the tree that `parse --rubocop` prints",
          ...pattern.captures.map(
            ({ isSequence }, index) => `$${index + 1}: ${isSequence ? "any number of children" : "one child"}`,
          ),
        ];
  return `${key}: ${sourceOf(pattern).text.trim()}\n${lines.map((line) => `  ${line}\n`).join("")}`;
}

/** A metavariable parses as a call or a local, and is shown as it was written. */
function treeOf(pattern: Pattern): string[] {
  return pattern.statements.nodes.flatMap((statement) => {
    let text = toSexp(statement);
    walk(statement, {
      enter(node) {
        const hole = pattern.holeOf(node);
        if (hole !== null) text = text.replaceAll(toSexp(node), () => holeText(hole));
      },
    });
    return text.split("\n");
  });
}

function describe(hole: Hole): string {
  const { isName, isSequence, list } = hole;
  const sequence = list === null ? "any receiver, or none" : `any number of ${list.role}`;
  return `${holeText(hole)}: ${isName ? "a name" : isSequence ? sequence : "one node"}`;
}

function needsOf({ textsOfFile }: Finder): string {
  const texts = [...new Set(textsOfFile)].map((text) => `\`${text}\``);
  return texts.length === 0 ? "" : `  only in files that have ${texts.join(" and ")}\n`;
}
