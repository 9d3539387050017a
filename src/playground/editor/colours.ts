// Which class paints a token, a capture or a range of a node.
import type { Node, Range, Token } from "../../index.js";
import type { Mark } from "./marks.js";

const KINDS_BY_CLASS = {
  keyword: "keyword",
  constant: "constant",
  symbol: "symbol symbol_begin label label_end",
  variable: "instance_variable class_variable global_variable back_reference interpolated_variable",
  number: "integer float rational imaginary",
  string: `character string_begin xstring_begin regexp_begin words_begin symbols_begin heredoc_begin string_content
    string_end regexp_end heredoc_end`,
  comment: "comment",
  markup: "text",
  tag: "tag_begin tag_end locals",
};

const TOKEN_CLASSES = new Map(
  Object.entries(KINDS_BY_CLASS).flatMap(([name, kinds]) => kinds.split(/\s+/).map((kind) => [kind, name] as const)),
);

export function classOfToken(kind: string): string {
  return TOKEN_CLASSES.get(kind) ?? "";
}

export function syntaxMarks(tokens: readonly Token[]): Mark[] {
  const marks: Mark[] = [];
  tokens.forEach(({ kind, start, end }, index) => {
    const isMethod = kind === "identifier" && ["def", ".", "&."].includes(tokens[index - 1]?.text);
    const className = isMethod ? "method" : classOfToken(kind);
    if (className !== "") marks.push({ start, end, className });
  });
  return marks;
}

const HUES = 6;

export function hueOf(index: number): string {
  return `hue-${Math.max(0, index) % HUES}`;
}

export interface NamedRange extends Range {
  readonly name: string;
  readonly hue: string;
}

/** The ranges of a node besides its `expression`. */
export function namedRangesOf(node: Node): NamedRange[] {
  const ranges: Readonly<Record<string, Range | null | undefined>> = node.loc;
  return Object.entries(ranges)
    .flatMap(([name, range]) => (name === "expression" || !range ? [] : { name, ...range }))
    .map((range, index) => ({ ...range, hue: hueOf(index) }));
}
