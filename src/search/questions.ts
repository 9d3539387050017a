// The conditions of a query that only a project can answer.
import type { Node } from "../ast/nodes.js";
import { nodesOf } from "../ast/shape.js";
import { ungrouped } from "../ast/spelling.js";
import type { Meanings } from "./meanings.js";
import type { Binding, Found } from "./pattern/binding.js";

type Names = string | readonly string[];

/** What a query may ask of the project. Of a list of constants, any will do. */
export interface ProjectConditions {
  /** A capture is that constant: `{ C: "Depot::Crate" }`. One that the project does not define means what it spells. */
  readonly means?: Readonly<Record<string, Names>>;
  /** A capture is that class or module, or has it among its ancestors. */
  readonly descends?: Readonly<Record<string, Names>>;
  /** The nearest class or module around the match is this one, or has it among its ancestors. */
  readonly inherits?: Names;
  /** The opposite of `inherits`. */
  readonly notInherits?: Names;
  /** Whether a capture, or a constant as it would be written at the match, is one that the project defines. */
  readonly ownConstant?: Readonly<Record<string, boolean>>;
  /** Whether a captured call, or the matched call if it had this name, may reach a method that the project defines. */
  readonly ownMethod?: Readonly<Record<string, boolean>>;
}

type ProjectKey = keyof ProjectConditions;
export const PROJECT_KEYS: readonly string[] = [
  "means",
  "descends",
  "inherits",
  "notInherits",
  "ownConstant",
  "ownMethod",
];

export type Question = (found: Found, meanings: Meanings) => boolean;

/** Reports a mistake under a key of the query. `name` is the key inside it, if that has keys. */
type Refuse = (message: string, key: ProjectKey, name: string) => never;

export const CONSTANT_SPELLING = /^(?:::)?\p{Lu}[\w\P{ASCII}]*(?:::\p{Lu}[\w\P{ASCII}]*)*$/u;
const CAPTURE_NAME = /^(?:\$+.*|[A-Z_][A-Z0-9_]*|\d+)$/;

/** `ensure` does not add one that a class inherits. */
const MIXIN = /\binclude\b/;

/** Does a query or a rule, or any that it holds, need an index? */
export function asksProject(query: unknown): boolean {
  if (typeof query !== "object" || query === null) return false;
  return Object.entries(query).some(([key, value]) =>
    PROJECT_KEYS.includes(key)
      ? value !== undefined
      : key === "ensure"
        ? MIXIN.test(String(value))
        : asksProject(value),
  );
}

export function questionsOf(query: ProjectConditions, captures: () => readonly string[], refuse: Refuse): Question[] {
  const constantsOf = (names: Names, key: ProjectKey, name: string = ""): readonly string[] =>
    [names]
      .flat()
      .map((one) =>
        CONSTANT_SPELLING.test(one)
          ? one
          : refuse(`\`${key}\` needs a constant such as \`A::B\`, not \`${one}\``, key, name),
      );
  const captureOf = (name: string, key: ProjectKey): string => {
    const bare = name.replace(/^\$+/, "");
    return captures().includes(bare)
      ? bare
      : refuse(`\`${key}\` names \`${bare}\`, which the pattern does not capture`, key, bare);
  };
  const questions: Question[] = [];
  for (const [key, test] of [
    ["means", "isConstant"],
    ["descends", "descends"],
  ] as const) {
    for (const [name, given] of Object.entries(query[key] ?? {})) {
      const constants = constantsOf(given, key, name);
      const isAny = (node: Node, meanings: Meanings): boolean => constants.some((one) => meanings[test](node, one));
      questions.push(aboutCapture(captureOf(name, key), true, isAny));
    }
  }
  for (const key of ["inherits", "notInherits"] as const) {
    if (query[key] === undefined) continue;
    const [constants, expected] = [constantsOf(query[key], key), key === "inherits"];
    questions.push(aboutMatch(expected, (node, meanings) => constants.some((one) => meanings.inherits(node, one))));
  }
  for (const [name, expected] of Object.entries(query.ownConstant ?? {})) {
    // `URI` may be a capture or a constant, and a single letter is surely meant as a capture.
    const isCapture = captures().includes(name) || name.length === 1 || !CONSTANT_SPELLING.test(name);
    questions.push(
      isCapture
        ? aboutCapture(captureOf(name, "ownConstant"), expected, (node, meanings) => meanings.isOwnConstant(node, null))
        : aboutMatch(expected, (node, meanings) => meanings.isOwnConstant(node, name)),
    );
  }
  for (const [name, expected] of Object.entries(query.ownMethod ?? {})) {
    questions.push(
      CAPTURE_NAME.test(name)
        ? aboutCapture(captureOf(name, "ownMethod"), expected, (node, meanings, { name }) =>
            meanings.reachesOwnMethod(node, name),
          )
        : aboutMatch(expected, (node, meanings) => meanings.reachesOwnMethod(node, name)),
    );
  }
  return questions;
}

function aboutMatch(expected: boolean, test: (node: Node | null, meanings: Meanings) => boolean): Question {
  return (found, meanings) => test(nodesOf(found).map(ungrouped).at(0) ?? null, meanings) === expected;
}

/** A captured name stands for the node that has it. A pattern of a list that lacks the capture is not asked. */
function aboutCapture(
  capture: string,
  expected: boolean,
  test: (node: Node, meanings: Meanings, binding: Binding) => boolean,
): Question {
  return ({ bindings }, meanings) => {
    const binding = bindings.get(capture);
    if (binding === undefined) return true;
    const nodes = binding.name === null ? nodesOf(binding).map(ungrouped) : [binding.parent ?? []].flat();
    return nodes.length === 0 ? !expected : nodes.every((node) => test(node, meanings, binding) === expected);
  };
}
