// The strings that lead to a file, where that file moves or the one that has them.
import { isSend, type NodeIn } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { walk } from "../../ast/walk.js";
import type { Project } from "../../project/types.js";
import { type Range, spanLength } from "../../source/range.js";
import { type FileEdit, type FileRange, textOf } from "../refactoring.js";
import { folderOf, relativePath, resolvedPath } from "./file-names.js";
import type { MovedFiles } from "./files.js";
import { type PathList, pathListOf } from "./path-lists.js";

const LOADERS: ReadonlySet<string> = new Set(["require", "load", "autoload", "require_dependency"]);
/** The folders that are on the load path by custom. */
const LOAD_ROOT = /^(?:(?:.*\/)?(?:lib|spec|test|app\/[^/]+(?:\/concerns)?)\/)?$/;

/** The letters of a path in a string, up to any interpolation or wildcard. */
interface PathText extends Range {
  readonly text: string;
  /** What follows, if this is only the folder. */
  readonly rest: "glob" | "computed" | null;
}

export class MovedPaths {
  readonly edits: FileEdit[] = [];
  /** They lead from a file that moves, in a way that is not followed. */
  readonly unfollowed: FileRange[] = [];
  /** The globs for a folder that a file leaves, and the computed paths that may lead to a file that moves. */
  readonly open: FileRange[] = [];
  /** The folders that stay, and have a file that gets another folder, or any other path. */
  private readonly leftFolders: Readonly<Record<"glob" | "computed", readonly string[]>>;
  private readonly roots: readonly string[];
  private path = "";
  private text = "";
  private readonly seen = new Set<Node>();

  constructor(
    project: Project,
    private readonly moved: MovedFiles,
  ) {
    const { files, folders } = moved;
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
    for (const path of files.size === 0 ? [] : project.paths) {
      [this.path, this.text] = [path, textOf(project, path)];
      if (!files.has(path) && !hints.some((hint) => this.text.includes(hint))) continue;
      this.seen.clear();
      walk(project.parse(path)?.ast ?? null, { enter: (node, ancestors) => this.visit(node, ancestors.at(-1)) });
    }
  }

  private visit(node: Node, parent: Node | undefined): "skip" | void {
    if (this.seen.has(node)) return "skip";
    if (isOwnFolder(node)) {
      if (this.changesFolder()) this.unfollowed.push(this.placeOf(node));
      return "skip";
    }
    if (isSend(node)) this.visitCall(node, parent);
    else if (
      node.type === "dstr" &&
      isOwnFolder(node.parts[0]?.type === "begin" ? node.parts[0].statements[0] : undefined)
    )
      this.followRelative(node.parts[0], node.parts[1], "folder", node.parts.length > 2);
    else if (node.type === "str" && parent?.type !== "regexp") this.followWhole(node);
  }

  private visitCall(call: NodeIn<"send">, parent: Node | undefined): void {
    const { methodName, receiver, args } = call;
    const [first, second] = args as (Node | undefined)[];
    const list = methodName === "require" || methodName === "require_relative" ? pathListOf(first, parent) : null;
    if (list !== null && this.followList(list, methodName === "require_relative")) return;
    if (methodName === "require_relative") this.followRelative(undefined, first, "folder");
    else if (LOADERS.has(methodName)) this.followFeature(methodName === "autoload" ? second : first);
    else if (methodName === "+" && isOwnFolder(receiver ?? undefined))
      this.followRelative(receiver as Node, first, "folder");
    else if (isOfFile(call) && methodName === "join" && isOwnFolder(first))
      this.followJoined(first as Node, args.slice(1));
    else if (isOfFile(call) && methodName === "expand_path" && (second?.type === "__FILE__" || isOwnFolder(second)))
      this.followRelative(second, first, second?.type === "__FILE__" ? "file" : "folder");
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
    const written = this.pathTextOf(node, false);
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

  private followRelative(
    anchor: Node | undefined,
    node: Node | undefined,
    base: "file" | "folder",
    hasMore: boolean = false,
  ): void {
    const written = this.pathTextOf(node, hasMore);
    if (written === null)
      return void (
        anchor === undefined &&
        node !== undefined &&
        this.changesFolder() &&
        this.unfollowed.push(this.placeOf(node))
      );
    for (const done of [anchor, node]) if (done !== undefined) this.seen.add(done);
    const relative = this.relativeAfter(written, base);
    if (relative === null) return;
    const lead = /^\/|^\.\/(?!\.)/.exec(written.text)?.[0] ?? "";
    const isEmpty = written.text === "";
    this.respell(written, (lead === "./" && relative.startsWith(".") ? "" : lead) + relative + (isEmpty ? "/" : ""));
  }

  /** As `File.join(__dir__, "..", "bill.rb")`. */
  private followJoined(anchor: Node, args: readonly Node[]): void {
    const count = args.findIndex((arg) => this.pathTextOf(arg, false)?.rest !== null);
    const pieces = args
      .slice(0, count === -1 ? args.length : count)
      .map((arg) => this.pathTextOf(arg, false) as PathText);
    if (pieces.length <= 1) return this.followRelative(anchor, args[0], "folder");
    const [first, last] = [pieces[0], pieces[pieces.length - 1]];
    const written = {
      start: first.start,
      end: last.end,
      text: pieces.map(({ text }) => text).join("/"),
      rest: count === -1 ? null : (this.pathTextOf(args[count], false)?.rest ?? "computed"),
    };
    for (const done of [anchor, ...args.slice(0, pieces.length)]) this.seen.add(done);
    const relative = this.relativeAfter(written, "folder");
    if (relative !== null)
      this.respell(
        written,
        relative.replaceAll("/", () => this.text.slice(first.end, pieces[1].start)),
      );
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
        this.noteOpen({ ...place, text: path, rest: text.includes("*") ? "glob" : "computed" }, path);
    }
  }

  private pathTextOf(node: Node | undefined, hasMore: boolean): PathText | null {
    const first = node?.type === "dstr" ? node.parts[0] : node;
    if (first?.type !== "str" || first.form !== null) return null;
    const start = first.start + spanLength(first.beginSpan);
    const [fixed] = first.value.split(/[*{]/);
    const rest = fixed !== first.value ? "glob" : hasMore || first !== node ? "computed" : null;
    const text = rest !== null ? fixed.replace(/\/?[^/]*$/, "") : fixed.replace(/(?<=.)\/$/, "");
    // Of `"/*.rb"` nothing is left, and the slash must stay behind what is put in.
    const skipped = text === "" && fixed.startsWith("/") ? 1 : 0;
    return this.text.startsWith(text, start)
      ? { start: start + skipped, end: start + skipped + text.length, text, rest }
      : null;
  }

  private noteOpen(written: PathText, folder: string): void {
    if (written.rest !== null && this.leftFolders[written.rest].includes(folder)) this.open.push(this.placeOf(written));
  }

  private isFolder(path: string): boolean {
    return !this.moved.files.has(path) && !this.moved.files.has(`${path}.rb`);
  }

  private changesFolder(): boolean {
    return folderOf(this.moved.files.get(this.path) ?? this.path) !== folderOf(this.path);
  }

  private respell(place: Range, text: string): void {
    if (text !== this.text.slice(place.start, place.end)) this.edits.push({ ...this.placeOf(place), text });
  }

  private placeOf({ start, end }: Range): FileRange {
    return { path: this.path, start, end };
  }
}

function isOfFile({ receiver }: NodeIn<"send">): boolean {
  return receiver?.type === "const" && receiver.name === "File";
}

/** `__dir__` or `File.dirname(__FILE__)`, alone or in `File.expand_path`. */
function isOwnFolder(node: Node | undefined): boolean {
  if (node === undefined || !isSend(node)) return false;
  const { methodName, receiver, args } = node;
  if (!isOfFile(node) || args.length !== 1) return methodName === "__dir__" && receiver === null;
  return methodName === "dirname" ? args[0].type === "__FILE__" : methodName === "expand_path" && isOwnFolder(args[0]);
}
