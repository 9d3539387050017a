// The fix of a finding, the fixes of a whole file, and a comment that suppresses a finding.
import * as Protocol from "vscode-languageserver/node";
import { equalTrees } from "../ast/equality.js";
import { editsOf } from "../codemod/edits.js";
import type { ParseResult } from "../parser/result.js";
import type { RuleFinding } from "../rules/findings.js";
import { isError } from "../source/diagnostic.js";
import { applyEdits, type TextEdit } from "../source/text-edit.js";
import type { AnyTemplateLanguage } from "../templates/languages.js";
import { findingsIn, parseBuffer, protocolDiagnostic, ruleOptionsOf } from "./check.js";
import { Positions } from "./positions.js";
import type { OpenFile } from "./root.js";

const { QuickFix, SourceFixAll } = Protocol.CodeActionKind;
const FIX_ALL = `${SourceFixAll}.rubyast`;
export const ACTION_KINDS = [QuickFix, FIX_ALL];

/** Each costs a check of the file. */
const MOST_FINDINGS = 10;

const COMMENTS: Readonly<Record<AnyTemplateLanguage, (text: string) => string>> = {
  erb: (text) => `<%# ${text} %>`,
  haml: (text) => `-# ${text}`,
  slim: (text) => `/ ${text}`,
};

export function actionsFor(file: OpenFile, { range, context }: Protocol.CodeActionParams): Protocol.CodeAction[] {
  const { document, root } = file;
  const parsed = parseBuffer(file);
  const findings = parsed === null ? [] : findingsIn(file, parsed);
  if (parsed === null || findings.length === 0) return [];
  const positions = new Positions(document);
  const isWanted = (kind: string): boolean => context.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
  const action = (
    title: string,
    kind: string,
    edits: readonly TextEdit[] | null,
    more?: object,
  ): Protocol.CodeAction[] =>
    edits?.length ? [{ title, kind, edit: { changes: { [document.uri]: positions.editsOf(edits) } }, ...more }] : [];
  // An editor asks with the cursor alone, which is seldom right on the finding.
  const [start, end] = [range.start.line, range.end.line];
  const isHere = (finding: RuleFinding): boolean =>
    document.positionAt(finding.start).line <= end && start <= document.positionAt(finding.end).line;
  const here = isWanted(QuickFix) ? findings.filter(isHere).slice(0, MOST_FINDINGS) : [];
  const about = (finding: RuleFinding): object => ({ diagnostics: [protocolDiagnostic(finding, positions)] });
  const fixesAll = isWanted(FIX_ALL)
    ? root.settings.rules?.rewrite(document.getText(), ruleOptionsOf(file))
    : undefined;
  return [
    ...here.flatMap((finding) =>
      action(`Fix: ${finding.message}`, QuickFix, finding.fix(), { ...about(finding), isPreferred: true }),
    ),
    ...action("Fix all in this file", FIX_ALL, fixesAll ? editsOf(fixesAll) : null),
    ...here.flatMap((finding) =>
      action(
        `Disable ${finding.rule} for this line`,
        QuickFix,
        suppressionOf(finding, findings, file, parsed),
        about(finding),
      ),
    ),
  ];
}

/** A line may be part of a string or of a tag, so each place for the comment is tried. Null if none will do. */
function suppressionOf(
  { rule, start }: RuleFinding,
  findings: readonly RuleFinding[],
  file: OpenFile,
  { source, ast }: ParseResult,
): TextEdit[] | null {
  const { text } = source;
  const [lineStart, lineEnd] = [source.lineStart(start), source.lineEnd(start)];
  const [indentation] = /^[ \t]*/.exec(text.slice(lineStart, start)) as RegExpExecArray;
  const lineBreak = text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
  const inRuby = (directive: string): string => `# ${directive}`;
  const comments = file.template === undefined ? [inRuby] : [COMMENTS[file.template], inRuby];
  const insertion = (at: number, added: string): TextEdit[] => [{ start: at, end: at, text: added }];
  const tries = comments.flatMap((comment) => [
    insertion(lineStart, indentation + comment(`rubyast:disable-next-line ${rule}`) + lineBreak),
    insertion(lineEnd, ` ${comment(`rubyast:disable ${rule}`)}`),
  ]);
  const countOf = (all: readonly RuleFinding[]): number => all.filter((finding) => finding.rule === rule).length;
  const works = (edits: readonly TextEdit[]): boolean => {
    const after = parseBuffer(file, applyEdits(text, edits));
    if (after === null || after.diagnostics.some(isError)) return false;
    // In a view, a comment parts the text around it.
    const isSame = file.template !== undefined || equalTrees(ast, after.ast);
    return isSame && countOf(findingsIn(file, after)) < countOf(findings);
  };
  return tries.find(works) ?? null;
}
