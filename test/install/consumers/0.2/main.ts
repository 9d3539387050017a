// Compiles against the types of 0.2.0, and must go on compiling unedited.
import * as rubyast from "rubyast";
import type { ListOptions } from "rubyast/node";

const { source } = rubyast.parse("a");
const node = rubyast.s("nil");
const range: rubyast.Range = { start: 0, end: 1 };

const comment: rubyast.Comment = { ...range, kind: "inline", text: "#", followsCode: false };
const diagnostic: rubyast.Diagnostic = { ...range, severity: "warning", code: "of-a-team", message: "" };
const scope: rubyast.Scope = { kind: "top", node: null, parent: null, locals: [] };
const local: rubyast.Local = { name: "a", kind: "variable", scope, declaration: node, writes: [], reads: [node] };
const magicComment: rubyast.MagicComment = { ...range, key: "coding", value: "utf-8" };
const data: rubyast.DataSection = { ...range, text: "" };
const token: rubyast.Token = { ...range, kind: "name", text: "a" };
const stored = { ast: node, comments: [comment], magicComments: [magicComment], data, frozenStringLiteral: false };
const parsed: rubyast.ParseResult = { ...stored, diagnostics: [diagnostic], tokens: [token], source };
const capture: rubyast.Capture = { ...range, text: "a", nodes: [node] };
const refusal: rubyast.Refusal = { ...range, reason: "" };
const changes = { code: "", applied: [range], refused: [refusal], overlapped: [], diagnostics: [diagnostic], source };
const context = { ancestors: [node], queryIndex: 0 };
const match: rubyast.Match = { ...range, ...context, text: "a", nodes: [node], captures: { A: capture }, source };
const notice: rubyast.Notice = { kind: "block", message: "", advice: "", places: [range] };
const paint = (text: string): string => text;
const colors: rubyast.DiagnosticColors = { bold: paint, dim: paint, red: paint, yellow: paint, cyan: paint };
const conditions: rubyast.QueryConditions = { is: { A: "str" }, not: "a", inside: [{ node: "def" }, "b"] };

export const handMade = [
  { line: 1, column: 0 } satisfies rubyast.Position,
  ((bytes, encoding) => (bytes.length > 0 ? encoding : null)) satisfies rubyast.Decoder,
  { leading: [comment], trailing: [], dangling: [] } satisfies rubyast.NodeComments,
  { left: node, right: null } satisfies rubyast.Difference,
  { ignoreGrouping: true } satisfies rubyast.EqualityOptions,
  [node, "a", 1, 1n, null] satisfies rubyast.Child[],
  { outer: 0, parameter: 0, implicit: 0, variable: 0 } satisfies Record<rubyast.LocalKind, 0>,
  { top: 0, class: 0, module: 0, sclass: 0, def: 0, block: 0 } satisfies Record<rubyast.ScopeKind, 0>,
  {
    scopes: [scope],
    shadowedCalls: new Set([node]),
    undeclaredReads: new Set(),
    scopeAt: () => scope,
    localAt: () => local,
  } satisfies rubyast.ScopeAnalysis,
  { scopes: [["a"]], isModifier: () => false } satisfies rubyast.ScopeOptions,
  ((visited, ancestors) => ancestors[0] ?? visited) satisfies rubyast.Transformer,
  { enter: () => "skip", send: ({ args }) => (args.length > 0 ? "stop" : undefined) } satisfies rubyast.Visitor,
  {
    ...{ lambda: true, procarg0: true, encoding: true, index: true, argInsideProcarg0: true },
    ...{ forwardArg: true, kwargs: true, matchPattern: true, fileLineAsLiterals: true },
  } satisfies rubyast.EmitFlags,
  { ruby: "3.3", partial: true, scopes: [], warnings: true, tokens: true, emit: {} } satisfies rubyast.ParseOptions,
  { sexp: 0, json: 0, binary: 0 } satisfies Record<rubyast.TreeFormat, 0>,
  { sexp: 0, ruby: 0, json: 0 } satisfies Record<rubyast.SexpStyle, 0>,
  { format: "json" } satisfies rubyast.LoadOptions,
  { style: "ruby" } satisfies rubyast.SexpOptions,
  { ...stored, path: "a.rb", encoding: "UTF-8", hasBom: false } satisfies rubyast.StoredTree,
  [[1, 0], "on_ident", "a", "CMDARG"] satisfies rubyast.RipperToken,
  ["program", [["void_stmt"]], null, false, 1] satisfies rubyast.RipperSexp,
  { ruby: "2.7", line: 1 } satisfies rubyast.RipperOptions,
  { comments: [comment], ruby: "4.0" } satisfies rubyast.UnparseOptions,
  ["a", node, range] satisfies rubyast.Content,
  { ...range, action: "wrap" } satisfies rubyast.EditPlace,
  { matches: [match], diagnostics: [diagnostic], source } satisfies rubyast.FindResult,
  { pattern: "a($A)", where: { A: /a/ } satisfies rubyast.CaptureFilters } satisfies rubyast.Query,
  { path: "a.rb", encoding: "UTF-8" } satisfies rubyast.SearchOptions,
  changes satisfies rubyast.RewriteResult,
  { pattern: "a", replacement: ({ nodes }) => nodes[0] } satisfies rubyast.Rule,
  { path: "a.rb", colors } satisfies rubyast.FormatDiagnosticOptions,
  { methodName: "a", args: [node] } satisfies rubyast.BuilderFields<"send">,
  { ruby: "2.3.8", template: "erb" } satisfies rubyast.ParseOptions<rubyast.AnyRubyVersion>,
  { onError: ({ code }) => void code } satisfies rubyast.LexOptions,
  { ...range, type: "tIDENTIFIER", value: "a" } satisfies rubyast.ParserToken,
  { ruby: "3.4" } satisfies rubyast.UnparseFileOptions,
  [node, 1, "a"] satisfies rubyast.RubyValue,
  { ...conditions, pattern: ["a", "b"] } satisfies rubyast.ListQuery,
  { ...conditions, node: "send" } satisfies rubyast.NodeQuery,
  { node: ["send"], replacement: "a", keepStyle: true } satisfies rubyast.AnyRule,
  { replacement: () => null } satisfies rubyast.Change,
  { from: "a", to: "b" } satisfies rubyast.Names,
  { ...changes, notices: [notice], warnings: [""] } satisfies rubyast.RewriteResult,
  { ignore: ["vendor"], templates: true, onError: () => {} } satisfies ListOptions,
  { erb: 0 } satisfies Record<rubyast.TemplateLanguage, 0>,
  {
    ...{ block: 0, local: 0, clauses: 0, reported: 0, "safe-navigation": 0, "no-receiver": 0 },
    ...{ "top-level-constant": 0, assignment: 0, attribute: 0, "related-name": 0, symbol: 0, string: 0, comment: 0 },
  } satisfies Record<rubyast.NoticeKind, number>,
];

export function fromResults(): unknown[] {
  let result: rubyast.ParseResult = rubyast.parse("a");
  const codes = new Set<rubyast.DiagnosticCode>(rubyast.parse("a").diagnostics.map(({ code }) => code));
  if (codes.has("unexpected-token")) result = parsed;
  const language: "erb" | undefined = result.template;
  let found = rubyast.find(result, [rubyast.compileQuery({ pattern: "a" }), { node: "send" }]).matches;
  if (found[0].ancestors.length > found[0].queryIndex) found = [match];
  let renamed: rubyast.RewriteResult = rubyast.rename("a", { from: "a", to: "b" });
  if (renamed.notices?.length === 0) renamed = changes;
  return [result, language, found, renamed];
}

export function fromRules(rule: rubyast.Rule, constraint: rubyast.Constraint): string[] {
  const patterns = [constraint].flat().map((item) => (typeof item === "string" ? item : item.node));
  return [rule.pattern, typeof rule.replacement === "string" ? rule.replacement : "", ...patterns];
}

export function fromFields(root: rubyast.Node): unknown[] {
  const found: unknown[] = [];
  rubyast.walk(root, {
    class: ({ name }) => void found.push(name.name.length, name.scope),
    def: ({ params }) => void found.push(new Set(params.params), params.params.includes(root as never)),
    hash({ pairs }) {
      const keys = [...pairs].map((pair) => (pair.type === "pair" ? pair.key : null));
      found.push(keys, pairs.includes(root), pairs.concat(root));
    },
    regexp: ({ options }) => void found.push(rubyast.updated(options, {})),
  });
  return found;
}
