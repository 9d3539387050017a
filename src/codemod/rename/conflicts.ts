// Why a method or a variable cannot take the new name: something that it meets in the project has it.
import { isObjectMethod } from "../../project/resolution/core.js";
import type { Mention, Owner, Project } from "../../project/types.js";
import { type FileRefusal, type Note, noteOn, placeKey, refusalAt, whereIs } from "../refactoring.js";
import type { Renamed, Selection } from "./selection.js";

/** One refusal for each thing that has the new name, at the first mention that it is in the way of. */
export function conflictsOf(project: Project, renamed: readonly Renamed[], selection: Selection): FileRefusal[] {
  const refusals = new Map<string, FileRefusal>();
  const meeting = new Meeting(project);
  const definitionsFirst = renamed.toSorted((first, second) => first.mention.role.localeCompare(second.mention.role));
  const namesakes = new Map<string, Mention[]>();
  for (const { mention, newName } of distinct(definitionsFirst, ({ mention }) => mention)) {
    const isInTheWay = (other: Mention): boolean => other.kind === mention.kind && !selection.has(other);
    if (!namesakes.has(newName))
      namesakes.set(
        newName,
        distinct(project.mentionsOf(newName).filter(isInTheWay), (other) => other),
      );
    const others = namesakes.get(newName) as Mention[];
    const met = others.filter((other) => meeting.collide(mention, other));
    const other = met.find(({ role }) => role === "definition") ?? met.at(0);
    if (other !== undefined) {
      const reason = `\`${newName}\` is taken, ${whereIs(project, other, mention)}`;
      if (!refusals.has(placeKey(other))) refusals.set(placeKey(other), refusalAt(mention, reason));
    } else if (mention.role === "definition" && mention.kind === "method" && isObjectMethod(newName)) {
      refusals.set(newName, refusalAt(mention, `\`${newName}\` is taken: every object has it from Ruby`));
    }
  }
  return [...refusals.values()];
}

/** The first of those that meet the same things. */
function distinct<Item>(items: readonly Item[], mentionOf: (item: Item) => Mention): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    const { name, role, owner, path, receiver } = mentionOf(item);
    const key = JSON.stringify([name, role, owner, path, receiver === null]);
    return !seen.has(key) && seen.add(key);
  });
}

/** Where no definition tells, as with the columns of a table, two names in one file may well be two things. */
export function sideBySide(project: Project, renamed: readonly Renamed[], to: string): Note[] {
  const paths = new Set(renamed.map(({ mention }) => mention.path));
  const namesakes = [to, `${to}=`].flatMap((name) => project.mentionsOf(name));
  if (namesakes.some(({ role }) => role === "definition")) return [];
  const kind = renamed.at(0)?.mention.kind;
  return noteOn(
    namesakes.filter((mention) => mention.kind === kind && paths.has(mention.path)),
    {
      topic: "side-by-side",
      message: `these files already have \`${to}\`, and no definition of it is seen`,
      advice: "make sure that the two names are one thing",
    },
  );
}

class Meeting {
  private readonly answers = new Map<string, boolean>();

  constructor(private readonly project: Project) {}

  /** Would the two mean one thing, if they had one name? */
  collide(ours: Mention, other: Mention): boolean {
    const { kind } = ours;
    if (kind === "global variable") return true;
    if (kind === "method" && ours.role === "reference" && other.role === "reference") return false;
    if (ours.owner === null || other.owner === null) return kind !== "method" && ours.path === other.path;
    const [first, second] = [ours.owner, other.owner].map((owner) =>
      kind === "class variable" ? { name: owner.name, isSingleton: false } : owner,
    );
    // A call on another object of a class reaches only what that class has; one on `self` reaches its descendants too.
    const call = kind === "method" ? [ours, other].find(({ role }) => role === "reference") : undefined;
    if (call !== undefined && (call.receiver !== null || call.owner?.name === "Object"))
      return call === ours ? this.inherits(first, second) : this.inherits(second, first);
    if (call !== undefined && [first, second].some(isTopLevel)) return true;
    const key = JSON.stringify([first, second]);
    if (!this.answers.has(key)) this.answers.set(key, this.meet(first, second));
    return this.answers.get(key) as boolean;
  }

  private inherits(owner: Owner, ancestor: Owner): boolean {
    return this.project
      .ancestorsOf(owner)
      .some(({ name, isSingleton }) => name === ancestor.name && isSingleton === ancestor.isSingleton);
  }

  /** Has some class both among its ancestors? */
  private meet(first: Owner, second: Owner): boolean {
    if (this.inherits(first, second) || this.inherits(second, first)) return true;
    return this.project
      .descendantsOf(first.name)
      .flatMap((name) => [true, false].map((isSingleton) => ({ name, isSingleton })))
      .some((owner) => this.inherits(owner, first) && this.inherits(owner, second));
  }
}

function isTopLevel({ name, isSingleton }: Owner): boolean {
  return name === "Object" && !isSingleton;
}
