import { isTerminal, type Stream } from "./streams.js";

export type Paint = (text: string) => string;

const STYLES = ["bold", "dim", "red", "green", "yellow", "blue", "magenta", "cyan"] as const;

export type Palette = Readonly<Record<(typeof STYLES)[number], Paint>>;

export const PLAIN = Object.fromEntries(STYLES.map((style) => [style, (text: string) => text])) as Palette;

/** `flag` is `--color` or `--no-color`, if either was given. */
export function wantsColor(stream: Stream.Out | Stream.Err, flag: boolean | undefined): boolean {
  return flag ?? (!process.env.NO_COLOR && process.env.TERM !== "dumb" && isTerminal(stream));
}

export async function loadPalette(colored: boolean): Promise<Palette> {
  if (!colored) return PLAIN;
  const { Chalk } = await import("chalk");
  return new Chalk({ level: 1 });
}
