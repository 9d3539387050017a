/** Levels of real nesting in source or in a node pattern. Chains such as `a + b + c` or `elsif` do not count. */
export const MAX_NESTING = 600;

export const MAX_SOURCE_BYTES = 64 * 1024 * 1024;
