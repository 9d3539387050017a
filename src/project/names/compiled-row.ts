// One row of the table at work: it matches a call, and spells out the names that the call has.
import { isBlock, type NodeIn } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { nodesOf } from "../../ast/shape.js";
import { filtered, problemOfFilters } from "../../search/name-filters.js";
import type { Binding } from "../../search/pattern/binding.js";
import { Matcher } from "../../search/pattern/matcher.js";
import { Pattern } from "../../search/pattern/pattern.js";
import { MatchPlan } from "../../search/pattern/plan.js";
import { CONSTANT_SPELLING } from "../../search/questions.js";
import { CLASS_VARIABLE, GLOBAL_VARIABLE, INSTANCE_VARIABLE, METHOD_NAME } from "../../unparser/names.js";
import type { NameKind } from "../types.js";
import { type Letters, lettersIn } from "./arguments.js";
import type { Named, NameOwner, NameRow } from "./row.js";
import { ownerOfReceiver, subjectOf } from "./subject.js";

type Bindings = ReadonlyMap<string, Binding>;

const METAVARIABLE = /\$([A-Z])|\$\{([A-Z])((?:\|\w+)*)\}/g;
const PLAIN_NAME = /\$N|\$\{N\}/;

export class CompiledRow {
  private readonly patterns: readonly CallPattern[];
  private readonly exceptions: readonly CallPattern[];
  private readonly templates: readonly (readonly [role: Named["role"], template: string])[];

  /** Throws a `PatternError`, or a `RangeError` for a name that it cannot compute. */
  constructor(private readonly row: NameRow) {
    const { on = "$$$", args = "$N, $$$", unless = [], defines = "", refers = "" } = row;
    const patternsOf = (lists: string | readonly string[]): CallPattern[] =>
      [on].flat().flatMap((receiver) => [lists].flat().map((list) => callPattern(`${receiver}.$_(${list})`)));
    const templatesOf = (role: Named["role"], text: string): (readonly [Named["role"], string])[] =>
      (text.match(/\S+/g) ?? []).map((template) => [role, checked(template)]);
    [this.patterns, this.exceptions] = [patternsOf(args), patternsOf(unless)];
    this.templates = [...templatesOf("definition", defines), ...templatesOf("reference", refers)];
  }

  /** `rest` is the part of the method's name that the `*` of the row stands for. */
  addNames(names: Named[], call: NodeIn<"send">, ancestors: readonly Node[], rest: Letters | null): void {
    const parent = ancestors.at(-1);
    if (this.row.withoutBlock && parent !== undefined && isBlock(parent) && parent.call === call) return;
    if (this.exceptions.some((pattern) => pattern.solutions(call).length > 0)) return;
    const seen = new Set<string>();
    for (const bindings of this.patterns.flatMap((pattern) => pattern.solutions(call))) {
      const owner = this.ownerOf(call, ancestors, bindings);
      for (const letters of rest === null ? lettersOf(bindings.get("N")) : [rest]) {
        for (const [role, template] of this.templates) {
          const named = this.named(role, template, letters, bindings, owner);
          if (named === null || seen.has(`${named.start} ${named.name}`)) continue;
          seen.add(`${named.start} ${named.name}`);
          names.push(named);
        }
      }
    }
  }

  private named(
    role: Named["role"],
    template: string,
    letters: Letters,
    bindings: Bindings,
    { of, on }: NameOwner,
  ): Named | null {
    const { start, end, text } = letters;
    const filled = (part: string): string =>
      part.replace(METAVARIABLE, (_, bare?: string, braced?: string, filters: string = "") => {
        const name = (bare ?? braced) as string;
        const value = name === "N" ? text : (lettersOf(bindings.get(name)).at(0)?.text ?? "");
        return filtered(value, filters);
      });
    const name = filled(template);
    const kind = kindOf(name, this.row.kind ?? "method");
    if (kind === null) return null;
    const affixes = template.split(PLAIN_NAME);
    const isDerived = affixes.length !== 2;
    const [prefix, suffix] = isDerived ? ["", ""] : affixes.map(filled);
    return { start, end, kind, name, role, prefix, suffix, isDerived, of, on };
  }

  private ownerOf(call: NodeIn<"send">, ancestors: readonly Node[], bindings: Bindings): NameOwner {
    const { of = "instances" } = this.row;
    const captured = bindings.get("O");
    const receiver = captured === undefined ? call.receiver : nodesOf(captured)[0];
    if (of === "subject") return subjectOf(call, ancestors);
    if (of === "receiver") return ownerOfReceiver(receiver);
    if (of === "class") return { of: "instances", on: null };
    if (of === "result") return { of: "instances", on: call };
    return { of, on: of === "instances" || of === "target" ? receiver : null };
  }
}

function checked(template: string): string {
  for (const [, , , chain = ""] of template.matchAll(METAVARIABLE)) {
    const problem = problemOfFilters(chain);
    if (problem !== null) throw new RangeError(problem);
  }
  return template;
}

function kindOf(name: string, stated: "method" | "constant"): NameKind | null {
  if (stated === "constant") return CONSTANT_SPELLING.test(name) ? "constant" : null;
  if (INSTANCE_VARIABLE.test(name)) return "instance variable";
  if (CLASS_VARIABLE.test(name)) return "class variable";
  if (GLOBAL_VARIABLE.test(name)) return "global variable";
  return METHOD_NAME.test(name) ? "method" : null;
}

function lettersOf(binding: Binding | undefined): Letters[] {
  if (binding === undefined) return [];
  const { name, start, end, parent } = binding;
  if (name === null) return nodesOf(binding).flatMap(lettersIn);
  return parent?.type === "sym" ? lettersIn(parent) : [{ text: name, start, end }];
}

/** Gives every way in which a call matches, since each of its keys may be `$N`. */
class CallPattern {
  private found: Bindings[] = [];
  private readonly matcher: Matcher;

  constructor(text: string) {
    const pattern = new Pattern(text, "pattern");
    const plan = new MatchPlan(pattern, new Set(), new Set(pattern.captures.keys()));
    this.matcher = new Matcher(plan, undefined, ({ bindings }) => (this.found.push(bindings), null));
  }

  solutions(call: Node): Bindings[] {
    this.found = [];
    this.matcher.forgetFailures();
    this.matcher.matchNode(call);
    return this.found;
  }
}

const CALL_PATTERNS = new Map<string, CallPattern>();

/** Most rows have one of a few patterns. */
function callPattern(text: string): CallPattern {
  if (!CALL_PATTERNS.has(text)) CALL_PATTERNS.set(text, new CallPattern(text));
  return CALL_PATTERNS.get(text) as CallPattern;
}
