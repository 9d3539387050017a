// The places of a name as a person writes it, which `refs` lists.
import { didYouMean } from "../source/suggestion.js";
import type { Declaration, Mention, Project } from "./types.js";
import { readName } from "./written-names.js";

export interface Reference {
  readonly mention: Pick<Mention, "path" | "start" | "end" | "role">;
  readonly declaration: Declaration;
  readonly isSure: boolean;
}

/** In the order of the files. Null if the project neither defines nor mentions it. */
export function referencesOf(project: Project, written: string): Reference[] | null {
  const declarations = declarationsOf(project, written);
  const { constant, member } = readName(written);
  // A bare method or variable is every one of that name, so it does not matter which.
  if (constant === null && member !== null && declarations.length > 0) {
    const { kind } = declarations[0];
    const declarationOf = ({ owner }: Mention): Declaration => ({ kind, name: member, owner });
    const mentions = project.mentionsOf(member).filter((mention) => mention.kind === kind);
    return inOrder(mentions.map((mention) => ({ mention, declaration: declarationOf(mention), isSure: true })));
  }
  const references = declarations.flatMap((declaration) =>
    project
      .usesOf(declaration)
      .flatMap(({ mention, verdict }) =>
        verdict === "another's" ? [] : { mention, declaration, isSure: verdict === "ours" },
      ),
  );
  return declarations.length === 0 ? null : inOrder(references);
}

/** Where its descendants are defined. */
export function subclassesOf(project: Project, written: string): Reference[] | null {
  const declarations = declarationsOf(project, written);
  const descendants = new Set(declarations.flatMap(({ name }) => project.descendantsOf(name)));
  const references = [...descendants].flatMap((name) =>
    project.definitionsOf(name).map(({ path, start, end }) => ({
      mention: { path, start, end, role: "definition" } as const,
      declaration: { kind: "constant", name, owner: null } as const,
      isSure: true,
    })),
  );
  return declarations.length === 0 ? null : inOrder(references);
}

/** A constant of Ruby's or of a gem counts if the project mentions it. */
function declarationsOf(project: Project, written: string): readonly Declaration[] {
  const declarations = project.declarationsNamed(written);
  const { constant, member } = readName(written);
  if (declarations.length > 0 || constant === null || member !== null) return declarations;
  const name = constant.replace(/^::/, "");
  const isMentioned = project
    .mentionsOf(name.split("::").at(-1) as string)
    .some((mention) => mention.constant === name);
  return isMentioned ? [{ kind: "constant", name, owner: null }] : [];
}

/** Each place once, as sure if it is so of any declaration. */
function inOrder(references: readonly Reference[]): Reference[] {
  const sorted = references.toSorted(
    ({ mention: first, isSure }, { mention: second, isSure: isSecondSure }) =>
      (first.path < second.path ? -1 : Number(first.path > second.path)) ||
      first.start - second.start ||
      Number(isSecondSure) - Number(isSure),
  );
  const isNew = ({ mention }: Reference, index: number): boolean =>
    index === 0 || sorted[index - 1].mention.path !== mention.path || sorted[index - 1].mention.start !== mention.start;
  return sorted.filter(isNew);
}

/** The end of a message about a name that the project lacks. Empty if it has none that is near. */
export function suggestionFor(project: Project, written: string): string {
  const { constant, member } = readName(written);
  const wanted = written.replace(/^(?:::|#)/, "");
  const lastNameOf = (name: string): string => /[^:#.]*$/.exec(name)?.[0] ?? name;
  const names = project
    .definitions()
    .flatMap(({ type, fullName }) => ((type === "method") === (member !== null) ? fullName : []));
  // As many names as were written, so that `Invoce` is near to `Billing::Invoice`.
  const depth = constant === null ? 0 : wanted.split("::").length;
  const ends = names.map((name) => (depth === 0 ? lastNameOf(name) : name.split("::").slice(-depth).join("::")));
  const namesake = names.find((name) => lastNameOf(name) === lastNameOf(wanted));
  const near = didYouMean(wanted, new Set(ends.filter((end) => end !== wanted)));
  return near || (namesake === undefined ? "" : didYouMean(namesake, [namesake]));
}
