// What `rubyast check --warnings` says of a buffer.
import * as Protocol from "vscode-languageserver/node";
import { mayBeOtherTemplate } from "../node/files/choice.js";
import { parse } from "../parser/parse.js";
import type { ParseResult } from "../parser/result.js";
import type { RuleFinding } from "../rules/findings.js";
import type { SearchOptions } from "../search/options.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import type { Positions } from "./positions.js";
import type { OpenFile } from "./root.js";

export function optionsOf({ root, path, template }: OpenFile): SearchOptions {
  return { ruby: root.settings.ruby as SearchOptions["ruby"], path: root.folder.absolute(path), template };
}

/** With the project, if a rule asks it. */
export function ruleOptionsOf(file: OpenFile): SearchOptions {
  const { root, path } = file;
  if (!root.settings.asksProject) return optionsOf(file);
  const project = root.index.tolerant(path);
  return { ...optionsOf(file), project: { paths: [], meaningsOf: (_, parsed) => project.meaningsOf(path, parsed) } };
}

/** Null for a file that `check` would pass over. */
export function parseBuffer(file: OpenFile, text: string = file.document.getText()): ParseResult | null {
  const options = { ...optionsOf(file), warnings: true };
  if (file.root.settings.ignores(options.path as string)) return null;
  const parsed = parse(text, options);
  return mayBeOtherTemplate(file.path) && parsed.diagnostics.some(isError) ? null : parsed;
}

/** Without those of the baseline. A rule of a module may throw anything. */
export function findingsIn(file: OpenFile, parsed: ParseResult): RuleFinding[] {
  const { rules, baseline } = file.root.settings;
  if (rules === null || parsed.diagnostics.some(isError)) return [];
  const options = ruleOptionsOf(file);
  const findings = rules.findingsIn(parsed.source.text, parsed, options);
  const judged = findings.length === 0 ? undefined : baseline?.judge(options.path as string, findings);
  return judged?.flatMap(({ finding, isKnown }) => (isKnown ? [] : finding)) ?? findings;
}

export function protocolDiagnostic(diagnostic: Diagnostic, positions: Positions): Protocol.Diagnostic {
  const { code, message, related } = diagnostic;
  return {
    range: positions.rangeOf(diagnostic),
    severity: isError(diagnostic) ? Protocol.DiagnosticSeverity.Error : Protocol.DiagnosticSeverity.Warning,
    source: "rubyast",
    code,
    message,
    relatedInformation: related && [{ location: positions.locationOf(related), message: related.message }],
  };
}
