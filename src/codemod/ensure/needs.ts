// What the matches of rules with `ensure` need of a file, as it is before they are rewritten.
import { isDef } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { nodesOf } from "../../ast/shape.js";
import { constantPathOf } from "../../ast/spelling.js";
import type { ParseResult } from "../../parser/result.js";
import type { Meanings } from "../../search/meanings.js";
import type { Found } from "../../search/pattern/binding.js";
import { CONSTANT_SPELLING } from "../../search/questions.js";
import type { SearchedTree } from "../../search/tree.js";
import type { Range } from "../../source/range.js";
import { type Notice, reported } from "../notices.js";
import type { CompiledRule } from "../rule.js";
import { type Ensured, isRequire } from "./addition.js";
import { presenceOfComment } from "./magic-comment.js";
import { type Host, type Presence, presenceOfStatement } from "./statement.js";

export interface RuleMatch {
  readonly rule: CompiledRule;
  readonly found: Found;
}

export interface Need extends Ensured {
  readonly host: Host;
  /** The code from here on needs it as the file loads. */
  readonly limit: number;
}

export function presenceOf(ensured: Ensured, host: Host, parsed: ParseResult): Presence {
  const { statement } = ensured;
  return statement === null ? presenceOfComment(ensured, parsed) : presenceOfStatement(statement, host, parsed.ast);
}

export function isHost(node: Node): node is NonNullable<Host> {
  return node.type === "class" || node.type === "module";
}

export class Needs {
  private readonly presences = new Map<string, Presence>();

  constructor(
    private readonly parsed: ParseResult,
    private readonly tree: SearchedTree,
  ) {}

  /** A view has no place for a magic comment or a `require`. */
  of(match: RuleMatch): Need[] {
    // A file without code needs nothing to run it.
    const needs = this.allOf(match).filter(({ statement }) => statement === null || this.parsed.ast !== null);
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
      const host = path.findLast(isHost) ?? null;
      if (host !== null && this.inherits(host, ensured.statement, path)) return [];
      const problem = host === null ? `there is no class or module around it to take \`${ensured.text}\`` : null;
      const runsLater = node === host || path.slice(path.indexOf(host as Node) + 1).some(isDef);
      return { ...ensured, host, limit: runsLater ? Infinity : found.start, refusal: ensured.refusal ?? problem };
    });
  }

  /** Is it an `include` of modules that the class has already? `path` leads to the class. */
  private inherits(host: NonNullable<Host>, statement: Node, path: readonly Node[]): boolean {
    if (statement.type !== "send" || statement.receiver !== null || statement.methodName !== "include") return false;
    const meanings = (this.tree.meanings as () => Meanings)();
    const scopes = path.filter(isHost).map(({ name }) => constantPathOf(name));
    return statement.args.every((argument) => {
      const name = constantPathOf(argument);
      const spellings = scopes.map((_, index) => [...scopes.slice(0, index + 1), name].join("::"));
      const own = spellings.findLast(
        (spelling) => CONSTANT_SPELLING.test(spelling) && meanings.isOwnConstant(host, spelling),
      );
      return name !== null && meanings.descends(host.name, own ?? name);
    });
  }

  private presenceOf(need: Need): Presence {
    const key = `${need.host?.start} ${need.text}`;
    const presence = this.presences.get(key) ?? presenceOf(need, need.host, this.parsed);
    this.presences.set(key, presence);
    return presence;
  }
}
