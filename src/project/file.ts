// One file of a project. Each thing about it is worked out when it is first needed.
import { parseInput } from "../parser/input.js";
import type { SearchOptions } from "../search/options.js";
import { hasErrors, type ParseResult } from "../parser/result.js";
import { decodeSource } from "../source/encoding/decode.js";
import { byStart } from "../source/range.js";
import type { Source } from "../source/source.js";
import { once } from "../source/support/once.js";
import { templateLanguageOf } from "../templates/extensions.js";
import { collect } from "./facts/collect.js";
import type { Details } from "./facts/collector.js";
import { type ConstantMentions, constantMentionsIn } from "./facts/constant-mentions.js";
import type { Facts } from "./facts/facts.js";
import { namesByKey } from "./facts/keys.js";
import type { NameTable } from "./names/table.js";

/** All that the facts of a file depend on, besides its path and its text. */
export interface IndexSettings {
  readonly options: Omit<SearchOptions, "path">;
  readonly table: NameTable;
}

/** Enough to tell whether a question concerns a file. */
export interface Summary {
  /** As `namesByKey` gives them. */
  readonly keys: readonly string[];
  /** All that it mentions, with a line break before and after each. */
  readonly names: string;
  readonly isBroken: boolean;
}

export interface Outline extends Summary {
  factsIn<List extends keyof Facts>(list: List): Facts[List];
  constantMentions(): ConstantMentions;
}

/** A file whose outline is known, and which is read only if it is looked into. */
export interface OutlinedFile {
  readonly path: string;
  readonly outline: Outline;
  read(): string | Uint8Array;
}

export class IndexedFile {
  readonly path: string;
  readonly outline: Outline;
  readonly input: () => string | Uint8Array;
  readonly source = once(
    (): Source => decodeSource(this.input(), { ...this.settings.options, path: this.path }).source,
  );
  readonly details = once(() => this.detailsAnew());
  readonly constants = once(() => constantMentionsIn(this.outline.constantMentions()));

  constructor(
    { path, outline, read }: OutlinedFile,
    private readonly settings: IndexSettings,
  ) {
    [this.path, this.outline, this.input] = [path, outline, once(read)];
  }

  has(name: string): boolean {
    return this.outline.names.includes(`\n${name}\n`);
  }

  /** The mentions are in source order. They are many times the size of the text, and this does not keep them. */
  detailsAnew(): Pick<Details, "mentions" | "computedNames"> {
    const details: Details = { mentions: [], computedNames: [], contexts: null };
    const { constantMentions } = collect(this.path, this.parse(), this.settings.table, details);
    return { ...details, mentions: details.mentions.concat(constantMentionsIn(constantMentions)).sort(byStart) };
  }

  parse(): ParseResult {
    return parseFile(this.path, this.input(), this.settings);
  }
}

export function parseFile(path: string, input: string | Uint8Array, { options }: IndexSettings): ParseResult {
  const template = options.template ?? templateLanguageOf(path);
  return parseInput(input, Object.assign({}, options, { path, template }), true);
}

export function outlineOf(path: string, parsed: ParseResult, table: NameTable): Outline {
  const { facts, names, constantMentions } = collect(path, parsed, table, null);
  return {
    keys: namesByKey(facts),
    names: `\n${[...names].join("\n")}\n`,
    isBroken: hasErrors(parsed),
    factsIn: (list) => facts[list],
    constantMentions: () => constantMentions,
  };
}
