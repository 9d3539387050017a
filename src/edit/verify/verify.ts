// Reads the new text back, and names an edit for each thing that is wrong with it.
import type { NodeOf } from "../../ast/node.js";
import { analyzeScopes } from "../../ast/scopes/analyze.js";
import type { ScopeAnalysis, ScopeOptions } from "../../ast/scopes/types.js";
import { shapeOf } from "../../ast/shape.js";
import { bareNameOf, ungrouped } from "../../ast/spelling.js";
import type { ParseResult } from "../../parser/result.js";
import { type Diagnostic, isError } from "../../source/diagnostic.js";
import { once } from "../../source/support/once.js";
import type { Document } from "../document.js";
import type { Edit, NodeDraft } from "../draft.js";
import type { Drafted } from "../drafter.js";
import type { WrittenFile } from "../write/file.js";
import { findCommentFaults } from "./comments.js";
import type { CopiedMethods } from "./copied-methods.js";
import { findRetargetedJumps } from "./jumps.js";
import { Mentions, survivingMentions } from "./mentions.js";
import { runOrderOf } from "./run-order.js";
import { mayRebind, Survivors } from "./survivors.js";
import { Suspects } from "./suspects.js";
import { findBranchFaults, findMarkupFaults } from "./template.js";
import { findClobberedVariables } from "./temporaries.js";
import { type Agreement, compare, type Mismatch } from "./tree.js";
import { findReboundVariables } from "./variables.js";

export interface Fault {
  /** The likeliest cause. */
  readonly suspect: Edit;
  readonly reason: string;
  /** What could help: more parentheses, or `()` after a call that would read as a local. */
  readonly remedy: "wrap" | { readonly call: NodeDraft; readonly edit: Edit | null } | null;
}

export interface Outcome {
  readonly source: Document;
  /** The locals around the source. */
  readonly outerLocals: ScopeOptions["scopes"];
  readonly scopes: () => ScopeAnalysis;
  readonly drafted: Drafted;
  readonly written: WrittenFile;
  readonly result: ParseResult;
  readonly resultScopes: () => ScopeAnalysis;
  readonly twins: CopiedMethods["twins"];
}

/** `edits` are those in the text that may be at fault, in source order. Each check runs only if the earlier ones pass. */
export function findFaults(outcome: Outcome, edits: readonly Edit[], checksBindings: boolean): Fault[] {
  const { source, drafted, written, result } = outcome;
  const suspects = new Suspects(edits, written, result.source);
  const displaced = checksBindings ? findMarkupFaults(source, written, suspects) : [];
  if (displaced.length > 0) return displaced;
  const errors = result.diagnostics.filter(isError);
  if (errors.length > 0) return errors.map((error) => syntaxFault(error, suspects));
  const { mismatches, agreements } = compare(drafted.statements, result, source, outcome.twins);
  if (mismatches.length > 0)
    return mismatches.map((mismatch) =>
      treeFault(mismatch, outcome, suspects, checksBindings ? "the replacement" : "the new tree"),
    );
  const rebranched = checksBindings ? findBranchFaults(source, result.ast, suspects) : [];
  if (rebranched.length > 0) return rebranched;
  const rebound =
    checksBindings && mayRebind(drafted.applied, agreements) ? bindingFaults(agreements, outcome, suspects) : [];
  if (rebound.length > 0) return rebound;
  return findCommentFaults(source, drafted.applied, written, result).map(({ comment, isTyped, reason }) => {
    return { suspect: isTyped ? suspects.writerNear(comment) : suspects.aroundOrBefore(comment), reason, remedy: null };
  });
}

function syntaxFault(error: Diagnostic, suspects: Suspects): Fault {
  const reason = `the result would not parse: ${error.message}`;
  return { suspect: suspects.writerNear(error), reason, remedy: error.code === "too-deep" ? null : "wrap" };
}

function treeFault(
  { kind, expected, actual }: Mismatch,
  { source, scopes, resultScopes }: Outcome,
  suspects: Suspects,
  wanted: string,
): Fault {
  const { draft, edit } = expected;
  const own = suspects.has(edit) ? edit : null;
  const suspect = suspects.inside(expected) ?? own ?? suspects.writerNear(actual);
  const name = bareNameOf(actual) ?? "";
  const line = source.lineOf((draft.origin ?? edit ?? suspect).start);
  switch (kind) {
    case "structure":
      return { suspect, reason: `the result would not mean what ${wanted} says`, remedy: "wrap" };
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
      const mention = draft.origin === draft.node ? new Mentions(scopes()).at(draft.node) : undefined;
      const declarer = mention?.declaration && suspects.around(mention.declaration);
      return {
        suspect: declarer ?? suspect,
        reason: `the variable \`${name}\` on line ${line} would become a method call`,
        remedy: null,
      };
    }
    case "newLocal": {
      const declaration = actual.type === "lvar" ? resultScopes().localAt(actual, name)?.declaration : null;
      const reason = `the call of \`${name}\` on line ${line} would become a variable`;
      return {
        suspect: suspects.writerNear(declaration ?? actual),
        reason,
        remedy: actual.type === "lvar" ? { call: draft, edit } : null,
      };
    }
  }
}

function bindingFaults(agreements: readonly Agreement[], outcome: Outcome, suspects: Suspects): Fault[] {
  const { source, result } = outcome;
  const survivors = new Survivors(agreements);
  const options = { scopes: outcome.outerLocals, skippedMethods: survivors.unchangedMethods };
  const [before, after] = [source.parsed, result].map(({ ast }) => new Mentions(analyzeScopes(ast, options)));
  const [sourceOrder, resultOrder] = [source.parsed, result].map(({ ast }) => once(() => runOrderOf(ast)));
  const programs = { source, result: result.ast, survivors, before, after, sourceOrder, resultOrder };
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
