// Prints a built tree around placeholders, so that the parsed nodes in it can keep their text.
import { MalformedNode, s } from "../ast/build.js";
import { isAssociation, isCall, isSend } from "../ast/groups.js";
import { type Child, isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { withChildren } from "../ast/update.js";
import { walk } from "../ast/walk.js";
import { isNumberedParameter } from "../lexer/scope.js";
import type { ParseOptions } from "../parser/options.js";
import { parse } from "../parser/parse.js";
import { LINE_WIDTH } from "../unparser/layout.js";
import { isOperatorCall, isSetterCall } from "../unparser/precedence.js";
import { unparse } from "../unparser/unparse.js";
import { Document } from "./document.js";

export interface Skeleton {
  readonly document: Document;
  /** The nodes that a node of `document` stands for, if it is a placeholder. */
  nodesAt(node: Node): readonly Node[] | null;
}

export interface Keeping {
  /** The width that the node's text takes, or null if the node is to be printed. */
  widthOf(node: Node, parent: Node | null): number | null;
  /** Can one placeholder stand for these two neighbours of a list? */
  joins(first: Node, second: Node): boolean;
}

const PLACEHOLDER = "$rubyast_";
const NUMBER = /^\$rubyast_(\d+)/;

/** Ruby for a tree that is a fragment of a file, and so may read locals that it does not assign. */
export function printFragment(tree: Node, options: ParseOptions): { code: string; scopes: string[][] } {
  const locals = new Set<string>();
  walk(tree, { lvar: ({ name }) => void (name === "it" || isNumberedParameter(name) || locals.add(name)) });
  const scopes = [[...locals]];
  return { code: unparse(tree, { ruby: options.ruby, emit: options.emit, partial: true, scopes }), scopes };
}

export function printSkeleton(tree: Node, keeping: Keeping, options: ParseOptions): Skeleton {
  const kept: Node[][] = [];
  const placeholderFor = (nodes: Node[], width: number): Node => {
    const variable = s("gvar", `${PLACEHOLDER}${kept.push(nodes) - 1}`.padEnd(width, "_"));
    return isAssociation(nodes[0]) ? s("kwsplat", variable) : variable;
  };
  const { code, scopes } = printFragment(withPlaceholders(tree, keeping, placeholderFor), options);
  const emit = { ...options.emit, fileLineAsLiterals: false };
  const document = new Document(parse(code, { ruby: options.ruby, partial: true, scopes, emit }));
  return {
    document,
    nodesAt(node) {
      const variable = node.type === "kwsplat" ? node.value : node;
      const nodes = variable.type === "gvar" ? kept[Number(NUMBER.exec(variable.name)?.[1])] : undefined;
      return nodes !== undefined && isAssociation(nodes[0]) === (variable !== node) ? nodes : null;
    },
  };
}

/** A copy of the tree in which the outermost nodes that keep their text give way to placeholders. */
function withPlaceholders(tree: Node, keeping: Keeping, placeholderFor: (nodes: Node[], width: number) => Node): Node {
  const copies = new Map<Node, Node>();
  const copyOf = (parent: Node): Node => {
    const { children } = parent;
    const copied: Child[] = [];
    const { from, to } = listedChildren(parent);
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      let width = isNode(child) ? keeping.widthOf(child, parent) : null;
      if (!isNode(child) || width === null) {
        copied.push(isNode(child) ? (copies.get(child) as Node) : child);
        continue;
      }
      const nodes = [child];
      for (
        let next;
        index >= from && index + 1 < to && keeping.joins(nodes[nodes.length - 1], (next = children[index + 1] as Node));
        index++
      ) {
        const more = keeping.widthOf(next, parent);
        if (more === null) break;
        nodes.push(next);
        // Several statements never share the line of their braces.
        width = "statements" in parent ? LINE_WIDTH : Math.min(width + ", ".length + more, LINE_WIDTH);
      }
      copied.push(placeholderFor(nodes, width));
    }
    // Statements that have become one placeholder need no parentheses.
    return parent.type === "begin" && children.length > 1 && copied.length === 1
      ? (copied[0] as Node)
      : withChildren(parent, copied);
  };
  walk(tree, {
    enter: (node, ancestors) =>
      ancestors.length > 0 && keeping.widthOf(node, ancestors[ancestors.length - 1]) !== null ? "skip" : undefined,
    leave(node, ancestors) {
      if (ancestors.length === 0 || keeping.widthOf(node, ancestors[ancestors.length - 1]) === null)
        copies.set(node, copyOf(node));
    },
  });
  return copies.get(tree) as Node;
}

/** Which of `children` are items of a list that takes any number. */
function listedChildren(node: Node): { from: number; to: number } {
  const isListed =
    node.type === "begin" ||
    node.type === "kwbegin" ||
    node.type === "array" ||
    node.type === "hash" ||
    node.type === "kwargs";
  if (node instanceof MalformedNode) return { from: 0, to: 0 };
  const { length } = node.children;
  if (isListed) return { from: 0, to: length };
  const takesAny = isCall(node) && !isOperatorCall(node) && !(isSend(node) && isSetterCall(node));
  return takesAny ? { from: length - node.args.length, to: length } : { from: 0, to: 0 };
}
