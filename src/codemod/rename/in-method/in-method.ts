// A rename with `--in`: of a local, of a parameter, or of a keyword with its callers.
import type { Declaration, Mention, Project, Use, Verdict } from "../../../project/types.js";
import type { Range } from "../../../source/range.js";
import { didYouMean } from "../../../source/suggestion.js";
import {
  byPath,
  type FileRange,
  noteOn,
  placeKey,
  textOf,
  UnknownNameError,
  type Workspace,
} from "../../refactoring.js";
import { parameterReaders } from "../../leftovers/computed-names.js";
import { KeywordCalls, verdictOnClass } from "./keywords.js";
import { leftoversOf } from "../../leftovers/leftovers.js";
import { MethodBody } from "./locals.js";
import type { RenameOptions, RenamePlan } from "../plan.js";
import type { Renaming } from "../renaming.js";
import { declarationsOfOne } from "../targets.js";

/** By the method's name, the calls that pass their arguments on to it. */
const CALLED_THROUGH: ReadonlyMap<string, readonly string[]> = new Map([
  ["initialize", ["new"]],
  ["perform", ["perform_later", "perform_now"]],
]);

export function planInMethod(workspace: Workspace, renaming: Renaming, options: Required<RenameOptions>): RenamePlan {
  const { project } = workspace;
  const { from, to } = renaming;
  const method = renaming.method as string;
  const [declaration] = declarationsOfOne(project, method.replace(/\.new$/, "#initialize"));
  if (declaration.kind !== "method") throw new UnknownNameError(`--in takes a method here, such as '${method}#name'`);
  const bodiesOf = (mentions: readonly Mention[]): MethodBody[] =>
    mentions.flatMap((mention) => (mention.role === "definition" ? (MethodBody.of(project, mention) ?? []) : []));
  const own = bodiesOf(project.mentionsOf(declaration.name).filter((mention) => isOf(mention, declaration)));
  const isKeyword = own.some((body) => body.takesKeyword(from));
  checkHasName(own, renaming, isKeyword);
  const passers = CALLED_THROUGH.get(declaration.name) ?? [];
  const uses = isKeyword ? project.usesOf(declaration) : [];
  const isRelated = ({ mention, verdict }: Use): boolean =>
    verdict === "ours" && (passers.length === 0 || isInLine(project, mention, declaration));
  const related = isKeyword ? bodiesOf(uses.filter(isRelated).map(({ mention }) => mention)) : own;
  const bodies = related.filter((body) => !isKeyword || body.takesKeyword(from));
  const others = related.filter((body) => !bodies.includes(body) && !body.passesKeywordsOn());
  const verdictOn = (call: Mention): Verdict => verdictOnClass(project, call, bodies, others);
  const calls = new KeywordCalls(project, from, to, verdictOn);
  if (isKeyword) {
    const onClasses = passers.flatMap((name) => project.mentionsOf(name));
    calls.takeCalls(
      [...uses, ...onClasses.map((mention) => ({ mention, verdict: verdictOn(mention) }))],
      options.judge,
    );
    for (const body of related) calls.takeSupers(body, bodies);
  }
  const renamed = bodies.map((body) => body.rename(from, to));
  const respellings = [...renamed.flatMap((body) => body.respellings), ...calls.respellings];
  const extents = related.map(({ extent, definition }): FileRange => ({
    ...extent,
    path: definition.path,
  }));
  const within = new Map<string, readonly Range[]>(byPath(extents));
  // The keywords that a call passes on are most often written in its file.
  for (const { path } of calls.indirect) within.set(path, [{ start: 0, end: textOf(project, path).length }]);
  const leftovers = leftoversOf(workspace, {
    words: [{ from, to }],
    settled: new Set(respellings.map(placeKey)),
    also: options.also,
    within,
  });
  const withParameter = bodies.filter((body) => body.localsNamed(from).some(({ kind }) => kind === "parameter"));
  return {
    respellings: [...respellings, ...leftovers.respellings],
    refusals: [...renamed.flatMap((body) => body.refusals), ...calls.refusals],
    unsure: calls.unsure,
    notes: [
      ...noteOn(calls.indirect, {
        topic: "indirect",
        message: "the keywords of this call are written elsewhere",
        advice: `if \`${from}:\` is among them, write \`${to}:\``,
      }),
      ...noteOn(
        bodies.flatMap((body) => body.bindings()),
        {
          topic: "binding",
          message: "other code sees the locals through `binding`",
          advice: `if it reads \`${from}\`, write \`${to}\``,
        },
      ),
      ...parameterReaders(
        project,
        withParameter.map(({ definition }) => definition),
        from,
      ),
      ...leftovers.notes,
    ],
  };
}

function checkHasName(bodies: readonly MethodBody[], { kind, from, method }: Renaming, isKeyword: boolean): void {
  if (kind === "keyword" ? isKeyword : bodies.some((body) => body.localsNamed(from).length > 0)) return;
  const known = bodies.flatMap(({ locals }) => locals.map(({ name }) => name)).filter((name) => name !== from);
  const missing = kind === "keyword" ? `keyword \`${from}:\`` : `local or parameter \`${from}\``;
  throw new UnknownNameError(`\`${method}\` has no ${missing}${didYouMean(from, known)}`);
}

function isOf({ owner }: Mention, declaration: Declaration): boolean {
  return owner?.name === declaration.owner?.name && owner?.isSingleton === declaration.owner?.isSingleton;
}

/** Two subclasses need not be made alike, so only ancestors and descendants share the keywords of `initialize`. */
function isInLine(project: Project, { owner }: Mention, declaration: Declaration): boolean {
  const other = declaration.owner;
  if (owner === null || other === null) return owner === other;
  return (
    project.ancestorsOf(owner).some(({ name }) => name === other.name) ||
    project.ancestorsOf(other).some(({ name }) => name === owner.name)
  );
}
