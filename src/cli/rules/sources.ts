// The rules of a run, in the form in which they go to a worker.
import type { RuleOrigin, SourcedRule } from "../../rules/rule-set.js";
import type { SearchOptions } from "../../search/options.js";
import { loadDefaultExport } from "../modules/load.js";

/** Plain data. A rule of a module may hold functions, so each thread loads it anew. */
export type RuleSource = SourcedRule | { readonly id: string; readonly origin: RuleOrigin };

export function sourceOf({ definition, origin }: SourcedRule): RuleSource {
  return origin.kind === "data" ? { id: definition.id, origin } : { definition, origin };
}

export async function rulesOf(sources: readonly RuleSource[], { ruby }: SearchOptions): Promise<SourcedRule[]> {
  const modules = sources.flatMap((source) => ("id" in source ? source.origin.name : []));
  if (modules.length === 0) return sources as SourcedRule[];
  const { openRulesOnDisk } = await import("../../node/rules/open.js");
  const { rules } = await openRulesOnDisk(modules, { ruby }, loadDefaultExport);
  return sources.flatMap((source) =>
    "id" in source ? rules.filter(({ definition }) => definition.id === source.id) : source,
  );
}
