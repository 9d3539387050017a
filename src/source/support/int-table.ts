/** The table, or a copy of twice its size if it ends at `index`. */
export function withRoomAt(table: Int32Array, index: number): Int32Array {
  if (index < table.length) return table;
  const larger = new Int32Array(2 * table.length);
  larger.set(table);
  return larger;
}
