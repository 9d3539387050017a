// The locals and parameters of a method.
import { isBlock, isDef, isSend, type NodeIn } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { analyzeScopes } from "../../../ast/scopes/analyze.js";
import type { Local, Scope } from "../../../ast/scopes/types.js";
import { pathAt } from "../../../ast/node-at.js";
import { bareNameOf, statementsIn } from "../../../ast/spelling.js";
import { walk } from "../../../ast/walk.js";
import type { ParseResult } from "../../../parser/result.js";
import type { Mention, Project } from "../../../project/types.js";
import type { Range } from "../../../source/range.js";
import { type FileRange, type FileRefusal, refusalAt, whereIs } from "../../refactoring.js";
import { lettersStartOf, type Respelling } from "../respell.js";

/** A `def`, or the block of a `define_method`. */
export class MethodBody {
  private readonly scopes: readonly Scope[];

  private constructor(
    private readonly project: Project,
    readonly definition: Mention,
    readonly node: NodeIn<"def" | "block">,
    private readonly parsed: ParseResult,
    private readonly ancestors: readonly Node[],
  ) {
    const isInside = (scope: Scope | null): boolean =>
      scope !== null && (scope.node === node || (scope.kind === "block" && isInside(scope.parent)));
    this.scopes = analyzeScopes(node).scopes.filter(isInside);
  }

  /** Null for one that has no code, as an attribute. */
  static of(project: Project, definition: Mention): MethodBody | null {
    const parsed = project.parse(definition.path) as ParseResult;
    const path = pathAt(parsed.ast, definition.start);
    const depth = path.findLastIndex((node) =>
      definition.spelling === null
        ? isDef(node) && lettersStartOf(node) === definition.start
        : isBlock(node) && node.call.start === definition.extent.start,
    );
    return depth === -1
      ? null
      : new MethodBody(project, definition, path[depth] as NodeIn<"def" | "block">, parsed, path.slice(0, depth));
  }

  get locals(): Local[] {
    return this.scopes.flatMap(({ locals }) => locals).filter(({ kind }) => kind !== "implicit");
  }

  /** With its `sig` and the comments above it. */
  get extent(): Range {
    const { source, comments } = this.parsed;
    let start = source.lineStart((this.signature() ?? this.node).start);
    for (const comment of comments.toReversed())
      if (!comment.followsCode && comment.end <= start && /^\r?\n$/.test(source.text.slice(comment.end, start)))
        start = source.lineStart(comment.start);
    return { start, end: source.lineEnd(this.node.end) };
  }

  takesKeyword(name: string): boolean {
    return this.scopes[0].locals.some((local) => local.name === name && isKeyword(local));
  }

  /** With `**options` or `...`, it may hand a keyword that it does not name to `super`. */
  passesKeywordsOn(): boolean {
    const params = "params" in this.node && this.node.params.type === "args" ? this.node.params.params : [];
    return params.some(({ type }) => type === "kwrestarg" || type === "forward_arg" || type === "restarg");
  }

  /** The method's own local of that name; failing that, those of its blocks. */
  localsNamed(name: string): Local[] {
    const named = this.locals.filter((local) => local.name === name);
    const own = named.filter(({ scope }) => scope.node === this.node);
    return own.length > 0 ? own : named;
  }

  rename(from: string, to: string): { respellings: Respelling[]; refusals: FileRefusal[] } {
    const locals = this.localsNamed(from);
    const nodes = new Set(locals.flatMap(({ writes, reads }) => [...writes, ...reads]));
    const respelling = (node: Node, where: Respelling["in"]): Respelling => ({
      ...this.placeOf(node, from),
      text: to,
      in: where,
    });
    const isParameter = locals.some(({ kind, scope }) => kind === "parameter" && scope.node === this.node);
    const captures = [...nodes].filter(({ type }) => type === "match_with_lvasgn");
    return {
      respellings: [
        ...[...nodes].filter((node) => !captures.includes(node)).map((node) => respelling(node, "code")),
        ...(isParameter ? this.keysOfSignature(from) : []).map((key) => respelling(key, "literal")),
      ],
      refusals: [
        ...captures.map((node) =>
          refusalAt(this.placeOf(node, ""), `a named group of this regexp assigns \`${from}\``),
        ),
        ...locals.flatMap((local) => this.conflictOf(local, to)),
      ],
    };
  }

  /** The calls of `binding`, through which other code sees the locals by name. */
  bindings(): FileRange[] {
    return this.callsOf("binding", this.node).map((call) => this.placeOf(call, "binding"));
  }

  private conflictOf(local: Local, to: string): FileRefusal[] {
    const encloses = (outer: Scope, inner: Scope | null): boolean =>
      inner !== null && (inner === outer || encloses(outer, inner.parent));
    const other = this.locals.find(
      ({ name, scope }) => name === to && (encloses(scope, local.scope) || encloses(local.scope, scope)),
    );
    const declaration = local.declaration as Node;
    const hidden = this.callsOf(to, local.scope.node as Node).find(
      (call) => call.start > declaration.start && bareNameOf(call) !== null && call.beginSpan === null,
    );
    const conflict = other?.declaration ?? hidden;
    if (conflict === undefined) return [];
    const place = this.placeOf(declaration, local.name);
    const where = whereIs(this.project, this.placeOf(conflict, to), place);
    return [refusalAt(place, `\`${to}\` is taken, ${where}${other === undefined ? ", where it calls a method" : ""}`)];
  }

  private callsOf(name: string, root: Node): NodeIn<"send">[] {
    const calls: NodeIn<"send">[] = [];
    walk(root, { send: (call) => void (call.receiver === null && call.methodName === name && calls.push(call)) });
    return calls;
  }

  /** Sorbet's `sig { … }` before the definition, or before the `private` that takes it. */
  private signature(): Node | null {
    const statement = this.ancestors.findLast((node, depth) => !isSend(node) || depth === 0);
    const statements = statement?.type === "begin" ? statementsIn(statement) : [];
    const before = statements[statements.findIndex(({ end }) => end >= this.node.end) - 1] as Node | undefined;
    return before !== undefined && isBlock(before) && isSend(before.call) && before.call.methodName === "sig"
      ? before
      : null;
  }

  private keysOfSignature(name: string): Node[] {
    const keys: Node[] = [];
    const visit = (call: NodeIn<"send">): void => {
      const [list] = call.args;
      if (call.methodName === "params" && list?.type === "kwargs") keys.push(...keysNamed(list.pairs, name));
    };
    // The `params` of a block's type, inside the arguments, names other parameters.
    const block = this.signature();
    for (
      let call = block !== null && isBlock(block) ? block.body : null;
      call !== null && isSend(call);
      call = call.receiver
    )
      visit(call);
    return keys;
  }

  private placeOf(node: Node, name: string): FileRange {
    const start = lettersStartOf(node) ?? node.start;
    return { path: this.definition.path, start, end: start + name.length };
  }
}

function isKeyword({ declaration }: Local): boolean {
  return declaration?.type === "kwarg" || declaration?.type === "kwoptarg";
}

export function keysNamed(pairs: readonly Node[], name: string): Node[] {
  return pairs.flatMap((pair) =>
    pair.type === "pair" && pair.key.type === "sym" && pair.key.name === name ? pair.key : [],
  );
}
