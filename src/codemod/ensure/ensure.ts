// `ensure`: adds what the rewritten text still lacks, in further passes over it.
import { equalTrees } from "../../ast/equality.js";
import { pathAt } from "../../ast/node-at.js";
import { Document } from "../../edit/document.js";
import type { Edit } from "../../edit/draft.js";
import { draftRegion, type Replacer } from "../../edit/drafter.js";
import { applyVerified } from "../../edit/repair.js";
import { parse } from "../../parser/parse.js";
import type { ParseOptions } from "../../parser/options.js";
import type { ParseResult } from "../../parser/result.js";
import { isError } from "../../source/diagnostic.js";
import { canEncode } from "../../source/encoding/transcode.js";
import { outermostFirst } from "../../source/range.js";
import { applyEdits, composeEdits, characterAfter, type TextEdit } from "../../source/text-edit.js";
import { hostOn, landmarkOf } from "./host.js";
import { insertionOfComment } from "./magic-comment.js";
import type { Need } from "./needs.js";
import { presenceOf } from "./presence.js";
import { insertionOf } from "./statement.js";

export interface Ensuring {
  /** Of the source: those that were given, and those for the needs. */
  readonly edits: readonly TextEdit[];
  /** With any, the edits are of no use. */
  readonly refusals: ReadonlyMap<Need, string>;
}

/** A need in the text of one pass. */
interface Placed extends Pick<Need, "host" | "limit"> {
  readonly need: Need;
}

interface Pass {
  readonly edits: readonly TextEdit[];
  readonly met: readonly Need[];
  readonly refusals: ReadonlyMap<Need, string>;
}

/** `made` are the edits of the rules. The statements come first, and then the comments. */
export function ensure(
  source: ParseResult,
  made: readonly TextEdit[],
  needs: readonly Need[],
  options: ParseOptions,
): Ensuring {
  const { text, encoding } = source.source;
  const foreign = needs.find((need) => !canEncode(need.text, encoding));
  if (foreign)
    return { edits: made, refusals: new Map([[foreign, `\`ensure\` has a character that ${encoding} lacks`]]) };
  let edits = made;
  for (let pending = distinct(needs); pending.length > 0;) {
    const parsed = edits.length === 0 ? source : parse(applyEdits(text, edits), options);
    const lacking = pending
      .map((need) => placeAfter(need, edits, parsed))
      .filter(({ need, host }) => presenceOf(need, host, parsed) === "absent");
    if (lacking.length === 0) break;
    const statements = lacking.filter(({ need }) => need.statement !== null);
    const pass =
      statements.length > 0 ? addStatements(statements, parsed, options) : addComment(lacking[0].need, parsed, options);
    if (pass.refusals.size > 0) return { edits, refusals: pass.refusals };
    edits = composeEdits(text, edits, pass.edits);
    pending = lacking.map(({ need }) => need).filter((need) => !pass.met.includes(need));
  }
  return { edits, refusals: new Map() };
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

function placeAfter(need: Need, edits: readonly TextEdit[], { ast }: ParseResult): Placed {
  const host = need.host && hostOn(pathAt(ast, characterAfter(edits, landmarkOf(need.host))));
  return { need, host, limit: characterAfter(edits, need.limit) };
}

/** Each class gets one statement, which the next pass then finds in its group. */
function addStatements(statements: readonly Placed[], parsed: ParseResult, options: ParseOptions): Pass {
  const source = new Document(parsed);
  const [needs, refusals] = [new Map<Edit, Need>(), new Map<Need, string>()];
  const insertions: Replacer[] = [];
  for (const { need, host, limit } of new Map(statements.toReversed().map((entry) => [entry.host, entry])).values()) {
    const isGone = need.host !== null && host === null;
    const insertion = isGone ? null : insertionOf(need, host, limit, source, options.ruby);
    if (insertion === null) {
      refusals.set(need, `the result has no body to take \`${need.text}\``);
    } else {
      needs.set(insertion, need);
      insertions.push(insertion);
    }
  }
  const written = applyVerified({
    source,
    options,
    goal: "rule",
    edits: insertions.sort(outermostFirst),
    draft: draftRegion,
  });
  for (const [edit, reason] of written.refusals) {
    const need = needs.get(edit) as Need;
    refusals.set(need, `\`${need.text}\` cannot be added: ${reason}`);
  }
  return { edits: written.edits, met: Array.from(written.applied, (edit) => needs.get(edit) as Need), refusals };
}

/** The text must have the same tree, and the comment must count there. */
function addComment(need: Need, parsed: ParseResult, options: ParseOptions): Pass {
  const edits = [insertionOfComment(need, parsed)];
  const result = parse(applyEdits(parsed.source.text, edits), options);
  const isSameCode = !result.diagnostics.some(isError) && equalTrees(parsed.ast, result.ast);
  const isSameText = result.source.encoding === parsed.source.encoding || !/\P{ASCII}/u.test(parsed.source.text);
  const isSound = isSameCode && isSameText && presenceOf(need, null, result) === "present";
  return {
    edits,
    met: [need],
    refusals: new Map(isSound ? [] : [[need, `\`${need.text}\` would change how the file is read`]]),
  };
}
