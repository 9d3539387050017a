// Writes a file with its edits. The walk goes down only to what changes, and copies all text in between.
import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { hasLabel, isBuilt, isCommandCall, isShorthand, nameOf } from "../ast/spelling.js";
import { childNodes } from "../ast/walk.js";
import { anyStartsIn } from "../source/bisect.js";
import { outermostFirst, spanEnd } from "../source/range.js";
import { displacedComments, noteOf } from "./displaced-comments.js";
import { type Edit, Repair } from "./edit.js";
import { finishFile, type Heredoc, UNSHIFTED } from "./layout.js";
import { filledName, resolve, SOURCE } from "./meaning.js";
import { LineEnd, type Written } from "./output.js";
import { placeComments, renderHole } from "./render-captures.js";
import { ListRenderer } from "./render-lists.js";
import { type Frame, labelText, type Renderer, type TemplateFrame } from "./renderer.js";
import { targetOf } from "./shape.js";
import { callOf, GROUP, type Slot, slotOf, STATEMENT, takesStatements, VALUE } from "./slot.js";
import { runTask, type Task } from "./tasks.js";
import { templateListOf } from "./template-lists.js";

export function renderFile(renderer: Renderer, root: Node): Written<Edit | null> {
  const { source } = renderer;
  const frame: Frame = { ...SOURCE, layout: source, shift: UNSHIFTED, comments: [] };
  runTask(renderChildren(renderer, frame, [root], source.start, source.text.length, () => STATEMENT));
  return finishFile(renderer.out, source);
}

/** Writes the text from `start` to `end`, with whatever takes the place of the nodes in it. */
export function* renderChildren(
  renderer: Renderer,
  frame: Frame,
  children: readonly Node[],
  start: number,
  end: number,
  slotFor: (child: Node) => Slot,
): Task {
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if (!mayChange(renderer, frame, child)) continue;
    renderer.copy(frame, start, child.start);
    const edit = frame.isTemplate ? null : renderer.edits.at(child, children.length - index, frame.edit);
    if (edit === null) yield renderNode(renderer, frame, child, slotFor(child));
    else yield renderEdit(renderer, edit, slotFor(child));
    if (edit !== null) index += edit.found.to - edit.found.from - 1;
    start = children[index].end;
  }
  renderer.copy(frame, start, end);
}

function mayChange({ edits, source }: Renderer, frame: Frame, node: Node): boolean {
  if (frame.isTemplate) return node.type !== "str" || node.form === "heredoc";
  return edits.touch(node) || anyStartsIn(source.heredocs, node);
}

/** Writes whatever takes the place of one node. */
function renderPlace(renderer: Renderer, frame: Frame, node: Node, slot: Slot): Task {
  return renderChildren(renderer, frame, [node], node.start, node.end, () => slot);
}

/** Writes a node that no edit replaces as a whole. */
export function* renderNode(renderer: Renderer, frame: Frame, node: Node, slot: Slot): Task {
  if (frame.isTemplate) {
    const template = frame as TemplateFrame;
    const hole = template.edit.holeOf(node);
    if (hole !== null) return yield renderHole(renderer, template, hole, slot);
    const list = templateListOf(template.edit, node);
    if (list !== null) return yield new ListRenderer(renderer, template, list, slot).render();
  }
  const heredoc = frame.layout.heredocAt(node);
  if (heredoc !== null) return yield renderHeredoc(renderer, frame, heredoc);
  if (hasLabel(node)) return yield renderLabelled(renderer, frame, node, slot);
  yield renderChildren(renderer, frame, writtenChildren(node), node.start, node.end, (child) =>
    slotOf(node, child, slot),
  );
  if (!frame.isTemplate && renderer.edits.isShadowed(node)) renderer.out.write("()");
}

export function writtenChildren(node: Node): Node[] {
  const children = childNodes(node).filter((child) => !isBuilt(child));
  // The target of `$A = 1` is a hole, though it is no child.
  if (node.type === "lvasgn" && node.value !== null) children.push(targetOf(node));
  return children.sort(outermostFirst);
}

function* renderHeredoc(renderer: Renderer, frame: Frame, { node, body }: Heredoc): Task {
  const { out } = renderer;
  const { lineBreak } = frame.shift;
  renderer.copy(frame, node.start, node.end);
  renderer.out = out.openBody();
  const unshifted = { ...frame, shift: { ...UNSHIFTED, lineBreak } };
  const code = childNodes(node).filter((part) => part.type !== "str");
  yield renderChildren(renderer, unshifted, code, body.start, body.end, (part) => slotOf(node, part, VALUE));
  renderer.out.endLine(lineBreak ?? frame.layout.lineBreakAt(body.end), LineEnd.Literal);
  renderer.out = out;
}

/** `a: b` stays so while its key is a symbol, and `a:` while its value is that name. */
function* renderLabelled(renderer: Renderer, frame: Frame, pair: NodeOf<"pair">, slot: Slot): Task {
  const { edits } = renderer;
  const inner = slotOf(pair, pair.value, slot);
  const colonEnd = spanEnd(pair.operatorSpan ?? pair.key);
  const keys = resolve([pair.key], frame, edits);
  const [key] = keys;
  const name = keys.length === 1 && key.node.type === "sym" ? (filledName(key) ?? key.node.name) : null;
  if (key?.node === pair.key && filledName(key) === undefined) {
    yield renderChildren(renderer, frame, [pair.key], pair.start, colonEnd, () => inner);
  } else if (name !== null && !name.startsWith("$")) {
    if (key.edit !== null && key.edit !== frame.edit) renderer.reach(key.edit);
    renderer.out.write(labelText(name));
  } else {
    yield renderPlace(renderer, frame, pair.key, inner);
    renderer.out.write(" =>");
  }
  if (!isShorthand(pair)) return yield renderChildren(renderer, frame, [pair.value], colonEnd, pair.end, () => inner);
  const values = resolve([pair.value], frame, edits);
  const isEdited = !frame.isTemplate && edits.at(pair.value, 1, frame.edit) !== null;
  const isImplied = values.length === 1 && values[0].node.type !== "sym" && values[0].node.type !== "str";
  if (isImplied && !isEdited && nameOf(values[0].node) === name && !edits.isShadowed(values[0].node)) return;
  renderer.out.write(" ");
  yield renderPlace(renderer, frame, pair.value, inner);
}

export function* renderEdit(renderer: Renderer, edit: Edit, slot: Slot): Task {
  const { out } = renderer;
  const { owner } = out;
  const { layout, parsed } = edit.template;
  renderer.reach(edit);
  out.owner = edit;
  const from = layout.indentationAt(parsed.ast?.start ?? 0);
  const shift = { from, to: out.indentation, lineBreak: renderer.source.lineBreakAt(edit.start) };
  const frame = { edit, isTemplate: true, layout, shift, comments: displacedComments(edit, renderer.source) };
  placeComments(renderer, frame, null, "before");
  noteOuterComments(renderer, edit, "above");
  out.seam();
  if (slot.role === "word") renderWord(renderer, frame);
  else if (parsed.ast === null) omitStatement(renderer, edit, slot);
  else if (slot.role === "embedded") yield enclosed(renderer, "{", renderNode(renderer, frame, parsed.ast, GROUP), "}");
  else yield renderResult(renderer, frame, parsed.ast, slot);
  out.seam();
  for (const { note } of frame.comments) out.note({ ...note, place: "above" });
  noteOuterComments(renderer, edit, "after");
  out.owner = owner;
}

function renderResult(renderer: Renderer, frame: TemplateFrame, root: Node, slot: Slot): Task {
  const { repair } = frame.edit;
  const isForced = (repair === Repair.WrapResult || repair === Repair.WrapAll) && slot.role !== "fixed";
  if (isForced && frame.edit.isRenamedCall(root))
    return enclosed(renderer, "", renderNode(renderer, frame, root, slot), "()");
  if (isCommandCall(callOf(root))) {
    // `a(b)` reads better than `(a b)`, and can take a block. Its list adds the parentheses where it must.
    const inner = isForced ? { ...slot, takesCommand: false } : slot;
    if (!slot.stealsDo || callOf(root) === root) return renderNode(renderer, frame, root, inner);
  } else if (!isForced && (frame.edit.holeOf(root) !== null || renderer.fits(root, frame, slot))) {
    return renderNode(renderer, frame, root, slot);
  }
  return enclosed(renderer, "(", renderNode(renderer, frame, root, GROUP), ")");
}

export function* enclosed(renderer: Renderer, opener: string, inside: Task, closer: string): Task {
  renderer.out.write(opener);
  yield inside;
  renderer.out.write(closer);
}

function omitStatement(renderer: Renderer, edit: Edit, slot: Slot): void {
  if (slot.role === "statement") renderer.out.omitStatement();
  else if (takesStatements(slot)) renderer.refuse(edit, "deleting it would leave empty parentheses or `#{}`");
  else renderer.refuse(edit, "only a statement can be deleted, and this is part of an expression");
}

/** In `%w[]` and `%i[]` only another plain word can stand. */
function renderWord(renderer: Renderer, frame: TemplateFrame): void {
  const { found, template } = frame.edit;
  const terms = resolve(template.statements.nodes, frame, renderer.edits);
  const isAlike = terms.length === 1 && terms[0].node.type === found.list.nodes[found.from].type;
  const word = isAlike ? (filledName(terms[0]) ?? nameOf(terms[0].node)) : null;
  if (word !== null && word !== "" && !word.includes("\n")) renderer.out.write(word.replace(/[\s\\]/g, "\\$&"));
  else renderer.refuse(frame.edit, "it is a word in a `%` list, where the replacement cannot stand");
}

/** A comment before or after the code of a template goes where it cannot swallow the rest of the line. */
function noteOuterComments({ out }: Renderer, edit: Edit, side: "above" | "after"): void {
  const { layout, parsed } = edit.template;
  const { start, end } = parsed.ast ?? { start: Infinity, end: Infinity };
  for (const comment of layout.comments) {
    if (side === "above" ? comment.start >= start : comment.start < end) continue;
    const place = side === "after" && !comment.followsCode ? "below" : side;
    out.note({ ...noteOf(comment, layout, place), order: side === "above" ? edit.start : edit.end });
  }
}
