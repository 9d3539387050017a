import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { BYTE_ORDER_MARK } from "../../source/encoding/bytes.js";
import { printable } from "../../source/printable.js";
import { type Span, spanStart } from "../../source/range.js";
import { columnAfter, isIndentation } from "../indentation.js";
import type { MagicComment } from "../result.js";
import type { Reporter } from "./reporter.js";

/** `else if`: an `if` that is not first on its line, yet has a column that its `end` should keep. */
const ELSE_BEFORE = /(?<=(?<![\w.:@$])else[ \t]+)/y;

/** Checks that the keywords of one construct line up, as far as each is the first word of its line. */
export class IndentationCheck {
  /** The `# warn_indent:` comments, in order. */
  private readonly switches: { readonly start: number; readonly isOn: boolean }[] = [];

  constructor(
    private readonly reporter: Reporter,
    magicComments: readonly MagicComment[],
  ) {
    for (const comment of magicComments.filter(({ key }) => /^warn[-_]indent$/i.test(key))) {
      const value = comment.value.toLowerCase();
      if (value === "true" || value === "false") this.switches.push({ start: comment.start, isOn: value === "true" });
      else
        reporter.warn(
          "ignored-magic-comment",
          `\`${comment.key}\` is ignored: its value must be true or false`,
          comment,
        );
    }
  }

  check(node: Node): void {
    switch (node.type) {
      case "if":
        return this.conditional(node);
      case "case":
      case "case_match":
        return this.cases(node);
      case "while":
      case "until":
      case "for":
        return this.compare(node.keywordSpan, node.endSpan);
      case "class":
      case "module":
      case "sclass":
      case "def":
      case "defs":
        return this.body(node.keywordSpan, node.body, node.endSpan);
      case "kwbegin":
        return this.body(node.beginSpan, node.statements.at(0) ?? null, node.endSpan);
      case "block":
      case "numblock":
      case "itblock": {
        const isLambda = this.reporter.source.text.startsWith("->", node.start) && node.call.end === node.start + 2;
        return this.body(isLambda ? node.call : null, node.body, node.endSpan);
      }
    }
  }

  private conditional(node: NodeOf<"if">): void {
    const { keywordSpan: opener, endSpan: end } = node;
    if (opener === null || end === null || node.form === "elsif") return;
    let last = node;
    while (last.ifFalse?.type === "if" && last.ifFalse.form === "elsif") {
      last = last.ifFalse;
      this.compare(opener, last.keywordSpan);
    }
    this.compare(opener, last.elseSpan);
    if (last.elseSpan !== null) return this.compare(last.elseSpan, end);
    ELSE_BEFORE.lastIndex = node.start;
    const followsElse = node.form === null && ELSE_BEFORE.test(this.reporter.source.text);
    this.compare(opener, end, { isOpenerAnywhere: followsElse });
  }

  private cases({ keywordSpan, branches, endSpan }: NodeOf<"case" | "case_match">): void {
    for (const branch of branches) {
      if ("keywordSpan" in branch) this.compare(keywordSpan, branch.keywordSpan, { mayBeDeeper: true });
    }
    this.compare(keywordSpan, endSpan);
  }

  /** After an `else`, `ensure` and `end` go by that. */
  private body(opener: Span | null, body: Node | null, end: Span | null): void {
    const guarded = body?.type === "ensure" ? body.body : body;
    if (guarded?.type === "rescue" && guarded.form !== "modifier") {
      for (const handler of guarded.handlers) if (handler.type === "resbody") this.compare(opener, handler.keywordSpan);
      this.compare(opener, guarded.elseSpan);
      opener = guarded.elseSpan ?? opener;
    }
    if (body?.type === "ensure") this.compare(opener, body.keywordSpan);
    this.compare(opener, end);
  }

  private compare(
    opener: Span | null,
    closer: Span | null,
    { mayBeDeeper = false, isOpenerAnywhere = false } = {},
  ): void {
    if (opener === null || closer === null) return;
    const found = this.columnOf(closer, false);
    const expected = found === null ? null : this.columnOf(opener, isOpenerAnywhere);
    if (found === null || expected === null || found === expected || (mayBeDeeper && found > expected)) return;
    if (!this.isOnAt(spanStart(closer))) return;
    const { reporter } = this;
    const [closerText, openerText] = [closer, opener].map((keyword) => printable(reporter.textOf(keyword)));
    const message = `this \`${closerText}\` does not line up with the \`${openerText}\` on line ${reporter.lineOf(opener)}`;
    reporter.warn("mismatched-indentation", message, closer);
  }

  /** Null for a keyword that follows other text, unless `isAnywhere`. */
  private columnOf(keyword: Span, isAnywhere: boolean): number | null {
    const { source } = this.reporter;
    const start = spanStart(keyword);
    let lineStart = source.lineStart(start);
    if (lineStart === 0 && source.text.startsWith(BYTE_ORDER_MARK)) lineStart++;
    let column = 0;
    for (let at = lineStart; at < start; at++) {
      const code = source.text.charCodeAt(at);
      if (!isAnywhere && !isIndentation(code)) return null;
      column = columnAfter(code, column);
    }
    return column;
  }

  private isOnAt(offset: number): boolean {
    return this.switches.findLast(({ start }) => start < offset)?.isOn ?? true;
  }
}
