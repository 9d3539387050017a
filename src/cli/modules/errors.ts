// Says where in a user's module an error arose.
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { statsOf } from "../../node/files/file-system.js";
import { pathBelow } from "../../node/files/paths.js";

interface StackFrame {
  readonly file: string;
  /** `:line` or `:line:column`. */
  readonly position: string;
}

const STACK_FRAME = /((?:file:|[A-Za-z]:)?[/\\].*?)((?::\d+){1,2})\)?$/gm;

export async function withPlacedErrors<Result>(run: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await run();
  } catch (error) {
    throw withPlace(error);
  }
}

/** The same error, with a message that ends in its place if the stack shows one. */
export function withPlace(thrown: unknown): unknown {
  if (!(thrown instanceof Error)) return thrown;
  const bundle = framesIn(new Error().stack)[0]?.file ?? "";
  const ownFiles = [bundle, join(dirname(bundle), "launch.cjs")];
  const frames = framesIn(stackOf(thrown)).filter(({ file }) => !ownFiles.includes(file));
  const place = frames.find(({ file }) => !file.includes("node_modules")) ?? frames[0];
  if (place === undefined) return thrown;
  const message = `${thrown.message} (at ${pathBelow(".", place.file) ?? place.file}${place.position})`;
  // With its `code`, a failure to read some other file would be told as one of the Ruby file.
  return Object.create(thrown, { message: { value: message }, code: { value: "" } });
}

// Node knows the line of a syntax error in an ES module, but adds it to the stack only when a script throws the error.
function stackOf(error: Error): string | undefined {
  try {
    if (error instanceof SyntaxError) runInNewContext("throw error", { error });
  } catch {
    // It is the same error.
  }
  return error.stack;
}

function framesIn(stack: string = ""): StackFrame[] {
  return Array.from(String(stack).matchAll(STACK_FRAME), ([, name, position]) => ({
    file: name.startsWith("file:///") ? fileURLToPath(name) : name,
    position,
  })).filter(({ file }) => statsOf(file)?.isFile());
}
