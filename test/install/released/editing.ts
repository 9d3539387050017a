import {
  type Capture,
  type CaptureFilters,
  type Content,
  EditConflictError,
  Editor,
  type EditPlace,
  find,
  type FindResult,
  InvalidEditError,
  type Match,
  PatternError,
  type Piece,
  type Query,
  type Refusal,
  rewrite,
  type RewriteResult,
  type Rule,
  s,
  type SearchOptions,
  walk,
} from "rubyast";
import { same, thrown } from "./check.js";

const options: SearchOptions = { ruby: "3.3", path: "a.rb" };
const where: CaptureFilters = { X: /^\d/ };
const query: Query = { pattern: "f($X)", where };
const found: FindResult = find("f(1); f(a)", query, options);
const capture: Capture = found.matches[0].captures.X;
same([found.matches.length, capture.text, capture.nodes[0].type, query.pattern.length], [1, "1", "int", 5]);
same(find("f(1); f(a)", { pattern: "f($X)", where: (match: Match) => match.start > 0 }).matches[0].text, "f(a)");

// A rule may have keys of the program's own.
interface NamedRule extends Rule {
  readonly id: string;
}
const named: NamedRule = { id: "twice", pattern: "twice($X)", replacement: "$X * 2" };
const computed = { note: "mine", pattern: "zero", replacement: () => s("int", 0) };
const settings = { path: "a.rb", verbose: true };
const rewritten: RewriteResult = rewrite("twice(a + b); zero", [named, computed], settings);
const refused: readonly Refusal[] = rewritten.refused;
same([rewritten.code, rewritten.applied.length, refused, rewritten.overlapped], ["(a + b) * 2; 0", 2, [], []]);
same(rewrite("a(1)", { pattern: "a($X)", replacement: ({ captures }) => `b(${captures.X.text})` }).code, "b(1)");

const { source } = found;
const untouched: RewriteResult = {
  code: "",
  applied: [],
  refused: [{ reason: "mine", start: 0, end: 0 }],
  overlapped: [],
  diagnostics: [],
  source,
};
const nothing: FindResult = {
  matches: [],
  diagnostics: [{ severity: "error", code: "mine", message: "no", start: 0, end: 0 }],
  source,
};
same([untouched.refused.length, new PatternError(source, nothing.diagnostics[0]).diagnostic.code], [1, "mine"]);
same(new InvalidEditError(source, nothing.diagnostics[0]).name, "InvalidEditError");
const badPattern = thrown(() => find("a", { pattern: "f(" }));
same(badPattern instanceof PatternError && badPattern.diagnostic.severity, "error");

const editor = new Editor("a(1)\nb(2)\nc\n", options);
walk(editor.ast, {
  int(node) {
    const piece: Piece = node;
    const content: Content = ["[", piece, "]"];
    if (node.value === 1) editor.replace(node, content);
    else editor.wrap(node, "-(", ")");
  },
  send(node) {
    if (node.methodName === "c") editor.insertBefore(node, "self.").insertAfter(node, "!");
  },
});
const edits: readonly EditPlace[] = editor.edits;
same([editor.apply(), edits.length, editor.diagnostics, editor.comments], ["a([1])\nb(-(2))\nself.c!\n", 3, [], []]);
const conflict = thrown(() =>
  new Editor("abc").remove({ start: 0, end: 2 }).replace({ start: 1, end: 3 }, "d").apply(),
);
same(conflict instanceof EditConflictError && [conflict.first.action, conflict.second.action], ["remove", "replace"]);
same(thrown(() => new Editor("a").replace({ start: 0, end: 1 }, "(").apply()) instanceof InvalidEditError, true);
