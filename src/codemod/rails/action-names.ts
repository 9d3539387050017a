// The symbols and strings outside the routes that name an action or its view.
import { isSend, type NodeIn } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { walk } from "../../ast/walk.js";
import { lettersIn, literalTextOf, valueIn } from "../../project/names/arguments.js";
import type { Project } from "../../project/types.js";
import { isTestFile } from "../move/files/file-names.js";
import { type FileRange, textOf } from "../refactoring.js";
import { viewAt } from "./controllers.js";

export interface ActionName extends FileRange {
  readonly of: "action" | "view";
  /** The path that is written with it, as `admin/users`. Empty if it is computed, and null for the controller of its place. */
  readonly controller: string | null;
}

const REQUESTS: ReadonlySet<string> = new Set(["get", "post", "put", "patch", "delete", "head", "process", "xhr"]);
const RENDERS = /^(?:render(?:_to_string|_template)?|assert_template)$/;
const COMPARISONS = /^(?:==|!=|eql\?|in\?|include\?|exclude\?)$/;

export function actionNamesIn(project: Project, path: string, action: string): ActionName[] {
  const text = textOf(project, path);
  const names: ActionName[] = [];
  const visit = (node: Node, ancestors: readonly Node[]): void => {
    const [letters] = lettersIn(node);
    // A view may be named with its format, as `users/show.json`.
    const [, controller = null, mark, name, format] =
      /^(?:([\w/]+)([#/]))?(\w+)((?:\.\w+)*)$/.exec(letters?.text ?? "") ?? [];
    if (name !== action) return;
    const end = letters.end - format.length;
    const role = mark === "#" ? ({ of: "action" } as const) : roleOf(node, ancestors, path, text, controller !== null);
    if (role !== null && (format === "" || role.of === "view"))
      names.push({ path, start: end - name.length, end, controller, ...role });
  };
  walk(project.parse(path)?.ast ?? null, { sym: visit, str: visit });
  return names;
}

type Role = Pick<ActionName, "of"> & Partial<Pick<ActionName, "controller">>;

function roleOf(node: Node, ancestors: readonly Node[], path: string, text: string, hasFolder: boolean): Role | null {
  const [parent, hash, call] = ancestors.slice(-3).reverse() as (Node | undefined)[];
  if (parent?.type === "pair" && parent.value === node) {
    const key = literalTextOf(parent.key);
    const renders = call !== undefined && isSend(call) && RENDERS.test(call.methodName);
    if (renders && (key === "template" || key === "action")) return { of: "view" };
    if (key === "template_name") return { of: "view" };
    if (key !== "action" || hasFolder) return null;
    const controller = valueIn(hash, "controller");
    if (controller === undefined) return leadsToUrl(call) ? { of: "action" } : null;
    // With no URL, it may be any hash that has these two keys.
    const written = literalTextOf(controller) ?? (leadsToUrl(call) ? "" : null);
    return written === null ? null : { of: "action", controller: written };
  }
  if (parent !== undefined && isSend(parent) && parent.args.includes(node)) {
    const isView = viewAt(path) !== null;
    // In a view, `render "a"` is the partial `_a`. The spec of a view renders the one that it describes.
    if (RENDERS.test(parent.methodName) && parent.args[0] === node)
      return parent.methodName === "render" && (isView || /(?:^|\/)helpers\//.test(path)) ? null : { of: "view" };
    if (parent.methodName === "describe" && isView && hasFolder) return { of: "view" };
    if (isRequest(parent, node) && isTestFile(path) && !hasFolder) return { of: "action" };
  }
  return !hasFolder && isComparedWithAction(ancestors, text) ? { of: "action" } : null;
}

function isRequest({ receiver, methodName, args }: NodeIn<"send">, node: Node): boolean {
  return receiver === null && REQUESTS.has(methodName) && args[methodName === "xhr" ? 1 : 0] === node;
}

function leadsToUrl(call: Node | undefined): boolean {
  return (
    call !== undefined &&
    isSend(call) &&
    /^(?:redirect_to|url_for|link_to|button_to|form_tag|assert_redirected_to)/.test(call.methodName)
  );
}

/** As in `action_name == "show"`, `%w[show].include?(params[:action])` or a `case action_name`. */
function isComparedWithAction(ancestors: readonly Node[], text: string): boolean {
  const depth = ancestors.findLastIndex(({ type }) => type !== "array" && type !== "when");
  const test = ancestors[depth] as Node | undefined;
  const isWhen = test?.type === "case" && ancestors[depth + 1]?.type === "when";
  const operands = isWhen
    ? [test.subject]
    : test !== undefined && isSend(test) && COMPARISONS.test(test.methodName)
      ? [test.receiver, ...test.args]
      : [];
  return operands.some(
    (operand) =>
      operand !== null &&
      /^(?:(?:controller\.)?action_name|params\[.action.?\])(?:\.to_s\w*)?$/.test(
        text.slice(operand.start, operand.end),
      ),
  );
}
