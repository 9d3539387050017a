// A partial reads its locals as it calls a method, by a bare name. Only its `render` tells which it is.
import { isSend, type NodeIn } from "../../ast/groups.js";
import { pathAt } from "../../ast/node-at.js";
import { literalTextOf, optionOf, pairsIn } from "../../project/names/arguments.js";
import type { Mention, Project } from "../../project/types.js";
import { once } from "../../source/support/once.js";
import { viewAt } from "./controllers.js";

interface Render {
  /** As it is written, with or without a folder. */
  readonly partial: string;
  readonly locals: readonly string[];
}

export class Partials {
  private readonly renders = once(() =>
    ["render", "render_to_string", "partial!"]
      .flatMap((method) => this.project.mentionsOf(method))
      .flatMap((mention) => renderAt(this.project, mention) ?? []),
  );

  constructor(private readonly project: Project) {}

  /** Null if some pass it, and some do not. */
  isLocal({ kind, name, role, receiver, spelling, extent, start, end, path }: Mention): boolean | null {
    const isBare = kind === "method" && role === "reference" && receiver === null && spelling === null;
    const view = isBare && extent.start === start && extent.end === end ? viewAt(path) : null;
    if (view === null || !view.file.startsWith("_")) return false;
    const own = view.file.replace(/^_|\..*/g, "");
    const renders = this.renders().filter(({ partial }) => `/${view.folder}/${own}`.endsWith(`/${partial}`));
    const passing = renders.filter(({ locals }) => locals.includes(name));
    // `render @crates` names no partial, and passes each as `crate`.
    if (renders.length === 0) return name === own;
    return passing.length === 0 ? false : passing.length === renders.length || null;
  }
}

function renderAt(project: Project, { path, start, role }: Mention): Render | null {
  const call = role === "reference" ? pathAt(project.parse(path)?.ast ?? null, start).at(-1) : undefined;
  if (call === undefined || !isSend(call)) return null;
  const option = optionOf(call, "partial") ?? optionOf(call, "layout");
  const partial = literalTextOf(call.args.at(0))?.replace(/^\/|\..*/g, "");
  if (partial !== undefined) return { partial, locals: keysOf(call, "arguments") };
  const named = literalTextOf(option)?.replace(/^\/|\..*/g, "");
  if (named === undefined) return null;
  const hasObject = ["collection", "object"].some((key) => optionOf(call, key) !== undefined);
  const item = literalTextOf(optionOf(call, "as")) ?? named.replace(/.*\//, "");
  return { partial: named, locals: [...keysOf(call, "locals"), ...(hasObject ? [item] : [])] };
}

function keysOf(call: NodeIn<"send">, of: "arguments" | "locals"): string[] {
  const hash = of === "locals" ? optionOf(call, "locals") : call.args.at(-1);
  return pairsIn(hash).flatMap(({ key }) => literalTextOf(key) ?? []);
}
