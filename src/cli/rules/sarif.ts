// SARIF 2.1.0, which code scanning services read. The results are written as they come, between a head and a tail.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { encodeUtf8 } from "../../source/encoding/bytes.js";
import { byStart, type Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { isOutside, patchPath } from "../codemod/patch-path.js";
import { placeOf } from "../output/problems.js";
import { jsonLine } from "../output/text.js";
import { withoutCaptures } from "../../rules/capture-template.js";
import type { RuleDefinition } from "../../rules/definition.js";
import { messageOf } from "../../rules/findings.js";
import { applyEdits, type TextEdit } from "../../source/text-edit.js";
import type { Problem } from "./checker.js";
import { VERSION } from "../../source/version.js";
import { hex } from "../../source/support/hex.js";

export const RESULT_SEPARATOR = ",";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

export const SARIF_HEAD = `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"columnKind":"unicodeCodePoints","results":[\n`;

/** Every result needs a rule, so the rules come last, once the `codes` of the parser's own results are known. */
export function sarifTail(definitions: readonly RuleDefinition[], codes: readonly string[], isWhole: boolean): string {
  const rules = [...definitions.map(descriptorOfRule), ...codes.map(descriptorOfCode)];
  const tool = jsonLine({ driver: { name: "rubyast", version: VERSION, rules } }).trimEnd();
  return `],"tool":${tool},"invocations":[${JSON.stringify({ executionSuccessful: isWhole })}]}]}\n`;
}

function descriptorOfRule(rule: RuleDefinition): object {
  const { id, severity = "error", replacement } = rule;
  const title = withoutCaptures(messageOf(rule));
  const fix = replacement === undefined ? "" : " `rubyast rewrite` with the same rules makes this change.";
  const help = `${title}\n\nTo keep the code as it is, end its line with \`# rubyast:disable ${id}\`.${fix}`;
  return { ...descriptor(id, title, help), defaultConfiguration: { level: severity } };
}

function descriptorOfCode(code: string): object {
  const title = `Ruby syntax: ${code.replaceAll("-", " ")}`;
  return descriptor(code, title, `${title}\n\nrubyast's docs/diagnostics.md and docs/warnings.md describe each code.`);
}

/** GitHub requires all three texts. */
function descriptor(id: string, title: string, help: string): object {
  return { id, shortDescription: messageWith(title), fullDescription: messageWith(title), help: messageWith(help) };
}

/** A single brace would start a placeholder (section 3.11.5). */
function messageWith(text: string): object {
  return { text: text.replace(/[{}]/g, "$&$&") };
}

/** The results of a file share its URI, which costs calls of the system. */
const URIS = new WeakMap<Source, string>();

export function sarifResult(path: string, source: Source, problem: Problem): string {
  if (!URIS.has(source)) URIS.set(source, uriOf(path));
  const { code, severity, message, related } = problem;
  const artifactLocation = { uri: URIS.get(source) };
  const locationOf = (range: Range): object => ({
    physicalLocation: { artifactLocation, region: regionOf(source, range) },
  });
  const edits = problem.fix?.() ?? null;
  const result = {
    ruleId: code,
    level: severity,
    message: messageWith(message),
    locations: [locationOf(problem)],
    partialFingerprints: problem.fingerprint && { "rubyast/v1": problem.fingerprint },
    relatedLocations: related && [{ ...locationOf(related), message: messageWith(related.message) }],
    fixes:
      edits === null
        ? undefined
        : [
            {
              description: messageWith(message),
              artifactChanges: [{ artifactLocation, replacements: replacementsOf(source, edits, problem) }],
            },
          ],
  };
  return RESULT_SEPARATOR + jsonLine(result);
}

/** From the current folder, which is the root of the repository where these services run. */
function uriOf(path: string): string {
  const below = patchPath(path);
  if (isOutside(below)) return pathToFileURL(resolve(below)).href;
  const escape = (character: string): string =>
    Array.from(encodeUtf8(character), (byte) => `%${hex(byte, 2)}`).join("");
  return below.replace(/[^\w./~-]/gu, escape);
}

function regionOf(source: Source, range: Range): object {
  const { line, column, endLine, endColumn } = placeOf(source, range);
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function replacementsOf(source: Source, edits: readonly TextEdit[], match: Range): object[] {
  const touches = ({ start, end }: Range): boolean => start <= match.end && match.start <= end;
  const near = edits.filter(touches);
  const joined = near.length === 0 ? [] : [asOneEdit(source.text, near, match)];
  return [...joined, ...edits.filter((edit) => !touches(edit))]
    .sort(byStart)
    .map((edit) => ({ deletedRegion: regionOf(source, edit), insertedContent: { text: edit.text } }));
}

/** The whole match, and as much around it as differs: a service shows each replacement as a suggestion of its own. */
function asOneEdit(text: string, edits: readonly TextEdit[], match: Range): TextEdit {
  const [start, end] = [Math.min(match.start, edits[0].start), Math.max(match.end, edits[edits.length - 1].end)];
  const shifted = edits.map((edit) => ({ start: edit.start - start, end: edit.end - start, text: edit.text }));
  const [written, rest] = [applyEdits(text.slice(start, end), shifted), text.slice(match.end, end)];
  const kept = written.endsWith(rest) ? rest.length : 0;
  return { start, end: end - kept, text: written.slice(0, written.length - kept) };
}
