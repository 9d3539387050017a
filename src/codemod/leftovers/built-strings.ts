// The strings that are put together at run time and could be a name, as `"visit_#{type}"` and `"Repeater" + unit`.
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { walk } from "../../ast/walk.js";
import type { Project } from "../../project/types.js";
import { type FileRange, textOf } from "../refactoring.js";

/** With fewer letters of its own, a string could be any name. */
export const LEAST_LETTERS = 3;

export interface BuiltString extends FileRange {
  /** What its code must give for it to be the name. */
  readonly fillings: readonly string[];
}

export function stringsThatCouldSpell(project: Project, names: readonly string[]): BuiltString[] {
  const hints = names.flatMap((name) =>
    [...name.matchAll(/_|::|(?<=[a-z])(?=[A-Z])/g)].flatMap(({ 0: joint, index }) => {
      const [head, tail] = [name.slice(0, index), name.slice(index)];
      const heads = index >= LEAST_LETTERS - 1 ? [head + joint, head] : [];
      return [
        ...heads.flatMap((text) => [`${text}#{`, `${text}" +`, `${text}' +`]),
        ...(tail.length >= LEAST_LETTERS ? [`}${tail}`, `+ "${tail}`, `+ '${tail}`] : []),
      ];
    }),
  );
  const strings: BuiltString[] = [];
  for (const path of hints.length === 0 ? [] : project.paths) {
    const text = textOf(project, path);
    if (!hints.some((hint) => text.includes(hint))) continue;
    const add = ({ start, end }: Node, parts: readonly Node[]): void => {
      const fillings = names.map((name) => fillingsOf(parts, name)).find((some) => some !== null);
      if (fillings) strings.push({ path, start, end, fillings });
    };
    const addInterpolated = (node: NodeOf<"dstr" | "dsym">): void => add(node, node.parts);
    walk(project.parse(path)?.ast ?? null, {
      dstr: addInterpolated,
      dsym: addInterpolated,
      send(node) {
        if (node.methodName === "+" && node.receiver !== null) add(node, [node.receiver, ...node.args]);
      },
    });
  }
  return strings;
}

/** Null if the parts cannot spell the name. */
function fillingsOf(parts: readonly Node[], name: string): string[] | null {
  const texts = parts.map((part) => (part.type === "str" ? part.value : null));
  if (!texts.includes(null) || texts.join("").length < LEAST_LETTERS) return null;
  const fillings: string[] = [];
  let at = 0;
  for (const [index, text] of texts.entries()) {
    if (text === null) continue;
    const found = index === 0 ? 0 : index === texts.length - 1 ? name.length - text.length : name.indexOf(text, at);
    if (found < at || !name.startsWith(text, found)) return null;
    fillings.push(name.slice(at, found));
    at = found + text.length;
  }
  return [...fillings, name.slice(at)].filter((filling) => filling !== "");
}
