// The flags of `ruby-parse` that `parse` has no other use for. Each works, or says what to do in its place.
import { type Command, Option } from "commander";
import { VERSION } from "../source/version.js";

const TOO_OLD = "the oldest Ruby that is read is 2.0; --20 takes nearly all code for";

const ADVICE: Readonly<Record<string, string>> = {
  "-E, --explain":
    "to see how the source is tokenized, run `rubyast lex --parser`, or `rubyast lex --ripper` for the states",
  "-B, --benchmark": "to time the parser, run `time rubyast check PATH`",
  "--18": `${TOO_OLD} 1.8`,
  "--19": `${TOO_OLD} 1.9`,
  "--mac": `${TOO_OLD} MacRuby`,
  "--ios": `${TOO_OLD} RubyMotion`,
};

export function addRubyParseOptions(command: Command): void {
  command.version(VERSION, "-V, --version", "print the version of rubyast");
  for (const [flags, advice] of Object.entries(ADVICE)) {
    const option = new Option(flags).hideHelp();
    command
      .addOption(option)
      .on(`option:${option.name()}`, () =>
        command.error(`error: there is no ${flags.replace(", ", " or ")}; ${advice}`),
      );
  }
}
