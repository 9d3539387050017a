import {
  associateComments,
  type Comment,
  type DataSection,
  type Decoder,
  type Diagnostic,
  dump,
  encodeText,
  EncodingError,
  fromSexp,
  isValidMethodName,
  lex,
  load,
  type LoadOptions,
  type MagicComment,
  type NodeComments,
  parse,
  type ParseOptions,
  type ParseResult,
  type Position,
  type Range,
  ripperLex,
  type RipperOptions,
  type RipperPosition,
  ripperSexp,
  type RipperSexp,
  type RipperToken,
  type RubyVersion,
  type SexpOptions,
  type Source,
  type StoredTree,
  type Token,
  toSexp,
  TreeFormatError,
  unparse,
  type UnparseOptions,
} from "rubyast";
import { same, thrown } from "./check.js";

const result: ParseResult = parse("# frozen_string_literal: true\nputs 1\n__END__\nrest", { path: "a.rb", line: 1 });
const [magic]: readonly MagicComment[] = result.magicComments;
const data: DataSection | null = result.data;
same([magic.key, magic.value, data?.text, result.frozenStringLiteral], ["frozen_string_literal", "true", "rest", true]);

const source: Source = result.source;
const position: Position = source.position(35);
same(
  [position, source.characterColumn(35), source.byteOffset(35), source.byteColumn(35)],
  [{ line: 2, column: 5 }, 6, 35, 5],
);
same(
  [source.lineStart(35), source.lineEnd(35), source.path, source.encoding, source.firstLine],
  [30, 36, "a.rb", "UTF-8", 1],
);

// Options that are held in a variable may have keys of the program's own.
const settings = { path: "b.rb", filepath: "/b.rb", verbose: true, partial: true };
same(
  [parse("yield", settings).diagnostics, lex("a", settings).length, unparse(parse("a").ast, settings)],
  [[], 1, "a"],
);
interface OwnOptions extends ParseOptions {
  readonly filepath: string;
  readonly version: number;
}
const version: RubyVersion = "3.3";
const own: OwnOptions = { ruby: version, filepath: "c.rb", version: 2, scopes: [["a"]], warnings: false, tokens: true };
same(parse("a", own).ast?.type, "lvar");
same(
  ["1", "a"].map((code) => parse(code).ast?.type),
  ["int", "send"],
);

// Diagnostics of the program's own, among ours.
const broken = parse("self = 1");
const mine: Diagnostic = { severity: "warning", code: "my-rule", message: "mine", start: 0, end: 1 };
interface Finding extends Diagnostic {
  readonly code: "finding";
}
const finding: Finding = { ...mine, code: "finding", related: { message: "here", start: 0, end: 0 } };
const all: Diagnostic[] = [...broken.diagnostics, mine];
all.push(finding);
same(
  all.map(({ code }) => code),
  ["invalid-assignment", "my-rule", "finding"],
);
same(
  [
    all.some(({ code }) => code === "my-rule"),
    broken.diagnostics.concat(mine).length,
    broken.diagnostics.includes(mine),
  ],
  [true, 2, false],
);
const counts: Record<string, number> = { "invalid-assignment": 1 };
const ignored: readonly string[] = ["void-value"];
same(
  broken.diagnostics.map(({ code }) => [counts[code], ignored.includes(code)]),
  [[1, false]],
);
const amended: ParseResult = { ...broken, diagnostics: all };
const { ast, comments, magicComments, tokens } = result;
const assembled: ParseResult = {
  ast,
  comments,
  magicComments,
  tokens,
  source,
  data: null,
  diagnostics: [mine],
  frozenStringLiteral: false,
};
same([load(dump(amended)).path, load(dump(assembled)).path], ["(string)", "a.rb"]);
const reader: (input: string, options?: ParseOptions) => ParseResult = parse;
same(reader("").ast, null);

const ownToken: Token = { kind: "space", text: " ", start: 1, end: 2 };
same(
  [...lex("a = 1"), ownToken].map(({ kind }) => kind),
  ["identifier", "operator", "integer", "space"],
);

const decoder: Decoder = (bytes, encoding) => (encoding === "klingon" ? `${bytes.length}` : null);
same(toSexp(parse(Uint8Array.of(1, 2), { encoding: "klingon", decoder }).ast), "(int 2)");
same([...encodeText("é", "ISO-8859-1")], [233]);
const unencodable = thrown(() => encodeText("a表", "ISO-8859-1"));
same(unencodable instanceof EncodingError && [unencodable.encoding, unencodable.offset], ["ISO-8859-1", 1]);
same(["a?", "9"].map(isValidMethodName), [true, false]);

const commented = parse("# one\na");
const note: Comment = { kind: "inline", text: "# two", followsCode: false, start: 0, end: 5 };
const placed: NodeComments[] = [...associateComments(commented.ast, commented.comments).values()];
const range: Range = placed[0].leading[0];
const printing: UnparseOptions = { comments: [note], ruby: "3.0" };
same([range.end, unparse(commented.ast, printing)], [5, "# two\na"]);

const [text, bytes]: [string, Uint8Array] = [dump(result, "json"), dump(result, "binary")];
const asBinary: LoadOptions = { format: "binary" };
const asJson: SexpOptions = { style: "json" };
const stored: StoredTree = { ...load(bytes, asBinary), ast: fromSexp("(int 1)") };
same([load(text).data?.text, toSexp(load(dump(stored)).ast, asJson)], ["rest", '["int",1]']);
const unreadable = thrown(() => fromSexp("(int"));
same(unreadable instanceof TreeFormatError && [unreadable.name, unreadable.line], ["TreeFormatError", 1]);

const ripperOptions: RipperOptions = { ruby: "3.4", partial: true };
const [token]: RipperToken[] = ripperLex("a", ripperOptions);
const at: RipperPosition = token[0];
const sexp: RipperSexp | null = ripperSexp("1");
same([at, token[1], sexp?.[0]], [[1, 0], "on_ident", "program"]);
