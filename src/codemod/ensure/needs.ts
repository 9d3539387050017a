// What the matches of rules with `ensure` need of a file, as it is before they are rewritten.
import { isBlock, isDef } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { nodesOf } from "../../ast/shape.js";
import type { ParseResult } from "../../parser/result.js";
import type { Meanings } from "../../search/meanings.js";
import type { Found } from "../../search/pattern/binding.js";
import type { SearchedTree } from "../../search/tree.js";
import type { Range } from "../../source/range.js";
import { type Notice, reported } from "../notices.js";
import type { CompiledRule } from "../rule.js";
import { type Ensured, isRequire } from "./addition.js";
import { type Host, hostOn, isInherited, isClassOrModule } from "./host.js";
import { type Presence, presenceIn, presenceOf } from "./presence.js";

export interface RuleMatch {
  readonly rule: CompiledRule;
  readonly found: Found;
}

export interface Need extends Ensured {
  /** Null is the file. */
  readonly host: Host | null;
  /** The code from here on needs it as the file loads. */
  readonly limit: number;
}

export class Needs {
  private readonly presences = new Map<string, Presence>();

  constructor(
    private readonly parsed: ParseResult,
    private readonly tree: SearchedTree,
  ) {}

  /** A view has no place for a magic comment or a `require`. */
  of(match: RuleMatch): Need[] {
    const needs = this.allOf(match);
    return this.parsed.template === undefined ? needs : needs.filter(({ refusal }) => refusal !== null);
  }

  /** Would `ensure` change the file for this match, or fail to? */
  isUnmet(match: RuleMatch): boolean {
    return this.of(match).some((need) => need.refusal !== null || this.presenceOf(need) === "absent");
  }

  /** What `ensure` leaves as it is. */
  noticesOf(matches: readonly RuleMatch[]): Notice[] {
    const conflicts = new Map<string, Map<number, Range>>();
    const inView = new Map<string, Map<number, Range>>();
    const add = (lists: typeof conflicts, { text }: Need, place: Range): unknown =>
      lists.set(text, (lists.get(text) ?? new Map<number, Range>()).set(place.start, place));
    for (const match of matches) {
      for (const need of this.allOf(match).filter(({ refusal }) => refusal === null)) {
        const presence = this.parsed.template === undefined ? this.presenceOf(need) : null;
        if (presence === null && need.statement !== null && !match.rule.finder.isFile) add(inView, need, match.found);
        else if (presence !== null && typeof presence !== "string") add(conflicts, need, presence);
      }
    }
    const line = (text: string): string => `\`${text.split("\n")[0]}\``;
    return [
      ...[...conflicts].flatMap(([text, places]) =>
        reported("other-value", `left because it differs from ${line(text)}`, "change it by hand if it should not", [
          ...places.values(),
        ]),
      ),
      ...[...inView].flatMap(([text, places]) =>
        reported("view", `a view has no place for ${line(text)}`, "add it to a file that loads before the view", [
          ...places.values(),
        ]),
      ),
    ];
  }

  private allOf({ rule, found }: RuleMatch): Need[] {
    return rule.additions.flatMap((addition): Need | [] => {
      const ensured = addition.for(found);
      if (ensured.statement === null || isRequire(ensured.statement))
        return { ...ensured, host: null, limit: rule.finder.isFile ? Infinity : found.start };
      const [node] = nodesOf(found);
      const path = [...this.tree.ancestorsOf(node), node];
      const host = hostOn(path);
      const inside = path.slice(path.indexOf(host as Node) + 1);
      if (host !== null && this.hasAlready(ensured.statement, host, path, inside)) return [];
      const problem = host === null ? `there is no class or module around it to take \`${ensured.text}\`` : null;
      const runsLater = node === host || inside.some(isDef);
      return { ...ensured, host, limit: runsLater ? Infinity : found.start, refusal: ensured.refusal ?? problem };
    });
  }

  /** By an ancestor of the class, or by an example group nearer to the match. */
  private hasAlready(statement: Node, host: Host, path: readonly Node[], inside: readonly Node[]): boolean {
    if (isClassOrModule(host)) return isInherited(statement, path, this.tree.meanings as () => Meanings);
    return inside.some((node) => isBlock(node) && presenceIn(node.body, statement) === "present");
  }

  private presenceOf(need: Need): Presence {
    const key = `${need.host?.start} ${need.text}`;
    const presence = this.presences.get(key) ?? presenceOf(need, need.host, this.parsed);
    this.presences.set(key, presence);
    return presence;
  }
}
