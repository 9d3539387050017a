// What the old name of a rename means in a project, and so which mentions it takes.
import { fullNameOf } from "../../project/definitions.js";
import { isCoreMethod } from "../../project/resolution/core.js";
import { isWordOfSpecs } from "../../project/resolution/libraries.js";
import type { Declaration, Mention, Project, Use } from "../../project/types.js";
import { didYouMean } from "../../source/suggestion.js";
import { once } from "../../source/support/once.js";
import { type Judge, type Note, noteOn, placeKey, textOf, UnknownNameError } from "../refactoring.js";
import type { Reopenings } from "../reopened.js";
import type { Renaming } from "./renaming.js";
import type { Selection } from "./selection.js";

/** Throws an `UnknownNameError` if there is none. */
function declarationsNamed(project: Project, written: string): readonly Declaration[] {
  const declarations = project.declarationsNamed(written);
  if (declarations.length > 0) return declarations;
  const known = project.definitions().map(({ fullName }) => fullName);
  const namesakes = known.filter((name) => lastNameOf(name) === lastNameOf(written) && name !== written);
  const advice = didYouMean(written, known) || (namesakes.length > 0 ? `; did you mean \`${namesakes[0]}\`?` : "");
  throw new UnknownNameError(`the project does not define \`${written}\`${advice}`);
}

function lastNameOf(fullName: string): string {
  return fullName.replace(/.*(?:::|[#.])/, "");
}

/** The declarations of a qualified name, which must be of one class. */
export function declarationsOfOne(project: Project, written: string): readonly Declaration[] {
  const declarations = declarationsNamed(project, written);
  const exact = declarations.filter((declaration) => fullNameOf(declaration) === written.replace(/^::/, ""));
  const names = new Set(declarations.map(fullNameOf));
  if (exact.length > 0 || names.size === 1) return exact.length > 0 ? exact : declarations;
  throw new UnknownNameError(
    `\`${written}\` may be ${[...names].map((name) => `\`${name}\``).join(" or ")}; say which`,
  );
}

export function selectQualified(project: Project, renaming: Renaming, selection: Selection): void {
  const { qualifier, from, newNames } = renaming;
  for (const declaration of declarationsOfOne(project, qualifier + from)) {
    for (const [name, newName] of newNames) {
      const named = name === from ? [declaration] : project.declarationsNamed(fullNameOf({ ...declaration, name }));
      for (const each of named) selection.takeDeclaration(each, newName);
    }
  }
}

/** A bare name is all that has it, but for what is known to be Ruby's or a gem's while the project has its own. */
export function selectBare(
  project: Project,
  renaming: Renaming,
  selection: Selection,
  judge: Judge,
  reopenings: Reopenings,
): Note[] {
  const { kind, from, newNames } = renaming;
  const [foreign, doubtful, shorthands]: Mention[][] = [[], [], []];
  const mentionsOf = (name: string): Mention[] => project.mentionsOf(name).filter((mention) => mention.kind === kind);
  // A setter goes by the definitions of its reader, if it has none.
  const definitions = [...newNames.keys()].flatMap(mentionsOf).filter(({ role }) => role === "definition");
  for (const [name, newName] of newNames) {
    const mentions = mentionsOf(name);
    const verdictOf =
      kind === "constant"
        ? constantVerdicts(project, name, reopenings)
        : kind === "method"
          ? callVerdicts(project, name, mentions, definitions)
          : null;
    const uses = mentions.map((mention): Use => {
      // Most that is called by `.()` is a `Proc`.
      const isShorthand = mention.start === mention.end;
      const verdict = verdictOf?.(mention) ?? (isShorthand ? "unsure" : "ours");
      const answer = verdict === "unsure" ? judge(mention) : verdict === "ours";
      if (verdict === "another's" && !mention.spelling?.isDerived) foreign.push(mention);
      if (answer === undefined) (isShorthand ? shorthands : doubtful).push(mention);
      return { mention, verdict: (answer ?? !isShorthand) ? "ours" : "another's" };
    });
    selection.takeUses(selection.rails.corrected(uses), newName);
  }
  return [
    ...noteOn(doubtful, {
      topic: "core-method",
      message: `renamed, though ${isCoreMethod(from) ? "Ruby's own classes have" : "a gem may have"} \`${from}\` too`,
      advice: "to take only some of these calls, add --receiver",
    }),
    ...noteOn(shorthands, {
      topic: "shorthand",
      message: "left: `.()`, which calls `call`",
      advice: "if it is ours, write the new name",
    }),
    ...noteOn(foreign, {
      topic: "foreign",
      message: `left: this \`${from}\` is not the project's`,
      advice: "if it is, the project defines it in a way that cannot be seen",
    }),
  ];
}

type Verdicts = (mention: Mention) => Use["verdict"];

function constantVerdicts(project: Project, name: string, reopenings: Reopenings): Verdicts | null {
  const isOwn = (constant: string): boolean => project.definesConstant(constant) && !reopenings.isCertain(constant);
  if (!project.declarationsNamed(name).some((declaration) => isOwn(declaration.name))) return null;
  return ({ constant }) => (constant === null || isOwn(constant) ? "ours" : "another's");
}

function callVerdicts(
  project: Project,
  name: string,
  mentions: readonly Mention[],
  definitions: readonly Mention[],
): Verdicts | null {
  if (definitions.length === 0) return null;
  const isCore = isCoreMethod(name);
  const isForeign = ({ owner }: Mention): boolean =>
    owner !== null && !/^#|^Object$/.test(owner.name) && !project.definesConstant(owner.name);
  const isOnResultOfGem = ({ owner, path, receiver }: Mention): boolean =>
    owner === null &&
    receiver !== null &&
    /^\p{Lu}\w*\.\w+$/u.test(textOf(project, path).slice(receiver.start, receiver.end)) &&
    project.constantAt(path, receiver.start) === null;
  // `before_save :a` is no call of an observer's `before_save`.
  const isOfInstances = definitions.every(
    ({ owner }) =>
      owner?.isSingleton === false && project.definitionsOf(owner.name).some(({ type }) => type === "class"),
  );
  const isOnClass = ({ owner, spelling }: Mention): boolean =>
    isOfInstances && spelling === null && !!owner?.isSingleton;
  // On any other object a call that reaches none of ours may reach a column, or what a macro defines.
  const mayStay = (mention: Mention): boolean =>
    mention.role === "reference" &&
    (isCore ||
      isOnClass(mention) ||
      isForeign(mention) ||
      isOnResultOfGem(mention) ||
      (isWordOfSpecs(name) && mention.receiver === null));
  const reachesNone = ({ role, owner, path, start }: Mention): boolean =>
    role === "reference" && owner !== null && project.declarationsAt(path, start).length === 0;
  const verdicts = once(() => closestVerdicts(project, name));
  return (mention) => {
    if (!mayStay(mention)) return reachesNone(mention) ? "unsure" : "ours";
    const verdict = verdicts().get(placeKey(mention)) ?? (isForeign(mention) ? "another's" : "ours");
    if (verdict !== "unsure") return verdict;
    // A module that is mixed in where nobody sees it may get to an array, but hardly to `Tempfile` itself.
    if (isForeign(mention) && mention.owner?.isSingleton) return "another's";
    return isCore || isOnResultOfGem(mention) ? verdict : "ours";
  };
}

/** By the place of each call: ours if it is that for any method of the name, or else unsure if it is that for any. */
function closestVerdicts(project: Project, name: string): Map<string, Use["verdict"]> {
  const verdicts = new Map<string, Use["verdict"]>();
  for (const { mention, verdict } of project
    .declarationsNamed(name)
    .flatMap((declaration) => project.usesOf(declaration))) {
    const key = placeKey(mention);
    const isCloser = verdicts.get(key) !== "ours" && (verdict !== "another's" || !verdicts.has(key));
    if (mention.role === "reference" && isCloser) verdicts.set(key, verdict);
  }
  return verdicts;
}
