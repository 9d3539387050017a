/** As the method of arrays, which takes ten times as long in V8. For code that runs for every node or item. */
export function flatMap<Item, Result>(
  items: readonly Item[],
  map: (item: Item, index: number) => Result | readonly Result[],
): Result[] {
  const results: Result[] = [];
  for (let index = 0; index < items.length; index++) {
    const mapped = map(items[index], index);
    if (!Array.isArray(mapped)) results.push(mapped as Result);
    else for (let inner = 0; inner < mapped.length; inner++) results.push(mapped[inner]);
  }
  return results;
}
