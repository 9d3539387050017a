import { buildNode, MalformedNode, type Origin } from "../../ast/build.js";
import { type Child, NOWHERE } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { isNodeType, type NodeType } from "../../ast/schema/schema.js";
import { hasRawBytes } from "../../source/encoding/bytes.js";
import { excerpt } from "../error.js";
import { BARE_SYMBOL, BINARY_ENCODING } from "../text/inspect.js";
import { MAX_STORED_DEPTH, MAX_STORED_NODES, SECOND_TREE, TOO_DEEP, TOO_MANY_NODES } from "../limits.js";
import { Scanner } from "../text/scanner.js";
import { readComplex, readFloat, readInteger, readQuoted, readRational } from "../text/uninspect.js";

const SPACE = /[\s,]*/y;
const COMMENT = /#[^\n]*/y;
const OPENER = /s\(\s*:|\((?![-+]?\d)\s*/y;
const WORD = /[-+\w.?]+/y;
const SYMBOL = new RegExp(BARE_SYMBOL, "y");
const NUMBER_IN_PARENTHESES = /\([^()\s]*(?:\([\d/]*\)\*i)?\)/y;
const DELIMITER = /(?=[\s,()#]|$)/y;
const BINARY_LITERAL: Origin = { start: NOWHERE, end: NOWHERE, encoding: BINARY_ENCODING };

/**
 * Reads `(send nil :a)` or `s(:send, nil, :a)`. Blank text and `nil` are the program with no code.
 * @throws TreeFormatError
 */
export function fromSexp(text: string): Node | null {
  return new SexpReader(text).readProgram();
}

interface OpenNode {
  readonly type: NodeType;
  readonly offset: number;
  /** Where its children begin in `values`. */
  readonly firstChild: number;
}

class SexpReader extends Scanner {
  private readonly open: OpenNode[] = [];
  private readonly values: Child[] = [];
  private nodeCount = 0;
  private isLastTextBinary = false;

  readProgram(): Node | null {
    this.skipBlanks();
    const tree = this.isAtEnd || this.eat("nil") ? null : this.readTree();
    this.skipBlanks();
    if (this.isAtEnd) return tree;
    const offset = this.offset;
    if (this.skip(OPENER)) this.fail(SECOND_TREE, offset);
    return this.expected("the end of the input");
  }

  private readTree(): Node {
    if (!this.openNode()) this.expected("a node such as `(int 1)`");
    for (;;) {
      this.skipBlanks();
      if (this.eat(")")) {
        const node = this.closeNode();
        if (this.open.length === 0) return node;
        this.values.push(node);
      } else if (this.isAtEnd) {
        const { type, offset } = this.open[this.open.length - 1];
        this.fail(`this \`${type}\` node has no closing \`)\``, offset);
      } else if (!this.openNode()) {
        if (this.values.push(this.readValue()) > MAX_STORED_NODES) this.fail(TOO_MANY_NODES);
        if (!this.skip(DELIMITER)) this.expected("a space or `)`");
      }
    }
  }

  private skipBlanks(): void {
    do this.skip(SPACE);
    while (this.skip(COMMENT));
  }

  private openNode(): boolean {
    const offset = this.offset;
    if (!this.skip(OPENER)) return false;
    const word = this.match(WORD) ?? this.expected("a node type");
    const type = word.replaceAll("-", "_");
    if (!isNodeType(type)) this.fail(`there is no node type ${excerpt(word)}`, this.offset - word.length);
    if (++this.nodeCount > MAX_STORED_NODES) this.fail(TOO_MANY_NODES, offset);
    if (this.open.length === MAX_STORED_DEPTH) this.fail(TOO_DEEP, offset);
    this.open.push({ type, offset, firstChild: this.values.length });
    return true;
  }

  private closeNode(): Node {
    const { type, offset, firstChild } = this.open.pop() as OpenNode;
    const node = buildNode(type, this.values.splice(firstChild), this.isLastTextBinary ? BINARY_LITERAL : undefined);
    this.isLastTextBinary = false;
    if (node instanceof MalformedNode) this.fail(node.problem, offset);
    return node;
  }

  private readValue(): Child {
    const start = this.offset;
    const isSymbol = this.eat(":");
    if (this.text[this.offset] === '"' || this.text[this.offset] === "'") {
      const { text, isBinary } = readQuoted(this);
      // `inspect` writes `\x01` in any symbol that is all ASCII.
      this.isLastTextBinary = isBinary && (!isSymbol || hasRawBytes(text));
      return text;
    }
    if (isSymbol) return this.match(SYMBOL) ?? this.expected("the name of a symbol");
    if (this.eat("nil")) return null;
    const number = this.readNumber();
    if (number !== null) return number;
    this.offset = start;
    return this.expected("a node, `nil`, a symbol, a string or a number");
  }

  private readNumber(): Child {
    const inner = this.match(NUMBER_IN_PARENTHESES)?.slice(1, -1);
    if (inner !== undefined) return readRational(inner) ?? readComplex(inner);
    const word = this.match(WORD) ?? "";
    return this.open[this.open.length - 1].type === "float" ? readFloat(word) : readInteger(word);
  }
}
