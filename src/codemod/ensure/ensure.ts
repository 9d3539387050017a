// `ensure`: adds what the rewritten text still lacks, in further passes over it.
import { equalTrees } from "../../ast/equality.js";
import { pathAt } from "../../ast/node-at.js";
import { Document } from "../../edit/document.js";
import { draftRegion, type Replacer } from "../../edit/drafter.js";
import { applyVerified } from "../../edit/repair.js";
import { parse } from "../../parser/parse.js";
import type { ParseOptions } from "../../parser/options.js";
import type { ParseResult } from "../../parser/result.js";
import { isError } from "../../source/diagnostic.js";
import { canEncode } from "../../source/encoding/transcode.js";
import { outermostFirst } from "../../source/range.js";
import { applyEdits, composeEdits, offsetAfter, type TextEdit } from "../../source/text-edit.js";
import { insertionOfComment } from "./magic-comment.js";
import { isHost, type Need, presenceOf } from "./needs.js";
import { insertionOf } from "./statement.js";

export interface Ensuring {
  /** Of the source: those that were given, and those for the needs. */
  readonly edits: readonly TextEdit[];
  /** With any, the edits are of no use. */
  readonly refusals: ReadonlyMap<Need, string>;
}

/** `made` are the edits of the rules. A pass gives each class one statement, which the next then finds in its group. */
export function ensure(
  source: ParseResult,
  made: readonly TextEdit[],
  needs: readonly Need[],
  options: ParseOptions,
): Ensuring {
  const { text, encoding } = source.source;
  const refusals = new Map<Need, string>();
  let [edits, pending] = [made, distinct(needs)];
  for (const need of needs)
    if (!canEncode(need.text, encoding)) refusals.set(need, `\`ensure\` has a character that ${encoding} lacks`);
  while (pending.length > 0 && refusals.size === 0) {
    const parsed = edits.length === 0 ? source : parse(applyEdits(text, edits), options);
    const placed = pending.map((need) => ({ ...placeAfter(need, edits, parsed), need }));
    const lacking = placed.filter(({ need, host }) => isLacking(need, host, parsed));
    const statements = lacking.filter(({ need }) => need.statement !== null);
    // The comments come last, one a pass.
    const taken =
      statements.length > 0
        ? [...new Map(statements.toReversed().map((entry) => [entry.host, entry])).values()]
        : lacking.slice(0, 1);
    if (taken.length === 0) break;
    const written =
      statements.length > 0
        ? addStatements(taken, parsed, options, refusals)
        : addComment(taken[0].need, parsed, options, refusals);
    edits = composeEdits(text, edits, written);
    pending = lacking.filter((entry) => !taken.includes(entry)).map(({ need }) => need);
  }
  return { edits, refusals };
}

function isLacking(need: Need, host: Need["host"], parsed: ParseResult): boolean {
  return (need.statement === null || parsed.ast !== null) && presenceOf(need, host, parsed) === "absent";
}

/** The first of each text and class, which has the earliest limit. */
function distinct(needs: readonly Need[]): Need[] {
  const byKey = new Map<string, Need>();
  for (const need of needs) {
    const key = `${need.host?.start} ${need.text}`;
    if (need.limit < (byKey.get(key)?.limit ?? Infinity) || !byKey.has(key)) byKey.set(key, need);
  }
  return [...byKey.values()];
}

type Placed = Pick<Need, "host" | "limit"> & { readonly need: Need };

/** A class is found again by its name's place. */
function placeAfter(
  { host, limit }: Need,
  edits: readonly TextEdit[],
  { ast }: ParseResult,
): Pick<Need, "host" | "limit"> {
  const found = host && pathAt(ast, offsetAfter(edits, host.name.end - 1)).findLast(isHost);
  return { host: found ?? null, limit: offsetAfter(edits, limit) };
}

function addStatements(
  taken: readonly Placed[],
  parsed: ParseResult,
  options: ParseOptions,
  refusals: Map<Need, string>,
): readonly TextEdit[] {
  const document = new Document(parsed);
  const insertions = new Map<Replacer, Need>();
  for (const { need, host, limit } of taken) {
    if (need.host !== null && host === null)
      refusals.set(need, `the replacement leaves no class to take \`${need.text}\``);
    else insertions.set(insertionOf(need, host, limit, document, options.ruby), need);
  }
  const written = applyVerified({
    source: document,
    options,
    goal: "rule",
    edits: [...insertions.keys()].sort(outermostFirst),
    draft: draftRegion,
  });
  for (const [edit, need] of insertions)
    if (written.refusals.has(edit))
      refusals.set(need, `\`${need.text}\` cannot be added: ${written.refusals.get(edit)}`);
  return written.edits;
}

/** The text must have the same tree, and the comment must count there. */
function addComment(
  need: Need,
  parsed: ParseResult,
  options: ParseOptions,
  refusals: Map<Need, string>,
): readonly TextEdit[] {
  const edits = [insertionOfComment(need, parsed)];
  const result = parse(applyEdits(parsed.source.text, edits), options);
  const isSameCode = !result.diagnostics.some(isError) && equalTrees(parsed.ast, result.ast);
  const isSameText = result.source.encoding === parsed.source.encoding || !/\P{ASCII}/u.test(parsed.source.text);
  if (!isSameCode || !isSameText || presenceOf(need, null, result) !== "present")
    refusals.set(need, `\`${need.text}\` would change how the file is read`);
  return edits;
}
