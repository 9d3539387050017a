/** Printers hand their text over in pieces of about this length: the whole may be longer than any string. */
export const CHUNK_LENGTH = 1 << 16;

export function* inChunks(pieces: Iterable<string>): Generator<string, void> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk !== "") yield chunk;
}

export function joinChunks(chunks: Iterable<string>): string {
  let text = "";
  for (const chunk of chunks) text += chunk;
  return text;
}

const INDENT = "  ";
const SHALLOW_LINE_BREAKS = Array.from({ length: 64 }, (_, depth) => `\n${INDENT.repeat(depth)}`);

/** A line end and the indentation of the next line. */
export function lineBreak(depth: number): string {
  return depth < SHALLOW_LINE_BREAKS.length ? SHALLOW_LINE_BREAKS[depth] : `\n${INDENT.repeat(depth)}`;
}
