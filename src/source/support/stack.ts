let onOverflow: () => void = () => {};

/** For a host that can start the work anew on a larger stack: `handler` hears of each overflow. */
export function useOverflowHandler(handler: () => void): void {
  onOverflow = handler;
}

/** Whether the call stack ran out, which ends the work on this thread. The host is told. */
export function isFinalOverflow(thrown: unknown): boolean {
  const isOverflow = thrown instanceof Error && /call stack|too much recursion/i.test(thrown.message);
  if (isOverflow) onOverflow();
  return isOverflow;
}
