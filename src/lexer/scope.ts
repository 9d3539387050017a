/** The parameters without a name, which a call can pass on: `def a(*) = b(*)`. */
export const enum Anonymous {
  Rest = 1,
  KeywordRest = 2,
  Block = 4,
  All = 8,
}

/** The locals declared so far. The lexer needs them while the parse runs: `x /2` divides only if `x` is one. */
export class Scope {
  private names: Set<string> | null = null;
  anonymous = 0;
  /** The parameter whose default is being read. */
  defaulting: string | null = null;
  hasParameterList = false;
  /** The highest of `_1` to `_9` that this block reads. */
  numberedCount = 0;
  enclosesNumbered = false;
  itReads = 0;

  constructor(
    readonly parent: Scope | null,
    /** A block sees the locals of its parent; a method or class body does not. */
    readonly isBlock: boolean,
  ) {}

  declare(name: string): void {
    if (!this.sees(name)) this.declareOwn(name);
  }

  declareOwn(name: string): void {
    (this.names ??= new Set()).add(name);
  }

  forget(name: string): void {
    this.names?.delete(name);
  }

  owns(name: string): boolean {
    return this.names !== null && this.names.has(name);
  }

  sees(name: string): boolean {
    if (this.names !== null && this.names.has(name)) return true;
    return this.isBlock && (this.parent as Scope).sees(name);
  }

  /** The next scope whose locals are visible here. */
  outer(): Scope | null {
    return this.isBlock ? this.parent : null;
  }
}

export function isNumberedParameter(name: string): boolean {
  return name.length === 2 && name[0] === "_" && name[1] >= "1" && name[1] <= "9";
}
