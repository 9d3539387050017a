import type { Lexer } from "./lexer.js";
import { allowsLabel, isLabelColon } from "./names.js";
import { State } from "./states.js";
import { Tok } from "./tokens.js";

/** With `numbered`, `$1` is one too: a capture of a node pattern. */
export type Metavariables = boolean | "numbered";

const NAMED = /\$\$\$(?:[A-Z_][A-Z0-9_]*)?(?!\w)|\$[A-Z_][A-Z0-9_]*(?!\w)/y;
const NAMED_OR_NUMBERED = new RegExp(String.raw`${NAMED.source}|(?:\$\$)?\$[1-9]\d*(?!\w)`, "y");

// The capitalised globals that Ruby and its `English` library define.
const PREDEFINED_GLOBALS = new Set(
  `LOAD_PATH LOADED_FEATURES PROGRAM_NAME DEBUG VERBOSE FILENAME ARGV ERROR_INFO ERROR_POSITION CHILD_STATUS PROCESS_ID
  FIELD_SEPARATOR OUTPUT_FIELD_SEPARATOR INPUT_RECORD_SEPARATOR OUTPUT_RECORD_SEPARATOR INPUT_LINE_NUMBER
  LAST_READ_LINE DEFAULT_OUTPUT DEFAULT_INPUT LAST_MATCH_INFO LAST_PAREN_MATCH PREMATCH POSTMATCH`
    .split(/\s+/)
    .map((name) => `$${name}`),
);

/** The end of the metavariable at `start`, or `start` if there is none. */
export function metavariableEnd(text: string, start: number, sorts: Metavariables): number {
  if (sorts === false) return start;
  const metavariable = sorts === "numbered" ? NAMED_OR_NUMBERED : NAMED;
  metavariable.lastIndex = start;
  const name = metavariable.exec(text)?.[0];
  return name === undefined || PREDEFINED_GLOBALS.has(name) ? start : start + name.length;
}

/** No name of Ruby's own starts with `$`, but for those of globals. */
export function isMetavariable(name: string): boolean {
  return name.startsWith("$");
}

/** In a pattern `$A` and `$$$A` read as identifiers, so they stand wherever a local, method or parameter name can. */
export function scanMetavariable(lexer: Lexer, commandStart: boolean): Tok | null {
  const { start, state } = lexer;
  const end = metavariableEnd(lexer.text, start, lexer.settings.metavariables);
  if (end === start) return null;
  lexer.value = lexer.text.slice(start, end);
  if (isLabelColon(lexer.codes, end) && allowsLabel(state, commandStart)) {
    return lexer.emit(Tok.Label, end + 1 - start, State.Arg | State.Labeled);
  }
  lexer.isLocal = (state & (State.Dot | State.Fname)) === 0;
  const stateAsName = (state & State.Dot) !== 0 ? State.Arg : State.EndFn;
  return lexer.emit(Tok.Identifier, end - start, lexer.isLocal ? State.End | State.Label : stateAsName);
}
