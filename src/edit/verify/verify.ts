// Reads the new text back, and names an edit for each thing that is wrong with it.
import type { NodeOf } from "../../ast/node.js";
import { analyzeScopes } from "../../ast/scopes/analyze.js";
import type { ScopeAnalysis, ScopeOptions } from "../../ast/scopes/types.js";
import { shapeOf } from "../../ast/shape.js";
import { bareNameOf, ungrouped } from "../../ast/spelling.js";
import type { ParseOptions } from "../../parser/options.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { once } from "../../source/support/once.js";
import type { Document } from "../document.js";
import type { Edit, NodeDraft } from "../draft.js";
import type { Region } from "../regions/region.js";
import { changesTies, isSealed, mayBeMisread } from "../regions/ties.js";
import type { Writing } from "../regions/writing.js";
import { findBranchFaults } from "./branches.js";
import { findCommentFaults } from "./comments.js";
import { findMisplacedJumps, findRetargetedJumps } from "./jumps.js";
import { Mentions, survivingMentions } from "./mentions.js";
import { localsAround, type ReadBack, readBack } from "./read-back.js";
import { runOrderOf } from "./run-order.js";
import { mayRebind, Survivors } from "./survivors.js";
import { Suspects } from "./suspects.js";
import { findMarkupFaults, syntaxErrorsOf } from "./template.js";
import { findClobberedVariables } from "./temporaries.js";
import { type Agreement, compare, type Comparison, type Mismatch } from "./tree.js";
import { findReboundVariables } from "./variables.js";

export interface Fault {
  /** The likeliest cause. */
  readonly suspect: Edit;
  readonly reason: string;
  /** What could help: more parentheses, or `()` after a call that would read as a local. */
  readonly remedy: "wrap" | { readonly call: NodeDraft; readonly edit: Edit | null } | null;
}

/** The verdict on a region that says too little of its edits: they bear on the code around it. */
export const TOO_NARROW = Symbol("too narrow");

/** As the goal of a job. `text` asks only whether the text reads back as the tree of its draft. */
export type Standard = "rule" | "tree" | "text";

interface Versions extends Pick<ReadBack, "before" | "after"> {
  readonly region: Region;
  readonly source: Document;
  readonly suspects: Suspects;
  /** The locals around the region. */
  readonly outerLocals: () => ScopeOptions["scopes"];
  readonly scopesBefore: () => ScopeAnalysis;
  readonly scopesAfter: () => ScopeAnalysis;
}

/** `edits` are those in the text that may be at fault, in source order. Each check runs only if the earlier ones pass. */
export function findFaults(
  writing: Writing,
  edits: readonly Edit[],
  options: ParseOptions,
  standard: Standard,
): Fault[] | typeof TOO_NARROW {
  const { region, drafted, written } = writing;
  const { source } = region.body;
  const read = readBack(region, written, options);
  if (read === null) return TOO_NARROW;
  const { result, before, after } = read;
  const suspects = new Suspects(edits, written, result.source);
  const outerLocals = once(() => localsAround(region, `${source.textOf(region)} ${written.text}`, options));
  const scopesBefore = once(() => analyzeScopes(before, { scopes: outerLocals() }));
  const scopesAfter = once(() => analyzeScopes(after, { scopes: outerLocals() }));
  const versions = { region, before, after, source, suspects, outerLocals, scopesBefore, scopesAfter };
  const displaced = standard === "tree" ? [] : findMarkupFaults(source, drafted.applied, written, suspects);
  if (displaced.length > 0) return displaced;

  const errors = syntaxErrorsOf(source, result);
  const { mismatches, agreements } =
    errors.length > 0 ? NO_COMPARISON : compare(drafted.statements, before, after, source);
  if (errors.length + mismatches.length > 0) {
    const counted = standard === "text" ? mismatches.filter(({ kind }) => kind === "structure") : mismatches;
    const dependsOnLocals =
      standard === "tree" || counted.some(({ kind }) => kind !== "structure" && kind !== "repeatedKey");
    if (!region.isFile && (mayBeMisread(region, after) || (dependsOnLocals && !isSealed(region)))) return TOO_NARROW;
    const meant = standard === "tree" ? "the new tree" : "the replacement";
    return [
      ...errors.map((error) => syntaxFault(error, suspects)),
      ...counted.map((mismatch) => treeFault(mismatch, versions, meant)),
    ];
  }
  if (standard === "text") return [];

  const rebranched = standard === "rule" ? findBranchFaults(source, drafted.applied, written, after, suspects) : [];
  if (rebranched.length > 0) return rebranched;
  const rebound = mayRebind(drafted.applied, agreements) ? meaningFaults(agreements, versions, standard) : [];
  if (rebound === TOO_NARROW || rebound.length > 0) return rebound;
  return findCommentFaults(source, region, drafted.applied, written, result).map(({ comment, isNew, reason }) => {
    return { suspect: isNew ? suspects.writerNear(comment) : suspects.aroundOrBefore(comment), reason, remedy: null };
  });
}

const NO_COMPARISON: Comparison = { mismatches: [], agreements: [] };

function syntaxFault(error: Diagnostic, suspects: Suspects): Fault {
  const reason = `the result would not parse: ${error.message}`;
  const isOfSpelling = error.code !== "too-deep" && error.code !== "invalid-forwarding";
  return { suspect: suspects.writerNear(error), reason, remedy: isOfSpelling ? "wrap" : null };
}

function treeFault(
  { kind, expected, actual }: Mismatch,
  { source, suspects, scopesBefore, scopesAfter }: Versions,
  meant: string,
): Fault {
  const { draft, edit } = expected;
  const own = suspects.has(edit) ? edit : null;
  const suspect = suspects.inside(expected) ?? own ?? suspects.writerNear(actual);
  const name = bareNameOf(actual) ?? "";
  const line = source.lineOf((draft.origin ?? edit ?? suspect).start);
  switch (kind) {
    case "structure":
      return { suspect, reason: `the result would not mean what ${meant} says`, remedy: "wrap" };
    case "repeatedKey": {
      const { kind, parts } = shapeOf(ungrouped((actual as NodeOf<"pair">).key));
      return { suspect, reason: `the key \`${String(parts.at(-1) ?? kind)}\` would be given twice`, remedy: null };
    }
    case "lostImplicit":
      return {
        suspect,
        reason: "the block of the replacement would read a local variable in place of its own `it` or `_1`",
        remedy: null,
      };
    case "lostLocal": {
      const mention = draft.origin === draft.node ? new Mentions(scopesBefore()).at(draft.node) : undefined;
      const declarer = mention?.declaration && suspects.around(mention.declaration);
      return {
        suspect: declarer ?? suspect,
        reason: `the variable \`${name}\` on line ${line} would become a method call`,
        remedy: null,
      };
    }
    case "newLocal": {
      const declaration = actual.type === "lvar" ? scopesAfter().localAt(actual, name)?.declaration : null;
      const reason = `the call of \`${name}\` on line ${line} would become a variable`;
      return {
        suspect: suspects.writerNear(declaration ?? actual),
        reason,
        remedy: actual.type === "lvar" ? { call: draft, edit } : null,
      };
    }
  }
}

/** The tree is as the draft has it. Do its names and jumps mean what they must? */
function meaningFaults(
  agreements: readonly Agreement[],
  versions: Versions,
  standard: Standard,
): Fault[] | typeof TOO_NARROW {
  const { region, before, after, suspects } = versions;
  const hasTemporary = agreements.some(({ expected }) => expected.draft.reading === "temporary");
  if (!region.isFile && changesTies(region, before, after, hasTemporary)) return TOO_NARROW;
  const misplaced = findMisplacedJumps(before, after).map(({ place, reason }) => {
    return { suspect: suspects.writerNear(place), reason, remedy: null };
  });
  const faults = standard === "rule" ? bindingFaults(agreements, versions) : [];
  if (faults.length === 0) return misplaced;
  return region.isFile || isSealed(region) ? faults : TOO_NARROW;
}

function bindingFaults(agreements: readonly Agreement[], versions: Versions): Fault[] {
  const { source, suspects } = versions;
  const survivors = new Survivors(agreements);
  const options = { scopes: versions.outerLocals(), skippedMethods: survivors.unchangedMethods };
  const roots = [versions.before, versions.after];
  const [before, after] = roots.map((root) => new Mentions(analyzeScopes(root, options)));
  const [sourceOrder, resultOrder] = roots.map((root) => once(() => runOrderOf(root)));
  const programs = { source, old: roots[0], result: roots[1], survivors, before, after, sourceOrder, resultOrder };
  const mentions = survivingMentions(programs);
  const rebindings = [...findReboundVariables(programs, mentions), ...findRetargetedJumps(programs)];
  // This check takes each variable of the source to be whole.
  if (rebindings.length === 0) rebindings.push(...findClobberedVariables(programs, mentions, agreements));
  return rebindings.map(({ reason, added, changed }) => {
    const authors = added.map((node) => node && survivors.authors.get(node));
    const ranges = changed.filter((range) => range !== null);
    const suspect = [...authors, ...ranges.map((range) => suspects.around(range))].find((edit) => suspects.has(edit));
    return { suspect: suspect ?? suspects.aroundOrBefore(ranges.at(-1) ?? { start: 0, end: 0 }), reason, remedy: null };
  });
}
