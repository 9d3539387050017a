// The constants whose spelling a move may change, and the spelling that each gets.
import type { Mention, Project } from "../../project/types.js";
import { contains, type Range } from "../../source/range.js";
import { isWrittenConstant } from "../constant-check.js";
import { type FileRange, textOf } from "../refactoring.js";
import { isCoreConstant } from "../../project/resolution/core.js";
import { isWithin, type Moving, namespaceOf, partsOf } from "./moving.js";

/** The start of a path, as `Shop::Bill` in `Shop::Bill::LIMIT`. Its range has any `::` before it. */
export interface ConstantPath extends FileRange {
  readonly written: string;
  readonly head: Mention;
  readonly last: Mention;
  /** Its full name after the move. Null if the project does not define it. */
  readonly meant: string | null;
  /** It starts at a value, as in `self.class::Bill`, or is a symbol. Only its last name can change, or give way to several. */
  readonly isAnchored: boolean;
}

const DESCRIBED_CLASS = "described_class::";

/** `bodies` are the ranges of the file that change their namespace, and `names` those that are spelled anew elsewhere. */
export function referencesIn(
  project: Project,
  moving: Moving,
  path: string,
  { bodies, names }: { bodies: readonly Range[]; names: readonly Range[] },
  isMoved: (mention: Mention) => boolean,
): ConstantPath[] {
  const text = textOf(project, path);
  const newParts = partsOf(moving.to);
  return pathsOf(project.constantsIn(path).filter(isWrittenConstant), text).flatMap((segments) => {
    const [head] = segments;
    const hasColons = text.startsWith("::", head.start - "::".length);
    const isAbsolute = hasColons && !/[\w)\]}]/.test(text.charAt(head.start - "::".length - 1));
    const isSymbol = head.spelling !== null && !hasColons && !/["']/.test(text[head.start - 1]);
    const named = segments.findLastIndex(isMoved);
    const isInBody = bodies.some((body) => contains(body, head));
    const mayChange =
      !hasColons && head.role === "reference" && !isSymbol && (isInBody || newParts.includes(head.name));
    if ((named === -1 && !mayChange) || names.some((name) => contains(name, head))) return [];
    const last = segments[named === -1 ? directLength(project, segments) - 1 : named];
    // One of `class << self` has no other spelling, and its body goes along whole.
    if (last.constant?.startsWith("#<")) return [];
    // It only spells a class, so it can give way to another path.
    const described = head.start - DESCRIBED_CLASS.length;
    const isDescribed =
      !moving.keepsNamespace &&
      head.receiver?.start === described &&
      text.startsWith(DESCRIBED_CLASS, described) &&
      !isWithin(namespaceOf(moving.to), namespaceOf(head.constant ?? ""));
    const start = isDescribed ? described : head.start - (isAbsolute ? "::".length : 0);
    const known =
      named !== -1
        ? moving.from
        : last.constant !== null && project.definesConstant(last.constant)
          ? last.constant
          : null;
    const isAnchored = isSymbol || (hasColons && !isAbsolute && !isDescribed);
    return {
      path,
      start,
      end: last.end,
      written: text.slice(start, last.end),
      head,
      last,
      meant: known && moving.newNameOf(known),
      isAnchored,
    };
  });
}

function pathsOf(mentions: readonly Mention[], text: string): Mention[][] {
  const paths: Mention[][] = [];
  for (const mention of mentions) {
    const previous = paths.at(-1)?.at(-1);
    if (previous?.start === mention.start) continue;
    const continues = previous !== undefined && /^::\s*$/.test(text.slice(previous.end, mention.start));
    if (continues) paths[paths.length - 1].push(mention);
    else paths.push([mention]);
  }
  return paths;
}

/** How many names of the path each stand right in the one before, and not in an ancestor of it. */
function directLength(project: Project, segments: readonly Mention[]): number {
  const isDirect = ({ constant, name, role }: Mention, index: number): boolean =>
    index === 0 ||
    (role === "reference" &&
      constant === `${segments[index - 1].constant}::${name}` &&
      project.definesConstant(constant));
  const index = segments.findIndex((segment, index) => !isDirect(segment, index));
  return index === -1 ? segments.length : index;
}

/** A place in a project. */
export interface Viewpoint {
  readonly project: Project;
  readonly path: string;
  readonly offset: number;
}

/** What no nesting can mislead, as far as the reference has such a spelling. */
export function certainSpelling(moving: Moving, reference: ConstantPath): string {
  const { meant, isAnchored, last, written } = reference;
  if (meant === null) return written;
  if (isAnchored && !moving.keepsNamespace) return pathFromAnchor(moving, reference) ?? written;
  if (isAnchored || last.role === "definition") return withNewName(moving, reference);
  if (last.spelling === null) return `::${meant}`;
  // A library looks a string up in its own way, so it is never shortened.
  if (moving.keepsNamespace) return withNewName(moving, reference);
  return written.startsWith("::") ? `::${meant}` : meant;
}

/** For one that starts at a value. Null if the new name is not within the namespace that the value is. */
export function pathFromAnchor({ from, to }: Moving, { head, last }: ConstantPath): string | null {
  const anchor = namespaceOf(head === last ? from : (head.constant ?? from));
  return isWithin(namespaceOf(to), anchor) ? partsOf(to).slice(partsOf(anchor).length).join("::") : null;
}

function withNewName(moving: Moving, { written, last, meant }: ConstantPath): string {
  return meant === moving.to && last.name === moving.oldName
    ? written.slice(0, -last.name.length) + moving.newName
    : written;
}

/** The shortest that means the same. Who wrote more than was needed keeps that, as far as it holds. */
export function newSpelling(
  moving: Moving,
  reference: ConstantPath,
  before: Viewpoint,
  after: Viewpoint,
  inheritedInFile: readonly string[],
): string {
  const { meant, written, head, last, isAnchored } = reference;
  const resolve = (spelling: string): string | null =>
    after.project.resolveConstant(spelling, after.path, after.offset);
  if (meant === null) {
    const seenIn = isAnchored || written.startsWith("::") ? null : namespaceSeenWith(before, head.name);
    if (seenIn !== null && !after.project.nestingAt(after.path, after.offset).includes(moving.newNameOf(seenIn)))
      return `${shortestSpelling(seenIn, after, [])}::${written}`;
    const now = resolve(written);
    const isHidden =
      head.constant !== null && now !== head.constant && now !== null && after.project.definesConstant(now);
    return isHidden ? `::${written}` : written;
  }
  if (isAnchored || last.spelling !== null || last.role === "definition") return certainSpelling(moving, reference);
  if (written.startsWith("::")) return `::${meant}`;
  // A namespace that the code reaches through an ancestor, as after `include Shop`, stays in its reach.
  const home = namespaceOf(head.constant ?? "");
  const inherited = before.project.nestingAt(before.path, before.offset).includes(home)
    ? []
    : [home, moving.newNameOf(home)];
  const wasShortest = written === shortestSpelling(last.constant ?? moving.from, before, inherited);
  const kept = written === last.constant && !wasShortest ? meant : withNewName(moving, reference);
  const isInReach = (spelling: string): boolean => spellingsOf(meant, after, inherited).includes(spelling);
  const isKept = moving.keepsNamespace || (!wasShortest && isInReach(kept));
  if (isKept && resolve(kept) === meant) return kept;
  const shortest = shortestSpelling(meant, after, [...inherited, ...inheritedInFile]);
  // `Shop::ArgumentError` is Ruby's without its namespace until it is loaded, and to most who read it.
  const isMisread = shortest !== meant && isAtTopLevel(before.project, partsOf(shortest)[0]);
  return isMisread && isInReach(written) && resolve(written) === meant ? written : shortest;
}

function isAtTopLevel(project: Project, name: string): boolean {
  return isCoreConstant(name) || project.mentionsOf(name).some(({ constant }) => constant === name);
}

/** The namespaces in which the file finds constants through an ancestor. */
export function inheritedIn(project: Project, path: string): string[] {
  const isBare = ({ receiver, role, spelling }: Mention): boolean =>
    receiver === null && role === "reference" && spelling === null;
  return project
    .constantsIn(path)
    .filter(isBare)
    .flatMap(({ constant, start }) => {
      const home = namespaceOf(constant ?? "");
      return home === "" || project.nestingAt(path, start).includes(home) ? [] : home;
    });
}

/** A gem may define `Dry::Core`. If the project writes that anywhere, it is what `Core` means within `Dry`. */
export function namespaceSeenWith({ project, path, offset }: Viewpoint, name: string): string | null {
  const qualified = project.mentionsOf(name).filter(({ receiver }) => receiver !== null);
  const isSeen = (namespace: string): boolean => qualified.some(({ constant }) => constant === `${namespace}::${name}`);
  return project.nestingAt(path, offset).find(isSeen) ?? null;
}

function shortestSpelling(fullName: string, viewpoint: Viewpoint, inherited: readonly string[]): string {
  const { project, path, offset } = viewpoint;
  const holds = (spelling: string): boolean => project.resolveConstant(spelling, path, offset) === fullName;
  return spellingsOf(fullName, viewpoint, inherited).find(holds) ?? `::${fullName}`;
}

/** Shortest first. Each starts in a namespace around the place: what only a test's `include` brings in is no help. */
function spellingsOf(fullName: string, { project, path, offset }: Viewpoint, inherited: readonly string[]): string[] {
  const reach = new Set([...project.nestingAt(path, offset), ...inherited]);
  if (project.seesTopLevelAt(path, offset)) reach.add("");
  else reach.delete("");
  const parts = partsOf(fullName);
  return parts
    .flatMap((_, index) => (reach.has(parts.slice(0, index).join("::")) ? parts.slice(index).join("::") : []))
    .reverse();
}
