// The terms of a sequence. As in RuboCop, each takes all that it can while leaving enough children for those after it,
// and gives none back. So `_* int ...` fails on (1, :a), and the time is linear in the number of children.
import type { Captured, CaptureNumbers, Step, Test } from "./attempt.js";
import type { Arity } from "./terms.js";
import type { Element } from "./view.js";

export function one(test: Test): Step {
  return (parent, from, attempt) => (test(parent.at(from), attempt) ? from + 1 : null);
}

/** `needs[i]` is the arity of all that follows the first `i` steps in the sequence. */
export function inOrder(steps: readonly Step[], needs: readonly Arity[]): Step {
  return (parent, from, attempt) => {
    const { length } = parent.children;
    let next: number | null = from;
    for (let index = 0; next !== null; index++) {
      const { min, max } = needs[index];
      if (length - next < min || length - next > max) return null;
      if (index === steps.length) break;
      next = steps[index](parent, next, attempt);
    }
    return next;
  };
}

export function firstOf(branches: readonly Step[]): Step {
  return (parent, from, attempt) => {
    for (const branch of branches) {
      const next = branch(parent, from, attempt);
      if (next !== null) return next;
    }
    return null;
  };
}

export function rest(after: Arity): Step {
  return (parent) => parent.children.length - after.min;
}

export function capturing(number: number, step: Step): Step {
  return (parent, from, attempt) => {
    const to = step(parent, from, attempt);
    if (to !== null) attempt.captures[number] = { parent, from, to };
    return to;
  };
}

export function repetition(test: Test, { min, max }: Arity, after: Arity, { first, end }: CaptureNumbers): Step {
  return (parent, from, attempt) => {
    const limit = Math.min(from + max, parent.children.length - after.min);
    const lists = Array.from({ length: end - first }, (): Captured[] => []);
    let to = from;
    for (; to < limit && test(parent.at(to), attempt); to++)
      lists.forEach((list, index) => list.push(attempt.captures[first + index]));
    lists.forEach((list, index) => (attempt.captures[first + index] = to > from ? list : { parent, from, to }));
    return to - from >= min ? to : null;
  };
}

/** Each child goes to the first free term that it matches. `restCapture` numbers the `$...` that takes the others. */
export function anyOrder(tests: readonly Test[], { max }: Arity, after: Arity, restCapture: number | null): Step {
  return (parent, from, attempt) => {
    const to = Math.min(from + max, parent.children.length - after.min);
    const free = [...tests];
    const others: Element[] = [];
    for (let index = from; index < to && (free.length > 0 || restCapture !== null); index++) {
      const child = parent.at(index);
      const matching = free.findIndex((test) => test(child, attempt));
      if (matching !== -1) free.splice(matching, 1);
      else if (free.length >= to - index) return null;
      else if (restCapture !== null) others.push(child);
    }
    if (restCapture !== null) attempt.captures[restCapture] = others.length > 0 ? others : { parent, from: to, to };
    return to;
  };
}
