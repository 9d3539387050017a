const rounded = (value) => String(Number(value.toPrecision(3)));

export const atLeast = (limit) => ({ text: `at least ${limit}`, holds: (value) => value >= limit });
export const above = (limit) => ({ text: `above ${limit}`, holds: (value) => value > limit });
export const atMost = (limit) => ({ text: `at most ${limit}`, holds: (value) => value <= limit });

function describeSide({ name, seconds, megabytes, status, bytes }) {
  if (seconds === undefined) return `${name}: not installed (--install adds it)`;
  const figures = [`${rounded(seconds)} s`];
  if (bytes) figures.push(`${rounded(bytes / 1e6 / seconds)} MB/s`);
  if (megabytes) figures.push(`peak ${Math.round(megabytes)} MB`);
  if (status) figures.push(`exit status ${status}`);
  return `${name}: ${figures.join(", ")}`;
}

/** Prints a figure, what it came from and its target. Returns false if it misses the target. */
export function printComparison({ title, value, unit = "times", target, sides }) {
  const isMeasured = !Number.isNaN(value);
  const isMissed = isMeasured && target !== undefined && !target.holds(value);
  const verdict = target ? ` (${target.text}: ${isMissed ? "MISSED" : "met"})` : "";
  console.log(`${title}: ${isMeasured ? `${rounded(value)} ${unit}${verdict}` : "not measured"}`);
  for (const side of sides) console.log(`    ${describeSide(side)}`);
  return !isMissed;
}
