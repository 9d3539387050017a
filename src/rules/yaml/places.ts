// Where the values of some YAML are written.
import * as Yaml from "yaml";
import type { Range } from "../../source/range.js";
import type { DataPath } from "../shape.js";

export interface Written {
  readonly node: Yaml.Node | null;
  /** The list or map that holds it. */
  readonly parent: Yaml.Node | null;
}

/** The value at a path, or the nearest around it that is written. `targets` has what each alias names. */
export function nodeAt(
  root: Yaml.Node | null,
  path: DataPath,
  targets: ReadonlyMap<Yaml.Alias, Yaml.Node>,
  isKey: boolean = false,
): Written {
  const resolved = (node: unknown): unknown => (Yaml.isAlias(node) ? targets.get(node) : node);
  const pairOf = (map: unknown, name: string | number): Yaml.Pair | undefined => {
    if (!Yaml.isMap(map)) return undefined;
    const own = (text: string | number): Yaml.Pair | undefined =>
      map.items.find(({ key }) => Yaml.isScalar(key) && key.source === text);
    const merged = resolved(own("<<")?.value);
    const bases: unknown[] = Yaml.isSeq(merged) ? merged.items.map(resolved) : [merged];
    return bases.reduce<Yaml.Pair | undefined>((found, base) => found ?? pairOf(base, name), own(name));
  };
  let written: Written = { node: root, parent: null };
  for (const [index, step] of path.entries()) {
    const parent = written.node;
    const pair = pairOf(parent, step);
    const isEmpty = !Yaml.isNode(pair?.value) || (Yaml.isScalar(pair.value) && isBlank(pair.value));
    const takesKey = isEmpty || (isKey && index === path.length - 1);
    const node = resolved(Yaml.isSeq(parent) ? parent.items[step as number] : takesKey ? pair?.key : pair?.value);
    if (!Yaml.isNode(node)) break;
    written = { node, parent };
  }
  return written;
}

function isBlank({ type, value }: Yaml.Scalar): boolean {
  return type === "PLAIN" && value === "";
}

export function rangeOf(node: Yaml.Node | null): Range {
  const [start = 0, end = 0] = node?.range ?? [];
  return { start, end };
}

/** Quotes, escapes and indentation add characters, so each of the value is looked for in turn. */
export function placeInScalar(text: string, scalar: Yaml.Scalar, part: Range): Range {
  const [whole, value] = [rangeOf(scalar), String(scalar.value)];
  const isBlock = scalar.type === "BLOCK_LITERAL" || scalar.type === "BLOCK_FOLDED";
  const offsets: number[] = [];
  let offset = isBlock ? text.indexOf("\n", whole.start) + 1 : whole.start + (scalar.type === "PLAIN" ? 0 : 1);
  for (const unit of value.split("")) {
    const found = /\s/.test(unit) ? offset : text.indexOf(unit, offset);
    if (found === -1 || found > whole.end) return whole;
    offsets.push(found);
    offset = /\s/.test(unit) && !/\s/.test(text.charAt(found)) ? found : found + 1;
  }
  const lastEnd = (offsets[value.trimEnd().length - 1] ?? whole.start - 1) + 1;
  const start = Math.min(offsets[part.start] ?? lastEnd, lastEnd);
  return { start, end: Math.max(start, Math.min(lastEnd, (offsets[part.end - 1] ?? lastEnd) + 1)) };
}
