// Writes what a metavariable matched at its place in the replacement.
import { isAssociation, isCall } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import {
  hasClauses,
  isBareArray,
  isBareHash,
  isCommandCall,
  isGrouping,
  isWordList,
  rightSide,
} from "../ast/spelling.js";
import { anyStartsIn } from "../source/bisect.js";
import { spanStart } from "../source/range.js";
import { ARGUMENT } from "../unparser/parentheses.js";
import { type Binding, isEmptyRun, nodesOf } from "./binding.js";
import { noteOf } from "./displaced-comments.js";
import { type Edit, Repair } from "./edit.js";
import type { Layout } from "./layout.js";
import { readName } from "./meaning.js";
import { enclosed, renderEdit, renderNode } from "./render.js";
import { type Frame, type Renderer, stringText, symbolText, type TemplateFrame } from "./renderer.js";
import { callOf, GROUP, type Slot, slotOf, STATEMENT, takesStatements, VALUE } from "./slot.js";
import type { Hole } from "./snippet.js";
import type { Task } from "./tasks.js";

/** A hole anywhere but among the items of a list with commas. */
export function* renderHole(renderer: Renderer, template: TemplateFrame, hole: Hole, slot: Slot): Task {
  const { out, source } = renderer;
  const { edit } = template;
  const binding = edit.bindingOf(hole);
  if (binding.name !== null) return renderName(renderer, edit, hole, binding.name);
  if (isEmptyRun(binding)) {
    placeComments(renderer, template, hole, "before");
    if (slot.role === "statement") return out.omitStatement();
    return renderer.refuse(edit, `\`$$$${hole.name}\` matched nothing, and an expression must stand in its place`);
  }
  const nodes = nodesOf(binding);
  if (nodes.length > 1 && binding.list.role !== "statements" && slot.role !== "statement") {
    return renderer.refuse(edit, `\`$$$${hole.name}\` matched several items, and only one can stand in its place`);
  }
  const { indentation } = out;
  const opensBody = slot.role === "statement" && needsOwnLines(source, edit, hole, binding);
  if (opensBody) {
    out.trimSeparator();
    renderer.breakLine(indentation + source.indentStep(edit.start, binding.start), edit);
  }
  placeComments(renderer, template, hole, "before");
  out.seam();
  if (hasClauses(nodes[0]) && !slot.takesClauses) yield renderInBeginBlock(renderer, edit, binding);
  else if (nodes.length === 1)
    yield renderItem(renderer, captureFrame(renderer, edit, binding), binding, nodes[0], slot);
  else if (takesStatements(slot)) yield renderStatements(renderer, edit, binding);
  else yield enclosed(renderer, "(", renderStatements(renderer, edit, binding), ")");
  out.seam();
  placeComments(renderer, template, hole, "after");
  if (opensBody) {
    renderer.breakLine(indentation, edit);
    out.skipSeparator();
  } else {
    continueChain(renderer, edit, hole, binding);
  }
}

function renderName(renderer: Renderer, edit: Edit, hole: Hole, name: string): void {
  if (readName(name) !== null) renderer.out.write(name);
  else renderer.refuse(edit, `\`$${hole.name}\` matched the name \`${name}\`, which cannot stand alone`);
}

/** Hands over the displaced comments that keep to the start or the end of a capture. */
export function placeComments(renderer: Renderer, frame: Frame, hole: Hole | null, side: "before" | "after"): void {
  let kept = 0;
  for (const anchored of frame.comments) {
    const isDue =
      anchored.hole === hole && (hole === null || (anchored.note.place === "above") === (side === "before"));
    if (isDue) renderer.out.note(anchored.note);
    else frame.comments[kept++] = anchored;
  }
  frame.comments.length = kept;
}

/** The lines of a capture move with the line that it starts on, or with its first column if they are aligned to that. */
export function captureFrame({ source, out }: Renderer, edit: Edit, { start, end }: Binding): Frame {
  let [from, to] = [source.indentationAt(start), out.indentation];
  const last = source.indentationAt(end);
  if (!source.onOneLine(start, end) && last.length === start - source.lineStart(start)) {
    [from, to] = [last, out.indentation.padEnd(out.column)];
  }
  return { edit, isTemplate: false, layout: source, shift: { from, to, lineBreak: null }, comments: [] };
}

/** A body of several lines keeps lines of its own, though the replacement has it as `{ $$$BODY }`. */
function needsOwnLines(source: Layout, { template }: Edit, hole: Hole, { start, end, list }: Binding): boolean {
  if (list.role !== "statements" || source.onOneLine(start, end) || !source.beginsLine(start)) return false;
  return (
    hole.list?.nodes.length === 1 && !template.layout.beginsLine(hole.start) && !template.layout.endsLine(hole.end)
  );
}

/** A chain that has each call on a line of its own goes on in that style. */
function continueChain(renderer: Renderer, edit: Edit, hole: Hole, binding: Binding): void {
  const { source, out } = renderer;
  const hasLeadingDot = (node: Node | null): boolean =>
    node !== null && "dotSpan" in node && node.dotSpan !== null && source.beginsLine(spanStart(node.dotSpan));
  const { text } = edit.template.layout;
  if (!/^&?\.[^.]/.test(text.slice(hole.end, hole.end + 3)) || !hasLeadingDot(binding.parent)) return;
  if (hasLeadingDot(callOf(binding.list.nodes[binding.from]))) renderer.breakLine(out.indentation, edit);
}

/** Clauses such as `rescue` need a `begin` of their own outside the body that they came from. */
function* renderInBeginBlock(renderer: Renderer, edit: Edit, binding: Binding): Task {
  const { out, source } = renderer;
  const { indentation } = out;
  const [body] = nodesOf(binding);
  const startsWithClause = "body" in body && body.body === null;
  out.write("begin");
  renderer.breakLine(indentation + (startsWithClause ? "" : source.indentStep(edit.start, binding.start)), edit);
  yield renderNode(renderer, captureFrame(renderer, edit, binding), body, STATEMENT);
  renderer.breakLine(indentation, edit);
  out.write("end");
}

function* renderStatements(renderer: Renderer, edit: Edit, binding: Binding): Task {
  const frame = captureFrame(renderer, edit, binding);
  const { list, from, to } = binding;
  const { indentation, isLineBlank } = renderer.out;
  const isBody = list.role === "statements";
  for (let index = from; index < to; index++) {
    const node = list.nodes[index];
    if (index > from) {
      if (isBody) renderer.copy(frame, list.nodes[index - 1].end, node.start);
      else noteCommentsBetween(renderer, list.nodes[index - 1], node);
      if (!isBody && isLineBlank) renderer.breakLine(indentation, edit);
      else if (!isBody) renderer.out.write("; ");
    }
    const inner = isBody ? renderer.edits.at(node, to - index, edit) : null;
    if (inner === null) yield renderItem(renderer, frame, binding, node, STATEMENT);
    else yield renderEdit(renderer, inner, STATEMENT);
    if (inner !== null) index += inner.found.to - inner.found.from - 1;
  }
}

/** For two captured items that get a new separator. */
export function noteCommentsBetween({ out, source }: Renderer, first: Node, second: Node): void {
  for (const comment of source.commentsIn({ start: first.end, end: second.start })) {
    out.note(noteOf(comment, source, comment.followsCode ? "after" : "above"));
  }
}

/** One captured node, with the brackets or the spelling that it needs away from where it stood. */
export function* renderItem(renderer: Renderer, frame: Frame, binding: Binding, node: Node, slot: Slot): Task {
  const { out } = renderer;
  const edit = frame.edit as Edit;
  node = withoutNeedlessParentheses(renderer, edit, binding, node, slot);
  const inner = renderer.edits.at(node, 1, edit);
  if (inner !== null) return yield renderEdit(renderer, inner, slot);
  const inWords = binding.parent !== null && isWordList(binding.parent);
  const isKey = (node.type === "sym" || node.type === "dsym") && !/[:%]/.test(renderer.source.text[node.start]);
  if (node.type === "str" && inWords) return out.write(stringText(node.value));
  if (node.type === "sym" && (inWords || node.beginSpan === null)) return out.write(symbolText(node.name));

  const inside = (inner: Slot): Task => renderNode(renderer, frame, node, inner);
  if (inWords) yield enclosed(renderer, node.type === "dsym" ? ':"' : '"', inside(slot), '"');
  else if (isKey) yield enclosed(renderer, ":", inside(slot), "");
  else if (isBareArray(node) && !slot.takesList) yield enclosed(renderer, "[", inside(VALUE), "]");
  else if (isBareHash(node)) yield renderInBraces(renderer, inside(GROUP), slot);
  else if (needsParentheses(renderer, frame, node, slot)) yield enclosed(renderer, "(", inside(GROUP), ")");
  else yield inside(slot);
}

export function renderInBraces(renderer: Renderer, pairs: Task, { opensArguments }: Slot): Task {
  return opensArguments ? enclosed(renderer, "({ ", pairs, " })") : enclosed(renderer, "{ ", pairs, " }");
}

const ATOM = /^(?:[\w@$]+|["'[(].*)$/s;
const ONLY_IN_LISTS = /^(?:splat|block_pass|forwarded_|mlhs|when|resbody)/;

function needsParentheses(renderer: Renderer, frame: Frame, node: Node, slot: Slot): boolean {
  if (slot.role === "fixed" || ONLY_IN_LISTS.test(node.type) || isAssociation(node) || hasClauses(node)) return false;
  if (!renderer.fits(node, frame, slot)) return true;
  const { repair } = frame.edit as Edit;
  if (repair < Repair.WrapOperands || takesStatements(slot) || isGrouping(node)) return false;
  if (repair === Repair.WrapAll) return true;
  const isOperand = slot.lowest > ARGUMENT || !(slot.isClosed || slot.role === "assigned");
  return isOperand && !ATOM.test(renderer.source.text.slice(node.start, node.end));
}

/** The parentheses of `(a + b) * 2` go with the operator; those of `f((a))` or `if (a = b)` were the author's choice. */
function withoutNeedlessParentheses(renderer: Renderer, edit: Edit, { parent }: Binding, node: Node, slot: Slot): Node {
  if (!isGrouping(node) || parent === null || slot.lowest > ARGUMENT) return node;
  const [inner] = node.statements;
  const { source } = renderer;
  const isSpacedArgument =
    isCommandCall(parent) && isCall(parent) && parent.args.length === 1 && parent.args[0] === node;
  const hadPurpose = isSpacedArgument || slot.role === "group" || slotOf(parent, node, STATEMENT).lowest > ARGUMENT;
  const isAssigningCondition = slot.lowest === Precedence.Composition && rightSide(inner) !== null;
  const holdsComments = anyStartsIn(source.comments, node);
  const canGo = hadPurpose && !isAssigningCondition && !holdsComments && edit.repair < Repair.WrapOperands;
  return canGo && renderer.fits(inner, { edit, isTemplate: false }, slot) ? inner : node;
}
