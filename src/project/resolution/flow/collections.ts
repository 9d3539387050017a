// What the methods of arrays and hashes return and yield, in terms of their contents.
import {
  type Collection,
  either,
  listOf,
  partOf,
  type Step,
  step,
  type Value,
  type Yielded,
} from "../../facts/facts.js";

type ClassName = Collection["className"];

/** `of` is the collection, and `given` the argument or the result of the block. */
type Result = (of: Value, given: Value) => Value;

const item: Result = (of) => partOf("item", of);
const items: Result = (of) => listOf(partOf("item", of));
const itself: Result = (of) => of;
const mapped: Result = (_, given) => listOf(given);
const flatMapped: Result = (_, given) => listOf(partOf("spread", given));

/** They take a block that is given each item, or each key with its item. */
const ITERATORS = `all? any? collect count delete_if detect drop_while each each_pair filter filter_map find find_all
  find_index flat_map group_by index keep_if map map! max_by min_by none? one? partition reject reject! reverse_each
  select select! sort_by sort_by! sum take_while to_h uniq`;

const RESULTS: Readonly<Record<ClassName, ReadonlyMap<string, Result>>> = {
  Array: tableOf(
    ["[] at fetch first last find detect min max min_by max_by pop shift sample delete delete_at", item],
    ["select filter find_all reject sort sort_by uniq compact reverse drop slice shuffle rotate to_a - &", items],
    ["each reverse_each", itself],
    ["+ |", (of, given) => listOf(partOf("item", of), partOf("item", given))],
    ["map collect filter_map", mapped],
    ["flat_map", flatMapped],
    ["flatten", (of) => listOf(partOf("leaf", of))],
    [
      "grep",
      (of, given) =>
        listOf(
          given?.kind === "lookup" || given?.kind === "member" ? step("call", "allocate", given) : partOf("item", of),
        ),
    ],
  ),
  Hash: tableOf(
    ["select filter reject compact slice except to_h", itself],
    ["merge", (of, given) => either([of, given])],
    ["values values_at", items],
    ["keys", (of) => listOf(partOf("key", of))],
    ["map collect filter_map", mapped],
    ["flat_map", flatMapped],
  ),
};

/** Which parameters of the block get which part. */
const YIELDS: Readonly<Record<ClassName, ReadonlyMap<string, (of: Value, position: number | null) => Value>>> = {
  Array: tableOf(
    [ITERATORS, (of, position) => (position === null ? item(of, null) : partOf("item", item(of, null), position))],
    ["each_with_index each_with_object", (of, position) => (position === 0 ? item(of, null) : null)],
    ["inject reduce", (of, position) => (position === 1 ? item(of, null) : null)],
    ["sort sort! min max", (of) => item(of, null)],
  ),
  Hash: tableOf(
    [ITERATORS, (of, position) => (position === null ? null : partOf(position === 0 ? "key" : "item", of))],
    ["each_key transform_keys", (of) => partOf("key", of)],
    ["each_value transform_values", (of) => item(of, null)],
  ),
};

function tableOf<Entry>(...rows: [names: string, entry: Entry][]): Map<string, Entry> {
  return new Map(rows.flatMap(([names, entry]) => names.split(/\s+/).map((name) => [name, entry] as const)));
}

/** `of` takes the place of the call's receiver. */
export function resultOn(className: ClassName, of: Value, { name, given = null, isSlice }: Step): Value {
  return RESULTS[className].get(isSlice ? "slice" : name)?.(of, given) ?? null;
}

export function yieldedOn(className: ClassName, of: Value, { call, position }: Yielded): Value {
  return YIELDS[className].get(call.name)?.(of, position) ?? null;
}

/** Those that may stand at a position or under a key. Null is any. */
export function itemsOf({ items, keys, isTuple }: Collection, where: number | string | null): readonly Value[] {
  if (typeof where === "number" && isTuple) return items.slice(where, where + 1);
  if (typeof where !== "string" || keys === null) return items;
  return items.filter((_, index) => keys[index]?.kind !== "word" || keys[index].text === where);
}
