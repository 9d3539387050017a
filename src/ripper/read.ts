import type { ParseOptions } from "../parser/options.js";
import { type ParseWithTokens, parseWithTokens } from "../parser/parse.js";
import type { EventList } from "./tokens/events.js";
import { scanEvents } from "./tokens/scanner.js";

/** `parse`'s options, less those that shape its own result. */
export type RipperOptions = Pick<ParseOptions, "ruby" | "partial" | "scopes" | "path" | "line" | "encoding">;

/** For callers that get the diagnostics too. */
export type ReadOptions = RipperOptions & Pick<ParseOptions, "warnings">;

export interface Reading extends ParseWithTokens {
  readonly events: EventList;
}

export function read(input: string | Uint8Array, options: ReadOptions): Reading {
  const { result, recorded } = parseWithTokens(input, {
    ...options,
    template: undefined,
    partial: options.partial ?? true,
    tokens: true,
    ripper: true,
    emit: { fileLineAsLiterals: false, procarg0: false },
  });
  return { result, recorded, events: scanEvents(result.source.text, recorded) };
}
