// The text of a rule's replacement, and the replacement that it gives for each match.
import { isAssociation } from "../../ast/groups.js";
import { soleNodeOf } from "../../ast/shape.js";
import type { AnyRubyVersion } from "../../parser/options.js";
import { attempt, PatternError, patternError } from "../../search/error.js";
import type { Finder } from "../../search/finder.js";
import type { Binding, Found } from "../../search/pattern/binding.js";
import { Pattern } from "../../search/pattern/pattern.js";
import { readingOfReplacement, readingsOf } from "../../search/pattern/readings.js";
import { type Hole, Snippet, type SnippetOptions } from "../../search/pattern/snippet.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { byStart } from "../../source/range.js";
import { Source } from "../../source/source.js";
import { once } from "../../source/support/once.js";
import { applyEdits } from "../../source/text-edit.js";
import { joinAround, JoinedNames, joinsIn } from "./joined-names.js";
import { Replacement } from "./replacement.js";

export interface Proposed {
  readonly replacement: Replacement;
  /** Why it cannot be written for this match. */
  readonly refusal: string | null;
}

/** A migration has few different names, and a run over a large project should not keep them all. */
const MOST_JOINED_TEXTS = 1000;

export class ReplacementText {
  readonly source: Source;
  /** As it is, or with placeholders for the names that it joins. */
  readonly sample: Replacement;
  private readonly joined: JoinedNames<Replacement> | null;
  private readonly byText = new Map<string, Replacement>();
  /** The same text with `A::${C}` for `A::$C`. Only a join can take a path such as `B::C`. */
  private readonly joiningPaths: () => ReplacementText;

  /** Without `hasMetavariables` it is plain Ruby, as printed from a tree. */
  constructor(
    text: string,
    private readonly finder: Finder,
    ruby: AnyRubyVersion | undefined,
    hasMetavariables: boolean = true,
  ) {
    if (typeof text !== "string") throw new TypeError("the replacement must be a string");
    this.source = new Source(text, "replacement");
    const read = (text: string): Replacement =>
      new Replacement(text, finder, optionsFor(text, finder, ruby, hasMetavariables));
    const joins = hasMetavariables ? joinsIn(text, finder.captures) : [];
    const readAlike = (text: string, { options }: Snippet): Snippet => new Snippet(text, "replacement", options);
    const result = attempt(() =>
      joins.length === 0 ? read(text) : new JoinedNames(text, joins, finder.captures, read, readAlike),
    );
    if (result instanceof PatternError) throw this.explained(result);
    this.joined = result instanceof JoinedNames ? result : null;
    this.sample = result instanceof JoinedNames ? result.sample : result;
    if (hasMetavariables) this.checkLoneComments();
    this.joiningPaths = once(() => {
      const edits = this.scopedHoles().map((hole) => ({ ...hole, text: `\${${hole.name}}` }));
      return new ReplacementText(applyEdits(text, edits.sort(byStart)), finder, ruby);
    });
  }

  /** Is it pairs alone, or nothing? */
  get isPairs(): boolean {
    return this.sample.statements.nodes.every(isAssociation);
  }

  /** For each `$NAME` that is no metavariable where it stands, though it names a capture. */
  get warnings(): Diagnostic[] {
    const { holes, parsed } = this.sample;
    const mentions = this.source.text.matchAll(/(?<![\\$])\$(?:[A-Z][A-Z0-9]*(?:_[A-Z0-9]+)*|\d+)/g);
    return [...mentions].flatMap(({ 0: written, index: start }) => {
      const name = written.slice(1);
      const isText = ![...holes, ...parsed.comments].some((range) => range.start <= start && start < range.end);
      if (!isText || this.finder.captures.get(name)?.isSequence !== false) return [];
      const message = `\`${written}\` is printed as it is here; for the name that it captured, write \`\${${name}}\``;
      return { severity: "warning", code: "literal-metavariable", message, start, end: start + written.length };
    });
  }

  for(found: Found): Proposed {
    const holdsPath = ({ name }: Hole): boolean => {
      const node = soleNodeOf(found.bindings.get(name as string) as Binding);
      return node?.type === "const" && node.scope !== null;
    };
    if (this.scopedHoles().some(holdsPath)) return this.joiningPaths().for(found);
    const text = this.joined?.textFor(found);
    if (typeof text !== "string") return { replacement: this.sample, refusal: text?.refusal ?? null };
    if (this.byText.size > MOST_JOINED_TEXTS) this.byText.clear();
    const replacement = this.byText.get(text) ?? new Replacement(text, this.finder, this.sample.options);
    this.byText.set(text, replacement);
    return { replacement, refusal: null };
  }

  /** The `$C` of each `A::$C`. */
  private scopedHoles(): Hole[] {
    return this.sample.holes.filter(({ isName, start }) => isName && this.source.text.endsWith("::", start));
  }

  /** `"#fff"` without its quotes, or `# $A`, would delete the match. `# removed` is meant to. */
  private checkLoneComments(): void {
    const { statements, parsed } = this.sample;
    for (const { start, end } of statements.nodes.length === 0 ? parsed.comments : []) {
      if (!/^#\S|#\{|\$[A-Z$\d]/.test(this.source.text.slice(start, end))) continue;
      const message =
        "this is only a comment, so the match would be lost; one that is meant starts with `# ` and names no capture";
      throw patternError(this.source, "invalid-pattern", message, { start, end });
    }
  }

  /** To the lexer, an unknown `${NAME}` is only a bad global. */
  private explained(error: PatternError): PatternError {
    const join = joinAround(this.source.text, error.diagnostic);
    if (join === undefined || this.finder.captures.has(join.name)) return error;
    return patternError(this.source, "unbound-metavariable", `the pattern has no \`$${join.name}\``, join);
  }
}

function optionsFor(
  text: string,
  { pattern, captures }: Finder,
  ruby: AnyRubyVersion | undefined,
  metavariables: boolean,
): SnippetOptions {
  if (pattern instanceof Pattern)
    return readingOfReplacement(text, { ruby, metavariables, pieces: pattern.options.pieces });
  const sequences = new Set(
    [...captures].filter(([name, { isSequence }]) => isSequence && /^\d/.test(name)).map(([name]) => name),
  );
  // For a node pattern, `$1 => $2` is a pair.
  return readingsOf(text, "replacement", { ruby, metavariables: metavariables && "numbered", sequences }).at(
    -1,
  ) as SnippetOptions;
}
