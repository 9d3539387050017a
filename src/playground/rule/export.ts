// The rule of the page as a command line for a POSIX shell, and as a rule file.
import { Document } from "yaml";
import type { AnyRubyVersion } from "../../index.js";
import type { Code } from "../data.js";
import { type Condition, type Draft, isRelation, testsCapture } from "../state.js";
import { captureOf, changeOf, conditionsOf, queryOf } from "./query.js";

const RULE_FILE = "my-rule.yml";

export function commandLineOf(draft: Draft, code: Code, defaultRuby: AnyRubyVersion): string {
  const change = changeOf(draft);
  // Only a rule file can add code for a pattern and replace nothing.
  if (draft.recipe !== "" || (change !== null && change.replacement === undefined))
    return commandWith(["rewrite", "--rules", draft.recipe || RULE_FILE], [], [], code, defaultRuby);
  const head = [change === null ? "find" : "rewrite"];
  if (change !== null && draft.keepStyle) head.push("-k");
  if (draft.isNode) head.push("--node");
  const flags = conditionsOf(draft).flatMap(flagOf);
  if (draft.anyOrder) flags.push("--any-order");
  if (change?.simplify) flags.push("--simplify");
  const texts = change?.replacement === undefined ? [draft.pattern] : [draft.pattern, change.replacement];
  return commandWith(head, texts, flags, code, defaultRuby);
}

/** Code that is from no file is read from standard input, so that the command can change no file by mistake. */
function commandWith(
  head: string[],
  texts: string[],
  flags: string[],
  code: Code,
  defaultRuby: AnyRubyVersion,
): string {
  const { path = "-", ruby, template, encoding } = code;
  const all = [...flags];
  if (ruby !== defaultRuby) all.push("--ruby", ruby);
  if (template !== undefined && !path.endsWith(`.${template}`)) all.push("--template", template);
  if (encoding !== undefined) all.push(...withValue("--encoding", encoding));
  const looksLikeFlag = [...texts, path].some((text) => /^-./s.test(text));
  const rest = looksLikeFlag ? [...all, "--", ...texts, path] : [...texts, ...all, path];
  return ["rubyast", ...head, ...rest].map(shellWord).join(" ");
}

function flagOf(condition: Condition): string[] {
  const { kind, text, isNode } = condition;
  if (testsCapture(kind)) return [`--${kind}`, `${captureOf(condition)}=${text}`];
  const name = kind.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`);
  return withValue(isNode && isRelation(kind) ? `--${name}-node` : `--${name}`, text);
}

function withValue(flag: string, value: string): string[] {
  return value.startsWith("-") ? [`${flag}=${value}`] : [flag, value];
}

function shellWord(text: string): string {
  return /^[\w./-][\w./=-]*$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/** How to read the source is no part of a rule, so a comment has the command. `cautions` are comments too. */
export function ruleFileOf(draft: Draft, code: Code, defaultRuby: AnyRubyVersion, cautions: readonly string[]): string {
  const change = changeOf(draft);
  const keepStyle = change === null || draft.keepStyle ? undefined : false;
  const rule = { id: "my-rule", ...queryOf(draft), ...change, keepStyle };
  const file = new Document(draft.recipe === "" ? { rules: [rule] } : { include: draft.recipe });
  const command = draft.recipe === "" && change === null ? "check" : "rewrite";
  const comments = [commandWith([command, "--rules", RULE_FILE], [], [], code, defaultRuby), ...cautions];
  file.commentBefore = comments.map((line) => ` ${line.replace(/[\r\n]/g, " ")}`).join("\n");
  // Ruby in double quotes would be refused, since it may have meant them.
  return file.toString({ lineWidth: 0, singleQuote: true });
}
