// The bodies of a file whose statements mean the same when they are read alone, given the locals that they see.
import { anyOf, isDef, isDefinition } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { GROUPS } from "../../ast/schema/schema.js";
import { bodyList, List, nodesOfPart, shapeOf } from "../../ast/shape.js";
import { hasClauses, isElsif } from "../../ast/spelling.js";
import { pushChildNodes } from "../../ast/walk.js";
import { byStart, contains, type Range } from "../../source/range.js";
import { lastUpTo } from "../../source/support/bisect.js";
import type { Document } from "../document.js";
import { type Position, positionOf, STATEMENT } from "../syntax/position.js";
import { Locals } from "./locals.js";

/** A statement, by its place in a body. */
export interface Holder {
  readonly body: Body;
  readonly index: number;
}

/** No body is looked for below this depth of the tree, which leaves a region half of the parser's limit on nesting. */
const DEEPEST_BODY = 50;

/** A block that reads `it` or `_1` is none of these: whether a name is its parameter depends on all of it. */
const opensScope = anyOf("block", ...GROUPS.definition);
/** As a value, one of these must not jump away in all its branches, so there its bodies are not read alone. */
const hasBranches = anyOf(...GROUPS.loop, ...GROUPS.clause, "if", "case", "case_match", "kwbegin", "ensure");
const isOpaque = anyOf(...GROUPS.interpolated, "numblock", "itblock", "args", "preexe", "postexe");

export class Body implements Range {
  readonly start: number;
  readonly end: number;
  /** By the index of a statement, the outermost bodies in it. */
  private readonly inner = new Map<number, readonly Body[]>();

  private constructor(
    readonly source: Document,
    readonly list: List,
    readonly parent: Node | null,
    /** Null for the program. */
    readonly holder: Holder | null,
    readonly locals: Locals,
    /** That of a statement which is all of it. */
    readonly position: Position,
    readonly isInMethod: boolean,
    private readonly depth: number,
  ) {
    this.start = list.nodes.at(0)?.start ?? 0;
    this.end = list.nodes.at(-1)?.end ?? 0;
  }

  static ofProgram(source: Document): Body {
    const list = bodyList(source.parsed.ast);
    return new Body(source, list, null, null, new Locals(list.nodes, null), STATEMENT, false, 0);
  }

  /** The outermost body in one of its statements that holds a range. */
  innerAround(index: number, range: Range): Body | null {
    const statement = this.list.nodes[index];
    if (this.source.onOneLine(statement.start, statement.end)) return null;
    let bodies = this.inner.get(index);
    if (bodies === undefined) this.inner.set(index, (bodies = this.bodiesIn(index)));
    const body = lastUpTo(bodies, range.start);
    return body !== undefined && contains(body, range) ? body : null;
  }

  private bodiesIn(index: number): Body[] {
    const { source } = this;
    const bodies: Body[] = [];
    const visit = (node: Node, depth: number, isStatement: boolean, locals: Locals, isInMethod: boolean): void => {
      if (depth > DEEPEST_BODY || isOpaque(node) || source.onOneLine(node.start, node.end)) return;
      if (!opensScope(node) && !(isStatement && (hasBranches(node) || hasClauses(node)))) {
        const children: Node[] = [];
        pushChildNodes(node, children);
        for (const child of children) visit(child, depth + 1, false, locals, isInMethod);
        return;
      }
      const inside = opensScope(node) ? Locals.ofScope(node, locals) : locals;
      const isInsideMethod = isDefinition(node) ? isInMethod || isDef(node) : isInMethod;
      for (const part of shapeOf(node).parts) {
        const nodes = nodesOfPart(part);
        const role = part instanceof List ? part.role : "child";
        if (nodes.length === 0 || role === "parameters") continue;
        const position =
          role === "statements" && nodes.length === 1 ? positionOf(node, nodes[0], STATEMENT) : STATEMENT;
        if (role !== "statements" && role !== "clauses") {
          for (const child of nodes) visit(child, depth + 1, false, locals, isInMethod);
        } else if (role === "clauses" || hasClauses(nodes[0]) || isElsif(nodes[0])) {
          for (const child of nodes) visit(child, depth + 1, true, inside, isInsideMethod);
        } else if (position.role === "statement") {
          const holder = { body: this, index };
          bodies.push(new Body(source, part as List, node, holder, inside, position, isInsideMethod, depth + 1));
        }
      }
    };
    visit(this.list.nodes[index], this.depth + 1, true, this.locals, this.isInMethod);
    return bodies.sort(byStart);
  }
}
