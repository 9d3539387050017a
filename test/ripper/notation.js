// Short forms of Ripper's answers, which lose nothing.

const quoted = (text) => `‹${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"')}›`;

/** `1:0 ident‹a›CMDARG  1:1 sp‹ ›CMDARG` */
export function tokenNotation(tokens) {
  return tokens
    .map(
      ([position, event, text, state]) => `${position.join(":")} ${event.replace(/^on_/, "")}${quoted(text)}${state}`,
    )
    .join("  ");
}

/** `[program [[vcall @ident‹a›1:0]]]`, with `_` for nil. */
export function treeNotation(sexp) {
  if (!Array.isArray(sexp)) return String(sexp ?? "_");
  const [head, text, position] = sexp;
  if (typeof head === "string" && head.startsWith("@")) return head + quoted(text) + position.join(":");
  return `[${sexp.map(treeNotation).join(" ")}]`;
}
