// `if`, `unless`, `elsif`, `?:` and loops whose condition a rule made constant, or whose branch it emptied.
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { bodyList, nodesOf, type Run, runOf } from "../../ast/shape.js";
import { isElsif } from "../../ast/spelling.js";
import type { Document } from "../../edit/document.js";
import { isEndUnderKeyword } from "../../edit/habits.js";
import { keywordOf } from "../../edit/syntax/families.js";
import { type Range, type Span, spanStart } from "../../source/range.js";
import { type Code, joinedCode } from "../composed-edit.js";
import { asOperand } from "./operators.js";
import { type Outcome, type Outcomes, UNKNOWN } from "./outcomes.js";
import { Use } from "./uses.js";

/** One branch of a conditional. That of `else` has no condition. */
interface Branch {
  readonly owner: NodeOf<"if">;
  readonly keyword: Span | null;
  readonly condition: Node | null;
  readonly body: Run | null;
}

/** A branch that stays, with the effects of the constant conditions just before it. */
interface Kept extends Branch {
  readonly effects: readonly Code[];
}

/** In the order of the text. The last is that of `else`, written or not. */
export function branchesOf(root: NodeOf<"if">): Branch[] {
  const branches: Branch[] = [];
  for (let owner = root; ;) {
    const { condition, keywordSpan, elseSpan, ifTrue, ifFalse } = owner;
    const [first, second] = keywordOf(owner) === "unless" ? [ifFalse, ifTrue] : [ifTrue, ifFalse];
    branches.push({ owner, keyword: keywordSpan, condition, body: bodyOf(first, owner) });
    if (second === null || !isElsif(second))
      return [...branches, { owner, keyword: elseSpan, condition: null, body: bodyOf(second, owner) }];
    owner = second as NodeOf<"if">;
  }
}

function bodyOf(body: Node | null, owner: Node): Run | null {
  const list = bodyList(body);
  return body === null ? null : runOf(list, 0, list.nodes.length, owner);
}

/** From its keyword to the next, so with its comments. */
function extentOf({ keyword, body }: Branch, next: Branch | undefined, root: NodeOf<"if">): Range[] {
  const closer = next?.keyword ?? root.endSpan;
  if (keyword === null || closer === null) return body === null ? [] : [body];
  return [{ start: spanStart(keyword), end: spanStart(closer) }];
}

export function foldConditional(root: NodeOf<"if">, use: Use, outcomes: Outcomes, source: Document): Outcome {
  const branches = branchesOf(root);
  const isEmpty = ({ body }: Branch): boolean => outcomes.statementsOf(body).length === 0;
  const isEmptied = (branch: Branch): boolean => branch.body !== null && isEmpty(branch);
  const isUnless = keywordOf(root) === "unless";
  const [kept, dead]: [Kept[], Range[]] = [[], []];
  let effects: Code[] = [];
  let last: Branch | null = null;
  for (const [index, branch] of branches.entries()) {
    const { condition } = branch;
    const constant = condition && outcomes.constantOf(condition);
    if (last !== null) {
      dead.push(...extentOf(branch, branches[index + 1], root));
    } else if (condition !== null && constant === null) {
      kept.push({ ...branch, effects });
      effects = [];
    } else {
      effects.push(...(constant?.effects ?? []));
      if (constant?.truth !== isUnless) last = branch;
      else dead.push(...extentOf(branch, branches[index + 1], root));
    }
  }
  const { body } = last as Branch;
  if (kept.length === branches.length - 1 && !branches.some(isEmptied)) return UNKNOWN;
  // A test that no longer leads to any code is left with its effects.
  const rest = outcomes.statementsOf(body);
  for (let tail = kept.at(-1); tail && isEmpty(tail) && rest.length + effects.length === 0; tail = kept.at(-1)) {
    effects = [...tail.effects, ...outcomes.effectsOf(tail.condition as Node)];
    kept.pop();
  }
  const hasNil = rest.length === 0 && use !== Use.None && (effects.length > 0 || kept.length === 0);
  const otherwise = [...effects, ...rest, ...(hasNil ? [["nil"]] : [])];
  if (kept.length > 0) {
    const written = new Conditional(root, source, outcomes).written(kept, last as Branch, otherwise);
    return { ...UNKNOWN, statements: [...kept[0].effects, written], dead };
  }
  const constant = outcomes.constantOfBody(body);
  return {
    statements: otherwise,
    constant: constant && { ...constant, effects: [...effects, ...constant.effects] },
    jumps: body !== null && nodesOf(body).some((node) => outcomes.jumps(node)),
    dead,
  };
}

/** `while false` never runs its body. */
export function foldLoop(node: NodeOf<"while" | "until">, use: Use, outcomes: Outcomes): Outcome {
  const constant = outcomes.constantOf(node.condition);
  if (constant?.truth !== (node.type === "until")) return UNKNOWN;
  const [{ effects }, body] = [constant, bodyOf(node.body, node)];
  const statements = use === Use.None ? effects : [...effects, ["nil"]];
  return { ...UNKNOWN, statements, constant: { truth: false, effects }, dead: body === null ? [] : [body] };
}

/** Writes a conditional with fewer branches, each laid out as it was. */
class Conditional {
  constructor(
    private readonly root: NodeOf<"if">,
    private readonly source: Document,
    private readonly outcomes: Outcomes,
  ) {}

  written(kept: readonly Kept[], last: Branch, otherwise: readonly Code[]): Code {
    const { root, outcomes } = this;
    const [first, ...others] = kept;
    const own = outcomes.statementsOf(first.body);
    // `if a then else b end` is `unless a then b end`.
    const isTurned = own.length === 0 && others.length === 0;
    const keyword = isTurned === (keywordOf(root) === "unless") ? "if " : "unless ";
    const head = [keyword, ...outcomes.codeOf(first.condition as Node)];
    if (root.form === "ternary") return [...asOperand(isTurned ? otherwise : own), " ", ...head];
    const end = [this.breakBefore(root.endSpan), "end"];
    if (isTurned) return [...head, ...this.body(last, otherwise, " then "), ...end];
    const middle = others.flatMap((branch) => [
      this.breakBefore(branch.keyword),
      "elsif ",
      ...asOperand([...branch.effects, outcomes.codeOf(branch.condition as Node)]),
      ...this.body(branch, outcomes.statementsOf(branch.body), " then "),
    ]);
    const tail =
      otherwise.length === 0
        ? []
        : [this.breakBefore(last.keyword ?? root.endSpan), "else", ...this.body(last, otherwise, " ")];
    return [...head, ...this.body(first, own, " then "), ...middle, ...tail, ...end];
  }

  /** `lead` comes before a body on the line of its keyword. */
  private body({ body }: Branch, statements: readonly Code[], lead: string): Code {
    const { source, root } = this;
    if (body === null ? source.onOneLine(root.start, root.end) : !source.beginsLine(body.start))
      return [lead, ...joinedCode(statements, "; ")];
    const lineBreak = body === null ? this.breakBefore(root.endSpan) + source.step : this.breakBefore(body);
    return statements.flatMap((code) => [lineBreak, ...code]);
  }

  /** What parts a token from the code before it, with the indentation that it has beyond the `end`. */
  private breakBefore(token: Span | null): string {
    const { source, root } = this;
    const start = spanStart(token ?? root);
    if (!source.beginsLine(start)) return " ";
    const base = isEndUnderKeyword(root, source)
      ? source.columnOf(root.start)
      : source.indentationAt(root.start).length;
    return `\n${source.indentationAt(start).slice(base)}`;
  }
}
