/** Exit codes. A run ends with the highest that any file gave. */
export const enum Status {
  Ok = 0,
  /** A syntax error, a mismatch, an invalid name, no match, a refused edit. */
  Finding = 1,
  /** Wrong usage, an unreadable file, a glob that matches nothing. */
  Trouble = 2,
}

/** Ends the run with exit code 2. The message is shown as it is, so pass what came from outside through `printable`. */
export class UsageError extends Error {}
