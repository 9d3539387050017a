// Reads the new text back, and names an edit for each thing that is wrong with it.
import type { Node } from "../ast/nodes.js";
import type { ScopeAnalysis } from "../ast/scope.js";
import { analyzeScopes } from "../ast/scopes.js";
import { bareNameOf } from "../ast/spelling.js";
import { childNodes } from "../ast/walk.js";
import type { ParseResult } from "../parser/result.js";
import { firstFrom } from "../source/bisect.js";
import { isError } from "../source/diagnostic.js";
import { contains, type Range } from "../source/range.js";
import { compare, type Mismatch } from "./compare.js";
import type { Edit, Edits } from "./edit.js";
import type { Layout } from "./layout.js";
import type { Written } from "./output.js";

export interface Fault {
  /** The likeliest cause. */
  readonly suspect: Edit;
  readonly reason: string;
  /** Whether parentheses could help. */
  readonly isRepairable: boolean;
  /** A captured call that `()` would keep from reading as a local. */
  readonly shadowedCall?: Node;
}

export interface Attempt {
  readonly original: ParseResult;
  readonly layout: Layout;
  readonly scopes: () => ScopeAnalysis;
  readonly edits: Edits;
  readonly written: Written<Edit | null>;
  readonly result: ParseResult;
  /** The edits in the text that may be at fault, in source order. Never empty. */
  readonly suspects: readonly Edit[];
}

export function findFaults(attempt: Attempt): Fault[] {
  return new Inquiry(attempt).faults();
}

class Inquiry {
  /** Where the suspects wrote, in the order of the new text. */
  private readonly places: readonly { readonly start: number; readonly owner: Edit }[];
  private readonly suspects: ReadonlySet<Edit | null>;
  private newScopes: ScopeAnalysis | null = null;

  constructor(private readonly attempt: Attempt) {
    this.suspects = new Set(attempt.suspects);
    this.places = attempt.written.owners.filter((place): place is typeof place & { owner: Edit } =>
      this.suspects.has(place.owner),
    );
  }

  faults(): Fault[] {
    const { original, layout, result, edits } = this.attempt;
    const errors = result.diagnostics.filter(isError);
    if (errors.length > 0) {
      return errors.map((error) => {
        const isRepairable = error.code !== "too-deep";
        return {
          suspect: this.writerNear(error),
          reason: `the result would not parse: ${error.message}`,
          isRepairable,
        };
      });
    }
    const mismatches = compare(original.ast as Node, layout, edits, result.ast);
    return mismatches.length > 0 ? mismatches.map((mismatch) => this.explain(mismatch)) : this.commentFaults();
  }

  private explain({ kind, expected, actual }: Mismatch): Fault {
    const { node, edit, isTemplate } = expected;
    const name = bareNameOf(node) ?? "";
    const own = this.suspects.has(edit) ? edit : null;
    if (kind === "structure") {
      const suspect = (isTemplate ? null : this.editInside(node, edit)) ?? own ?? this.writerNear(actual);
      return { suspect, reason: "the result would not mean what the replacement says", isRepairable: true };
    }
    const line = this.attempt.original.source.position(node.start).line;
    if (kind === "lostLocal") {
      const declaration = this.attempt.scopes().localAt(node, name)?.declaration;
      const suspect = (declaration && this.editAround(declaration)) ?? own ?? this.writerNear(actual);
      return {
        suspect,
        reason: `the variable \`${name}\` on line ${line} would become a method call`,
        isRepairable: false,
      };
    }
    this.newScopes ??= analyzeScopes(this.attempt.result.ast);
    const suspect = this.writerNear(this.newScopes.localAt(actual, name)?.declaration ?? actual);
    const reason = `the call of \`${name}\` on line ${line} would become a variable`;
    const canSpellOut = edit !== null && !this.attempt.edits.isShadowed(node);
    return { suspect, reason, isRepairable: false, shadowedCall: canSpellOut ? node : undefined };
  }

  private commentFaults(): Fault[] {
    const { original, result } = this.attempt;
    if (
      result.source.encoding !== original.source.encoding ||
      result.frozenStringLiteral !== original.frozenStringLiteral
    ) {
      const reason = "it would change which magic comments the file has";
      return [{ suspect: this.attempt.suspects[0], reason, isRepairable: false }];
    }
    const counts = new Map<string, number>();
    const count = (text: string, change: number): number => {
      const key = text.trimEnd();
      return counts.set(key, (counts.get(key) ?? 0) + change).get(key) ?? 0;
    };
    for (const { text } of result.comments) count(text, 1);
    return original.comments
      .filter(({ text }) => count(text, -1) < 0)
      .map((comment) => {
        const reason = `the comment on line ${original.source.position(comment.start).line} would be lost`;
        return { suspect: this.editAround(comment) ?? this.editBefore(comment), reason, isRepairable: false };
      });
  }

  /** The suspect that wrote at the start of a range of the new text, or else the nearest on its line or before it. */
  private writerNear({ start }: Range): Edit {
    const { places } = this;
    const { source } = this.attempt.result;
    const index = firstFrom(places, start + 1);
    const [before, after] = [places[index - 1], places[index]];
    const { owners } = this.attempt.written;
    const beforeEnds = before === undefined ? -1 : (owners[firstFrom(owners, before.start + 1)]?.start ?? Infinity);
    const prefersAfter = beforeEnds < source.lineStart(start) && after?.start <= source.lineEnd(start);
    return (prefersAfter ? after : (before ?? after))?.owner ?? this.attempt.suspects[0];
  }

  /** A suspect that replaces a child of the node, or else the first anywhere in it. */
  private editInside(node: Node, within: Edit | null): Edit | null {
    const { edits, suspects } = this.attempt;
    const direct = childNodes(node).map((child) => edits.at(child, 1, within));
    const first = suspects[firstFrom(suspects, node.start)];
    const inside = first !== undefined && first !== within && contains(node, first) ? first : null;
    return direct.find((edit) => this.suspects.has(edit)) ?? inside;
  }

  private editAround(range: Range): Edit | null {
    const { suspects } = this.attempt;
    for (let index = firstFrom(suspects, range.start + 1) - 1; index >= 0; index--) {
      if (contains(suspects[index], range)) return suspects[index];
    }
    return null;
  }

  private editBefore({ start }: Range): Edit {
    const { suspects } = this.attempt;
    return suspects[Math.max(0, firstFrom(suspects, start) - 1)];
  }
}
