import { decodeUtf8 } from "./bytes.js";
import type { Diagnostic } from "./diagnostic.js";
import { Source } from "./source.js";

export interface SourceOptions {
  /** The name used in messages and for `__FILE__`. */
  readonly path?: string;
  /** The number of the first line. */
  readonly line?: number;
  /** The encoding of a source that has no encoding comment. */
  readonly encoding?: string;
}

export interface DecodedSource {
  readonly source: Source;
  /** Why the input cannot be read as Ruby at all. With a problem, nothing is parsed. */
  readonly problem: Diagnostic | null;
}

export function decodeSource(input: string | Uint8Array, options: SourceOptions): DecodedSource {
  const text = typeof input === "string" ? input : decodeUtf8(input);
  return { source: new Source(text, options.path, options.encoding, options.line), problem: null };
}
