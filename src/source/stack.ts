let onOverflow: () => void = () => {};

/** For a host that can start the work anew on a larger stack: its `handler` throws, past the usual report. */
export function useOverflowHandler(handler: () => void): void {
  onOverflow = handler;
}

/** Whether the call stack ran out, and that is to be reported as too deep a nesting. */
export function isFinalOverflow(thrown: unknown): boolean {
  const isOverflow = thrown instanceof Error && /call stack|too much recursion/i.test(thrown.message);
  if (isOverflow) onOverflow();
  return isOverflow;
}
