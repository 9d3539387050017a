// The functions of a rule are called in the middle of a search.

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

/** Matching cannot wait, and would take a promise from `where` for a yes. */
export function refusingPromises<Rule extends object>(rule: Rule): Rule {
  const copy = {} as Rule;
  for (const key of [...Object.keys(rule), "pattern", "node", "where", "replacement"]) {
    const value: unknown = Reflect.get(rule, key);
    Reflect.set(copy, key, typeof value === "function" ? synchronous(key, value.bind(rule)) : value);
  }
  return copy;
}

function synchronous(key: string, call: (...args: unknown[]) => unknown): typeof call {
  return (...args) => {
    const answer = call(...args);
    if (!isPromise(answer)) return answer;
    answer.then(undefined, () => {});
    throw new Error(`the \`${key}\` of a rule cannot be async; await at the top of the module, or write a visitor`);
  };
}
