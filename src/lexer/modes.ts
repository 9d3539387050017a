// Lex modes as Prism names them. Our lexer keeps no stack of them, so they are worked out from its tokens.
import { lastUpTo } from "../source/support/bisect.js";
import { byStart } from "../source/range.js";
import type { TokenLog } from "./token-log.js";
import { Tok } from "./tokens.js";

export type LexMode = "default" | "embexpr" | "embvar" | "heredoc" | "list" | "regexp" | "string";

const OPENED_MODES: ReadonlyMap<Tok, LexMode> = new Map([
  [Tok.StringBegin, "string"],
  [Tok.SymbolBegin, "string"],
  [Tok.XStringBegin, "string"],
  [Tok.RegexpBegin, "regexp"],
  [Tok.WordsBegin, "list"],
  [Tok.SymbolsBegin, "list"],
  [Tok.HeredocBegin, "heredoc"],
  [Tok.InterpolationBegin, "embexpr"],
  [Tok.InterpolatedVariable, "embvar"],
]);

/** The text that is read in one mode: from the first token after an opener to the end of the closer. */
interface Stretch {
  readonly mode: LexMode;
  /** The mode below it on the stack. For a heredoc's body, that of its opener. */
  readonly outer: Stretch | null;
  start: number;
  end: number;
  /** Braces that were opened inside it and are not closed yet. */
  braces: number;
  /** The stretch around it in the text, which for a heredoc's body need not be `outer`. */
  around: Stretch | null;
}

/** Tells in which modes each place of a text is read. */
export class LexModes {
  private readonly stretches: Stretch[];

  constructor(tokens: TokenLog) {
    this.stretches = stretchesOf(tokens).sort(byStart);
    this.stretches.forEach((stretch, index) => {
      if (index > 0) stretch.around = innermostAt(stretch.start, this.stretches[index - 1]);
    });
  }

  /** The stack in which the token at `offset` is read, from the bottom. An opener is read in the mode around it. */
  at(offset: number): LexMode[] {
    const modes: LexMode[] = [];
    const latest = lastUpTo(this.stretches, offset) as Stretch;
    let stretch: Stretch | null = innermostAt(offset, latest);
    for (; stretch !== null; stretch = stretch.outer) modes.push(stretch.mode);
    return modes.reverse();
  }
}

/** `latest` is the last stretch that starts at `offset` or before it. */
function innermostAt(offset: number, latest: Stretch): Stretch {
  let stretch = latest;
  while (stretch.end <= offset && stretch.around !== null) stretch = stretch.around;
  return stretch;
}

function stretchesOf(tokens: TokenLog): Stretch[] {
  let current: Stretch = { mode: "default", outer: null, start: 0, end: Infinity, braces: 0, around: null };
  const stretches = [current];
  for (let index = 0; index < tokens.length; index++) {
    const { kind, start, end } = tokens.at(index);
    if (index > 0 && tokens.kind(index - 1) === Tok.HeredocBegin) current.start = start;
    const mode = OPENED_MODES.get(kind);
    if (mode !== undefined) {
      stretches.push((current = { mode, outer: current, start: end, end: Infinity, braces: 0, around: null }));
    } else if (current.outer !== null && closes(current, kind)) {
      current.end = end;
      current = current.outer;
    } else if (kind === Tok.HashBrace || kind === Tok.BlockBrace) {
      current.braces++;
    } else if (kind === Tok.CloseBrace) {
      current.braces--;
    }
  }
  return stretches;
}

function closes({ mode, braces }: Stretch, kind: Tok): boolean {
  if (mode === "embexpr") return kind === Tok.CloseBrace && braces === 0;
  return mode === "embvar" || (kind >= Tok.StringEnd && kind <= Tok.HeredocEnd);
}
