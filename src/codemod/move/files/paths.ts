// The strings that lead to a file, where that file moves or the one that has them.
import { isSend, type NodeIn } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { walk } from "../../../ast/walk.js";
import type { Project } from "../../../project/types.js";
import { type Range, spanLength } from "../../../source/range.js";
import { type FileEdit, type FileRange, textOf } from "../../refactoring.js";
import { folderOf, relativePath, resolvedPath } from "./file-names.js";
import type { MovedFiles } from "./files.js";
import { type PathList, pathListOf } from "./path-lists.js";
import { isOfFile, isOwnFolder, joinedTextOf, type PathText, pathTextOf } from "./path-texts.js";

const LOADERS: ReadonlySet<string> = new Set(["require", "load", "autoload", "require_dependency"]);
/** As `require_shop "bill"`, which may start at any folder. */
const OWN_LOADER = /^require_(?!relative$|dependency$)|_autoload$/;
/** The folders that are on the load path by custom. */
const LOAD_ROOT = /^(?:(?:.*\/)?(?:lib|spec|test|app\/[^/]+(?:\/concerns)?)\/)?$/;

export class MovedPaths {
  readonly edits: FileEdit[] = [];
  /** They lead from a file that moves, in a way that is not followed. */
  readonly unfollowed: FileRange[] = [];
  /** The globs for a folder that a file leaves, and the computed paths that may lead to a file that moves. */
  readonly open: FileRange[] = [];
  /** The folders that stay, and have a file that gets another folder, or any other path. */
  private readonly leftFolders: Readonly<Record<"glob" | "computed", readonly string[]>>;
  private readonly roots: readonly string[];
  private readonly paths: readonly string[];
  private path = "";
  private text = "";
  private readonly seen = new Set<Node>();

  constructor(
    project: Project,
    private readonly moved: MovedFiles,
  ) {
    const { files, folders } = moved;
    this.paths = project.paths;
    const foldersOf = (moves: readonly (readonly [string, string])[]): string[] =>
      [...new Set(moves.map(([path]) => folderOf(path)))].filter((folder) => moved.newPathOf(folder) === null);
    const leaving = [...files].filter(([path, newPath]) => folderOf(path) !== folderOf(newPath));
    this.leftFolders = { glob: foldersOf(leaving), computed: foldersOf([...files]) };
    const prefixesOf = (path: string): string[] => [
      "",
      ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)),
    ];
    this.roots = [...new Set([...files.keys()].flatMap(prefixesOf))].filter(
      (prefix) => LOAD_ROOT.test(prefix) || moved.roots.has(prefix),
    );
    const words = [...new Set([...files.keys(), ...folders.keys()].map((path) => path.replace(/^.*\/|\.rb$/g, "")))];
    const hints = [...words, "*.rb", "/#{"];
    for (const path of files.size === 0 ? [] : this.paths) {
      [this.path, this.text] = [path, textOf(project, path)];
      if (!files.has(path) && !hints.some((hint) => this.text.includes(hint))) continue;
      this.seen.clear();
      walk(project.parse(path)?.ast ?? null, { enter: (node, ancestors) => this.visit(node, ancestors) });
    }
  }

  private visit(node: Node, ancestors: readonly Node[]): "skip" | void {
    if (this.seen.has(node)) return "skip";
    if (isOwnFolder(node)) {
      if (this.changesFolder()) this.unfollowed.push(this.placeOf(node));
      return "skip";
    }
    if (isSend(node)) this.visitCall(node, ancestors);
    else if (node.type === "dstr" && node.parts[0]?.type === "begin") {
      const [anchor, next] = node.parts;
      const written = pathTextOf(this.text, next, node.parts.length > 2);
      if (isOwnFolder(anchor.statements[0])) this.followRelative(anchor, written);
      else if (written?.text.startsWith("/")) this.followTail(written, ancestors.some(isLoader));
    } else if (node.type === "str" && ancestors.at(-1)?.type !== "regexp") this.followWhole(node);
  }

  private visitCall(call: NodeIn<"send">, ancestors: readonly Node[]): void {
    const { methodName, receiver, args } = call;
    const { text } = this;
    const [first, second] = args as (Node | undefined)[];
    if (OWN_LOADER.test(methodName)) {
      for (const name of pathListOf(first, ancestors.at(-1))?.names ?? args)
        this.followTail(pathTextOf(text, name), true);
      return;
    }
    const isRequire = methodName === "require" || methodName === "require_relative";
    const list = isRequire ? pathListOf(first, ancestors.at(-1)) : null;
    if (list !== null && this.followList(list, methodName === "require_relative")) return;
    if (methodName === "require_relative") {
      const written = pathTextOf(text, first);
      if (written === null && first !== undefined && this.changesFolder()) this.unfollowed.push(this.placeOf(first));
      this.followRelative(null, written);
    } else if (LOADERS.has(methodName)) this.followFeature(methodName === "autoload" ? second : first);
    else if (methodName === "+" && isOwnFolder(receiver ?? undefined))
      this.followRelative(receiver, pathTextOf(text, first));
    else if (methodName === "+" && first?.type === "str" && first.value.startsWith("/"))
      this.followTail(pathTextOf(text, first), ancestors.some(isLoader));
    else if (methodName === "join" && isOfFile(call) && isOwnFolder(first))
      this.followRelative(first as Node, joinedTextOf(text, args.slice(1)));
    else if (methodName === "join")
      this.followTail(
        joinedTextOf(text, args.slice(args.findIndex(({ type }) => type === "str"))),
        ancestors.some(isLoader),
      );
    else if (isOfFile(call) && methodName === "expand_path" && (second?.type === "__FILE__" || isOwnFolder(second)))
      this.followRelative(second as Node, pathTextOf(text, first), second?.type === "__FILE__" ? "file" : "folder");
  }

  /** False unless the names can say where each file goes. The load path has no way up. */
  private followList({ folder, names }: PathList, isRelative: boolean): boolean {
    const bases = (isRelative ? [folderOf(this.path)] : this.roots).map((root) => resolvedPath(root, folder));
    const moves = names.flatMap((name) =>
      bases.flatMap((base) => {
        const target = resolvedPath(base, name.value);
        const newPath = this.isFolder(target) ? null : this.moved.newPathOf(target);
        return newPath === null ? [] : { name, base, text: relativePath(base, newPath) };
      }),
    );
    const isFollowed = ({ base, text }: (typeof moves)[number]): boolean =>
      this.moved.newPathOf(base) === null && (isRelative ? !this.changesFolder() : !text.startsWith(".."));
    if (moves.length === 0 || !moves.every(isFollowed)) return false;
    for (const { name, text } of moves) {
      const start = name.start + spanLength(name.beginSpan);
      this.seen.add(name);
      this.respell({ start, end: start + name.value.length }, text);
    }
    return true;
  }

  /** As `require "shop/bill"`. */
  private followFeature(node: Node | undefined): void {
    const written = pathTextOf(this.text, node);
    if (written === null) return;
    for (const root of this.roots) {
      const target = resolvedPath(root, written.text);
      const newPath = this.moved.newPathOf(target);
      this.noteOpen(written, target);
      if (newPath === null || !newPath.startsWith(root) || (written.rest === null && this.isFolder(target))) continue;
      this.seen.add(node as Node);
      return this.respell(written, (/^\.\//.exec(written.text)?.[0] ?? "") + newPath.slice(root.length));
    }
  }

  /** `anchor` is the code that gives the folder or the file from which the path leads. */
  private followRelative(anchor: Node | null, written: PathText | null, base: "file" | "folder" = "folder"): void {
    if (written === null) return;
    for (const done of [anchor ?? [], written.nodes].flat()) this.seen.add(done);
    const relative = this.relativeAfter(written, base);
    if (relative === null) return;
    const lead = /^\/|^\.\/(?!\.)/.exec(written.text)?.[0] ?? "";
    const isEmpty = written.text === "";
    this.respell(written, (lead === "./" && relative.startsWith(".") ? "" : lead) + relative + (isEmpty ? "/" : ""));
  }

  /**
   * A path from a folder that is computed, as in `File.join(ROOT, "shop", "bill")`. That is the project's folder, or for
   * a file of Ruby the only one that has such a path.
   */
  private followTail(written: PathText | null, isLoaded: boolean): void {
    if (written === null || this.seen.has(written.nodes[0])) return;
    const [, lead, tail] = /^(\/?)(.*)/s.exec(written.text) as RegExpExecArray;
    const file = tail.endsWith(".rb") ? tail : isLoaded ? `${tail}.rb` : null;
    const files =
      written.rest === null && file !== null ? this.paths.filter((path) => `/${path}`.endsWith(`/${file}`)) : [];
    const root = files.includes(file as string) ? "" : (files.at(0)?.slice(0, -(file as string).length) ?? "");
    const newPath = this.moved.newPathOf(root + tail);
    this.noteOpen(written, tail);
    if ((files.length > 1 && root !== "") || (newPath !== null && !newPath.startsWith(root))) {
      if (files.some((path) => this.moved.files.has(path))) this.open.push(this.placeOf(written));
    } else if (newPath !== null && (files.length > 0 || tail.includes("/"))) {
      for (const node of written.nodes) this.seen.add(node);
      this.respell(written, lead + newPath.slice(root.length));
    }
  }

  /** Null if the path was not the shortest, and still leads to the same. */
  private relativeAfter(written: PathText, base: "file" | "folder"): string | null {
    const [from, to] = [this.path, this.moved.files.get(this.path) ?? this.path].map((path) =>
      base === "file" ? path : folderOf(path),
    );
    const target = resolvedPath(from, written.text);
    const isFolder = written.rest !== null && this.moved.files.has(`${target}.rb`);
    const newTarget = (isFolder ? this.moved.folders.get(target) : this.moved.newPathOf(target)) ?? target;
    this.noteOpen(written, target);
    // A file may have the name of a folder, so the way is found to the folder that holds it: `../bill`, and not `.`.
    const endsInName = written.rest === null && !/(?:^|\/)\.{0,2}$/.test(written.text);
    const shortest = (start: string, end: string): string => {
      const way = relativePath(base === "file" ? folderOf(start) : start, endsInName ? folderOf(end) : end);
      const name = endsInName ? end.slice(end.lastIndexOf("/") + 1) : "";
      return resolvedPath(base === "file" ? ".." : "", `${way}/${name}`) || ".";
    };
    const isRoundabout = written.text !== shortest(from, target);
    return isRoundabout && resolvedPath(to, written.text) === newTarget ? null : shortest(to, newTarget);
  }

  /** Any other string that has a whole path from the project's folder, as the list of a gemspec does. */
  private followWhole(node: Node): void {
    const text = this.text.slice(node.start, node.end);
    for (const { 0: path, index } of text.matchAll(/(?<![\w.-])(?<![\w.-]\/)[\w-]+(?:\/[\w.-]+)+/g)) {
      const place = { start: node.start + index, end: node.start + index + path.length };
      const newPath = this.moved.newPathOf(path);
      if (newPath !== null) this.respell(place, newPath);
      else if (/^\/(?:\*(?!\*)|$)/.test(text.slice(index + path.length)))
        this.noteOpen({ ...place, rest: text.includes("*") ? "glob" : "computed" }, path);
    }
  }

  private noteOpen(written: Range & Pick<PathText, "rest">, folder: string): void {
    if (written.rest !== null && this.leftFolders[written.rest].includes(folder)) this.open.push(this.placeOf(written));
  }

  private isFolder(path: string): boolean {
    return !this.moved.files.has(path) && !this.moved.files.has(`${path}.rb`);
  }

  private changesFolder(): boolean {
    return folderOf(this.moved.files.get(this.path) ?? this.path) !== folderOf(this.path);
  }

  private respell(place: Range & { readonly separator?: string }, path: string): void {
    const text = path.replace(/(?<!^)\//g, () => place.separator ?? "/");
    if (text !== this.text.slice(place.start, place.end)) this.edits.push({ ...this.placeOf(place), text });
  }

  private placeOf({ start, end }: Range): FileRange {
    return { path: this.path, start, end };
  }
}

function isLoader(node: Node): boolean {
  return isSend(node) && LOADERS.has(node.methodName);
}
