// Where the source has a node, or the node that it is a changed copy of. A copy has its type and its range.
import type { Node } from "../ast/nodes.js";
import { List, nodesOfPart, type Run, runOf, shapeOf } from "../ast/shape.js";
import { isBuilt } from "../ast/spelling.js";
import { contains } from "../source/range.js";
import { firstFrom } from "../source/support/bisect.js";
import type { Document } from "./document.js";

export function isCopyOf(node: Node, old: Node | undefined): boolean {
  return old !== undefined && node.start === old.start && node.end === old.end && node.type === old.type;
}

/** Null unless the list has it. */
export function runAmong(list: List, parent: Node | null, node: Node): Run | null {
  const index = firstFrom(list.nodes, node.start);
  return !isBuilt(node) && isCopyOf(node, list.nodes.at(index)) ? runOf(list, index, index + 1, parent) : null;
}

/** Most nodes come from the statements that are being changed, so the rest of the file is looked at only for others. */
export class Runs {
  private readonly byPlace = new Map<string, Run>();
  private focus: Run | null = null;
  private hasAll = false;

  constructor(private readonly source: Document) {}

  focusOn(statements: Run): void {
    this.focus = statements;
  }

  of(node: Node): Run | null {
    return isBuilt(node) ? null : this.at(node);
  }

  at(node: Pick<Node, "type" | "start" | "end">): Run | null {
    const key = keyOf(node);
    if (!this.hasAll && !this.byPlace.has(key) && this.focus !== null && contains(this.focus, node)) {
      this.add(this.focus);
      this.focus = null;
    }
    if (!this.hasAll && !this.byPlace.has(key)) {
      const { list } = this.source.program;
      if (list.nodes.length > 0) this.add(runOf(list, 0, list.nodes.length, null));
      this.hasAll = true;
    }
    return this.byPlace.get(key) ?? null;
  }

  private add(statements: Run): void {
    const pending: Omit<Run, "start" | "end">[] = [statements];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const { list, from, to, parent } = next;
      for (let index = from; index < to; index++) {
        const node = list.nodes[index];
        this.byPlace.set(keyOf(node), runOf(list, index, index + 1, parent));
        for (const part of shapeOf(node).parts) {
          const nodes = nodesOfPart(part);
          const inner = part instanceof List ? part : new List("child", nodes);
          pending.push({ list: inner, from: 0, to: nodes.length, parent: node });
        }
      }
    }
  }
}

function keyOf({ type, start, end }: Pick<Node, "type" | "start" | "end">): string {
  return `${type} ${start} ${end}`;
}
