/** Work that yields its subtasks instead of calling them, so that a chain of any length needs no deep stack. */
export type Task<Result = void> = Generator<Task<unknown> | void, Result, unknown>;

/** `yield* subtask(task)` gives the result of a task that runs on the shared stack. */
export function* subtask<Result>(task: Task<Result>): Task<Result> {
  return (yield task) as Result;
}

// V8 gives a generator function that is made inside another a prototype of its own, which is slow. These serve instead.
export function* inTurn(first: number, end: number, taskAt: (index: number) => Task): Task {
  for (let index = first; index < end; index++) yield taskAt(index);
}

export function* andThen(task: Task | void, finish: () => unknown): Task {
  yield task;
  finish();
}

export function runTask<Result>(root: Task<Result>): Result {
  const stack: Task<unknown>[] = [root];
  let result: unknown;
  while (stack.length > 0) {
    const step = stack[stack.length - 1].next(result);
    result = step.done ? step.value : undefined;
    if (step.done) stack.pop();
    else if (step.value) stack.push(step.value);
  }
  return result as Result;
}
