// A replacement, checked against its pattern and paired with it.
import { isSend } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import type { Local } from "../../ast/scopes/types.js";
import { analyzeScopes } from "../../ast/scopes/analyze.js";
import { bareNameOf } from "../../ast/spelling.js";
import { walk } from "../../ast/walk.js";
import { Document } from "../../edit/document.js";
import type { Recurrence } from "../../edit/precedents/form.js";
import type { ParseResult } from "../../parser/result.js";
import { patternError } from "../../search/error.js";
import type { Finder } from "../../search/finder.js";
import { Pattern } from "../../search/pattern/pattern.js";
import { type Hole, holeText, Snippet, type SnippetOptions } from "../../search/pattern/snippet.js";
import { once } from "../../source/support/once.js";
import { byStart, contains, type Range } from "../../source/range.js";
import { didYouMean } from "../../source/suggestion.js";
import { type Pairing, pairNodes } from "./pairing.js";

/** A node pattern has no Ruby to pair a replacement with. */
const noPattern = once(() => new Pattern("nil"));

export class Replacement extends Snippet {
  readonly document: Document;
  readonly pattern: Pattern;
  readonly pairing: Pairing;
  /** It may differ from a match in punctuation alone. */
  readonly mayChangeNothing: boolean;
  readonly precedents: Recurrence["precedents"] = new Map();
  private readonly locals: ReadonlyMap<string, Local>;
  private readonly openedForms = new Map<string, Replacement>();

  constructor(
    text: string,
    readonly finder: Finder,
    options: SnippetOptions,
  ) {
    super(text, "replacement", options);
    this.pattern = finder.pattern instanceof Pattern ? finder.pattern : noPattern();
    for (const hole of this.holes) this.check(hole);
    this.document = new Document(this.parsed, escapesIn(this.parsed));
    this.pairing = pairNodes(this.pattern, this);
    this.locals = localsOf(this);
    this.mayChangeNothing = finder.pattern !== this.pattern || outlineOf(this) === outlineOf(this.pattern);
  }

  /** The same replacement with other line breaks. */
  respelled(key: string, textOf: () => string): Replacement {
    const form = this.openedForms.get(key) ?? new Replacement(textOf(), this.finder, this.options);
    this.openedForms.set(key, form);
    return form;
  }

  /** The hole of the pattern that one of its own stands for. */
  captureOf({ name }: Hole): Hole {
    return this.finder.captures.get(name as string) as Hole;
  }

  /** It assigns to the name, or has a parameter of it. */
  declares(name: string): boolean {
    return this.locals.has(name);
  }

  /** A variable for its own ends: one that it sets and reads, or that its `for` or `rescue` sets. */
  isTemporary(name: string): boolean {
    const local = this.locals.get(name);
    return (
      local?.kind === "variable" &&
      (local.reads.some(({ type }) => type === "lvar") || this.nodes.some((node) => setsAsClause(node, local))) &&
      this.patternNodeNamed(name) === null
    );
  }

  /** The bare name of the pattern that a bare name of the replacement repeats, if both declare it or neither does. */
  counterpartOfName(name: string): Node | null {
    const node = this.patternNodeNamed(name);
    return node !== null && this.locals.has(name) === (node.type !== "send") ? node : null;
  }

  /** Does the pattern have a method of that name, called on something or with arguments? */
  isMethodOfPattern(name: string): boolean {
    return this.pattern.nodes.some((node) => isSend(node) && node.methodName === name && bareNameOf(node) === null);
  }

  private patternNodeNamed(name: string): Node | null {
    return this.pattern.nodes.find((node) => bareNameOf(node) === name) ?? null;
  }

  private check(hole: Hole): void {
    const written = holeText(hole);
    const capture = hole.name === null ? undefined : this.finder.captures.get(hole.name);

    let problem: string | null = null;
    if (capture === undefined) {
      const global = hole.isSequence ? "" : `; for the global variable, write \`\\${written}\``;
      const advice =
        (hole.name === null ? "" : didYouMean(written, [...this.finder.captures.values()].map(holeText))) + global;
      problem = `${hole.name === null ? `\`${written}\` captures nothing` : `the pattern has no \`${written}\``}${advice.replace("?; for", "? For")}`;
    } else if (capture.isSequence !== hole.isSequence) {
      problem = `the pattern has \`${holeText(capture)}\`, not \`${written}\``;
    } else if (hole.isSequence && hole.isName) {
      problem = `\`${written}\` cannot be a name`;
    }
    if (problem !== null) throw patternError(this.parsed.source, "unbound-metavariable", problem, hole);
  }
}

function setsAsClause(node: Node, { writes }: Local): boolean {
  const target = node.type === "for" || node.type === "resbody" ? node.target : null;
  return target !== null && writes.some((write) => contains(target, write));
}

/** The names and values of a snippet, in the order of its tree. */
function outlineOf(snippet: Snippet): string {
  const values = snippet.nodes.flatMap((node) =>
    snippet.shapeOf(node).parts.filter((part) => typeof part !== "object"),
  );
  return [...values, ...snippet.holes.map(holeText)].join(" ");
}

function localsOf({ parsed }: Snippet): Map<string, Local> {
  return new Map(
    analyzeScopes(parsed.ast).scopes.flatMap(({ locals }) => locals.map((local) => [local.name, local] as const)),
  );
}

/** The `\` of each `\$NAME`. */
function escapesIn({ ast, source }: ParseResult): Range[] {
  const escapes: Range[] = [];
  const note = ({ start }: Range): void => {
    const backslash = [start, start - 1].find((offset) => source.text.startsWith("\\$", offset));
    if (backslash !== undefined) escapes.push({ start: backslash, end: backslash + 1 });
  };
  walk(ast, { gvar: note, gvasgn: note, nth_ref: note });
  return escapes.sort(byStart);
}
