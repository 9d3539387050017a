// Reads a node pattern into terms.
import { normalizeInteger } from "../../ast/values.js";
import { MAX_NESTING } from "../../source/limits.js";
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { didYouMean } from "../../source/suggestion.js";
import { patternError } from "../error.js";
import { refuse } from "./error.js";
import { type Token, tokenAt } from "./lexer.js";
import { PREDICATES } from "./predicates.js";
import { translateRegexp } from "./regexp.js";
import { ANY_NUMBER, type Argument, type Arity, arityOf, isSingle, ONE, type Term, type TermBody } from "./terms.js";
import { TYPE_NAMES, TYPE_PREDICATES } from "./type-names.js";

const PREFIXES = { $: "capture", "!": "negation", "^": "parent", "`": "descendant" } as const;
const REPETITIONS: ReadonlyMap<string, Arity> = new Map([
  ["*", ANY_NUMBER],
  ["+", { min: 1, max: Infinity }],
  ["?", { min: 0, max: 1 }],
]);

export function parsePattern(source: Source): Term {
  return new Parser(source).parseWhole();
}

class Parser {
  private token: Token;
  private previousEnd = 0;
  private depth = 0;

  constructor(private readonly source: Source) {
    this.token = tokenAt(source, 0);
  }

  parseWhole(): Term {
    if (this.at("")) this.refuse("the pattern is empty");
    const term = this.single(this.parseTerm());
    if (!this.at("")) this.refuse(`expected the end of the pattern, but found \`${this.token.text}\``);
    return term;
  }

  /** An operand, and any `*`, `+` or `?` after it. */
  private parseTerm(): Term {
    const term = this.parseOperand();
    const arity = REPETITIONS.get(this.token.text);
    if (arity === undefined) return term;
    this.take();
    return this.finish(term, { kind: "repetition", term: this.single(term) }, arity);
  }

  private parseOperand(): Term {
    if (++this.depth > MAX_NESTING) {
      const message = `the pattern is nested too deeply: the limit is ${MAX_NESTING} levels`;
      throw patternError(this.source, "too-deep", message, this.token);
    }
    const token = this.take();
    const term = token.kind === "punctuation" ? this.parseCompound(token) : this.finish(token, this.parseAtom(token));
    this.depth--;
    return term;
  }

  private parseCompound(open: Token): Term {
    switch (open.text) {
      case "(":
        return this.finish(open, { kind: "sequence", terms: this.withHead(this.parseList(open, ")"), open) });
      case "[":
        return this.finish(open, { kind: "intersection", terms: this.singles(this.parseList(open, "]")) });
      case "{":
        return this.parseUnion(open);
      case "<":
        return this.parseAnyOrder(open);
      case "...":
        return this.finish(open, { kind: "rest" }, ANY_NUMBER);
      case "$":
      case "!":
      case "^":
      case "`": {
        const term = this.parseOperand();
        if (open.text !== "$" || (term.kind !== "rest" && term.kind !== "anyOrder")) this.single(term);
        return this.finish(open, { kind: PREFIXES[open.text], term }, term.arity);
      }
      default:
        return this.refuse(`unexpected \`${open.text}\``, open);
    }
  }

  private parseList(open: Token, closer: string): Term[] {
    const terms = this.parseTermsUntil(open, closer, closer);
    const { end } = this.take();
    if (terms.length === 0) this.refuse(`\`${open.text}${closer}\` is empty`, { start: open.start, end });
    return terms;
  }

  private parseTermsUntil(open: Token, closer: string, separator: string): Term[] {
    const terms: Term[] = [];
    while (!this.at(closer) && !this.at(separator)) {
      if (this.at("")) this.refuse(`this \`${open.text}\` is never closed`, open);
      if (/^[)\]}>]$/.test(this.token.text)) this.refuse(`expected \`${closer}\`, but found \`${this.token.text}\``);
      terms.push(this.parseTerm());
    }
    return terms;
  }

  /** `{a b}` is `{a | b}`. */
  private parseUnion(open: Token): Term {
    const groups: Term[][] = [];
    do groups.push(this.parseTermsUntil(open, "}", "|"));
    while (this.take().text === "|");
    const branches = groups.length === 1 ? groups[0].map((term) => [term]) : groups;
    if (branches.length === 0) this.refuse("`{}` is empty", { start: open.start, end: this.previousEnd });
    return this.finish(open, { kind: "union", branches }, widestArity(branches));
  }

  private parseAnyOrder(open: Token): Term {
    const terms = this.parseList(open, ">");
    const rest = isRest(terms[terms.length - 1]) ? (terms.pop() as Term) : null;
    if (rest !== null && terms.length === 0) this.refuse("`<>` needs more than `...`", rest);
    const arity = { min: terms.length, max: rest === null ? terms.length : Infinity };
    return this.finish(open, { kind: "anyOrder", terms: this.singles(terms), rest }, arity);
  }

  /** Makes sure that the first term stands for the type alone. `(... a)` is `(_ ... a)`. */
  private withHead(terms: readonly Term[], place: Range): readonly Term[] {
    const head = terms.at(0);
    if (head === undefined) return this.refuse("each branch at the start of a sequence needs a type", place);
    if (isRest(head))
      return [{ kind: "wildcard", name: null, start: head.start, end: head.start, arity: ONE }, ...terms];
    if (head.kind === "union" && !isSingle(head)) {
      const branches = head.branches.map((branch) => this.withHead(branch, head));
      return [{ ...head, branches, arity: widestArity(branches) }, ...terms.slice(1)];
    }
    if (!isSingle(head) || holdsSequence(head)) this.refuse("a sequence starts with the type of a node", head);
    return terms;
  }

  private parseAtom(token: Token): TermBody {
    const { text } = token;
    switch (token.kind) {
      case "symbol":
        return { kind: "symbol", value: text[1] === '"' ? text.slice(2, -1) : text.slice(1) };
      case "string":
        return { kind: "string", value: text.slice(1, -1) };
      case "number":
        if (!/^[-+\d.]+$/.test(text)) this.refuse("a number in a node pattern is plain digits, as in `-1.5`", token);
        return { kind: "number", value: text.includes(".") ? Number(text) : normalizeInteger(BigInt(text)) };
      case "regexp":
        return { kind: "regexp", value: this.regexpOf(token) };
      case "wildcard":
        return { kind: "wildcard", name: text === "_" ? null : text };
      case "root":
        return { kind: "root" };
      case "word":
        return this.parseWord(token);
      case "ruby":
        return this.refuse(needsRuby(text), token);
      default:
        return this.refuse("the pattern ends too early", token);
    }
  }

  private regexpOf(token: Token): RegExp {
    const close = token.text.lastIndexOf("/");
    try {
      return translateRegexp(token.text.slice(1, close), token.text.slice(close + 1));
    } catch (error) {
      const cause = (error as Error).message.replace(/^Invalid regular expression: .*: /s, "");
      return this.refuse(`this regexp cannot be used: ${cause}`, token);
    }
  }

  private parseWord(token: Token): TermBody {
    const name = token.text.replaceAll("-", "_");
    const types = TYPE_NAMES.get(name) ?? TYPE_PREDICATES.get(name);
    if (types !== undefined) return { kind: "type", types };
    const predicate = PREDICATES.get(name) ?? this.refuse(unknownWord(name), token);
    const { parameters } = predicate;
    if (parameters.length === 0) return { kind: "predicate", predicate, args: [] };
    const usage = `expected \`${name}(${parameters.join(", ").toUpperCase()})\``;
    const args = parameters.map((kind, index): Argument => {
      if (this.take().text !== (index === 0 ? "(" : ",") || this.token.kind !== kind) this.refuse(usage, token);
      return (this.parseAtom(this.take()) as TermBody & { kind: typeof kind }).value;
    });
    if (this.take().text !== ")") this.refuse(usage, token);
    return { kind: "predicate", predicate, args };
  }

  private single(term: Term): Term {
    return isSingle(term) ? term : this.refuse("this can match several elements, where one is needed", term);
  }

  private singles(terms: readonly Term[]): Term[] {
    return terms.map((term) => this.single(term));
  }

  private finish({ start }: Range, body: TermBody, arity = ONE): Term {
    return { ...body, start, end: this.previousEnd, arity };
  }

  /** The end of the pattern is the empty text. */
  private at(text: string): boolean {
    return this.token.text === text;
  }

  private take(): Token {
    const { token } = this;
    this.previousEnd = token.end;
    this.token = tokenAt(this.source, token.end);
    return token;
  }

  private refuse(message: string, place: Range = this.token): never {
    return refuse(this.source, message, place);
  }
}

function isRest(term: Term): boolean {
  return (term.kind === "capture" ? term.term : term).kind === "rest";
}

/** Whether a sequence would be matched to the same element as the term. */
function holdsSequence(term: Term): boolean {
  if (term.kind === "capture" || term.kind === "negation") return holdsSequence(term.term);
  if (term.kind === "intersection") return term.terms.some(holdsSequence);
  return term.kind === "union" ? term.branches.flat().some(holdsSequence) : term.kind === "sequence";
}

function widestArity(branches: readonly (readonly Term[])[]): Arity {
  return branches
    .map(arityOf)
    .reduce((first, second) => ({ min: Math.min(first.min, second.min), max: Math.max(first.max, second.max) }));
}

function needsRuby(text: string): string {
  return /^[A-Z]/.test(text)
    ? `\`${text}\` would be a constant of a cop; for a name, write \`:${text}\``
    : `\`${text}\` needs the Ruby code of a cop; write out the pattern that it stands for`;
}

function unknownWord(name: string): string {
  const stem = name.replace(/\?$/, "");
  if (TYPE_NAMES.has(stem))
    return `unknown predicate \`${name}\`; did you mean \`${stem} ?\`, an optional \`${stem}\`?`;
  const predicates = [...PREDICATES.keys(), ...TYPE_PREDICATES.keys()];
  const [kind, known] =
    stem === name ? ["node type", [...TYPE_NAMES.keys(), ...predicates]] : ["predicate", predicates];
  return `unknown ${kind} \`${name}\`${didYouMean(name, known) || `; for a name, write \`:${name}\``}`;
}
