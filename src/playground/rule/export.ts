// The rule of the page as a command line for a POSIX shell, and as a rule file.
import { stringify } from "yaml";
import type { AnyRubyVersion } from "../../index.js";
import type { Code } from "../data.js";
import { type Condition, type Draft, testsCapture } from "../state.js";
import { captureOf, conditionsOf, queryOf, replacementOf } from "./query.js";

export function commandLineOf(draft: Draft, code: Code, defaultRuby: AnyRubyVersion): string {
  const replacement = replacementOf(draft);
  const head = ["rubyast", replacement === null ? "find" : "rewrite"];
  if (replacement !== null && draft.keepStyle) head.push("-k");
  if (draft.isNode) head.push("--node");

  const { path = ".", ruby, template, encoding } = code;
  const flags = conditionsOf(draft).flatMap(flagOf);
  if (ruby !== defaultRuby) flags.push("--ruby", ruby);
  if (template !== undefined && code.path !== undefined && !path.endsWith(`.${template}`))
    flags.push("--template", template);
  if (encoding !== undefined) flags.push(...withValue("--encoding", encoding));

  const texts = replacement === null ? [draft.pattern] : [draft.pattern, replacement];
  const looksLikeFlag = [...texts, path].some((text) => text.startsWith("-"));
  const rest = looksLikeFlag ? [...flags, "--", ...texts, path] : [...texts, ...flags, path];
  return [...head, ...rest].map(shellWord).join(" ");
}

function flagOf(condition: Condition): string[] {
  const { kind, text, isNode } = condition;
  if (testsCapture(kind)) return [`--${kind}`, `${captureOf(condition)}=${text}`];
  const name = kind.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`);
  return withValue(isNode && kind !== "or" ? `--${name}-node` : `--${name}`, text);
}

function withValue(flag: string, value: string): string[] {
  return value.startsWith("-") ? [`${flag}=${value}`] : [flag, value];
}

function shellWord(text: string): string {
  return /^[\w./-][\w./=-]*$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

export function ruleFileOf(draft: Draft): string {
  const replacement = replacementOf(draft);
  const change = replacement === null ? {} : { replacement, ...(draft.keepStyle ? {} : { keepStyle: false }) };
  return stringify({ rules: [{ id: "my-rule", ...queryOf(draft), ...change }] }, { lineWidth: 0 });
}
