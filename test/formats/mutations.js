// The fuzzer of the stored-tree readers. `FUZZ_RUNS=1000000 npx vitest run test/formats/fuzz` makes it a long run.

const WORDS = [
  ...`( ) [ ] { } " ' \\ : , # nil null true -1 0 1e999 99999999999999999999 (1/0) (0+1i) s(:int, \\x80 \\u{110000}
  \\ud800 "type": "loc": "form": "pieces": "__proto__": "str" (procarg0 (begin send`.split(/\s+/),
  "\n",
].map((word) => Buffer.from(word));

/** Numbers below a bound, the same for the same seed. */
export function seededRandom(seed) {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
}

export function mutate(bytes, random) {
  const at = random(bytes.length + 1);
  const from = random(bytes.length + 1);
  const splice = (removed, inserted) => Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)]);
  const mutations = [
    () => bytes.subarray(0, at),
    () => splice(1 + random(12), Buffer.of()),
    () => splice(1, Buffer.of(random(256))),
    () => splice(1, Buffer.of(bytes[at] ^ (1 << random(8)))),
    () => splice(random(3), WORDS[random(WORDS.length)]),
    () => splice(random(2) * random(20), bytes.subarray(from, from + random(40))),
  ];
  return mutations[random(mutations.length)]();
}
