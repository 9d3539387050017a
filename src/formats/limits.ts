// The readers loop, so they need no stack. These limits keep a stored tree within Node's default heap.
export const MAX_STORED_BYTES = 256 * 1024 * 1024;
export const MAX_STORED_NODES = 16_000_000;
export const MAX_STORED_DEPTH = 2_000_000;

export const TOO_MANY_NODES = `the tree has more than ${MAX_STORED_NODES / 1_000_000} million nodes`;
export const TOO_DEEP = `the tree is more than ${MAX_STORED_DEPTH / 1_000_000} million levels deep`;
export const SECOND_TREE = "a second tree starts here, but the input can hold only one";
