// `^` and the backtick. Many nodes share a parent or a descendant, so each is tested once for the whole tree if the
// term allows: that is, if it uses neither `%0` nor a named wildcard from before it.
import type { Node } from "../../ast/nodes.js";
import type { Attempt, CaptureNumbers, Test } from "./attempt.js";
import { type Findings, someBelow } from "./descendants.js";
import { type Element, mapPerTree } from "./view.js";

/** What a term that needs nothing from the rest of its pattern sets when it matches. */
export interface Effects {
  readonly captures: CaptureNumbers;
  readonly wildcards: readonly number[];
}

export function parent(test: Test, effects: Effects | null): Test {
  const testParent = effects === null ? test : onceForEachNode(test, effects);
  return ({ subject }, attempt) =>
    subject.node !== null && subject.parent !== null && testParent(subject.parent, attempt);
}

function onceForEachNode(test: Test, { captures: { first, end }, wildcards }: Effects): Test {
  const verdictsIn = mapPerTree<Pick<Attempt, "captures" | "named"> | null>();
  return (element, attempt) => {
    const [verdicts, node] = [verdictsIn(element), element.node as Node];
    const known = verdicts.get(node);
    if (known === undefined) {
      const isMatch = test(element, attempt);
      verdicts.set(node, isMatch ? { captures: [...attempt.captures], named: [...attempt.named] } : null);
      return isMatch;
    }
    if (known === null) return false;
    for (let number = first; number < end; number++) attempt.captures[number] = known.captures[number];
    for (const number of wildcards) attempt.bind(number, known.named[number]);
    return true;
  };
}

export function descendant(test: Test, effects: Effects | null): Test {
  const search = (top: Element, attempt: Attempt, findings: Findings): boolean =>
    test(top, attempt) || someBelow(top, (element) => test(element, attempt), findings);
  if (effects !== null) {
    const findingsIn = mapPerTree<Element | null>();
    return ({ subject }, attempt) => search(subject, attempt, findingsIn(subject));
  }
  return ({ subject }, attempt) => {
    const earlier = (attempt.findings ??= new Map()).get(test);
    const findings: Findings = earlier?.revision === attempt.revision ? earlier.findings : new Map();
    const isFound = search(subject, attempt, findings);
    attempt.findings.set(test, { revision: attempt.revision, findings });
    return isFound;
  };
}
