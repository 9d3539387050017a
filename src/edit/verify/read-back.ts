// Parses the new text of a region alone, with the locals that it sees in its file.
import { BeginNode, type Node } from "../../ast/nodes.js";
import type { ScopeOptions } from "../../ast/scopes/types.js";
import { nodesOf } from "../../ast/shape.js";
import { statementsIn } from "../../ast/spelling.js";
import type { ParseOptions } from "../../parser/options.js";
import { parse } from "../../parser/parse.js";
import type { ParseResult } from "../../parser/result.js";
import { isError } from "../../source/diagnostic.js";
import { findEncodingComment } from "../../source/encoding/comment.js";
import { UTF_8 } from "../../source/encoding/encodings.js";
import { MAX_NESTING } from "../../source/limits.js";
import type { Region } from "../regions/region.js";
import type { Written } from "../write/text/output.js";

export interface ReadBack {
  readonly result: ParseResult;
  /** The statements of the region, before and after. */
  readonly before: Node | null;
  readonly after: Node | null;
}

/** It stands for the line after a region, which an open end such as `1..` or `f a:` would take in. */
const NEXT_LINE = "nil";
/** More than the bodies around a region can take of the limit. */
const DEPTH_AROUND = MAX_NESTING / 2;

/** `options` are those of the file. Null if the text cannot be read apart from the code around it. */
export function readBack(
  region: Region,
  written: Pick<Written, "text" | "copies">,
  options: ParseOptions,
): ReadBack | null {
  const { source } = region.body;
  if (region.isFile) {
    const result = parse(written.text, options);
    return { result, before: source.parsed.ast, after: result.ast };
  }
  const [text, copies] = [written.text, written.copies()];
  const hasCodeFromOutside = copies.some(({ start, end }) => start < region.start || end > region.end);
  if (hasCodeFromOutside || (region.start > 0 && findEncodingComment(text) !== null)) return null;
  // A last line that has no line break goes with the break before it.
  if (text === "" && source.text[region.end - 1] !== "\n") return null;
  const lines = text === "" || text.endsWith("\n") ? text : `${text}\n`;
  const { encoding } = source.source;
  const result = parse(lines + NEXT_LINE, {
    ruby: options.ruby,
    emit: options.emit,
    path: options.path,
    frozenStringLiteral: options.frozenStringLiteral,
    encoding: region.start === 0 ? options.encoding : encoding === UTF_8.name ? undefined : encoding,
    scopes: localsAround(region, text, options),
    partial: true,
    depth: DEPTH_AROUND,
  });
  const statements = statementsIn(result.ast);
  const endsInPlace = statements.at(-1)?.start === lines.length;
  const errors = result.diagnostics.filter(isError);
  if (errors.length === 0 ? !endsInPlace : errors.some(({ code }) => code === "too-deep")) return null;
  return { result, before: rootOf(nodesOf(region)), after: rootOf(endsInPlace ? statements.slice(0, -1) : statements) };
}

/** Those that a text in the place of a region could name. */
export function localsAround(region: Region, text: string, { scopes = [] }: ParseOptions): ScopeOptions["scopes"] {
  if (region.isFile) return scopes;
  const { locals } = region.body;
  const names = locals.namesIn(text, region.start);
  return locals.seesProgram ? [...scopes, names] : [names];
}

function rootOf(statements: readonly Node[]): Node | null {
  if (statements.length <= 1) return statements.at(0) ?? null;
  return new BeginNode(statements[0].start, statements[statements.length - 1].end, statements);
}
