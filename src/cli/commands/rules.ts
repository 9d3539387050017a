import { Argument, type Command } from "commander";
import { editsOf } from "../../codemod/edits.js";
import { printable } from "../../source/printable.js";
import { Source } from "../../source/source.js";
import { terminalHunks } from "../codemod/patch.js";
import { Status, UsageError } from "../exit.js";
import { addCommonOptions, addExamples, type CommonOptions } from "../options.js";
import { loadPalette, type Palette, wantsColor } from "../output/palette.js";
import { Stream, streams } from "../output/streams.js";
import { jsonLine, plural } from "../output/text.js";
import { globReaderFrom } from "../../node/rules/globs.js";
import { hasFix } from "../../rules/definition.js";
import { runExamples, type Trial } from "../../rules/examples.js";
import { messageOf } from "../../rules/findings.js";
import type { OpenRuleFile } from "../../rules/load.js";
import { RECIPES } from "../../rules/recipes.js";
import { openRuleFiles } from "../rules/load.js";

export function define(command: Command): void {
  command
    .description("List the recipes or the rules of a file, or run the examples of its rules.")
    .addArgument(new Argument("<action>", "what to do").choices(["list", "test"]))
    .argument("[files...]", "rule files, modules of rules, or names of recipes");
  addExamples(addCommonOptions(command), [
    ["rubyast rules list", "the recipes that ship with rubyast"],
    ["rubyast rules list rails", "the rules of one, and which of them fix"],
    ["rubyast rules test team.yml", "run the examples, and show a diff for each that fails"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const [action, names] = command.processedArgs as [string, string[]];
  const options = command.opts<CommonOptions>();
  if (action === "test" && names.length === 0) throw new UsageError("name the rule file to test");
  const files: OpenRuleFile[] = [];
  // Each on its own, since two that never run together may share an id.
  for (const name of names.length > 0 ? names : RECIPES) {
    const opened = await openRuleFiles([name], { ...options, only: action === "list" ? [] : undefined });
    if (opened === null) return Status.Trouble;
    files.push(...opened.files);
  }
  if (action === "test") return test(files, options, await loadPalette(wantsColor(Stream.Out, options.color)));
  const rows = names.length > 0 ? files.flatMap(rowsOfRules) : files.map(rowOfRecipe);
  streams.out(
    options.json ? rows.map(({ record }) => jsonLine(record)).join("") : table(rows.map(({ cells }) => cells)),
  );
  return Status.Ok;
}

interface Row {
  readonly cells: readonly string[];
  readonly record: object;
}

function rowOfRecipe({ origin: { name }, rules, description }: OpenRuleFile): Row {
  return {
    cells: [name, plural(rules.length, "rule"), description],
    record: { name, rules: rules.length, description },
  };
}

function rowsOfRules({ rules }: OpenRuleFile): Row[] {
  return rules.map(({ definition: rule }) => {
    const [{ id, severity = "error" }, fixes, message] = [rule, hasFix(rule), messageOf(rule)];
    return { cells: [id, fixes ? "fixes" : "reports", message], record: { id, severity, fixes, message } };
  });
}

function table(rows: readonly (readonly string[])[]): string {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((cells) => cells[column].length)));
  return rows
    .map(
      (cells) =>
        `${printable(
          cells
            .map((cell, column) => cell.padEnd(widths[column]))
            .join("  ")
            .trimEnd(),
        )}\n`,
    )
    .join("");
}

function test(files: readonly OpenRuleFile[], { ruby, json }: CommonOptions, palette: Palette): Status {
  const trials = runExamples(files, { ruby }, globReaderFrom([]));
  for (const trial of trials) {
    const { place, rule, failure } = trial;
    const record = (): object => ({
      place: place(),
      rule,
      passed: !failure,
      message: failure?.message,
      ...failure?.texts,
    });
    streams.out(json ? jsonLine(record()) : failureText(trial, palette));
  }
  const [count, failed] = [trials.length, trials.filter(({ failure }) => failure !== null).length];
  const rules = files.flatMap((file) => file.rules.map(({ definition }) => definition));
  const untested = rules.filter(({ examples }) => examples === undefined).map(({ id }) => id);
  if (untested.length > 0)
    streams.err(`note: ${plural(untested.length, "rule has", "rules have")} no example: ${untested.join(", ")}\n`);
  if (!json)
    streams.err(
      `${plural(count, "example")} of ${plural(rules.length, "rule")}: ${count - failed} passed, ${failed} failed\n`,
    );
  return failed > 0 ? Status.Finding : Status.Ok;
}

function failureText({ place, rule: id, failure }: Trial, palette: Palette): string {
  if (failure === null) return "";
  const { message, texts } = failure;
  const heading = `${palette.bold(`${printable(place())}:`)} ${palette.red("failed:")} ${printable(message)}${id === null ? "" : ` [${id}]`}\n`;
  if (texts === undefined) return heading;
  const source = new Source(texts.expected);
  const hunks = terminalHunks(source, editsOf({ source, code: texts.actual }), palette);
  return `${heading}${palette.bold("--- expected\n+++ actual")}\n${hunks}`;
}
