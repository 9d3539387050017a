import { type Command, Option } from "commander";
import { NOWHERE } from "../../ast/node.js";
import { detectFormat, type TreeFormat } from "../../formats/detect.js";
import { TreeFormatError } from "../../formats/error.js";
import { MAX_STORED_BYTES } from "../../formats/limits.js";
import { load } from "../../formats/load.js";
import { type StoredTree, storedTreeOf } from "../../formats/stored-tree.js";
import { parse } from "../../parser/parse.js";
import { decodeUtf8 } from "../../source/encoding/bytes.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { printable } from "../../source/printable.js";
import { Source } from "../../source/source.js";
import { EncodingError, encodeText } from "../../source/encoding/transcode.js";
import { UnparseError } from "../../unparser/error.js";
import { unparseFile } from "../../unparser/file.js";
import { Status } from "../exit.js";
import { isRubyFile } from "../../node/files/ruby-files.js";
import { addExamples, addInputOptions, type InputOptions, parseOptionsOf } from "../options.js";
import { heading } from "../output/listing.js";
import { runFiles } from "../run/files.js";
import type { Report } from "../run/report.js";
import type { InputFile, Task, TaskContext } from "../run/task.js";
import { refusesTemplate } from "../run/unread.js";

interface Options extends InputOptions {
  readonly from?: TreeFormat | "ruby";
  readonly comments: boolean;
}

/** A tree, with its text if it was read from Ruby. */
interface Reading {
  readonly tree: StoredTree;
  readonly source: Source | null;
}

export function define(command: Command): void {
  const from = new Option("--from <format>", "what the input is (default: told from its name and start)");
  command
    .description("Print Ruby from Ruby, an s-expression, or a JSON or binary tree, in the file's own encoding.")
    .addOption(from.choices(["ruby", "sexp", "json", "binary"]))
    .option("--no-comments", "drop all comments but the shebang and the magic ones");
  addExamples(addInputOptions(command), [
    ["rubyast unparse app.rb", "print a file anew from its tree"],
    ["rubyast parse app.rb | sed 's/:puts/:warn/' | rubyast unparse", "change the tree on the way"],
    ["rubyast unparse --from sexp -e '(send (int 1) :+ (int 2))'", "print a tree that you wrote"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const options = command.opts<Options>();
  const paths = command.args;
  return (
    await runFiles({ command: "unparse", createTask, paths, options, settings: options, maxBytes: MAX_STORED_BYTES })
  ).status;
}

export function createTask(options: Options, context: TaskContext): Task {
  return (file, report) => {
    if (refusesTemplate(file, report, "unparse")) return;
    const format = options.from ?? (isRubyFile(file.path) ? "ruby" : (detectFormat(file.bytes) ?? "ruby"));
    const reading = format === "ruby" ? readRuby(file, options, report) : readTree(file, format, report);
    if (reading === null) return;
    try {
      const { encoding } = reading.tree;
      const code = unparseFile(reading.tree, { ruby: options.ruby, comments: options.comments });
      if (options.json) return report.json({ path: file.path, encoding, code });
      const bytes = encodeText(code, encoding);
      report.out(heading(file.path, context));
      report.out(bytes);
    } catch (error) {
      if (!(error instanceof UnparseError || error instanceof EncodingError)) throw error;
      reportUnprintable(error, reading.source, report);
    }
  };
}

function readRuby({ bytes, path }: InputFile, options: Options, report: Report): Reading | null {
  const result = parse(bytes, { ...parseOptionsOf(options), path });
  const { source, diagnostics } = result;
  return report.problems(source, diagnostics) ? null : { tree: storedTreeOf(result), source };
}

function readTree({ bytes }: InputFile, format: TreeFormat, report: Report): Reading | null {
  try {
    return { tree: load(bytes, { format }), source: null };
  } catch (error) {
    if (!(error instanceof TreeFormatError)) throw error;
    if (error.line === null) report.error(printable(error.message), Status.Finding);
    else report.problems(new Source(decodeUtf8(bytes)), [errorAt(error.offset, error.offset, error.reason)]);
    return null;
  }
}

function reportUnprintable(error: UnparseError | EncodingError, source: Source | null, report: Report): void {
  const node = error instanceof UnparseError ? error.node : null;
  if (source === null || node === null || node.start === NOWHERE)
    report.error(printable(error.message), Status.Finding);
  else report.problems(source, [errorAt(node.start, node.end, error.message)]);
}

function errorAt(start: number, end: number, message: string): Diagnostic {
  return { severity: "error", code: "malformed-tree", message, start, end };
}
