// One pass of some rules over a file: one parse, one walk, and one verified writing.
import { anyOf } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { analyzeScopes } from "../ast/scopes/analyze.js";
import { Document } from "../edit/document.js";
import type { Origins } from "../edit/regions/origins.js";
import { textEditsOf, writeUnverified } from "../edit/regions/writing.js";
import { parseOptionsOf, parseScriptOrFragment } from "../parser/input.js";
import type { ParseResult } from "../parser/result.js";
import type { SearchOptions } from "../search/options.js";
import { scan } from "../search/scan.js";
import { SearchedTree } from "../search/tree.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import { flatMap } from "../source/support/flat-map.js";
import { once } from "../source/support/once.js";
import { outermostFirst, type Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import { applyEdits } from "../source/text-edit.js";
import { Needs } from "./ensure/needs.js";
import { finish, type Finished, type Fix, unfinished } from "./finish.js";
import { idleEdits } from "./idle-edits.js";
import { isInMatch, placesOfNearMisses } from "./near-misses.js";
import { type Notice, noticesOf } from "./notices.js";
import { type Application, type Plan, type RulePlace, withLazyNotices } from "./plan.js";
import type { CompiledRule } from "./rule.js";
import { RuleEdit } from "./rule-edit.js";
import { hasPlaceForClauses } from "./replacement/unmentioned.js";

/** Gives, for a file, the test for the matches to pass over. */
export type Exemptions = (parsed: ParseResult) => (place: RulePlace) => boolean;

export interface Pass extends Application {
  readonly origins: Origins;
  /** What `simplify` and `ensure` leave for a person. */
  leftovers(): readonly Notice[];
  noticesOf(rules: readonly CompiledRule[], seeksNearMisses: boolean): Notice[];
}

export class RulePlan implements Plan {
  readonly parsed: ParseResult;
  readonly source: Source;
  readonly tree: SearchedTree;
  readonly changes: readonly RulePlace[];
  private readonly fixes: ReadonlyMap<RulePlace, Fix>;
  private readonly needs: Needs;
  /** The matches of the rules that have `ensure`. */
  private readonly ensuring: Fix[] = [];
  private readonly diagnostics: readonly Diagnostic[];
  private readonly document: () => Document;
  private readonly isFragment: boolean;
  /** Every match, also those that need no change. */
  private readonly matched: readonly Range[];
  /** For each rule, the matches that it leaves for their `rescue` or `ensure`. */
  private readonly withClauses = new Map<CompiledRule, Range[]>();
  readonly isExempt: ReturnType<Exemptions>;

  constructor(
    input: string | Uint8Array,
    private readonly rules: readonly CompiledRule[],
    private readonly options: SearchOptions,
    exemptions: Exemptions = () => () => false,
  ) {
    const { parsed, isFragment } = parseScriptOrFragment(input, options);
    this.parsed = parsed;
    this.source = parsed.source;
    this.isFragment = isFragment;
    this.diagnostics = parsed.diagnostics.filter(isError);
    this.tree = SearchedTree.of(parsed, options);
    this.document = once(() => new Document(parsed));
    this.isExempt = exemptions(parsed);
    const proposed = this.proposeEdits(this.diagnostics.length > 0 ? [] : rules);
    const idle = idleEdits(proposed, this.document);
    this.matched = proposed.map(({ found }) => found);
    this.needs = new Needs(parsed, this.tree);
    const adding = this.ensuring.filter(
      (fix) => (!(fix instanceof RuleEdit) || idle.has(fix)) && this.needs.isUnmet(fix),
    );
    const fixes = [
      ...proposed.filter((edit) => !idle.has(edit)),
      ...adding.map(({ rule, found }) => ({ rule, found })),
    ];
    if (adding.length > 0) fixes.sort((first, second) => outermostFirst(first.found, second.found));
    this.fixes = new Map(fixes.map((fix) => [fix.rule.placeOf(fix.found), fix]));
    this.changes = [...this.fixes.keys()];
  }

  apply(chosen: readonly RulePlace[]): Application {
    return this.runPass(chosen, this.rules);
  }

  /** The match of one of `changes`. */
  fixOf(change: RulePlace): Fix {
    return this.fixes.get(change) as Fix;
  }

  /** It costs only the regions of `chosen`, until the notices of the `advised` rules are read. */
  runPass(chosen: readonly RulePlace[], advised: readonly CompiledRule[] = []): Pass {
    const { source, diagnostics } = this;
    const fixOf = this.fixOf.bind(this);
    const {
      verified,
      applied,
      refusals,
      leftovers: folded,
    } = chosen.length === 0 ? unfinished(source) : this.write(chosen.map(fixOf));
    const { edits, origins, droppedComments } = verified;
    const made = chosen.map(fixOf).filter((fix): fix is RuleEdit => fix instanceof RuleEdit && applied.has(fix));
    const leftovers = (): Notice[] => [...folded(), ...this.needs.noticesOf(this.ensuring)];
    const noticesOf: Pass["noticesOf"] = (rules, seeksNearMisses) =>
      diagnostics.length > 0 ? [] : this.noticesOf(rules, made, seeksNearMisses);
    const result = withLazyNotices(
      {
        code: verified.code,
        applied: chosen.filter((change) => applied.has(fixOf(change))),
        refused: flatMap(chosen, (change) => {
          const reason = refusals.get(fixOf(change));
          return reason === undefined ? [] : { ...change, reason };
        }),
        overlapped: chosen.filter((change) => !refusals.has(fixOf(change)) && !applied.has(fixOf(change))),
        diagnostics,
        source,
      },
      () => [...noticesOf(advised, true), ...leftovers()],
    );
    const losesStyle = (): boolean =>
      made.some(({ keepsStyle }) => !keepsStyle) &&
      this.differsFromStyled(
        verified.code,
        chosen.map(fixOf).filter((fix) => applied.has(fix)),
      );
    return { result, edits, droppedComments, losesStyle, origins, leftovers, noticesOf };
  }

  private noticesOf(rules: readonly CompiledRule[], made: readonly RuleEdit[], seeksNearMisses: boolean): Notice[] {
    const sought = seeksNearMisses ? flatMap(rules, (rule) => rule.nearMisses()) : [];
    const places = placesOfNearMisses(sought, this.tree);
    if (places.size + this.withClauses.size + made.length === 0) return [];
    const notices: Notice[] = [];
    for (const rule of rules) {
      const isLeft = (place: Range): boolean => !this.isExempt(rule.placeOf(place)) && !isInMatch(place, this.matched);
      const found = places.size === 0 ? [] : rule.nearMisses().filter((miss) => places.has(miss));
      const nearMisses = found.map((miss) => [miss, places.get(miss)?.filter(isLeft) ?? []] as const);
      const [applied, withClauses] = [made.filter((edit) => edit.rule === rule), this.withClauses.get(rule) ?? []];
      if (applied.length + withClauses.length + nearMisses.length > 0)
        notices.push(...noticesOf({ rule, applied, withClauses, nearMisses }));
    }
    return notices;
  }

  /** In source order. Where rules match the same code, the first wins. */
  private proposeEdits(rules: readonly CompiledRule[]): RuleEdit[] {
    const { tree } = this;
    const edits = new Map<string, RuleEdit>();
    const matches = scan(
      tree,
      rules.map(({ finder }) => finder),
    );
    rules.forEach((rule, index) => {
      if (matches[index].length === 0) return;
      const left: Range[] = [];
      this.withClauses.set(rule, left);
      for (const found of matches[index]) {
        const place = `${found.start}-${found.end}`;
        if (this.isExempt(rule.placeOf(found))) continue;
        if (rule.rule.replacement === undefined) this.ensuring.push({ rule, found });
        const proposed = edits.has(place) ? null : rule.replacementFor(found, tree);
        if (proposed === null) continue;
        if (!hasPlaceForClauses(found, proposed.replacement)) {
          left.push(found);
          continue;
        }
        const edit = new RuleEdit(rule, found, proposed, tree);
        edits.set(place, edit);
        if (rule.additions.length > 0) this.ensuring.push(edit);
      }
    });
    return [...edits.values()].sort((first, second) => outermostFirst(first.found, second.found));
  }

  private write(fixes: readonly Fix[]): Finished {
    const { tree, needs } = this;
    const edits = fixes.filter((fix) => fix instanceof RuleEdit);
    const options = parseOptionsOf(this.options, this.isFragment || addsLooseJump(edits, this.parsed.ast));
    return finish(fixes, { source: this.document(), tree, needs, options });
  }

  private differsFromStyled(code: string, fixes: readonly Fix[]): boolean {
    const source = this.document();
    const styled = fixes.map((fix) => (fix instanceof RuleEdit ? fix.styled() : fix));
    const edits = styled.filter((fix) => fix instanceof RuleEdit).sort(outermostFirst);
    const differs = (text: string): boolean => text.replace(/[ \t]+/g, "") !== code.replace(/[ \t]+/g, "");
    // The first try is cheap and mostly equal. Where it is not, a repair may still make it so.
    const firstTry = applyEdits(
      source.text,
      writeUnverified(source, edits).flatMap((writing) => textEditsOf(writing)),
    );
    return differs(firstTry) && differs(this.write(styled).verified.code);
  }
}

const needsOwner = anyOf("yield", "break", "next", "redo");

/** A replacement that has `yield` or `next` outside any definition says that the text is a fragment. */
function addsLooseJump(edits: readonly RuleEdit[], root: Node | null): boolean {
  const scopes = once(() => analyzeScopes(root));
  return edits.some(({ replacement, found }) => {
    if (!replacement.nodes.some(needsOwner)) return false;
    let scope = scopes().scopeAt(found.list.nodes[found.from]);
    while (scope.kind === "block" && scope.parent !== null) scope = scope.parent;
    return scope.kind === "top";
  });
}
