// What `find` and `rewrite` share: their flags, their errors, and the choice of files worth parsing.
import { type Command, InvalidArgumentError } from "commander";
import { PatternError } from "../../search/error.js";
import type { Pattern } from "../../search/pattern/pattern.js";
import { requiredTexts } from "../../search/prefilter.js";
import { hasPipedInput } from "../input/stdin.js";
import type { InputOptions } from "../options.js";
import { loadPalette, wantsColor } from "../output/palette.js";
import { problemText } from "../output/problems.js";
import { Stream, streams } from "../output/streams.js";

export interface QueryOptions extends InputOptions {
  readonly where?: Readonly<Record<string, string>>;
}

export function addWhereOption(command: Command): Command {
  return command.option("--where <name=regex>", "keep matches whose capture has such text; may be repeated", readWhere);
}

function readWhere(text: string, earlier: QueryOptions["where"] = {}): QueryOptions["where"] {
  const [, name, regex] = /^\$*([A-Z_][A-Z0-9_]*)=(.*)$/s.exec(text) ?? [];
  if (name === undefined)
    throw new InvalidArgumentError("Write the name of a capture, `=` and a regex, as in M=^find_by_.");
  const both = (first: string): string => `^(?=[^]*?(?:${first}))(?=[^]*?(?:${regex}))`;
  return { ...earlier, [name]: Object.hasOwn(earlier, name) ? both(earlier[name]) : regex };
}

/** With nothing named and nothing piped in, the current folder is searched. */
export function pathsOrHere(paths: readonly string[], options: InputOptions): readonly string[] {
  return paths.length > 0 || options.eval !== undefined || hasPipedInput(options) ? paths : ["."];
}

/** Runs `prepare`, and shows a faulty pattern or replacement with its place underlined. False if there was one. */
export async function acceptsPatterns(prepare: () => unknown, { color }: InputOptions): Promise<boolean> {
  try {
    await prepare();
    return true;
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    const { source, diagnostic } = error;
    streams.err(problemText(source.path, source, diagnostic, await loadPalette(wantsColor(Stream.Err, color))));
    return false;
  }
}

/** Tells from the bytes of a file whether any of the patterns could match in it. */
export function createPrefilter(patterns: readonly Pattern[]): (bytes: Buffer) => boolean {
  const alternatives = patterns.map((pattern) => requiredTexts(pattern).map((text) => Buffer.from(text)));
  return (bytes) => mayBeWide(bytes) || alternatives.some((texts) => texts.every((text) => bytes.includes(text)));
}

/** UTF-16 and UTF-32 hide every name. Such a file goes on to the parser, which says what is wrong with it. */
function mayBeWide(bytes: Buffer): boolean {
  return bytes[0] === 0 || bytes[1] === 0 || bytes[0] === 0xff || bytes[0] === 0xfe;
}
