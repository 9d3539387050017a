import { Command, CommanderError, type ParseOptionsResult } from "commander";
import { printable } from "../source/printable.js";
import { COMMANDS } from "./commands/index.js";
import { Status } from "./exit.js";
import { addExamples, joinColorValue } from "./options.js";
import { printRecord } from "./output/records.js";
import { streams } from "./output/streams.js";
import { VERSION } from "../source/version.js";

const LOOKS_LIKE_OPTION = /^--?[A-Za-z0-9][\w-]*(?:=|$)/;

/** Takes `-@` and `-$X` as arguments: only what is spelled like an option can be a mistyped one. */
class RubyCommand extends Command {
  override createCommand(name?: string): Command {
    return new RubyCommand(name);
  }

  override parseOptions(args: string[]): ParseOptionsResult {
    const { operands, unknown } = super.parseOptions(args);
    if (this.parent === null) return { operands, unknown };
    const separator = unknown.includes("--") ? unknown.indexOf("--") : unknown.length;
    const mistyped = unknown.slice(0, separator).find((arg) => LOOKS_LIKE_OPTION.test(arg));
    if (mistyped !== undefined) return { operands, unknown: [mistyped] };
    return { operands: operands.concat(unknown.filter((_, index) => index !== separator)), unknown: [] };
  }
}

export async function runProgram(args: readonly string[]): Promise<Status> {
  let status = Status.Ok;
  const program = createProgram();
  const wanted = args.find((arg) => COMMANDS.has(arg));
  for (const [name, { summary, load }] of COMMANDS) {
    const command = program.command(name).summary(summary);
    if (name !== wanted) continue;
    const { define, run } = await load();
    define(command);
    command.action(async () => void (status = await run(command)));
  }
  try {
    await program.parseAsync(joinColorValue(args), { from: "user" });
    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? Status.Ok : Status.Trouble;
  }
}

function createProgram(): Command {
  const program = new RubyCommand("rubyast")
    .description("Parse, lex, search, rewrite and unparse Ruby, without Ruby.")
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({
      writeOut: (text) => streams.out(text),
      writeErr: (text) => streams.err(text),
      outputError(text, write) {
        write(text.split("\n").map(printable).join("\n"));
        printRecord({ type: "error", message: text.replace(/^error: /, "").trimEnd() });
      },
    });
  return addExamples(program, [
    ["rubyast parse app.rb", "print the tree of a file"],
    ["rubyast check -w .", "report the errors and warnings of a project"],
    ["rubyast find '$X.where($$$ARGS).first' app", "search by structure"],
    ["rubyast rewrite --help", "the options and examples of one command"],
  ]);
}
