// Compiles against the types of 0.1.0, and must go on compiling unedited.
import * as rubyast from "rubyast";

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
const match: rubyast.Match = { ...range, text: "a", nodes: [node], captures: { A: capture }, source };

export const handMade = [
  { receiver: null, methodName: "a" } satisfies Partial<rubyast.Fields<rubyast.SendNode>>,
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
];

export function fromResults(): unknown[] {
  let result = rubyast.parse("a");
  const problems = [...result.diagnostics, ...rubyast.find("a", { pattern: "a" }).diagnostics];
  const own = [...result.diagnostics];
  own.push(diagnostic);
  const codes = new Set(result.diagnostics.map(({ code }) => code));
  if (codes.has(diagnostic.code)) result = parsed;
  return [result, problems, own];
}

export function fromFields(root: rubyast.Node): unknown[] {
  const found: unknown[] = [];
  rubyast.walk(root, {
    module({ name, body }) {
      let current = name;
      if (current.type === "const" && current.scope !== null) current = current.scope;
      found.push(current, [name].concat(body ?? []), name.type === "send");
    },
    hash({ pairs }) {
      const pending = [...pairs];
      pending.push(root);
      found.push(pending, new Set(pairs).has(root), new Map(pairs.map((pair) => [pair, 1])).get(root));
    },
    block({ call, params }) {
      let innermost = call;
      while (innermost.type === "send" && innermost.receiver !== null) innermost = innermost.receiver;
      const parts = [params, null].filter((part): part is rubyast.Node => part !== null);
      found.push(innermost, parts);
    },
  });
  return found;
}
