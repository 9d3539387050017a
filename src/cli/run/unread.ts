// What a task says of a file that it does not read, or reads only in part.
import { mayBeOtherTemplate } from "../../node/files/choice.js";
import { type Diagnostic, isError } from "../../source/diagnostic.js";
import type { Source } from "../../source/source.js";
import { unreadCodeOf } from "../../templates/erb/unread.js";
import { Status } from "../exit.js";
import type { Report } from "./report.js";
import type { InputFile } from "./task.js";

interface Parsed {
  readonly source: Source;
  readonly diagnostics: readonly Diagnostic[];
}

/** It has errors, which may only mean that it is a template of another kind. */
export function isDoubtful({ path, origin }: InputFile, { diagnostics }: Parsed): boolean {
  return origin === "file" && mayBeOtherTemplate(path) && diagnostics.some(isError);
}

/**
 * Why a match in the file may be missed, or undefined. That is noted for the summary, unless a syntax error says it.
 * `mayMatch` tells whether some bytes have the names that the search needs.
 */
export function noteUnread(
  file: InputFile,
  parsed: Parsed,
  mayMatch: (bytes: Buffer) => boolean,
  report: Report,
): string | undefined {
  const isBroken = parsed.diagnostics.some(isError);
  if (isBroken && !isDoubtful(file, parsed)) return "it has a syntax error";
  if (!isBroken && file.template !== "erb") return undefined;
  const parts = isBroken
    ? [{ text: parsed.source.text, reason: "it is not valid in the language that its name suggests" }]
    : unreadCodeOf(parsed.source.text, parsed.source.path);
  const reason = parts.find(({ text }) => mayMatch(Buffer.from(text)))?.reason;
  if (reason !== undefined) report.remarkOnFile(`a match may be missed: ${reason}`);
  return reason;
}

/** Shows the diagnostics of a file that is searched. True if it cannot be. */
export function reportUnparsed(file: InputFile, parsed: Parsed, report: Report): boolean {
  return isDoubtful(file, parsed) || report.problems(parsed.source, parsed.diagnostics);
}

/** True if the file is a template, which is then an error. `reader` is a command or a flag that has only Ruby. */
export function refusesTemplate({ template }: InputFile, report: Report, reader: string): boolean {
  if (template !== undefined) report.error(`this is a template, and \`${reader}\` takes only Ruby`, Status.Trouble);
  return template !== undefined;
}
