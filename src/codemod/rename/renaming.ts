// The two names of a rename. Their spelling tells what they name.
import { KEYWORDS } from "../../lexer/keywords.js";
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
}

export type NameKind = "method" | "constant" | "instance variable" | "class variable" | "global variable";

export class Renaming {
  readonly kind: NameKind;
  readonly from: string;
  readonly to: string;
  /** By the old name. A method takes its setter along, since `a.b += 1` calls both. */
  readonly newNames: ReadonlyMap<string, string>;
  /** What every form of the old name holds: `user` for `@user` and `user=`. */
  readonly word: string;

  /** Throws a `RangeError` for names that cannot be exchanged. */
  constructor(names: Names) {
    const { from, to } = names ?? {};
    if (typeof from !== "string" || typeof to !== "string")
      throw new TypeError("`rename` takes `{ from, to }`, two names");
    const [kind, newKind] = [kindOf(from), kindOf(to)];
    if (kind !== newKind)
      throw new RangeError(`\`${from}\` names ${withArticle(kind)}, but \`${to}\` ${withArticle(newKind)}`);
    if (from === to) throw new RangeError("the new name is the old one");
    if (isSetterName(from) !== isSetterName(to))
      throw new RangeError("only a setter can take the place of a setter: both names need the `=`");
    if (KEYWORDS.has(to)) throw new RangeError(`\`${to}\` is a keyword of Ruby`);
    const hasSetter = kind === "method" && IDENTIFIER.test(from) && IDENTIFIER.test(to);
    [this.kind, this.from, this.to] = [kind, from, to];
    this.newNames = new Map([[from, to], ...(hasSetter ? [[`${from}=`, `${to}=`] as const] : [])]);
    this.word = from.replace(/^@+|(?<=\w)=$/g, "");
  }
}

function kindOf(name: string): NameKind {
  if (INSTANCE_VARIABLE.test(name)) return "instance variable";
  if (CLASS_VARIABLE.test(name)) return "class variable";
  if (GLOBAL_VARIABLE.test(name)) return "global variable";
  if (IDENTIFIER.test(name) && isCapitalized(name)) return "constant";
  if (LABEL.test(name) || isSetterName(name)) return "method";
  const advice = /\w(?:::|[.#])\w/.test(name)
    ? "a rename goes by name, so give the last part alone"
    : "write `method`, `Constant`, `@ivar`, `@@cvar` or `$global`";
  throw new RangeError(`\`${name}\` cannot be renamed, nor be a new name; ${advice}`);
}

function withArticle(kind: NameKind): string {
  return `${kind === "instance variable" ? "an" : "a"} ${kind}`;
}
