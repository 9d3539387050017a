/** A function that computes its value when first asked. */
export function once<Value>(compute: () => Value): () => Value {
  let held: { readonly value: Value } | null = null;
  return () => (held ??= { value: compute() }).value;
}
