// The work of `lex --ripper` and `parse --ripper`, apart so that the plain commands do not load it.
import { readRipperTokens } from "../ripper/lex.js";
import { inspectRipperToken, ripperJsonChunks, ripperTreeChunks } from "../ripper/print.js";
import { readRipperTree } from "../ripper/sexp.js";
import { contextOf, type ContextOptions } from "./context-options.js";
import { type InputOptions, parseOptionsOf } from "./options.js";
import { heading } from "./output/listing.js";
import { printLine } from "./output/views.js";
import type { Task, TaskContext } from "./run/task.js";
import { refusesTemplate } from "./run/unread.js";

export function ripperLexTask(options: InputOptions & { readonly spaces: boolean }, context: TaskContext): Task {
  return (file, report) => {
    if (refusesTemplate(file, report, "--ripper")) return;
    const { path, bytes } = file;
    const { tokens, diagnostics, source } = readRipperTokens(bytes, { ...parseOptionsOf(options), path });
    if (!options.json) report.out(heading(path, context));
    for (const token of tokens) {
      if (!options.spaces && token[1] === "on_sp") continue;
      if (options.json) report.json(token);
      else report.out(`${inspectRipperToken(token, source.encoding)}\n`);
    }
    report.problems(source, diagnostics);
  };
}

export function ripperSexpTask(options: InputOptions & ContextOptions, context: TaskContext): Task {
  const { json } = options;
  return (file, report) => {
    if (refusesTemplate(file, report, "--ripper")) return;
    const { path, bytes } = file;
    const { tree, diagnostics, source } = readRipperTree(bytes, {
      ...parseOptionsOf(options),
      ...contextOf(options),
      path,
    });
    if (tree !== null) {
      if (!json) report.out(heading(path, context));
      printLine(json ? ripperJsonChunks(tree) : ripperTreeChunks(tree, source.encoding), report);
    }
    report.problems(source, diagnostics);
  };
}
