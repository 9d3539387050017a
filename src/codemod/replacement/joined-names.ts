// `${NAME}` joins the name of a capture to the letters around it: `${T}_action`, `:"${K}_id"`, `"no ${K}"`, `${K|camelize}`.
// The text is joined for each match and then read, so its letters decide whether a name is a constant or a call.
import { isDef, isSend } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { constantPathOf, isRead, ungrouped } from "../../ast/spelling.js";
import { soleNodeOf } from "../../ast/shape.js";
import { stringText } from "../../edit/syntax/literal-text.js";
import { attempt, PatternError, patternError } from "../../search/error.js";
import { FILTER_CHAIN, filtered, problemOfFilters } from "../../search/name-filters.js";
import type { Binding, Found } from "../../search/pattern/binding.js";
import { nameIn } from "../../search/pattern/same-code.js";
import type { Snippet, Hole } from "../../search/pattern/snippet.js";
import { contains, type Range } from "../../source/range.js";
import { Source } from "../../source/source.js";

const JOIN = new RegExp(String.raw`(?<!\\)\$\{([A-Z_][A-Z0-9_]*|[1-9]\d*)(${FILTER_CHAIN})\}`, "g");
const WORD = /[\w\P{ASCII}]+[?!]?/gu;
const PATH = /^[\w\P{ASCII}]*(?:::[\w\P{ASCII}]+)+$/u;

interface Join extends Range {
  readonly name: string;
  readonly filters: string;
}

/** The ways to spell a name: as it is, in either quotes, in a regexp, between other delimiters, in `<<'A'`. */
const ESCAPES: readonly ((name: string) => string)[] = [
  (name) => (/\p{Cc}/u.test(name) ? inDoubleQuotes(name) : name),
  inDoubleQuotes,
  (name) => name.replace(/['\\]/g, "\\$&"),
  (name) => name.replaceAll("/", "\\/"),
  (name) => name.replace(/[^\w\P{ASCII}]/gu, "\\$&"),
  (name) => name,
];

function inDoubleQuotes(name: string): string {
  return name.replace(/["\\]|#(?=[{$@])/g, "\\$&").replace(/\p{Cc}/gu, (control) => stringText(control).slice(1, -1));
}

/** Each `${NAME}` of a text. One that names no capture, such as `"${HOME}"`, is text. */
export function joinsIn(text: string, captures: ReadonlyMap<string, Hole>): Join[] {
  return allJoinsIn(text).filter(({ name }) => captures.has(name));
}

function allJoinsIn(text: string): Join[] {
  return [...text.matchAll(JOIN)].map(({ 0: { length }, 1: name, 2: filters, index }) => {
    return { name, filters, start: index, end: index + length };
  });
}

/** The `${NAME}` that an error is in, if there is one. */
export function joinAround(text: string, { start }: Range): Join | undefined {
  return allJoinsIn(text).find((join) => join.start <= start && start < join.end);
}

export class JoinedNames<Read extends Snippet> {
  /** The text with a word of the same length for each `${NAME}`, so that its errors have their places. */
  readonly sample: Read;
  private readonly sampleText: string;
  /** The words of the sample that hold a join. */
  private readonly words: readonly (Range & { readonly joins: readonly Join[] })[];

  constructor(
    text: string,
    private readonly joins: readonly Join[],
    captures: ReadonlyMap<string, Hole>,
    readSample: (text: string) => Read,
    /** Reads a text as the sample was read. */
    private readonly read: (text: string, sample: Read) => Snippet,
  ) {
    const source = new Source(text, "replacement");
    for (const join of joins) {
      const problem = captures.get(join.name)?.isSequence
        ? `\`$$$${join.name}\` has no one name to join`
        : problemOfFilters(join.filters);
      if (problem !== null) throw patternError(source, "invalid-pattern", problem, join);
    }
    // `class ${A}Job` needs a capital, and `${A}_id = 1` in a method must have none.
    const [lower, upper] = ["j", "J"].map((initial) =>
      attempt(() => readSample(withPlaceholders(text, joins, initial))),
    );
    const sample = lower instanceof PatternError && !(upper instanceof PatternError) ? upper : lower;
    if (sample instanceof PatternError) throw new PatternError(source, sample.diagnostic);
    this.sample = sample;
    this.sampleText = sample.parsed.source.text;
    const words = [...this.sampleText.matchAll(WORD)].map(({ 0: { length }, index }) => ({
      start: index,
      end: index + length,
    }));
    this.words = words
      .map((word) => ({ ...word, joins: joins.filter((join) => contains(word, join)) }))
      .filter((word) => word.joins.length > 0);
  }

  /** The text for one match, or why there is none. */
  textFor({ bindings }: Found): string | { readonly refusal: string } {
    const names = new Map<Join, string>();
    for (const join of this.joins) {
      const name = this.nameFor(join, bindings.get(join.name) as Binding);
      if (name === null) return { refusal: `\`\${${join.name}}\` stands for a name, but matched an expression` };
      names.set(join, name);
    }
    let [text, meant] = [this.sampleText, namesIn(this.sample)];
    // From the end, so that the earlier ranges stay true.
    for (const word of this.words.toReversed()) {
      const filled = (into: string, escape: (name: string) => string): string =>
        word.joins.reduce(
          (done, join) => done.replace(this.textOf(join), () => escape(names.get(join) as string)),
          into,
        );
      meant = meant.map((name) => filled(name, String));
      const spellings = ESCAPES.map((escape) => filled(this.textOf(word), escape));
      // `:a-b` and `a-b: 1` need quotes of their own.
      const candidates = [...new Set(spellings), `"${spellings[1]}"`].map(
        (spelling) => text.slice(0, word.start) + spelling + text.slice(word.end),
      );
      const fitting = candidates.find((candidate) => this.readsAs(candidate, meant));
      if (fitting === undefined) return { refusal: `\`${filled(this.textOf(word), String)}\` cannot be a name there` };
      text = fitting;
    }
    return text;
  }

  private nameFor(join: Join, binding: Binding): string | null {
    const { nodes } = this.sample;
    const node = soleNodeOf(binding);
    const own = nameIn(binding) ?? (node && constantPathOf(ungrouped(node)));
    const methods = nodes.map((owner) =>
      isDef(owner) ? owner.name : isSend(owner) && owner.receiver !== null ? owner.methodName : "",
    );
    // `a.send(b)` calls the method that `b` holds, which is not `a.b`.
    const isComputed =
      node !== null && isRead(ungrouped(node)) && methods.some((method) => method.includes(this.textOf(join)));
    if (own === null || isComputed) return null;
    const name = filtered(own, join.filters);
    const isInRegexp = nodes.some(
      (owner) => owner.type === "regexp" && owner.parts.some((part) => part.type === "str" && contains(part, join)),
    );
    return isInRegexp ? name.replace(/[\\^$.*+?()[\]{}|#]/g, "\\$&") : name;
  }

  private readsAs(text: string, meant: readonly string[]): boolean {
    const snippet = attempt(() => this.read(text, this.sample));
    if (snippet instanceof PatternError || snippet.holes.length !== this.sample.holes.length) return false;
    const names = namesIn(snippet);
    // Quotes help a symbol or a label. Around a call they would make it a string.
    const stringsIn = ({ nodes }: Snippet): number => nodes.filter(({ type }) => type === "str").length;
    return (
      stringsIn(snippet) === stringsIn(this.sample) &&
      namedNodesOf(snippet).length === namedNodesOf(this.sample).length &&
      names.length === meant.length &&
      names.every((name, index) => name === meant[index])
    );
  }

  private textOf({ start, end }: Range): string {
    return this.sampleText.slice(start, end);
  }
}

function withPlaceholders(text: string, joins: readonly Join[], initial: string): string {
  return joins.reduce((done, { start, end }, index) => {
    const placeholder = (initial + index.toString(36).padStart(2, "0")).padEnd(end - start, "_");
    return done.slice(0, start) + placeholder + done.slice(end);
  }, text);
}

/** Every name and every text of a literal. */
function namesIn(snippet: Snippet): string[] {
  return namedNodesOf(snippet).flatMap(
    (node) => pathOf(node, snippet) ?? snippet.shapeOf(node).parts.filter((part) => typeof part === "string"),
  );
}

/** `A::B` is one name, so its scope does not count. */
function namedNodesOf(snippet: Snippet): Node[] {
  const scopes = new Set(snippet.nodes.map((node) => (pathOf(node, snippet) === null ? null : node.children[0])));
  return snippet.nodes.filter((node) => !scopes.has(node));
}

/** In a sample, the placeholder of `A::${B}` or `${A}::B` may read as a call. */
function pathOf(node: Node, { parsed }: Snippet): string | null {
  const text = node.type === "const" || node.type === "send" ? parsed.source.text.slice(node.start, node.end) : "";
  return PATH.test(text) ? text : null;
}
