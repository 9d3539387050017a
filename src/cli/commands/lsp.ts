import { Writable } from "node:stream";
import { type Command, Option } from "commander";
import { serve } from "../../lsp/server.js";
import type { AnyRubyVersion } from "../../parser/options.js";
import { loadDefaultExport } from "../modules/load.js";
import { addExamples, rubyOption } from "../options.js";
import { reserveOutput } from "../output/printing.js";
import { streams } from "../output/streams.js";

interface Options {
  readonly ruby?: AnyRubyVersion;
  readonly allowModules?: boolean;
}

export function define(command: Command): void {
  command
    .description(
      "Serve an editor by the Language Server Protocol: problems, fixes, definitions, references and rename.",
    )
    .option("--stdio", "talk on standard input and output, as it always does")
    .option("--allow-modules", "run the modules of rules that .rubyast.yml names")
    .addOption(rubyOption())
    // VS Code adds it, and the protocol's library reads it.
    .addOption(new Option("--clientProcessId <id>").hideHelp());
  addExamples(command, [["rubyast lsp --stdio", "the command to put in the editor's settings"]]);
}

export function run(command: Command): Promise<never> {
  const { ruby, allowModules } = command.opts<Options>();
  // What a module of rules prints would break the protocol.
  reserveOutput();
  const output = new Writable({
    write(chunk: Buffer, _encoding, done) {
      streams.out(chunk);
      done();
    },
  });
  serve(process.stdin, output, { ruby, loadModule: allowModules ? loadDefaultExport : null });
  return new Promise(() => {});
}
