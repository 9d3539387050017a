/** Ends a check. Not an `Error`, so that throwing it builds no stack trace. */
export class RegexpProblem {
  constructor(readonly message: string) {}
}

export function refuse(message: string): never {
  throw new RegexpProblem(message);
}

/** A position in a pattern. Reading past the end gives the empty string. */
export class Scanner {
  position = 0;

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  peek(): string {
    return this.text.charAt(this.position);
  }

  next(): string {
    return this.text.charAt(this.position++);
  }

  accept(expected: string): boolean {
    if (!this.text.startsWith(expected, this.position)) return false;
    this.position += expected.length;
    return true;
  }

  /** Consumes a match of a sticky regexp. */
  match(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.position;
    const match = sticky.exec(this.text);
    if (match) this.position = sticky.lastIndex;
    return match;
  }

  skipLine(): void {
    this.position = this.text.indexOf("\n", this.position) + 1 || this.text.length;
  }

  /** Skips the rest of a `(?#…)`, and tells whether it was closed. */
  skipGroupComment(): boolean {
    while (!this.atEnd) {
      const character = this.next();
      if (character === ")") return true;
      if (character === "\\") this.position++;
    }
    return false;
  }
}
