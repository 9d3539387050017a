// An autoloader finds a class only in the file of its name, so one that leaves the class around it gets a file of its own.
import { isSend } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { statementsIn } from "../../../ast/spelling.js";
import { autoloadPathOf } from "../../../project/autoload.js";
import type { ParseResult } from "../../../parser/result.js";
import type { Project } from "../../../project/types.js";
import { isMagicComment } from "../../../source/directives.js";
import { contains } from "../../../source/range.js";
import { Source } from "../../../source/source.js";
import type { FileChange } from "../../change-set.js";
import type { FileEdit } from "../../refactoring.js";
import { isLoadedByName } from "./autoloader.js";
import { spellsName } from "../files/file-names.js";
import type { MovedFiles } from "../files/files.js";
import { isLicence, Lines } from "../nesting/lines.js";
import { type Moving, partsOf } from "../moving.js";
import { localsIn } from "../nesting/reach.js";
import { makesPrivate } from "../private-constants.js";
import { type Site, sitesIn } from "../nesting/sites.js";

export interface Extraction {
  /** The file that it leaves, and the edit that takes it out there. */
  readonly removal: FileEdit;
  readonly newPath: string;
}

/** Null if it needs no file: it has one, stays within the class that its file is named after, or no other file names it. */
export function extractionOf(
  project: Project,
  moving: Moving,
  moved: MovedFiles,
  sites: ReadonlyMap<string, readonly Site[]>,
): Extraction | null {
  const [path, [site, ...others]] = [...sites].at(0) ?? ["", []];
  const segments = autoloadPathOf(path);
  if (sites.size !== 1 || others.length > 0 || segments === null || !isLoadedByName(project, path)) return null;
  const staysWithin = segments.every((segment, index) => spellsName(segment, partsOf(moving.to)[index] ?? ""));
  if (moving.keepsNamespace || moved.files.has(path) || staysWithin || !moving.isNamedOutside(path)) return null;
  // Its `private_constant` is taken out along with the old nesting.
  if (site.ancestors.some((body) => statementsIn(body).some((node) => makesPrivate(node, moving.oldName)))) return null;
  const { node, ancestors } = site;
  const range = new Lines(project.parse(path) as ParseResult).removalOf(node, ancestors.at(-1));
  const isPlain = ancestors.every(({ type }) => type === "begin" || type === "class" || type === "module");
  if (range === null || !isPlain || localsIn([node]).size > 0) return null;
  const root = path.slice(0, -`${segments.join("/")}.rb`.length);
  return { removal: { ...range, path, text: "" }, newPath: moved.pathUnder(root) };
}

/** In `after`, the class has its new name and nesting, and still stands in its old file. */
export function extractedFile(after: Project, { to }: Moving, { removal: { path }, newPath }: Extraction): FileChange {
  const parsed = after.parse(path) as ParseResult;
  const lines = new Lines(parsed);
  const [{ node, wrappers }] = sitesIn(after, path, parsed, to);
  const textOf = ({ start, end }: Pick<Node, "start" | "end">): string => lines.text.slice(start, end);
  const constants = after.constantsIn(path).filter((mention) => contains(node, mention));
  const isNeeded = (statement: Node): boolean => {
    const feature = isSend(statement) && statement.methodName === "require" ? statement.args.at(0) : undefined;
    return feature?.type === "str" && constants.some(({ name }) => spellsName(feature.value.split("/")[0], name));
  };
  const header = textOf({ start: 0, end: lines.topOf(parsed.ast as Node) });
  const paragraphs = [
    ...header
      .split(/(?:\r?\n){2,}/)
      .map((paragraph) =>
        paragraph.split(/\r?\n/).filter((line) => line !== "" && (isLicence(paragraph) || isMagicComment(line))),
      ),
    statementsIn(parsed.ast).filter(isNeeded).map(textOf),
    [
      ...wrappers.map(({ node: wrapper }) => lines.indentationAt(wrapper.start) + lines.headOf(wrapper)),
      textOf({ start: lines.topOf(node), end: lines.bottomOf(node) }),
      ...wrappers.map(({ node: wrapper }) => `${lines.indentationAt(wrapper.start)}end`).reverse(),
    ],
  ];
  const text = paragraphs
    .filter((paragraph) => paragraph.length > 0)
    .map((paragraph) => paragraph.map((line) => line + lines.lineBreak).join(""))
    .join(lines.lineBreak);
  const source = new Source("", newPath, parsed.source.encoding);
  return { path: newPath, source, edits: [{ start: 0, end: 0, text }], newPath: null, extractedFrom: path };
}
