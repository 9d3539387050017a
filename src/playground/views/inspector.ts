// What one node is: the line of the schema on its type, and its ranges.
import type { Node, Range, Source } from "../../index.js";
import type { NodeDescription, Schema } from "../data.js";
import { namedRangesOf } from "../editor/colours.js";
import { placeOf } from "../reading.js";
import { button, type Content, element, prose, span } from "../widgets/dom.js";

export interface InspectorOwner {
  explain(type: string): void;
  searchFor(node: Node): void;
}

export function describe({ meaning, example, note }: NodeDescription): Content[] {
  return [...prose(`${[meaning, note].filter(Boolean).join(" ")} Example: `), element("code", {}, example)];
}

export function inspectorContent(node: Node | null, source: Source, schema: Schema, owner: InspectorOwner): Content[] {
  if (node === null) return [element("p", { class: "hint" }, "Point at a node, or move the cursor in the source.")];
  const chip = (name: string, { start, end }: Range, className: string): HTMLElement =>
    span("chip", span(className, name), ` ${placeOf(source, start)}–${placeOf(source, end)}`);
  const chips = namedRangesOf(node).map((range) => chip(range.name, range, `range ${range.hue}`));
  const isWritten = node.start >= 0;
  const type = button(node.type, () => owner.explain(node.type), { class: "link type", title: "Show all node types" });
  const search = button("Use as pattern", () => owner.searchFor(node));
  search.disabled = !isWritten;
  return [
    element("div", { class: "about" }, element("p", {}, type, " ", ...describe(schema[node.type])), search),
    element("p", { class: "chips" }, isWritten ? chip("expression", node, "pointed") : "Nothing is written.", ...chips),
  ];
}
