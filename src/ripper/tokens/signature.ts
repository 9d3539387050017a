import { State } from "../../lexer/states.js";
import type { RecordedToken } from "../../lexer/token-log.js";
import { Tok } from "../../lexer/tokens.js";

/** The token that is due in the head of a `def`. */
const enum Due {
  Nothing,
  NameOrDefinee,
  SingletonName,
  Parameters,
}

/** Follows the head of a `def`, where Ruby's parser allows labels at other moments than ours does. */
export class Signature {
  private due = Due.Nothing;

  /** The state after `token`, given the one that it would leave anywhere else. */
  stateAfter({ kind, state: own, nextState }: RecordedToken, state: number): number {
    const { due } = this;
    this.due = Due.Nothing;
    if (nextState === State.Fname && (kind === Tok.Dot || kind === Tok.DoubleColon)) {
      this.due = Due.SingletonName;
    } else if (kind === Tok.Def && own === State.Fname) {
      this.due = Due.NameOrDefinee;
    } else if (due === Due.SingletonName) {
      this.due = Due.Parameters;
      return State.EndFn | State.Label;
    } else if (due === Due.NameOrDefinee) {
      if (kind === Tok.CallParen) return State.Beg;
      this.due = Due.Parameters;
    } else if (due === Due.Parameters && kind !== Tok.Newline && kind !== Tok.Semicolon && kind !== Tok.Assign) {
      // Only once it has read this token does Ruby know that the list has no parentheses.
      return state | State.Label;
    }
    return state;
  }
}
