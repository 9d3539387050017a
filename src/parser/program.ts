import { ErrorNode, type Node } from "../ast/nodes.js";
import { commentsOf } from "../lexer/trivia.js";
import { hasSurrogates } from "../source/encoding/bytes.js";
import { invalidByteMessage } from "../source/encoding/decode.js";
import { isError } from "../source/diagnostic.js";
import { MAX_NESTING } from "../source/limits.js";
import type { Source } from "../source/source.js";
import { isFinalOverflow } from "../source/support/stack.js";
import { refuseStrayJumps } from "./jumps.js";
import { Parser, type ParserSettings, TOO_DEEP } from "./parser.js";
import { enterPieces, parsePieces } from "./pieces.js";
import { NO_CLAUSES, parseStatements, sequence } from "./statements.js";
import { enterTemplate, finishTemplate } from "./template.js";

export interface Program {
  readonly ast: Node | null;
  readonly parser: Parser;
  readonly firstTokenStart: number;
}

type OuterScopes = readonly (readonly string[])[];

export function parseProgram(source: Source, settings: ParserSettings, scopes: OuterScopes): Program {
  const program = run(new Parser(source, settings), scopes);
  if (program.parser.hasSquigglyShift && program.parser.diagnostics.some(isError)) {
    // The body of what was meant as a heredoc is seldom Ruby, and its faults would hide the cause.
    const reader = new Parser(source, settings);
    reader.squigglyOpensHeredoc = true;
    const withHeredocs = run(reader, scopes);
    if (!reader.swallowedRest) return withHeredocs;
  }
  if (program.parser.missingEnds === 0) return program;

  // A construct without its `end` takes that of the one around it, and so on outwards, so the blame falls on the
  // outermost. Indentation tells better: find the suspects, then let those end where their indentation does.
  const searcher = new Parser(source, settings);
  searcher.suspectOpeners = [];
  run(searcher, scopes);
  const corrector = new Parser(source, settings);
  corrector.closedByIndentation = new Set(searcher.suspectOpeners);
  const corrected = run(corrector, scopes);
  const count = corrector.diagnostics.length;
  return count <= program.parser.diagnostics.length && corrector.missingEnds > 0 ? corrected : program;
}

function run(parser: Parser, scopes: OuterScopes): Program {
  for (const name of scopes.flat()) parser.scope.declareOwn(name);
  if (parser.settings.pieces) enterPieces(parser);
  if (parser.template !== null) enterTemplate(parser, parser.template);
  parser.next();
  const firstTokenStart = parser.start;
  let ast: Node | null;
  try {
    ast = sequence(parser.settings.pieces ? parsePieces(parser) : parseStatements(parser, null, NO_CLAUSES));
    refuseStrayJumps(parser, 0);
  } catch (thrown) {
    // A caller that is deep in the stack itself can overflow it within the limit.
    if (thrown !== TOO_DEEP && !isFinalOverflow(thrown)) throw thrown;
    parser.muted = false;
    parser.missingEnds = 0;
    parser.error(
      "too-deep",
      `the code is nested too deeply: the limit is ${MAX_NESTING} levels`,
      parser.start,
      parser.end,
    );
    parser.codeEnd = parser.start;
    ast = new ErrorNode(firstTokenStart, parser.text.length, parser.definitions);
  }
  if (parser.template !== null) finishTemplate(parser, parser.template);
  refuseInvalidBytes(parser);
  return { ast, parser, firstTokenStart };
}

/** Reports the first byte that is no character of the encoding. In a comment Ruby lets one pass. */
function refuseInvalidBytes(parser: Parser): void {
  const { source, text, codeEnd } = parser;
  const isAscii = source.encoding === "US-ASCII";
  if (source.encoding === "ASCII-8BIT" || !(isAscii || hasSurrogates(text))) return;
  const invalid = isAscii ? /[^\0-\x7f]/g : /[\ud800-\udfff]/gu;
  let found = invalid.exec(text);
  if (found === null) return;
  for (const comment of commentsOf(text, parser.commentOffsets)) {
    if (found === null || found.index < comment.start) break;
    if (found.index >= comment.end) continue;
    invalid.lastIndex = comment.end;
    found = invalid.exec(text);
  }
  if (found === null || found.index >= codeEnd) return;
  parser.error("invalid-byte", invalidByteMessage(source, found.index), found.index, found.index + 1);
}
