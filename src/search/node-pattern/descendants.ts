// The backtick: a search through an element and all below it. It remembers what it found below each node, or else
// trying it on every link of a chain would be quadratic, and each backtick inside another would multiply the time.
import type { Node } from "../../ast/nodes.js";
import type { Attempt, Findings, Test } from "./attempt.js";
import type { Element } from "./view.js";

/** `isLocal` says that the test looks at nothing but the element and what is below it. */
export function descendant(test: Test, isLocal: boolean): Test {
  if (isLocal) {
    const findings: Findings = new WeakMap();
    return ({ subject }, attempt) => test(subject, attempt) || searchBelow(subject, test, findings, attempt);
  }
  return ({ subject }, attempt) => {
    const earlier = (attempt.findings ??= new Map()).get(test);
    const findings: Findings = earlier?.revision === attempt.revision ? earlier.findings : new WeakMap();
    const isFound = test(subject, attempt) || searchBelow(subject, test, findings, attempt);
    attempt.findings.set(test, { revision: attempt.revision, findings });
    return isFound;
  };
}

function searchBelow(top: Element, test: Test, findings: Findings, attempt: Attempt): boolean {
  const path: { readonly element: Element; next: number }[] = [];
  let found: Element | null = null;
  const enter = (element: Element): void => {
    const known = element.node === null ? null : findings.get(element.node);
    if (known === undefined) path.push({ element, next: 0 });
    // Testing it again sets the captures.
    else if (known !== null && test(known, attempt)) found = known;
  };
  enter(top);
  while (found === null && path.length > 0) {
    const parent = path[path.length - 1];
    if (parent.next === parent.element.children.length) {
      findings.set(parent.element.node as Node, null);
      path.pop();
      continue;
    }
    const child = parent.element.at(parent.next++);
    if (test(child, attempt)) found = child;
    else enter(child);
  }
  for (const { element } of path) findings.set(element.node as Node, found);
  return found !== null;
}
