import { type Command, InvalidArgumentError, Option } from "commander";
import {
  DEFAULT_RUBY_VERSION,
  type EmitFlags,
  type ParseOptions,
  ALL_RUBY_VERSIONS,
  type AnyRubyVersion,
  minorVersion,
  VERSION_CHOICES,
} from "../parser/options.js";
import { findEncoding } from "../source/encoding/encodings.js";
import { TEMPLATE_LANGUAGES, type TemplateLanguage } from "../templates/languages.js";

/** The flags that `addCommonOptions` gives a command. */
export interface CommonOptions {
  readonly ruby?: AnyRubyVersion;
  readonly json?: boolean;
  readonly color?: boolean;
}

/** The flags that `addInputOptions` gives a command. */
export interface InputOptions extends CommonOptions {
  readonly eval?: readonly string[];
  readonly ignore?: readonly string[];
  readonly encoding?: string;
  readonly template?: TemplateLanguage;
  readonly jobs?: number;
  /** False with `--no-cache`. */
  readonly cache?: boolean;
  /** Of a command that can change files: `--write` and `--check`. */
  readonly write?: boolean;
  readonly check?: boolean;
}

export const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export function addCommonOptions(command: Command): Command {
  command
    .optionsGroup("Common options:")
    .addOption(rubyOption())
    .option("--json", "print one JSON object a line")
    .option("--color", "use colour even off a terminal")
    .option("--no-color", "never use colour");
  for (const ruby of ALL_RUBY_VERSIONS) {
    command.addOption(new Option(`--${ruby.replace(".", "")}`).implies({ ruby }).hideHelp());
  }
  return command;
}

export function rubyOption(): Option {
  const versions = `${ALL_RUBY_VERSIONS[0]} to ${ALL_RUBY_VERSIONS.at(-1)} (default: ${DEFAULT_RUBY_VERSION})`;
  return new Option("--ruby <version>", `the Ruby to read as, ${versions}`).argParser(readVersion);
}

/** For a command that may index the project. */
export function addProjectOptions(command: Command): Command {
  return command.option("--no-cache", "index the project anew, and keep nothing of it");
}

const TEMPLATE_HELP = "read standard input, -e and named files as templates in this language";

/** Adds the last argument, `[paths...]`, and the flags of every command that reads files. Call it after a command's own. */
export function addInputOptions(command: Command): Command {
  command
    .argument("[paths...]", "files, folders, quoted globs, or - for standard input")
    .optionsGroup("Input options:")
    .option("-e, --eval <code>", "read this code; may be repeated", collect)
    .addOption(new Option("--template <language>", TEMPLATE_HELP).choices(TEMPLATE_LANGUAGES));
  return addFileOptions(command);
}

/** Those of them that a command has which reads only files. */
export function addFileOptions(command: Command): Command {
  command
    .optionsGroup("Input options:")
    .option("--ignore <glob>", "skip matching files and folders; may be repeated", collect)
    .option("--encoding <name>", "the encoding of files that declare none (default: UTF-8)", readEncoding)
    .option("-j, --jobs <count>", "worker threads (default: all cores, none for little input)", readCount);
  return addCommonOptions(command);
}

/** Reads the code as a fragment, and keeps `__FILE__` and `__LINE__` unless `emit` says otherwise. */
export function parseOptionsOf({ ruby, encoding }: InputOptions, emit: Partial<EmitFlags> = {}): ParseOptions {
  return { ruby, encoding, partial: true, emit: { fileLineAsLiterals: false, ...emit } };
}

export function addExamples(command: Command, examples: readonly (readonly [line: string, effect: string])[]): Command {
  const entries = (): string => examples.map(([line, effect]) => `  # ${effect}\n  ${line}`).join("\n\n");
  return command.addHelpText("after", () => `\nExamples:\n${entries()}`);
}

const COLOR_FLAGS = new Map([
  ["always", ["--color"]],
  ["never", ["--no-color"]],
  ["auto", []],
]);

/** Accepts `--color=never` and `--color never`, as grep does. An optional value would swallow a path instead. */
export function joinColorValue(args: readonly string[]): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return args.flatMap((arg, index) => {
    if (index >= end || args[index - 1] === "-e" || args[index - 1] === "--eval") return [arg];
    if (arg === "--color" && COLOR_FLAGS.has(args[index + 1])) return [];
    const value = args[index - 1] === "--color" ? arg : /^--color=(.*)/.exec(arg)?.[1];
    return COLOR_FLAGS.get(value ?? "") ?? [arg];
  });
}

function readVersion(text: string): AnyRubyVersion {
  const version = minorVersion(text);
  if (version === undefined) throw new InvalidArgumentError(`Choose one of ${VERSION_CHOICES}.`);
  return version;
}

export function readEncoding(name: string): string {
  const encoding = findEncoding(name);
  if (encoding === null) throw new InvalidArgumentError("Use one of Ruby's names, such as Windows-1252 or Shift_JIS.");
  if (encoding.kind === "incompatible") throw new InvalidArgumentError("Ruby source must be ASCII-compatible.");
  return encoding.name;
}

export function readCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(text);
}
