import { type Node, RegexpNode, RegoptNode } from "../../ast/nodes.js";
import type { Literal } from "../../lexer/literal.js";
import { span } from "../../source/range.js";
import type { Parser } from "../parser.js";
import { regexpPartProblem, regexpProblem } from "./check.js";
import { readParts } from "../string-parts.js";

const UNKNOWN_FLAGS = /[^imxounes]/g;

export function parseRegexp(parser: Parser): Node {
  const { start, end: openEnd } = parser;
  const parts = readParts(parser, parser.literal as Literal);
  const { end, value: flags } = parser;
  const flagsStart = end - flags.length;
  const unknown = flags.match(UNKNOWN_FLAGS);
  const problem =
    unknown === null ? patternProblem(parser, parts, flags) : `unknown regexp option \`${unknown.join("")}\``;
  if (problem !== null) parser.error("invalid-regexp", problem, unknown === null ? start : flagsStart, end);

  const options = new RegoptNode(flagsStart, end, [...new Set(flags)].sort());
  const regexp = new RegexpNode(start, end, parts, options, span(start, openEnd), span(parser.start, flagsStart));
  parser.lastConditionLiteral = Math.max(parser.lastConditionLiteral, start);
  parser.next();
  return regexp;
}

function patternProblem({ source, version }: Parser, parts: readonly Node[], flags: string): string | null {
  // The runs of text between interpolations.
  const runs = [""];
  for (const part of parts) {
    if (part.type === "str") runs[runs.length - 1] += part.value;
    else runs.push("");
  }
  if (runs.length === 1) return regexpProblem(runs[0], flags, source.encoding, version);
  for (const run of runs) {
    const problem = regexpPartProblem(run, flags, source.encoding, version);
    if (problem !== null) return problem;
  }
  return null;
}
