// `t(".title")` finds its key by the name of the view or the action.
import { walk } from "../../ast/walk.js";
import type { Project } from "../../project/types.js";
import { underscore } from "../../source/inflections.js";
import { contains } from "../../source/range.js";
import type { FileRange } from "../refactoring.js";
import type { Respelling } from "../rename/respell.js";

/** Spells those of a range in full, so that no locale file must change. `holder` is a class, or a folder of views. */
export function fullKeysIn(project: Project, range: FileRange, holder: string, action: string): Respelling[] {
  const { path } = range;
  const scope = [...underscore(holder.replace(/Controller$/, "")).split("/"), action].join(".");
  const keys: Respelling[] = [];
  walk(project.parse(path)?.ast ?? null, {
    send({ receiver, methodName, args: [key] }) {
      if (receiver !== null || (methodName !== "t" && methodName !== "translate") || !key || !contains(range, key))
        return;
      const start = key.start + 1;
      const isLazy = (key.type === "str" || key.type === "dstr") && project.sourceOf(path)?.text[start] === ".";
      if (isLazy) keys.push({ path, start, end: start + 1, text: `${scope}.`, in: "text" });
    },
  });
  return keys;
}
