// Breaks valid Ruby by one token, and compares our verdict with Prism's.

/** Pieces to delete while shrinking, from coarse to fine. They do not depend on the lexer under test. */
const PIECES = [/[^\n]*\n?/g, /\s*\S+|\s+/g, /\w+|[^]/gu];
const LONGEST_CUT = 4;

/** A seeded source of integers below a bound (xorshift32). */
export function randomIntegers(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
}

function mutate(code, tokens, replacement, random) {
  const index = random(tokens.length);
  const { start, end, text } = tokens[index];
  const [before, after] = [code.slice(0, start), code.slice(end)];
  const next = tokens[index + 1];
  const mutations = [
    () => before + after,
    () => `${before}${text} ${text}${after}`,
    () => before + replacement + after,
    () => before + next.text + code.slice(end, next.start) + text + code.slice(next.end),
  ];
  const canSwap = next !== undefined && next.start >= end;
  return mutations[random(canSwap ? mutations.length : mutations.length - 1)]();
}

/** How the verdicts on `code` differ, in words that mutants with one cause share; null if they agree. */
async function differenceOf(library, prism, code, options) {
  const [theirs] = (await prism(code, options)).errors;
  let ours;
  try {
    ours = library.parse(code, options).diagnostics.find(({ severity }) => severity === "error");
  } catch (error) {
    return `we throw: ${error.message}`;
  }
  if (ours && !theirs) return `only we refuse: ${ours.code}`;
  return theirs && !ours ? `only Prism refuses: ${theirs.type}` : null;
}

/** Judges `count` mutants of the snippets, and returns those with differing verdicts, by kind of difference. */
export async function compareMutants(library, prism, snippets, { count, seed }) {
  const random = randomIntegers(seed);
  const pick = (list) => list[random(list.length)];
  const lexed = snippets
    .map((snippet) => ({ ...snippet, tokens: codeTokens(library, snippet) }))
    .filter(({ tokens }) => tokens.length > 0);
  const differences = new Map();
  for (let made = 0; made < count; made++) {
    const { code: original, tokens, options } = pick(lexed);
    let code = original;
    while (code === original) code = mutate(original, tokens, pick(pick(lexed).tokens).text, random);
    const kind = await differenceOf(library, prism, code, options);
    if (kind === null) continue;
    if (!differences.has(kind)) differences.set(kind, []);
    differences.get(kind).push({ code, options });
  }
  return differences;
}

function codeTokens(library, { code, options }) {
  return library.lex(code, options).filter(({ kind, text }) => text !== "" && !/comment|space|embdoc/.test(kind));
}

/** Deletes as much as it can while `stillFails` holds. */
async function shrink(code, stillFails) {
  for (const pattern of PIECES) {
    let pieces = code.match(pattern) ?? [];
    for (let length = LONGEST_CUT; length > 0; length--) {
      for (let index = pieces.length - length; index >= 0; index--) {
        const shorter = pieces.toSpliced(index, length);
        if (await stillFails(shorter.join(""))) pieces = shorter;
      }
    }
    code = pieces.join("");
  }
  return code;
}

/** A report of the commonest kinds first, each with up to `show` shrunk examples. */
export async function describeDifferences(library, prism, differences, show) {
  const lines = [];
  for (const [kind, mutants] of [...differences].sort(([, a], [, b]) => b.length - a.length)) {
    const examples = new Set();
    for (const { code, options } of mutants.slice(0, show)) {
      const stillFails = async (shorter) => (await differenceOf(library, prism, shorter, options)) === kind;
      const shrunk = await shrink(await shrink(code, stillFails), stillFails);
      examples.add(`    ${JSON.stringify(shrunk)}${options.partial ? " (partial)" : ""}`);
    }
    lines.push(`${mutants.length} × ${kind}`, ...examples);
  }
  return lines.join("\n");
}
