// Two equal trees can still differ in which variable a name means. This finds where a rule would change that.
import type { Node } from "../ast/nodes.js";
import type { ScopeAnalysis } from "../ast/scope.js";
import { walk } from "../ast/walk.js";
import { firstFrom } from "../source/bisect.js";
import { contains, outermostFirst, type Range } from "../source/range.js";
import { type Binding, nodesOf } from "./binding.js";
import type { Edit } from "./edit.js";
import type { Layout } from "./layout.js";
import type { Pattern } from "./pattern.js";

/** One read or write of a local, and the start of its declaration. */
interface Use extends Range {
  readonly declaration: Range | null;
}

const IMPLICIT_PARAMETERS = ["it", "_1", "_2", "_3", "_4", "_5", "_6", "_7", "_8", "_9"];

export class RebindingCheck {
  private usesByName: Map<string, Use[]> | null = null;

  constructor(
    private readonly layout: Layout,
    private readonly scopes: () => ScopeAnalysis,
  ) {}

  /** Why a variable in a capture would be another one after the edit, or null. */
  problemOf(edit: Edit, pattern: Pattern): string | null {
    const { template } = edit;
    const gained = [...template.parameters].filter((name) => !pattern.names.has(name));
    const lost = lostParameters(edit, pattern);
    for (const hole of template.holes) {
      const binding = edit.bindingOf(hole);
      if (hole.isName || binding.from === binding.to) continue;
      const shadowed = hole.blocks > 0 ? gained.find((name) => this.usesOuter(binding, name)) : undefined;
      if (shadowed !== undefined)
        return `the replacement's parameter \`${shadowed}\` would hide the variable of that name`;
      const changesBlock = hole.blocks !== pattern.captures.get(hole.name as string)?.blocks;
      const names = changesBlock ? lost.concat(IMPLICIT_PARAMETERS) : lost;
      const orphan = names.find((name) => this.usesOuter(binding, name, lost.includes(name) ? edit : null));
      if (orphan !== undefined) return `\`${orphan}\` would no longer be the parameter that it is now`;
    }
    return null;
  }

  /** Does the capture use a local declared outside it, and inside `within` if that is given? */
  private usesOuter(capture: Binding, name: string, within: Range | null = null): boolean {
    const uses = (this.usesByName ??= this.collectUses()).get(name) ?? [];
    const [start, end] = [this.layout.home(capture.start), this.layout.home(capture.end - 1) + 1];
    for (let index = firstFrom(uses, start); uses[index]?.start < end; index++) {
      const { declaration } = uses[index];
      if (declaration === null) return within === null;
      if (!contains(capture, declaration) && (within === null || contains(within, declaration))) return true;
    }
    return false;
  }

  private collectUses(): Map<string, Use[]> {
    const usesByName = new Map<string, Use[]>();
    for (const { name, reads, writes, declaration } of this.scopes().scopes.flatMap(({ locals }) => locals)) {
      if (!usesByName.has(name)) usesByName.set(name, []);
      for (const node of reads.concat(writes)) {
        const start = this.layout.home(node.start);
        if (node !== declaration) usesByName.get(name)?.push({ start, end: start, declaration });
      }
    }
    for (const uses of usesByName.values()) uses.sort(outermostFirst);
    return usesByName;
  }
}

/** The parameters in the match that the replacement does not have. */
function lostParameters({ found, template }: Edit, pattern: Pattern): string[] {
  const lost = [...pattern.parameters].filter((name) => !template.names.has(name));
  for (const [name, binding] of found.bindings) {
    if (binding.list.role !== "parameters" || template.holes.some((hole) => hole.name === name)) continue;
    for (const parameter of nodesOf(binding)) walk(parameter, { enter: (node) => void lost.push(...declaredBy(node)) });
  }
  return lost.filter((name) => !template.names.has(name));
}

function declaredBy(node: Node): string[] {
  return node.type.endsWith("arg") && "name" in node && typeof node.name === "string" ? [node.name] : [];
}
