/** Work that yields its subtasks instead of calling them, so that a chain of any length needs no deep stack. */
export type Task = Generator<Task, void, void>;

export function runTask(root: Task): void {
  const stack = [root];
  while (stack.length > 0) {
    const step = stack[stack.length - 1].next();
    if (step.done) stack.pop();
    else stack.push(step.value);
  }
}
