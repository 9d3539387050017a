// Single keys from the terminal.
import { streams } from "../output/streams.js";

const CONTROL_C = "\x03";
const CONTROL_D = "\x04";
/** Those who know `git add -p` press Enter after a key. The cursor keys mean nothing here. */
// eslint-disable-next-line no-control-regex
const IDLE_KEYS = /\x1b\[[\d;]*[A-Z~]|\s/g;

/** Typed ahead of their question. */
const waiting: string[] = [];
let hasEnded = false;

/** `prompt` runs once the terminal is ready. Null at the end of the input. Ctrl-C sends the usual signal. */
export async function readKey(prompt: () => void): Promise<string | null> {
  const { stdin } = process;
  if (!hasEnded) stdin.setRawMode(true);
  prompt();
  streams.flush();
  while (waiting.length === 0 && !hasEnded) await nextInput();
  if (!hasEnded) stdin.setRawMode(false);
  const key = waiting.shift() ?? CONTROL_D;
  if (key !== CONTROL_C) return key === CONTROL_D ? null : key;
  streams.out("\n");
  process.emit("SIGINT", "SIGINT");
  return new Promise(() => {});
}

function nextInput(): Promise<void> {
  const { stdin } = process;
  return new Promise((resolve) => {
    const take = (chunk?: Buffer | Error): void => {
      if (Buffer.isBuffer(chunk)) waiting.push(...chunk.toString().replace(IDLE_KEYS, ""));
      else hasEnded = true;
      stdin.off("data", take).off("end", take).off("error", take).pause();
      resolve();
    };
    stdin.on("data", take).on("end", take).on("error", take).resume();
  });
}
