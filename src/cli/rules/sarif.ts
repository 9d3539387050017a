// SARIF 2.1.0, which code scanning services read. The results are written as they come, between a head and a tail.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { encodeUtf8 } from "../../source/encoding/bytes.js";
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { pathBelow } from "../../node/files/paths.js";
import { placeOf } from "../output/problems.js";
import { jsonLine } from "../output/text.js";
import type { RuleDefinition } from "../../rules/definition.js";
import { messageOf } from "../../rules/findings.js";
import { applyEdits } from "../../source/text-edit.js";
import type { Problem } from "./findings.js";
import { VERSION } from "../../source/version.js";
import { hex } from "../../source/support/hex.js";

export const RESULT_SEPARATOR = ",";

export function sarifHead(definitions: readonly RuleDefinition[]): string {
  const rules = definitions.map((rule) => ({
    id: rule.id,
    shortDescription: { text: messageOf(rule) },
    defaultConfiguration: { level: rule.severity ?? "error" },
  }));
  const tool = jsonLine({ driver: { name: "rubyast", version: VERSION, rules } }).trimEnd();
  const schema = "https://json.schemastore.org/sarif-2.1.0.json";
  return `{"$schema":"${schema}","version":"2.1.0","runs":[{"tool":${tool},"columnKind":"unicodeCodePoints","results":[\n`;
}

export function sarifTail(executionSuccessful: boolean): string {
  return `],"invocations":[${JSON.stringify({ executionSuccessful })}]}]}\n`;
}

export function sarifResult(path: string, source: Source, problem: Problem): string {
  const { code, severity, message, related } = problem;
  const artifactLocation = { uri: uriOf(path) };
  const locationOf = (range: Range): object => ({
    physicalLocation: { artifactLocation, region: regionOf(source, range) },
  });
  const edits = problem.fix?.() ?? null;
  const fixed = edits && applyEdits(source.text, edits);
  const result = {
    ruleId: code,
    level: severity,
    message: { text: message },
    locations: [locationOf(problem)],
    relatedLocations: related && [{ ...locationOf(related), message: { text: related.message } }],
    fixes:
      fixed === null
        ? undefined
        : [
            {
              description: { text: message },
              artifactChanges: [{ artifactLocation, replacements: [replacementOf(source, fixed, problem)] }],
            },
          ],
  };
  return RESULT_SEPARATOR + jsonLine(result);
}

/** From the current folder, which is the root of the repository where these services run. */
function uriOf(path: string): string {
  const below = pathBelow(".", path);
  if (below === null) return pathToFileURL(resolve(path)).href;
  const escape = (character: string): string =>
    Array.from(encodeUtf8(character), (byte) => `%${hex(byte, 2)}`).join("");
  return below.replace(/[^\w./~-]/gu, escape);
}

function regionOf(source: Source, range: Range): object {
  const { line, column, endLine, endColumn } = placeOf(source, range);
  return { startLine: line, startColumn: column, endLine, endColumn };
}

/** The match, and as much around it as differs. That keeps the two halves of a character or a line end together. */
function replacementOf(source: Source, fixed: string, match: Range): object {
  const { text } = source;
  let [start, kept] = [0, 0];
  while (start < match.start && text[start] === fixed[start]) start++;
  const room = Math.min(text.length - match.end, fixed.length - start);
  while (kept < room && text[text.length - 1 - kept] === fixed[fixed.length - 1 - kept]) kept++;
  const splits = (offset: number): boolean =>
    /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])$/.test(text.slice(offset - 1, offset + 1));
  if (splits(start)) start--;
  if (splits(text.length - kept)) kept--;
  return {
    deletedRegion: regionOf(source, { start, end: text.length - kept }),
    insertedContent: { text: fixed.slice(start, fixed.length - kept) },
  };
}
