// Single keys from the terminal.
import { emitKeypressEvents, type Key } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";
import { streams } from "../output/streams.js";

const CONTROL_C = "\x03";
/** Ctrl-D, and what the terminal makes of one that was typed before it was switched to single keys. */
const ENDS = ["\x04", "\0"];
/** Long enough for the system to hand over what was typed ahead. */
const DRAIN_MILLISECONDS = 15;
/** Someone who types a sentence has finished it after this long. */
const SILENCE_MILLISECONDS = 750;

/** All but white space, cursor keys and the like, which mean nothing here. Those who know `git add -p` press Enter. */
let typed: string[] = [];
let hasEnded = false;
let onInput = (): void => {};

/**
 * Asks, and gives one of `answers` or else the text that was typed; null at the end of the input. Only what is typed
 * after the question answers it. Ctrl-C sends the usual signal.
 */
export async function readKey(question: string, answers: readonly string[]): Promise<string | null> {
  listen(true);
  await pause(DRAIN_MILLISECONDS);
  typed = typed.filter((key) => key === CONTROL_C);
  streams.out(question);
  streams.flush();
  while (typed.length === 0 && !hasEnded) await new Promise<void>((resolve) => (onInput = resolve));
  const isAnswer = typed.every((key) => answers.includes(key));
  // The `a` of `no, wait` must not reach the next question.
  for (let count = 0; !isAnswer && !hasEnded && !typed.includes(CONTROL_C) && count < typed.length;) {
    count = typed.length;
    await pause(SILENCE_MILLISECONDS);
  }
  listen(false);
  if (typed.includes(CONTROL_C)) return interrupt();
  return typed.length === 0 ? null : isAnswer ? typed[0] : typed.join("");
}

function listen(isOn: boolean): void {
  const { stdin } = process;
  if (stdin.listenerCount("keypress") === 0) {
    emitKeypressEvents(stdin);
    stdin.on("keypress", takeKey).on("end", takeEnd).on("error", takeEnd);
  }
  if (stdin.readable) stdin.setRawMode(isOn);
  if (isOn) stdin.resume();
  else stdin.pause();
}

function takeKey(_text: string | undefined, { sequence = "" }: Key): void {
  if (ENDS.includes(sequence)) return takeEnd();
  if (!hasEnded && !sequence.startsWith("\x1b") && sequence.trim() !== "") typed.push(sequence.toLowerCase());
  onInput();
}

function takeEnd(): void {
  hasEnded = true;
  onInput();
}

function interrupt(): Promise<never> {
  streams.out("\n");
  process.emit("SIGINT", "SIGINT");
  return new Promise(() => {});
}
