// A private constant is found only by its bare name, from within its namespace.
import { isSend } from "../../ast/groups.js";
import { pathAt } from "../../ast/node-at.js";
import type { Node } from "../../ast/nodes.js";
import { statementsIn } from "../../ast/spelling.js";
import type { ParseResult } from "../../parser/result.js";
import type { Mention, Project } from "../../project/types.js";
import { contains } from "../../source/range.js";
import { type FileEdit, type FileRefusal, refusalAt } from "../refactoring.js";
import { Lines } from "./nesting/lines.js";
import { type Moving, partsOf } from "./moving.js";
import type { RespelledPath } from "./spelling.js";

export function makesPrivate(node: Node | undefined, name: string): node is Node {
  if (node === undefined || !isSend(node) || node.methodName !== "private_constant") return false;
  return node.args.every((arg) => arg.type === "sym" && arg.name === name);
}

/** The others that are private, and that the moved code could no longer name. */
export function hiddenConstants(project: Project, moving: Moving, respelled: readonly RespelledPath[]): FileRefusal[] {
  const calls = project.mentionsOf("private_constant");
  const hidden = calls.flatMap(({ path, extent }) =>
    project
      .constantsIn(path)
      .flatMap((mention) => (mention.spelling !== null && contains(extent, mention) ? (mention.constant ?? []) : []))
      .filter((name) => name !== moving.from || moving.keepsNamespace),
  );
  return respelled.flatMap((reference) => {
    const [full, written] = [reference.meant ?? "", reference.text].map(partsOf);
    const spelled = written.slice(1).map((_, index) => full.slice(0, full.length - index).join("::"));
    const name = hidden.find((name) => spelled.includes(moving.newNameOf(name)));
    return name === undefined ? [] : refusalAt(reference, `\`${name}\` is private, and could not be named from here`);
  });
}

/** Takes the symbol out of its `private_constant`, since the old namespace must go on naming it. Null for any other symbol. */
export function madePublic(project: Project, { path, start }: Mention): FileEdit | null {
  const parsed = project.parse(path) as ParseResult;
  const [symbol, call, body] = pathAt(parsed.ast, start).reverse();
  if (!isSend(call) || call.methodName !== "private_constant") return null;
  const index = call.args.indexOf(symbol);
  const [previous, next] = [call.args[index - 1], call.args[index + 1]];
  if (index > 0) return { path, start: previous.end, end: symbol.end, text: "" };
  if (call.args.length > 1) return { path, start: symbol.start, end: next.start, text: "" };
  const [lines, statements] = [new Lines(parsed), statementsIn(body)];
  const above = statements[statements.indexOf(call) - 1] as Node | undefined;
  // It ends before its line break, where the `end`s of a new nesting may come.
  if (above !== undefined && lines.beginsLine(call.start) && lines.endsLine(call.end))
    return { path, start: lines.bottomOf(above), end: lines.bottomOf(call), text: "" };
  const range = lines.removalOf(call, body);
  return range && { ...range, path, text: "" };
}
