// A rename is a changed tree, which `reprint` writes and verifies.
import { isSend } from "../../ast/groups.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { updated } from "../../ast/update.js";
import { ReprintError } from "../../edit/errors.js";
import { unedited, type Verified } from "../../edit/repair.js";
import { replaceNodes } from "../../edit/reprint.js";
import type { ParseResult } from "../../parser/result.js";
import { parseScriptOrFragment, type SearchOptions } from "../../search/input.js";
import { isError } from "../../source/diagnostic.js";
import { byStart, type Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { canEncode } from "../../source/encoding/transcode.js";
import { publicResult } from "../edits.js";
import {
  type Application,
  type FileResult,
  type Plan,
  type Refusal,
  resultWithoutChanges,
  type RewriteResult,
} from "../plan.js";
import { conflictOf, isReadAndWritten } from "./conflicts.js";
import { leftoversIn } from "./leftovers.js";
import { isUse, type Mention, mentionsIn } from "./mentions.js";
import { type Names, Renaming } from "./renaming.js";

/**
 * Renames a method, `Constant`, `@ivar`, `@@cvar` or `$global` in all its forms. It goes by name, and knows no types. A
 * file in which the new name is taken is refused as a whole. `notices` has the places that a person should look at.
 * Throws a `RangeError` for names that cannot be exchanged; bad input gives `diagnostics`.
 */
export function rename(input: string | Uint8Array, names: Names, options: SearchOptions = {}): RewriteResult {
  const plan = new RenamePlan(input, new Renaming(names), options);
  return publicResult(plan.apply(plan.changes), []);
}

export class RenamePlan implements Plan {
  readonly source: Source;
  readonly changes: readonly Range[];
  private readonly parsed: ParseResult;
  private readonly uses: ReadonlyMap<Range, Mention>;
  private readonly namesakes: readonly Mention[];
  private readonly unchanged: FileResult;

  constructor(
    input: string | Uint8Array,
    private readonly renaming: Renaming,
    options: SearchOptions,
  ) {
    const { kind, from, word, newNames } = renaming;
    const parsed = (this.parsed = parseScriptOrFragment(input, options).parsed);
    const errors = parsed.diagnostics.filter(isError);
    const root = errors.length > 0 ? null : parsed.ast;
    // The target of `a.b += 1` has the name of the reader alone.
    const isMeant = (mention: Mention): boolean =>
      newNames.has(mention.name) ? isUse(mention, kind) : from.endsWith("=") && isReadAndWritten(mention);
    const uses = mentionsIn(root, kind, new Set([...newNames.keys(), word])).filter(isMeant);
    this.source = parsed.source;
    this.uses = new Map(uses.map((use) => [use.place, use]));
    this.changes = [...this.uses.keys()].sort(byStart);
    // `attr_writer :a` defines `a=`.
    const namesakes = [...newNames.values()].flatMap((name) => [name, name.replace(/(?<=\w)=$/, "")]);
    this.namesakes = mentionsIn(root, kind, new Set(namesakes));
    this.unchanged = {
      ...resultWithoutChanges(parsed.source, errors),
      notices: errors.length > 0 ? [] : leftoversIn(parsed, renaming),
    };
  }

  apply(chosen: readonly Range[]): Application {
    const made =
      chosen.length === 0
        ? unedited(this.source)
        : this.renamed(chosen.map((place) => this.uses.get(place) as Mention));
    if ("code" in made) return { result: { ...this.unchanged, code: made.code, applied: chosen }, edits: made.edits };
    return {
      edits: [],
      result: {
        ...this.unchanged,
        refused: [{ ...made, reason: `${made.reason}, so the whole file is left as it is` }],
      },
    };
  }

  private renamed(uses: readonly Mention[]): Verified | Refusal {
    const { parsed, source, renaming } = this;
    if (!canEncode(renaming.to, source.encoding))
      return { ...uses[0].place, reason: `the new name has a character that ${source.encoding} lacks` };
    const conflict = conflictOf(renaming, uses, this.namesakes, source);
    if (conflict !== null) return conflict;
    const names = new Map(uses.map(({ node, name }) => [node, withName(node, renaming.newNames.get(name) as string)]));
    try {
      return replaceNodes(parsed, names);
    } catch (error) {
      if (!(error instanceof ReprintError)) throw error;
      return { ...error.place, reason: error.reason };
    }
  }
}

function withName(node: Node, name: string): Node {
  return isSend(node) ? updated(node, { methodName: name }) : updated(node as NodeOf<"sym">, { name });
}
