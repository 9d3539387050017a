// A search through all that is below an element. It keeps what it found below each node, or else trying it on every
// link of a chain would be quadratic, and each backtick inside another would multiply the time.
import type { Node } from "../../ast/nodes.js";
import type { Element } from "./view.js";

/** For each node searched, the first element below it that passed the test. */
export type Findings = Map<Node, Element | null>;

export function someBelow(top: Element, test: (element: Element) => boolean, findings: Findings): boolean {
  const path: { readonly element: Element; next: number }[] = [];
  let found: Element | null = null;
  const enter = (element: Element): void => {
    const known = element.node === null ? null : findings.get(element.node);
    if (known === undefined) path.push({ element, next: 0 });
    // Testing it again sets the captures.
    else if (known !== null && test(known)) found = known;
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
    if (test(child)) found = child;
    else enter(child);
  }
  for (const { element } of path) findings.set(element.node as Node, found);
  return found !== null;
}
