// Writes the arguments, elements, pairs or parameters of a replacement, where captures can add any number of items.
import type { Node } from "../ast/nodes.js";
import { type Range, spanEnd, spanStart } from "../source/range.js";
import { type Binding, isEmptyRun, nodesOf } from "./binding.js";
import type { Edit } from "./edit.js";
import type { Layout } from "./layout.js";
import { isBlockItem, resolve, splicedNodes } from "./meaning.js";
import {
  captureFrame,
  indentStep,
  noteCommentsBetween,
  placeComments,
  renderHole,
  renderInBraces,
  renderItem,
} from "./render-captures.js";
import { renderChildren, renderNode, writtenChildren } from "./render.js";
import type { Frame, Renderer, TemplateFrame } from "./renderer.js";
import type { ListRole } from "./shape.js";
import { argumentSlot, type Slot, slotOf } from "./slot.js";
import type { Hole } from "./snippet.js";
import {
  assignedValue,
  type Call,
  isCall,
  isCommandCall,
  isOperatorSyntax,
  isPairOrDoubleSplat,
  isShorthand,
  isWordList,
} from "./spelling.js";
import type { Task } from "./tasks.js";

/** An item as the replacement has it. */
export interface Item {
  readonly node: Node;
  readonly hole: Hole | null;
  /** The captured nodes, if the hole adds them as items of their own. */
  readonly spliced: readonly Node[] | null;
}

/** The items of a template's node, or null if it has no list with commas. */
export function listedItems({ edit }: TemplateFrame, node: Node): Item[] | null {
  const nodes = listedNodes(node);
  if (nodes === null || nodes.length === 0) return null;
  return nodes.map((item) => {
    const hole = edit.holeOf(item);
    const captured = hole === null ? null : nodesOf(edit.bindingOf(hole));
    return { node: item, hole, spliced: hole && captured && splicedNodes(captured, hole.isSequence, roleOf(node)) };
  });
}

function listedNodes(node: Node): readonly Node[] | null {
  if ("args" in node && !isOperatorSyntax(node)) {
    const args = assignedValue(node) === null ? node.args : node.args.slice(0, -1);
    return args.flatMap((arg) => (arg.type === "kwargs" ? arg.pairs : [arg]));
  }
  switch (node.type) {
    case "args":
      return node.params.flatMap((param) =>
        param.type === "procarg0" && param.beginSpan === null ? param.params : param,
      );
    case "array":
    case "array_pattern":
    case "hash_pattern":
      return isWordList(node) ? null : node.elements;
    case "hash":
      return node.pairs;
    case "mlhs":
      return node.targets;
    case "when":
      return node.patterns;
    default:
      return null;
  }
}

function roleOf(node: Node): ListRole {
  if (isCall(node) || node.type === "index" || node.type === "indexasgn") return "arguments";
  return node.type === "args" ? "parameters" : node.type === "hash" ? "pairs" : "elements";
}

export function* renderList(renderer: Renderer, frame: TemplateFrame, node: Node, items: Item[], slot: Slot): Task {
  const { edit } = frame;
  const [start, end] = [items[0].node.start, items[items.length - 1].node.end];
  const others = writtenChildren(node);
  const part = (from: number, to: number): Task => {
    const children = others.filter((child) => child.start >= from && child.end <= to);
    return renderChildren(renderer, frame, children, from, to, (child) => slotOf(node, child, slot));
  };
  const kept = items.filter(({ hole }) => hole === null || !isEmptyRun(edit.bindingOf(hole)));
  if (kept.length === 0) return yield renderEmptyList(renderer, frame, node, { start, end }, part);

  const getsParentheses = isCall(node) && isCommandCall(node) && needsParentheses(renderer, frame, node, kept, slot);
  const isSole = kept.length === 1 && (kept[0].spliced?.length ?? 1) === 1;
  const slotFor = (isFirst: boolean): Slot => {
    if (isCall(node)) return argumentSlot(getsParentheses || node.beginSpan !== null, isFirst, isSole);
    const plain = slotOf(node, items[0].node, slot);
    return { ...plain, takesCommand: plain.takesCommand && isSole, opensArguments: plain.opensArguments && isFirst };
  };
  yield part(node.start, start);
  const { out } = renderer;
  const { indentation } = out;
  const style = explodedStyle(renderer.source, frame, node, kept);
  if (getsParentheses) {
    out.trimEnd();
    out.write("(");
  }
  const separate = (item: Item): void => {
    if (style === null) return renderer.copy(frame, items[items.indexOf(item) - 1].node.end, item.node.start);
    out.write(",");
    renderer.breakLine(indentation + style.step, edit);
  };
  if (style !== null) renderer.breakLine(indentation + style.step, edit);
  const lastBlocks: [Binding, Node][] = [];
  for (const [index, item] of kept.entries()) {
    const later = kept.slice(index + 1);
    const spliced = item.spliced?.filter((node) => later.length === 0 || !isBlockItem(node));
    const binding = item.hole && edit.bindingOf(item.hole);
    if (binding && item.spliced && spliced && spliced.length < item.spliced.length) {
      lastBlocks.push([binding, item.spliced[spliced.length]]);
      if (spliced.length === 0) continue;
      noteCommentsBetween(renderer, spliced[spliced.length - 1], item.spliced[spliced.length]);
    }
    const isFirst = kept.slice(0, index).every((earlier) => earlier.spliced?.every(isBlockItem));
    if (!isFirst) separate(item);
    if (item.hole === null) yield renderNode(renderer, frame, item.node, slotFor(isFirst));
    else if (spliced === undefined) yield renderHole(renderer, frame, item.hole, slotFor(isFirst));
    else
      yield renderSpliced(renderer, frame, item.hole, spliced, needsBraces(node, later), (at) =>
        slotFor(isFirst && at === 0),
      );
  }
  for (const [binding, block] of lastBlocks) {
    out.write(style === null ? ", " : ",");
    if (style !== null) renderer.breakLine(indentation + style.step, edit);
    yield renderItem(renderer, captureFrame(renderer, edit, binding), binding, block, slotFor(false));
  }
  if (style?.hasLastComma && lastBlocks.length === 0 && !kept.at(-1)?.spliced?.some(isBlockItem)) out.write(",");
  if (style?.closesOnOwnLine) {
    renderer.breakLine(indentation, edit);
    out.skipSeparator();
  }
  if (getsParentheses) out.write(")");
  yield part(end, node.end);
}

function* renderEmptyList(
  renderer: Renderer,
  frame: Frame,
  node: Node,
  { start, end }: Range,
  part: (from: number, to: number) => Task,
): Task {
  const { out } = renderer;
  const hasPipes = node.type === "args" && frame.layout.text[node.start] === "|";
  if (!hasPipes) yield part(node.start, bracketsOf(node)?.open ?? start);
  out.trimEnd();
  // A bare `super` passes the method's arguments on.
  if (node.type === "super" && node.beginSpan === null) out.write("()");
  const closer = "endSpan" in node ? node.endSpan : null;
  if (!hasPipes) yield part(closer === null ? end : spanStart(closer), node.end);
}

/** Must a command call of the replacement get parentheses, for its own place or for the sake of a capture? */
function needsParentheses(renderer: Renderer, frame: TemplateFrame, call: Call, items: Item[], slot: Slot): boolean {
  const root = frame.edit.template.parsed.ast;
  if (!slot.takesCommand && (call === root || (root !== null && "call" in root && root.call === call))) return true;
  // `a b:` would take its value from the next line.
  if (isShorthand(items.at(-1)?.spliced?.at(-1) ?? call)) return true;
  return items.some(({ node, hole, spliced }, index) => {
    if (hole === null) return false;
    if (index === 0 && spliced !== null && isPairOrDoubleSplat(spliced[0]) && needsBraces(call, items.slice(1)))
      return true;
    const origin = { edit: frame.edit, isTemplate: false };
    const terms = spliced ? resolve(spliced, origin, renderer.edits) : resolve([node], frame, renderer.edits);
    return terms.some((term, at) => {
      const fitsWith = (hasParentheses: boolean): boolean =>
        renderer.fits(term.node, term, argumentSlot(hasParentheses, index + at === 0, false));
      return !fitsWith(false) && fitsWith(true);
    });
  });
}

/** Captured keywords stay bare only at the end of a call's arguments, or in a hash. */
function needsBraces(node: Node, later: readonly Item[]): boolean {
  const role = roleOf(node);
  if (role !== "arguments") return role === "elements" && node.type !== "hash_pattern";
  const isKeyword = (item: Node): boolean => isPairOrDoubleSplat(item) || isBlockItem(item);
  return later.some((item) => !isKeyword(item.spliced?.[0] ?? item.node));
}

function* renderSpliced(
  renderer: Renderer,
  template: TemplateFrame,
  hole: Hole,
  nodes: readonly Node[],
  bracesPairs: boolean,
  slotAt: (index: number) => Slot,
): Task {
  const binding = template.edit.bindingOf(hole);
  placeComments(renderer, template, hole, "before");
  const frame = captureFrame(renderer, template.edit, binding);
  const hasCommas = binding.list.role !== "statements" && !(binding.parent !== null && isWordList(binding.parent));
  const separate = (index: number): void => {
    if (hasCommas) return renderer.copy(frame, nodes[index - 1].end, nodes[index].start);
    noteCommentsBetween(renderer, nodes[index - 1], nodes[index]);
    renderer.out.write(", ");
  };
  function* renderItems(from: number, to: number, slotAt: (index: number) => Slot): Task {
    for (let index = from; index < to; index++) {
      if (index > from) separate(index);
      yield renderItem(renderer, frame, binding, nodes[index], slotAt(index));
    }
  }
  const firstPair = bracesPairs ? nodes.findIndex(isPairOrDoubleSplat) : -1;
  yield renderItems(0, firstPair === -1 ? nodes.length : firstPair, slotAt);
  if (firstPair > 0) separate(firstPair);
  if (firstPair !== -1) {
    const pairs = renderItems(firstPair, nodes.length, () => argumentSlot(true, false, false));
    yield renderInBraces(renderer, pairs, slotAt(firstPair));
  }
  placeComments(renderer, template, hole, "after");
}

/** A list that starts on the line after its bracket. */
interface ExplodedStyle {
  readonly step: string;
  readonly hasLastComma: boolean;
  readonly closesOnOwnLine: boolean;
}

/** A list that the replacement has on one line takes the style of the list that its items come from. */
function explodedStyle(source: Layout, frame: TemplateFrame, node: Node, items: readonly Item[]): ExplodedStyle | null {
  const brackets = bracketsOf(node);
  if (brackets === null || !frame.layout.onOneLine(brackets.open, brackets.close)) return null;
  if (frame.layout.text[brackets.close] === "|") return null;
  for (const { hole, spliced } of items) {
    const style = hole && spliced && styleAround(source, frame.edit, hole);
    if (style) return style;
  }
  return null;
}

function styleAround(source: Layout, edit: Edit, hole: Hole): ExplodedStyle | null {
  const { parent, start, end, list } = edit.bindingOf(hole);
  const holder = parent?.type === "def" || parent?.type === "defs" ? parent.params : parent;
  const brackets = holder === null || list.role === "statements" || isWordList(holder) ? null : bracketsOf(holder);
  if (brackets === null || !source.endsLine(brackets.open)) return null;
  const lastEnd = Math.max(end, list.nodes[list.nodes.length - 1].end);
  const hasLastComma = source.text[lastEnd + source.blanksAt(lastEnd).length] === ",";
  return {
    step: indentStep(source, brackets.open, start),
    hasLastComma,
    closesOnOwnLine: source.beginsLine(brackets.close),
  };
}

/** The offsets just inside a node's brackets. */
function bracketsOf(node: Node): { readonly open: number; readonly close: number } | null {
  if (!("beginSpan" in node && "endSpan" in node) || node.beginSpan === null || node.endSpan === null) return null;
  return { open: spanEnd(node.beginSpan), close: spanStart(node.endSpan) };
}
