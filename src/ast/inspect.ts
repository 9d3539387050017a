// Makes `console.log` in Node show a node's fields and ranges, and not the packed integers that it stores.
import { fieldsOf } from "./build.js";
import { NODE_CLASSES, type Node } from "./nodes.js";

const INSPECT = Symbol.for("nodejs.util.inspect.custom");

function inspect(this: Node): object {
  const fields = fieldsOf(this.type).map(([name]) => [name, Reflect.get(this, name)]);
  const spelling = ["form", "encoding"].map((name) => [name, Reflect.get(this, name)]).filter(([, value]) => value);
  const ranges = Object.entries(this.loc).flatMap(([name, range]) =>
    range ? `${name} ${range.start}...${range.end}` : [],
  );
  const loc = ranges.length === 0 ? [] : [["loc", ranges.join(", ")]];
  return Object.fromEntries([["type", this.type], ...fields, ...spelling, ...loc]);
}

for (const { prototype } of Object.values(NODE_CLASSES)) Object.defineProperty(prototype, INSPECT, { value: inspect });
