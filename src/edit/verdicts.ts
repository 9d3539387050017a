// What the rounds of verifying have decided so far: how each edit is to be written, or why it is refused.
import type { Node } from "../ast/nodes.js";
import { contains } from "../source/range.js";
import { type Attempt, bareNameIn, type Edit, Wrapping } from "./draft.js";
import type { Fault } from "./verify/verify.js";

const attempts = (keepsStyle: boolean, ...wrappings: Wrapping[]): Attempt[] =>
  wrappings.map((wrapping) => ({ keepsStyle, wrapping }));
const PLAIN_ATTEMPTS = attempts(false, Wrapping.None, Wrapping.Result, Wrapping.Operands, Wrapping.All);
const STYLED_ATTEMPTS = attempts(true, Wrapping.None, Wrapping.Result, Wrapping.Operands);

interface History {
  /** The one to try now, and those after it. */
  attempts: readonly Attempt[];
  /** What was wrong with its text before any wrapping. It says more than what was wrong with a repair. */
  firstFault: string;
  readonly shadowedNames: Set<string>;
}

export class Verdicts {
  readonly refusals = new Map<Edit, string>();
  /** The calls of the source that need `()`, since a local of their name is in scope where they land, and the edit to blame. */
  readonly shadowedCalls = new Map<Node, Edit>();
  private readonly histories = new Map<Edit, History>();

  constructor(
    /** A rule does not touch a call outside its matches. A changed tree says of every name whether it is a call. */
    private readonly touchesAnyCall: boolean = false,
    private readonly keepsStyle: (edit: Edit) => boolean = (edit) => edit.keepsStyle,
  ) {}

  isRefused(edit: Edit): boolean {
    return this.refusals.has(edit);
  }

  /** Its first text was right. */
  holdsAtFirst(edit: Edit): boolean {
    return !this.isRefused(edit) && !this.histories.has(edit) && this.shadowedCalls.size === 0;
  }

  attemptOf(edit: Edit): Attempt {
    return (this.histories.get(edit)?.attempts ?? (this.keepsStyle(edit) ? STYLED_ATTEMPTS : PLAIN_ATTEMPTS))[0];
  }

  /** Does a call of this name, which the edit itself writes, need `()`? */
  isShadowed(edit: Edit, name: string): boolean {
    return this.histories.get(edit)?.shadowedNames.has(name) ?? false;
  }

  /** Takes the next step for each suspect. Gives those that it refused. */
  answer(faults: readonly Fault[]): Edit[] {
    const answered = new Set<Edit>();
    for (const fault of faults.filter((fault) => !this.addEmptyParentheses(fault))) {
      if (answered.has(fault.suspect)) continue;
      answered.add(fault.suspect);
      this.tryOtherwise(fault);
    }
    return [...answered].filter((edit) => this.isRefused(edit));
  }

  refuse(edit: Edit, reason: string): void {
    if (this.isRefused(edit)) return;
    this.refusals.set(edit, reason);
    // A refused edit leaves no trace. The next round finds the calls that need `()` without it.
    for (const [call, suspect] of this.shadowedCalls)
      if (suspect === edit || contains(edit, call)) this.shadowedCalls.delete(call);
  }

  forget(edit: Edit): void {
    this.refusals.delete(edit);
    this.histories.delete(edit);
  }

  /** False if `()` cannot help. */
  private addEmptyParentheses({ suspect, remedy }: Fault): boolean {
    if (remedy === null || remedy === "wrap") return false;
    const { call, edit } = remedy;
    if (call.isShadowed || (edit === null && !this.touchesAnyCall)) return false;
    if (call.origin === call.node) this.shadowedCalls.set(call.node, suspect);
    else this.historyOf(edit as Edit).shadowedNames.add(bareNameIn(call) as string);
    return true;
  }

  /** More parentheses if they could help, and else the plain text in place of the styled one. */
  private tryOtherwise({ suspect, reason, remedy }: Fault): void {
    const history = this.historyOf(suspect);
    const [failed, ...rest] = history.attempts;
    if (failed.wrapping === Wrapping.None) history.firstFault = reason;
    history.attempts = remedy === "wrap" ? rest : rest.filter(({ keepsStyle }) => keepsStyle !== failed.keepsStyle);
    if (history.attempts.length === 0) this.refuse(suspect, remedy === "wrap" ? history.firstFault : reason);
  }

  private historyOf(edit: Edit): History {
    const attempts = this.keepsStyle(edit) ? [...STYLED_ATTEMPTS, ...PLAIN_ATTEMPTS] : PLAIN_ATTEMPTS;
    const history = this.histories.get(edit) ?? { attempts, firstFault: "", shadowedNames: new Set() };
    this.histories.set(edit, history);
    return history;
  }
}
