// One entry of a rule's `ensure`: a magic comment or a statement.
import type { Node } from "../../ast/nodes.js";
import { magicCommentsOf } from "../../parser/magic-comments.js";
import type { AnyRubyVersion } from "../../parser/options.js";
import { attempt, PatternError, patternError } from "../../search/error.js";
import type { Finder } from "../../search/finder.js";
import type { Found } from "../../search/pattern/binding.js";
import { holeText, type Snippet } from "../../search/pattern/snippet.js";
import { compileQuery } from "../../search/query.js";
import { Source } from "../../source/source.js";
import { ReplacementText } from "../replacement/text.js";

/** What an entry is for one match. */
export interface Ensured {
  readonly text: string;
  readonly snippet: Snippet;
  /** Null for a magic comment. */
  readonly statement: Node | null;
  /** Why it cannot be written for this match. */
  readonly refusal: string | null;
}

export class Addition {
  private readonly text: ReplacementText;

  /** Throws a `PatternError`. */
  constructor(text: string, finder: Finder, ruby: AnyRubyVersion | undefined) {
    if (typeof text !== "string") throw new TypeError("`ensure` must be a string, or a list of them");
    const source = new Source(text, "ensure");
    const read = attempt(() => new ReplacementText(text, withCapturesOf(finder), ruby));
    if (read instanceof PatternError) throw new PatternError(source, read.diagnostic);
    this.text = read;
    const [statement] = read.sample.statements.nodes;
    const isForFile = statement === undefined || isRequire(statement);
    const problem =
      problemOf(read.sample) ??
      (finder.isFile && !isForFile
        ? "this goes to a class, so the rule needs a pattern, such as `class $_; $$$; end`"
        : null);
    if (problem !== null) throw patternError(source, "invalid-pattern", problem, { start: 0, end: text.length });
  }

  for(found: Found): Ensured {
    const { replacement: snippet, refusal } = this.text.for(found);
    return { text: snippet.document.text.trim(), snippet, statement: snippet.statements.nodes.at(0) ?? null, refusal };
  }
}

/** The code is statements, whatever piece of Ruby the pattern is. */
function withCapturesOf({ captures }: Finder): Finder {
  const [finder] = compileQuery({ node: "_" }).finders;
  for (const [name, hole] of captures) finder.captures.set(name, hole);
  return finder;
}

function problemOf({ holes: [hole], statements, parsed: { comments } }: Snippet): string | null {
  if (hole !== undefined)
    return `\`ensure\` takes only the name of a capture: write \`\${${hole.name}}\` for \`${holeText(hole)}\``;
  if (
    statements.role !== "statements" ||
    statements.nodes.length > 1 ||
    (statements.nodes.length === 0 && comments.length !== 1)
  )
    return "`ensure` takes one statement or one magic comment; for several, repeat it or give a list";
  const [statement] = statements.nodes;
  if (statement === undefined)
    return magicCommentsOf(comments[0]).length === 1
      ? null
      : "a comment of `ensure` must be a magic one, as `# key: value`";
  const isOutside = comments.some(({ start }) => start < statement.start || start >= statement.end);
  return isOutside ? "the statement of `ensure` can have no comment before or after it" : null;
}

export function isRequire(node: Node): boolean {
  return node.type === "send" && node.receiver === null && /^require(?:_relative|_dependency)?$/.test(node.methodName);
}
