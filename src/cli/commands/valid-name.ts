import type { Command } from "commander";
import { methodNameProblem } from "../../parser/method-name.js";
import { printable } from "../../source/printable.js";
import { Status } from "../exit.js";
import { addCommonOptions, addExamples, type CommonOptions } from "../options.js";
import { loadPalette, wantsColor } from "../output/palette.js";
import { Stream, streams } from "../output/streams.js";
import { jsonLine } from "../output/text.js";

interface Options extends CommonOptions {
  readonly quiet?: boolean;
}

export function define(command: Command): void {
  command
    .description("Tell whether `def NAME; end` defines a method of exactly that name.")
    .argument("<names...>")
    .option("-q, --quiet", "print nothing; the exit code answers");
  addExamples(addCommonOptions(command), [
    ["rubyast valid-name foo= '[]=' -@ 9lives", "judge several names"],
    ['rubyast valid-name --quiet -- "$name" && echo fine', "in a script"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const { ruby, json, color, quiet } = command.opts<Options>();
  const { green, red } = await loadPalette(wantsColor(Stream.Out, color));
  let status = Status.Ok;
  for (const name of command.args) {
    const reason = methodNameProblem(name, ruby);
    if (reason !== null) status = Status.Finding;
    if (quiet) continue;
    const verdict = reason === null ? green("valid") : `${red("invalid")}: ${printable(reason)}`;
    streams.out(json ? jsonLine({ name, valid: reason === null, reason }) : `${printable(name)}: ${verdict}\n`);
  }
  return status;
}
