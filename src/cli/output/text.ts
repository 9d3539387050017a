/** `1 file`, `1,200 files`, `2 matches`. */
export function plural(count: number, noun: string, nouns: string = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : nouns}`;
}

// `toLocaleString` would load the locale tables, which takes longer than a short run.
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

/** Beyond JSON's own escapes, hides the controls that it lets through to a terminal. */
export function jsonLine(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029]/g, escape)}\n`;
}
