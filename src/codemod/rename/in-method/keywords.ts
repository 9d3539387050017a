// The calls that pass a keyword to a method.
import { isBlock, isSend, type NodeIn } from "../../../ast/groups.js";
import { pathAt } from "../../../ast/node-at.js";
import type { Node } from "../../../ast/nodes.js";
import { walk } from "../../../ast/walk.js";
import type { Mention, Project, Use, Verdict } from "../../../project/types.js";
import {
  byPath,
  type FileRange,
  type FileRefusal,
  type Judge,
  placeKey,
  refusalAt,
  textOf,
} from "../../refactoring.js";
import { forwarderIn } from "./forwarding.js";
import { keysNamed, type MethodBody } from "./locals.js";
import { lettersStartOf, type Respelling } from "../respell.js";

export class KeywordCalls {
  readonly respellings: Respelling[] = [];
  readonly refusals: FileRefusal[] = [];
  readonly unsure: Mention[] = [];
  /** They pass keywords that are not written there, or call the method under another name. */
  readonly indirect: FileRange[] = [];
  private readonly forwarders = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly from: string,
    private readonly to: string,
    /** Whether the instances of a call's receiver have the method. */
    private readonly verdictOnClass: (mention: Mention) => Verdict = () => "unsure",
  ) {}

  takeCalls(uses: readonly Use[], judge: Judge): void {
    const calls = uses.filter(({ mention, verdict }) => mention.role === "reference" && verdict !== "another's");
    for (const [path, ofFile] of byPath(calls.map((use) => ({ path: use.mention.path, ...use })))) {
      const root = this.project.parse(path)?.ast ?? null;
      for (const { mention, verdict } of ofFile) {
        const nodes = pathAt(root, mention.start);
        const args = argumentsAt(nodes, mention);
        const forwarder = args === null ? null : forwarderIn(nodes, args, this.from);
        if (forwarder !== null) this.takeForwarded(forwarder, { mention, verdict }, judge);
        const hasKey = args !== null && keysNamed(pairsOf(args), this.from).length > 0;
        const isOurs = verdict === "ours" || (hasKey ? judge(mention) : false);
        if (verdict === "unsure" && !hasKey && forwarder === null && pairsOf(args ?? []).some(passesOn))
          this.indirect.push(mention);
        if (isOurs === undefined) this.unsure.push(mention);
        else if (isOurs) this.takeArguments(path, args, mention, forwarder !== null);
      }
    }
  }

  /** A `super` passes the new keyword only to a method that is `renamed` too. */
  takeSupers(body: MethodBody, renamed: readonly MethodBody[]): void {
    const { path, owner } = body.definition;
    const ownersAfter = (names: readonly string[]): string[] => names.slice(names.indexOf(owner?.name ?? "") + 1);
    const classes = owner === null ? [] : [owner.name, ...this.project.descendantsOf(owner.name)];
    const above = classes.flatMap((name) =>
      ownersAfter(
        this.project.ancestorsOf({ name, isSingleton: owner?.isSingleton ?? false }).map((ancestor) => ancestor.name),
      ),
    );
    const reachesOurs = renamed.some(({ definition }) => above.includes(definition.owner?.name ?? ""));
    const placeOf = ({ start }: Node): FileRange => ({ path, start, end: start + "super".length });
    walk(body.node, {
      super: (call) => void (reachesOurs && this.takeArguments(path, call.args, placeOf(call))),
      zsuper: (call) => {
        if (!reachesOurs && renamed.includes(body))
          this.refusals.push(
            refusalAt(placeOf(call), `this passes \`${this.from}:\` on to a method that keeps that name`),
          );
      },
    });
  }

  /** The callers of `def self.call(**options) = new(**options).call` pass their keywords to `initialize`. */
  private takeForwarded(forwarder: NodeIn<"def">, { mention: call, verdict }: Use, judge: Judge): void {
    const { project } = this;
    const place = { path: call.path, start: lettersStartOf(forwarder) as number, end: forwarder.end };
    if (this.forwarders.has(placeKey(place))) return;
    this.forwarders.add(placeKey(place));
    const uses = project.declarationsAt(place.path, place.start).flatMap((method) => project.usesOf(method));
    const references = uses.filter((use) => use.verdict !== "another's" && use.mention.role === "reference");
    if (references.length === 0 && verdict === "ours") this.indirect.push(call);
    // Which class it makes depends on the one that it is called on.
    const makesReceiver = call.name === "new" && isOnSelf(project, call);
    const throughForwarder = (use: Use): Use => {
      const onward = makesReceiver ? this.verdictOnClass(use.mention) : verdict;
      return onward === "ours" ? use : { ...use, verdict: onward };
    };
    this.takeCalls(references.map(throughForwarder), judge);
  }

  private takeArguments(
    path: string,
    args: readonly Node[] | null,
    call: FileRange,
    isFollowed: boolean = false,
  ): void {
    const pairs = pairsOf(args ?? []);
    const keys = keysNamed(pairs, this.from);
    if (args === null || (!isFollowed && [...args, ...pairs].some(passesOn))) this.indirect.push(call);
    if (keys.length > 0 && keysNamed(pairs, this.to).length > 0)
      this.refusals.push(refusalAt(call, `\`${this.to}:\` is taken: this call passes it too`));
    for (const key of keys) {
      const start = lettersStartOf(key) as number;
      this.respellings.push({ path, start, end: start + this.from.length, text: this.to, in: "literal" });
    }
  }
}

function passesOn({ type }: Node): boolean {
  return /splat|^forwarded_/.test(type);
}

function pairsOf(args: readonly Node[]): readonly Node[] {
  const last = args.findLast(({ type }) => type !== "block_pass");
  if (last?.type === "kwargs" || last?.type === "hash") return last.pairs;
  // RSpec's `hash_including(a: 1)`
  return last !== undefined && isSend(last) && last.methodName === "hash_including" ? pairsOf(last.args) : [];
}

/** Those of the call, of its `send`, or of the `with` of its stub. Null if it gives the method another name. */
function argumentsAt(path: readonly Node[], { spelling, extent }: Mention): readonly Node[] | null {
  const depth = path.findLastIndex((node) => isSend(node) && node.start === extent.start && node.end === extent.end);
  const call = path.at(depth);
  if (depth === -1 || call === undefined || !isSend(call)) return path.at(-2)?.type === "alias" ? null : [];
  if (spelling === null) return call.args;
  if (/^(?:alias_method|method|instance_method|delegate|def_delegators?)$/.test(call.methodName)) return null;
  let chain: Node = call;
  for (const outer of path.slice(0, depth).reverse()) {
    if (!(isSend(outer) && outer.receiver === chain) && !(isBlock(outer) && outer.call === chain)) break;
    if (isSend(outer) && outer.methodName === "with") return outer.args;
    chain = outer;
  }
  return /send|^try/.test(call.methodName) ? call.args : [];
}

/** For a call such as `new`: have the instances of its receiver one of the `renamed` methods before any of the `others`? */
export function verdictOnClass(
  project: Project,
  mention: Mention,
  renamed: readonly MethodBody[],
  others: readonly MethodBody[],
): Verdict {
  const hasOwner = (bodies: readonly MethodBody[], name: string): boolean =>
    bodies.some(({ definition }) => definition.owner?.name === name);
  const { owner } = mention;
  if (owner === null) return "unsure";
  const ancestors = owner.isSingleton ? project.ancestorsOf({ name: owner.name, isSingleton: false }) : [];
  const first = ancestors.find(({ name }) => hasOwner(renamed, name) || hasOwner(others, name));
  if (first !== undefined && hasOwner(renamed, first.name)) return "ours";
  // A method of a class is called on its subclasses too.
  const inheritsCaller = ({ definition }: MethodBody): boolean =>
    project
      .ancestorsOf({ name: definition.owner?.name ?? "", isSingleton: true })
      .some(({ name }) => name === owner.name);
  return isOnSelf(project, mention) && renamed.some(inheritsCaller) ? "unsure" : "another's";
}

function isOnSelf(project: Project, { path, receiver }: Mention): boolean {
  return receiver === null || textOf(project, path).slice(receiver.start, receiver.end) === "self";
}
