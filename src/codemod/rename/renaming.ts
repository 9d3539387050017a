// The two names of a rename. Their spelling tells what they name.
import { KEYWORDS } from "../../lexer/keywords.js";
import type { Mention, NameKind } from "../../project/types.js";
import {
  CLASS_VARIABLE,
  GLOBAL_VARIABLE,
  IDENTIFIER,
  INSTANCE_VARIABLE,
  isCapitalized,
  isSetterName,
  LABEL,
} from "../../unparser/names.js";

/** The old and the new name of a `rename`. */
export interface Names {
  readonly from: string;
  readonly to: string;
  /** The method that has the local, the parameter or the keyword, such as `Cart#add`; or the class that has the `@variable`. */
  readonly in?: string;
}

export type RenamedKind = NameKind | "local variable" | "keyword";

/** The qualifier, with its `::`, `#` or `.`, and the name. */
const QUALIFIED = /^((?:::)?(?:\p{Lu}[^\s:#.]*::)*(?:\p{Lu}[^\s:#.]*[#.])?)(.+)$/u;
const NUMBERED_PARAMETER = /^_[1-9]$/;

export class Renaming {
  readonly kind: RenamedKind;
  /** Without a qualifier, and without the colon of a keyword. */
  readonly from: string;
  readonly to: string;
  /** What stands before the name: `Depot::`, `Crate#`, `Crate.`. Empty for a bare name. */
  readonly qualifier: string;
  /** The method that has the local or the keyword. */
  readonly method: string | null;
  /** By the old name. A method takes its setter along, since `a.b += 1` calls both. */
  readonly newNames: ReadonlyMap<string, string>;

  /** Throws a `RangeError` for names that cannot be exchanged. */
  constructor(names: Names) {
    const { from, to, in: holder } = names ?? {};
    if (typeof from !== "string" || typeof to !== "string")
      throw new TypeError("`rename` takes `{ from, to }`, two names");
    const [[qualifier, oldName], [newQualifier, newName]] = [split(from), split(to)];
    // After a `#` or a dot, a name with a capital is a method's.
    const read = (name: string): RenamedKind => {
      const kind = kindOf(name, holder !== undefined);
      return kind === "constant" && /[#.]$/.test(qualifier) ? "method" : kind;
    };
    const kind = read(oldName);
    // The colon of the first name says enough.
    const newKind = read(kind === "keyword" ? newName.replace(/:?$/, ":") : newName);
    if (kind !== newKind)
      throw new RangeError(`\`${from}\` names ${withArticle(kind)}, but \`${to}\` ${withArticle(newKind)}`);
    checkQualifiers(kind, names, qualifier, newQualifier);
    const isLocal = kind === "local variable" || kind === "keyword";
    [this.from, this.to] = [oldName, newName].map((name) => name.replace(/:$/, ""));
    if (this.from === this.to) throw new RangeError("the new name is the old one");
    if (isSetterName(this.from) !== isSetterName(this.to))
      throw new RangeError("only a setter can take the place of a setter: both names need the `=`");
    if ((KEYWORDS.has(this.to) && kind !== "method") || NUMBERED_PARAMETER.test(this.to)) throw keywordError(this.to);
    this.kind = kind;
    this.method = isLocal ? (holder as string) : null;
    this.qualifier =
      isLocal || holder === undefined ? qualifier : `${holder.replace(/[#.].*/, "")}${/[#.]/.exec(holder) ?? "#"}`;
    const hasSetter = kind === "method" && IDENTIFIER.test(this.from) && IDENTIFIER.test(this.to);
    this.newNames = new Map([[this.from, this.to], ...(hasSetter ? [[`${this.from}=`, `${this.to}=`] as const] : [])]);
  }

  /** It names all that has the name, whoever that belongs to. */
  get isBare(): boolean {
    return this.qualifier === "" && this.method === null;
  }
}

/** A keyword can name only a method that is always called after a dot, as `Rule.for` is. */
export function checkKeyword({ to }: Renaming, mentions: readonly Mention[]): void {
  const calls = mentions.filter(({ role, spelling }) => role === "reference" && spelling === null);
  const isDefined = mentions.some(({ role }) => role === "definition");
  const hasDots = calls.length > 0 && calls.every(({ receiver }) => receiver !== null);
  if (KEYWORDS.has(to) && !(isDefined && hasDots)) throw keywordError(to);
}

function keywordError(name: string): RangeError {
  return new RangeError(`\`${name}\` is a keyword of Ruby`);
}

function split(name: string): [qualifier: string, name: string] {
  const [, qualifier = "", rest = name] = QUALIFIED.exec(name) ?? [];
  return [qualifier, rest];
}

function checkQualifiers(kind: RenamedKind, names: Names, qualifier: string, newQualifier: string): void {
  const { from, to, in: holder } = names;
  if (kind === "keyword" && holder === undefined)
    throw new RangeError(`\`${from}\` is a keyword; name its method with --in, as in --in 'Cart#add'`);
  if (holder !== undefined && (qualifier !== "" || kind === "constant" || kind === "global variable"))
    throw new RangeError(
      `--in is for a local, a parameter, a keyword or a variable of a class, and \`${from}\` is none`,
    );
  if (qualifier !== "" && (kind === "constant") !== qualifier.endsWith("::"))
    throw new RangeError(`\`${from}\` cannot be renamed; write \`A::Constant\`, \`A#method\` or \`A.method\``);
  if (newQualifier === "" || newQualifier.replace(/^::/, "") === qualifier.replace(/^::/, "")) return;
  const advice =
    kind === "constant" ? `for another namespace, use \`rubyast move ${from} ${to}\`` : "give the new name alone";
  throw new RangeError(`a rename changes only the last part of a name; ${advice}`);
}

/** Null for what no mention can spell. */
export function kindOfName(name: string): NameKind | null {
  if (INSTANCE_VARIABLE.test(name)) return "instance variable";
  if (CLASS_VARIABLE.test(name)) return "class variable";
  if (GLOBAL_VARIABLE.test(name)) return "global variable";
  if (IDENTIFIER.test(name) && isCapitalized(name)) return "constant";
  return LABEL.test(name) || isSetterName(name) ? "method" : null;
}

function kindOf(name: string, isInMethod: boolean): RenamedKind {
  const isKeyword = name.endsWith(":");
  const bare = isKeyword ? name.slice(0, -1) : name;
  const kind = kindOfName(bare);
  if (kind === "method" && (isKeyword || isInMethod)) {
    if (IDENTIFIER.test(bare)) return isKeyword ? "keyword" : "local variable";
    throw new RangeError(`\`${bare}\` cannot be the name of a local or of a parameter`);
  }
  if (kind !== null && !isKeyword) return kind;
  const advice = "write `method`, `Constant`, `@ivar`, `@@cvar` or `$global`";
  throw new RangeError(`\`${name}\` cannot be renamed, nor be a new name; ${advice}`);
}

function withArticle(kind: RenamedKind): string {
  return `${kind === "instance variable" ? "an" : "a"} ${kind}`;
}
