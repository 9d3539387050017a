import { Anonymous, type Scope } from "../lexer/scope.js";
import { type Span, spanEnd, spanStart } from "../source/range.js";
import type { Parser } from "./parser.js";

/** Checks that a bare `*`, `**`, `&` or `...` in a call has a parameter of the same kind to pass on. */
export function requireAnonymous(parser: Parser, kind: Anonymous, token: Span): void {
  // A pattern stands in no method.
  if (parser.settings.metavariables) return;
  const text = parser.textOf(token);
  if (kind !== Anonymous.All) {
    parser.since(
      kind === Anonymous.Block ? 31 : 32,
      `anonymous \`${text}\` arguments`,
      spanStart(token),
      spanEnd(token),
    );
  }
  let method: Scope = parser.scope;
  let isShadowed = false;
  for (let outer = method.outer(); outer !== null; outer = method.outer()) {
    isShadowed ||= (method.anonymous & kind) !== 0;
    method = outer;
  }
  if ((method.anonymous & kind) === 0) {
    parser.refuse("invalid-forwarding", `there is no anonymous \`${text}\` parameter of a method to pass on`, token);
  } else if (isShadowed && parser.version >= 33) {
    parser.refuse(
      "invalid-forwarding",
      `\`${text}\` is ambiguous in a block with an anonymous \`${text}\` of its own`,
      token,
    );
  }
}
