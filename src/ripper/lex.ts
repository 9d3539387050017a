import type { Diagnostic } from "../source/diagnostic.js";
import type { Source } from "../source/source.js";
import { Locator, type RipperPosition } from "./locator.js";
import { read, type ReadOptions, type RipperOptions } from "./read.js";
import { EVENT_NAMES, type EventList } from "./tokens/events.js";
import { stateName } from "./tokens/state-names.js";

/** `[[1, 0], "on_ident", "a", "CMDARG"]` */
export type RipperToken = [position: RipperPosition, event: string, text: string, state: string];

export interface RipperTokens {
  readonly tokens: RipperToken[];
  readonly diagnostics: readonly Diagnostic[];
  readonly source: Source;
}

const TOKEN_NAMES = EVENT_NAMES.map((name) => `on_${name}`);

/** What Ruby's `Ripper.lex` gives. For broken code, the tokens that could be read. */
export function ripperLex(input: string | Uint8Array, options: RipperOptions = {}): RipperToken[] {
  return readRipperTokens(input, options).tokens;
}

export function readRipperTokens(input: string | Uint8Array, options: ReadOptions): RipperTokens {
  const { result, events } = read(input, options);
  const { diagnostics, source } = result;
  return { tokens: toTokens(events, source), diagnostics, source };
}

function toTokens(events: EventList, source: Source): RipperToken[] {
  const { text } = source;
  const locator = new Locator(source);
  const tokens: RipperToken[] = [];
  for (const { first, last } of runsInSourceOrder(events)) {
    for (let index = first; index <= last; index++) {
      let start = events.start(index);
      const state = stateName(events.state(index));
      const indentation = events.indentation(index);
      if (indentation > 0 && text[start - 1] === "\n") {
        tokens.push([locator.positionOf(start), "on_ignored_sp", text.slice(start, start + indentation), state]);
        start += indentation;
        if (start === events.end(index)) continue;
      }
      tokens.push([
        locator.positionOf(start),
        TOKEN_NAMES[events.event(index)],
        events.textOf(index, text, start),
        state,
      ]);
    }
  }
  return tokens;
}

interface Run {
  readonly first: number;
  last: number;
}

/** Only heredocs break the order, so it is enough to sort the runs of events that touch. */
function runsInSourceOrder(events: EventList): Run[] {
  const runs: Run[] = [];
  for (let index = 0; index < events.length; index++) {
    if (index > 0 && events.start(index) === events.end(index - 1)) runs[runs.length - 1].last = index;
    else runs.push({ first: index, last: index });
  }
  return runs.sort((one, other) => events.start(one.first) - events.start(other.first));
}
