import type { Node } from "../../ast/nodes.js";
import type { ScopeAnalysis } from "../../ast/scopes/types.js";
import { analyzeScopes } from "../../ast/scopes/analyze.js";
import { statementsIn } from "../../ast/spelling.js";
import { State } from "../../lexer/states.js";
import type { TokenLog } from "../../lexer/token-log.js";
import { Tok } from "../../lexer/tokens.js";
import { type Span, spanStart } from "../../source/range.js";
import { Locator } from "../locator.js";
import type { Reading } from "../read.js";
import { EVENT_NAMES, type EventList, isTrivia } from "../tokens/events.js";

/** A string is a Ruby symbol, but for the text of a token: `["@ident", "text", [1, 0]]`. */
export type RipperSexp = (RipperSexp | string | number | false | null)[];

export type Mapping = (builder: Builder, node: Node) => RipperSexp;

/** A part of Ripper's tree, with the node that it stands for. */
export interface Conversion {
  readonly node: Node;
  readonly sexp: RipperSexp;
}

/** What stands right before a token. */
const enum Terminators {
  None,
  /** One, which may be the end of a head such as `if a`. */
  One,
  /** One that ends an empty statement. */
  Spare,
}

const LEAF_NAMES = EVENT_NAMES.map((name) => `@${name}`);
/** Nodes below this depth wait their turn, so that a chain of any length needs little stack. */
const MAX_RECURSION = 100;

/** The state of one conversion. The rules are plain functions over it, one file for each area. */
export class Builder {
  readonly text: string;
  readonly events: EventList;
  /** Parents before their children. Kept only for code with errors. */
  readonly conversions: Conversion[] | null;
  /** For the links of long chains, the command call with a block that the chain starts with, if any. */
  readonly chainCommands = new Map<Node, Node | null>();
  /** For the `a b` of `return a b do … end`, the keyword. */
  readonly jumpKeywords = new Map<Node, string>();
  private readonly locator: Locator;
  private readonly eventIndexes: Int32Array;
  private readonly terminators: Uint8Array;
  private readonly deferred: Conversion[] = [];
  private readonly root: Node | null;
  private analysis: ScopeAnalysis | null = null;
  private depth = 0;

  constructor(
    { result, recorded, events }: Reading,
    readonly rule: Mapping,
    hasErrors: boolean,
  ) {
    this.text = result.source.text;
    this.events = events;
    this.root = result.ast;
    this.conversions = hasErrors ? [] : null;
    this.locator = new Locator(result.source);
    this.eventIndexes = new Int32Array(this.text.length);
    for (let index = 0; index < events.length; index++)
      this.eventIndexes.fill(index, events.start(index), events.end(index));
    this.terminators = terminatorsBefore(recorded, this.text.length);
  }

  /** The result may stay empty until `finish`: hold it, but do not look inside. */
  node(node: Node): RipperSexp {
    if (this.depth === MAX_RECURSION || this.conversions !== null) return this.defer(node);
    this.depth++;
    const sexp = this.rule(this, node);
    this.depth--;
    return sexp;
  }

  optional(node: Node | null): RipperSexp | null {
    return node === null ? null : this.node(node);
  }

  private defer(node: Node): RipperSexp {
    const conversion = { node, sexp: [] };
    this.deferred.push(conversion);
    this.conversions?.push(conversion);
    return conversion.sexp;
  }

  finish(): void {
    for (let next = this.deferred.pop(); next !== undefined; next = this.deferred.pop()) {
      for (const item of this.rule(this, next.node)) next.sexp.push(item);
    }
  }

  scopes(): ScopeAnalysis {
    return (this.analysis ??= analyzeScopes(this.root));
  }

  /** The index of the event around `offset`. */
  indexAt(offset: number): number {
    return this.eventIndexes[offset];
  }

  /** The index of the nearest event after (1) or before (-1) this one that is no space, comment or line end. */
  neighbor(index: number, step: 1 | -1): number {
    do index += step;
    while (isTrivia(this.events.event(index)));
    return index;
  }

  leafOf(index: number): RipperSexp {
    const { events } = this;
    const start = events.start(index) + events.indentation(index);
    return [LEAF_NAMES[events.event(index)], events.textOf(index, this.text, start), this.locator.positionOf(start)];
  }

  /** The token around `offset`. */
  leaf(offset: number): RipperSexp {
    return this.leafOf(this.eventIndexes[offset]);
  }

  /** The token at a range that this kind of node always has. */
  leafIn(range: Span | null): RipperSexp {
    return this.leaf(spanStart(range as Span));
  }

  /** A `;` or line end before the first statement ends an empty one, unless the head before it needs it. */
  statements(nodes: readonly Node[], headTakesTerminator: boolean): RipperSexp {
    const least = headTakesTerminator ? Terminators.Spare : Terminators.One;
    const list: RipperSexp = nodes.length === 0 || this.terminators[nodes[0].start] >= least ? [["void_stmt"]] : [];
    for (const node of nodes) list.push(this.node(node));
    return list;
  }

  body(body: Node | null, headTakesTerminator: boolean): RipperSexp {
    return this.statements(statementsIn(body), headTakesTerminator);
  }
}

/** The `Terminators` before each token, by its start. */
function terminatorsBefore(tokens: TokenLog, length: number): Uint8Array {
  const found = new Uint8Array(length);
  let seen = Terminators.None;
  let isHeadClosed = false;
  for (const { kind, start, state } of tokens) {
    if (kind === Tok.Newline || kind === Tok.Semicolon) {
      seen = seen === Terminators.None && !isHeadClosed ? Terminators.One : Terminators.Spare;
      continue;
    }
    found[start] = seen;
    seen = Terminators.None;
    isHeadClosed = (kind === Tok.Then || kind === Tok.Do) && state === State.Beg;
  }
  return found;
}
