import { type Command, Option } from "commander";
import { NODE_DESCRIPTIONS } from "../../ast/schema/descriptions.js";
import { NODE_SCHEMAS, type NodeType } from "../../ast/schema/schema.js";
import { ALL_RUBY_VERSIONS, DEFAULT_RUBY_VERSION } from "../../parser/options.js";
import { languageNamed, TEMPLATE_LANGUAGES } from "../../templates/languages.js";
import type { Code, PageData } from "../../playground/data.js";
import { encodeUtf8 } from "../../source/encoding/bytes.js";
import { decodeSource } from "../../source/encoding/decode.js";
import { describePlace } from "../../source/diagnostic.js";
import { MAX_SOURCE_BYTES } from "../../source/limits.js";
import { printable } from "../../source/printable.js";
import { VERSION } from "../../source/version.js";
import { describeError } from "../../node/system-errors.js";
import { Status, UsageError } from "../exit.js";
import { host } from "../host.js";
import { readFile, tooLarge } from "../../node/files/read.js";
import { hasPipedInput, standardInput } from "../input/stdin.js";
import { templateLanguageOf } from "../../templates/extensions.js";
import { addCommonOptions, addExamples, type InputOptions, readEncoding } from "../options.js";
import { isTerminal, Stream, streams } from "../output/streams.js";
import { jsonLine } from "../output/text.js";
import { openInBrowser } from "../playground/browser.js";
import { writePage } from "../playground/page-file.js";

interface Options extends Omit<InputOptions, "eval"> {
  readonly eval?: string;
  readonly output?: string;
  readonly open: boolean;
}

export function define(command: Command): void {
  command
    .description(
      "Write a web page in which to see the tree of Ruby code and try a rule. It needs no server or network.",
    )
    .argument("[file]", "the code to start with, or - for standard input (default: an example)")
    .option("-o, --output <file>", "where to write the page (default: a new temporary folder)")
    .option("--no-open", "do not open the page, even on a terminal")
    .optionsGroup("Input options:")
    .option("-e, --eval <code>", "start with this code")
    .option("--encoding <name>", "the encoding of a file that declares none (default: UTF-8)", readEncoding)
    .addOption(new Option("--template <language>", "read the code as a template").choices(TEMPLATE_LANGUAGES));
  addExamples(addCommonOptions(command), [
    ["rubyast playground app/models/user.rb", "explore a file in the browser"],
    ["rubyast playground --output playground.html", "make a page with only the examples, for any static host"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const options = command.opts<Options>();
  const code = codeOf(command.args[0], options);
  const data: PageData = {
    version: VERSION,
    rubyVersions: ALL_RUBY_VERSIONS,
    defaultRuby: DEFAULT_RUBY_VERSION,
    schema: Object.fromEntries(
      (Object.keys(NODE_SCHEMAS) as NodeType[]).map((type) => [
        type,
        { ...NODE_SCHEMAS[type], meaning: NODE_DESCRIPTIONS[type] },
      ]),
    ),
    ruby: options.ruby ?? DEFAULT_RUBY_VERSION,
    code,
  };
  // With no `<` in it, no text can end the element.
  const element = `<script id="data" type="application/json">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>`;
  const page = host()
    .playgroundTemplate()
    .replace("{{data}}", () => element);
  const path = writePage(Buffer.from(page), options.output, code?.path);
  streams.out(options.json ? jsonLine({ path }) : `${printable(path)}\n`);
  const problem = options.open && isTerminal(Stream.Out) ? await openInBrowser(path) : null;
  if (problem !== null) streams.err(`note: open this file in a browser; ${problem}\n`);
  return Status.Ok;
}

function codeOf(file: string | undefined, options: Options): Code | null {
  const { ruby = DEFAULT_RUBY_VERSION, encoding } = options;
  const bytes = bytesOf(file, options);
  if (bytes === null) return null;
  const path = file === "-" ? undefined : file;
  const name = path ?? (options.eval === undefined ? "(stdin)" : "-e");
  const template = options.template ?? templateLanguageOf(name);
  const { source, problem } = decodeSource(
    bytes,
    { path: name, encoding },
    template && languageNamed(template).encodingOf,
  );
  if (problem !== null) throw new UsageError(printable(`${describePlace(source, problem)}: ${problem.message}`));
  return { text: source.text, ruby, template, path, encoding };
}

function bytesOf(file: string | undefined, options: Options): Uint8Array | null {
  if (options.eval !== undefined) {
    if (file !== undefined) throw new UsageError("the page starts with one source: give a file or -e, not both");
    return encodeUtf8(options.eval);
  }
  if (file !== undefined && file !== "-") return bytesOfFile(file);
  if (file === undefined && !hasPipedInput({})) return null;
  const { bytes, path, problem } = standardInput(MAX_SOURCE_BYTES);
  if (bytes === undefined) throw new UsageError(`${path}: ${problem}`);
  return file === undefined && bytes.length === 0 ? null : bytes;
}

function bytesOfFile(path: string): Uint8Array {
  let problem: string | null = null;
  try {
    const bytes = readFile(path, MAX_SOURCE_BYTES);
    if (bytes !== null) return bytes;
  } catch (error) {
    problem = describeError(error);
  }
  throw new UsageError(`${printable(path)}: ${problem ?? tooLarge(MAX_SOURCE_BYTES)}`);
}
