import { spawnSync } from "node:child_process";

const GNU_TIME = "/usr/bin/time";
const PEAK_MARK = "peak-kilobytes";
const hasGnuTime = spawnSync(GNU_TIME, ["-f", "%M", "true"]).status === 0;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** `seconds` of the whole process, its peak `megabytes`, and the figures that a timer prints as JSON. */
function runOnce({ name, command, env, prepare }, { timer, peak }) {
  prepare?.();
  const [program, ...args] = peak && hasGnuTime ? [GNU_TIME, "-f", `${PEAK_MARK} %M`, ...command] : command;
  // Output goes into a pipe: a search tool may notice /dev/null and stop early.
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, { env, input: "", maxBuffer: Infinity });
  const seconds = (performance.now() - start) / 1000;
  // Exit status 1 is a finding, such as a file that a peer cannot print.
  if (error || status === null || status > (timer ? 0 : 1)) throw new Error(`${name} failed: ${error ?? stderr}`);
  const kilobytes = new RegExp(`${PEAK_MARK} (\\d+)\\s*$`).exec(stderr)?.[1];
  return { seconds, megabytes: (kilobytes * 1024) / 1e6, status, ...(timer ? JSON.parse(stdout) : {}) };
}

/** Runs the contenders in turn, `runs` times over, and returns the name and the median figures of each. */
export function race(contenders, runs, { timer = false, peak = true } = {}) {
  const samples = contenders.map(() => []);
  for (let run = 0; run < runs; run++) {
    contenders.forEach((contender, index) => {
      if (contender.command) samples[index].push(runOnce(contender, { timer, peak }));
    });
  }
  return contenders.map(({ name }, index) => {
    const figures = Object.keys(samples[index][0] ?? {});
    const medians = figures.map((figure) => [figure, median(samples[index].map((sample) => sample[figure]))]);
    return { name, ...Object.fromEntries(medians) };
  });
}
