// "Did you mean": the known word that a mistyped one is nearest to.

/** The end of a message about an unknown word, such as "; did you mean `send`?". Empty if no word is near. */
export function didYouMean(word: string, known: Iterable<string>): string {
  let nearest: string | null = null;
  let least = Math.max(1, Math.floor(word.length / 3)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= least) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest === null ? "" : `; did you mean \`${nearest}\`?`;
}

/** Counts the letters to insert, delete or replace, and the neighbours to swap. */
function editDistance(typed: string, wanted: string): number {
  const rows = [Array.from({ length: wanted.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= typed.length; row++) {
    const [above, costs] = [rows[row - 1], [row]];
    for (let column = 1; column <= wanted.length; column++) {
      const replaced = above[column - 1] + (typed[row - 1] === wanted[column - 1] ? 0 : 1);
      const isSwap = row > 1 && typed[row - 1] === wanted[column - 2] && typed[row - 2] === wanted[column - 1];
      const swapped = isSwap ? rows[row - 2][column - 2] + 1 : replaced;
      costs.push(Math.min(replaced, swapped, above[column] + 1, costs[column - 1] + 1));
    }
    rows.push(costs);
  }
  return rows[typed.length][wanted.length];
}
