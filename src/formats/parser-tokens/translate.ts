// Turns our tokens into those of the `parser` gem.
import type { RecordedToken, TokenLog, TokenValue } from "../../lexer/token-log.js";
import { isKeyword, Tok } from "../../lexer/tokens.js";
import type { ParseResult } from "../../parser/result.js";
import type { Comment } from "../../source/comment.js";
import type { Range } from "../../source/range.js";
import { type Roles, rolesIn } from "./roles.js";
import { TYPE_OF_KIND, TYPE_OF_LIST, TYPE_OF_OPERATOR } from "./types.js";

/** A token as `Parser::Base#tokenize` gives it. */
export interface ParserToken extends Range {
  /** Such as `tIDENTIFIER` or `kDO_BLOCK`. */
  readonly type: string;
  /** A name without its colon, a number, text with its escapes resolved, or else the token's own text. */
  readonly value: TokenValue;
}

/** A literal or a pair of braces that is open. */
interface Opener {
  readonly kind: Tok;
  readonly dedents?: boolean;
  /** Those between a heredoc's opener and its body, which come after that body. */
  readonly comments?: readonly Comment[];
}

const NUMBER_AFTER_BLANKS = /[ \t]*\d/y;

export function translateTokens(result: ParseResult, log: TokenLog): ParserToken[] {
  return new Translator(result, log).run();
}

class Translator {
  private readonly tokens: ParserToken[] = [];
  private readonly openers: Opener[] = [];
  private readonly text: string;
  private readonly roles: Roles;
  private index = 0;
  private lastHeredocEnd = 0;
  /** Those still to come, the next one last. */
  private readonly comments: Comment[];

  constructor(
    result: ParseResult,
    private readonly log: TokenLog,
  ) {
    this.text = result.source.text;
    this.comments = result.comments.toReversed();
    this.roles = rolesIn(result.ast);
  }

  run(): ParserToken[] {
    for (; this.index < this.log.length; this.index++) {
      const token = this.log.at(this.index);
      this.addCommentsBefore(token.kind === Tok.Newline ? this.endOfCommentLines(token) : token.start);
      this.translate(token, this.log.values?.[this.index] ?? null);
    }
    this.addCommentsBefore(Infinity);
    return this.tokens;
  }

  /** The gem gives a line end only once it has looked past the comments below it for a leading `.`. An empty line stops it. */
  private endOfCommentLines({ end: lineEnd }: Range): number {
    const { comments, text } = this;
    let end = Math.max(lineEnd, this.lastHeredocEnd);
    for (let next = comments.length - 1; next >= 0 && comments[next].kind === "inline"; next--) {
      if (comments[next].start < end) continue;
      if (!/^(?:[ \t]+\r?\n)*[ \t]*$/.test(text.slice(end, comments[next].start))) break;
      end = text.indexOf("\n", comments[next].end) + 1 || text.length;
    }
    return end;
  }

  private takeCommentsBefore(offset: number): Comment[] {
    const taken: Comment[] = [];
    while ((this.comments.at(-1)?.start ?? offset) < offset) taken.push(this.comments.pop() as Comment);
    return taken;
  }

  private addCommentsBefore(offset: number): void {
    for (const { text, start, end } of this.takeCommentsBefore(offset)) {
      this.add("tCOMMENT", text.replaceAll("\r\n", "\n"), start, end);
    }
  }

  private add(type: string, value: TokenValue, start: number, end: number): void {
    this.tokens.push({ type, value, start, end });
  }

  private translate(token: RecordedToken, value: TokenValue): void {
    const { kind, start, end } = token;
    const text = this.text.slice(start, end);
    const type = this.typeOf(token, text);
    if (kind >= Tok.StringBegin && kind <= Tok.HeredocBegin) return this.openLiteral(token, type, text);
    if (kind >= Tok.StringEnd && kind <= Tok.HeredocEnd) return this.closeLiteral(token, text);
    switch (kind) {
      case Tok.Newline:
        return this.add("tNL", null, start, end);
      case Tok.Integer:
      case Tok.Float:
      case Tok.Rational:
      case Tok.Imaginary:
        return this.addNumber(token, type, value);
      case Tok.Character:
      case Tok.Symbol:
        return this.add(type, value, start, end);
      case Tok.StringContent:
        return this.openers.at(-1)?.dedents ? this.addDedented(token) : this.add(type, value, start, end);
      case Tok.WordSeparator:
        return this.endWord(start, end);
      case Tok.InterpolatedVariable:
        return this.add(type, null, start, end);
      case Tok.Label:
      case Tok.OperatorAssign:
        return this.add(type, text.slice(0, -1), start, end);
      case Tok.NumberedReference:
        return this.add(type, Number(text.slice(1)), start, end);
      case Tok.InterpolationBegin:
      case Tok.HashBrace:
      case Tok.BlockBrace:
        this.openers.push({ kind });
        break;
      case Tok.CloseBrace:
        if (this.openers.pop()?.kind === Tok.InterpolationBegin) return this.add("tSTRING_DEND", text, start, end);
    }
    this.add(type, text, start, end);
  }

  private typeOf({ kind, start, end }: RecordedToken, text: string): string {
    const isSign = kind === Tok.UnaryMinus || kind === Tok.UnaryPlus;
    if (isSign && this.startsNumber(end)) return "tUNARY_NUM";
    if (kind === Tok.MethodName) return this.roles.definedNames.has(start) ? "tIDENTIFIER" : "tFID";
    const hasRoles = kind === Tok.Do || kind === Tok.BlockBrace || kind === Tok.HashBrace || kind === Tok.Dot3;
    const type = (hasRoles ? this.roles.types.get(start) : undefined) ?? TYPE_OF_KIND.get(kind);
    return type ?? (isKeyword(kind) ? `k${text.toUpperCase()}` : (TYPE_OF_OPERATOR.get(text) ?? "tERROR"));
  }

  private startsNumber(offset: number): boolean {
    NUMBER_AFTER_BLANKS.lastIndex = offset;
    return NUMBER_AFTER_BLANKS.test(this.text);
  }

  /** The gem's sign is a token of its own. */
  private addNumber({ start, end }: RecordedToken, type: string, value: TokenValue): void {
    const hasSign = this.text[start] === "+";
    if (hasSign) this.add("tUNARY_NUM", "+", start, start + 1);
    this.add(type, value, hasSign ? start + 1 : start, end);
  }

  private openLiteral({ kind, start, end }: RecordedToken, type: string, text: string): void {
    const hasBody = kind === Tok.HeredocBegin && this.index + 1 < this.log.length;
    const comments = hasBody ? this.takeCommentsBefore(this.log.at(this.index + 1).start) : [];
    this.openers.push({ kind, dedents: text.startsWith("<<~"), comments });
    if (kind === Tok.WordsBegin || kind === Tok.SymbolsBegin) return this.add(TYPE_OF_LIST[text[1]], text, start, end);
    if (kind !== Tok.HeredocBegin) return this.add(type, text, start, end);
    const quote = /['`]$/.exec(text)?.[0] ?? '"';
    this.add(quote === "`" ? "tXSTRING_BEG" : "tSTRING_BEG", `<<${quote}`, start, end);
  }

  /** A line that ends in a backslash is one token with the next. */
  private addDedented({ start, end }: RecordedToken): void {
    const last = this.tokens[this.tokens.length - 1];
    const continues =
      last.type === "tSTRING_CONTENT" && /(?<!\\)(?:\\\\)*\\\r?\n$/.test(this.text.slice(last.start, last.end));
    if (continues) this.tokens[this.tokens.length - 1] = { ...last, end };
    else this.add("tSTRING_CONTENT", this.roles.lines.get(start) ?? "", start, end);
  }

  /** One `tSPACE` follows each word, the last too. It is the blanks after the word, or else the line end. */
  private endWord(start: number, end: number): void {
    const before = this.log.kind(this.index - 1);
    if (before !== Tok.WordSeparator && before !== Tok.WordsBegin && before !== Tok.SymbolsBegin) {
      this.add("tSPACE", null, start, end - start > 1 && this.text[end - 1] === "\n" ? end - 1 : end);
    }
  }

  private closeLiteral({ kind, start, end }: RecordedToken, text: string): void {
    const { kind: opener, comments = [] } = this.openers.pop() ?? {};
    for (const comment of comments.toReversed()) this.comments.push(comment);
    if (opener === Tok.WordsBegin || opener === Tok.SymbolsBegin) this.endWord(start, start);
    if (kind === Tok.HeredocEnd) this.lastHeredocEnd = this.text.indexOf("\n", start) + 1;
    if (kind === Tok.LabelEnd) return this.add("tLABEL_END", text[0], start, end);
    if (kind === Tok.HeredocEnd)
      return this.add("tSTRING_END", text.trim(), start, start + text.replace(/\r?\n$/, "").length);
    if (kind === Tok.StringEnd && opener === Tok.StringBegin && this.joinPlainString(end)) return;
    this.add("tSTRING_END", text[0], start, start + 1);
    if (kind === Tok.RegexpEnd) this.add("tREGEXP_OPT", text.slice(1), start + 1, end);
  }

  /** Quotes around at most one run of text are one token. */
  private joinPlainString(end: number): boolean {
    const { tokens } = this;
    const hasText = this.log.kind(this.index - 1) === Tok.StringContent;
    const count = hasText ? 2 : 1;
    const { start, value: quote } = tokens[tokens.length - count];
    if (this.log.kind(this.index - count) !== Tok.StringBegin || (quote !== '"' && quote !== "'")) return false;
    const { value, end: textEnd } = tokens[tokens.length - 1];
    if (hasText && this.text[textEnd - 1] === "\n") return false;
    tokens.length -= count;
    this.add("tSTRING", hasText ? value : "", start, end);
    return true;
  }
}
