import { fstatSync } from "node:fs";
import { MAX_SOURCE_BYTES } from "../../source/limits.js";
import type { InputOptions } from "../options.js";
import { Stream } from "../output/streams.js";
import type { Input } from "../../node/files/input.js";
import { readDescriptor, readStream } from "../../node/files/read.js";

let content: Input | null = null;

/** It can be read only once, so it is kept. */
export function standardInput(limit: number): Input {
  return (content ??= readStream("(stdin)", () => readDescriptor(Stream.In, limit), limit));
}

/**
 * Whether standard input is what to read when nothing is named. A CI runner gives every step an empty pipe, which
 * would pass any check. Elsewhere an empty pipe is an input, such as an editor's empty buffer.
 */
export function hasPipedInput({ check }: InputOptions, limit: number = MAX_SOURCE_BYTES): boolean {
  if (fstatSync(Stream.In).isCharacterDevice()) return false;
  const isCi = !/^(?:|0|false)$/i.test(process.env.CI ?? "");
  return !(isCi || check) || standardInput(limit).bytes?.length !== 0;
}
