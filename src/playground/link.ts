// The fragment of a link: `#1.` and the state as JSON, deflated, in URL-safe Base64.
import type { State } from "./state.js";

const PREFIX = "#1.";
/** A short link can inflate to gigabytes. */
const MAX_BYTES = 64 * 2 ** 20;

export async function fragmentOf(state: State): Promise<string> {
  const deflated = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Gives the JSON unchecked. */
export async function readFragment(fragment: string): Promise<unknown> {
  if (!fragment.startsWith(PREFIX)) throw new Error("it is not a link of this playground");
  try {
    const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
    return JSON.parse(await inflated(Uint8Array.from(binary, (unit) => unit.charCodeAt(0))));
  } catch (error) {
    throw error instanceof RangeError ? error : new Error("it is damaged or cut short", { cause: error });
  }
}

async function inflated(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_BYTES) throw new RangeError(`it holds more than ${MAX_BYTES / 2 ** 20} MB`);
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}
