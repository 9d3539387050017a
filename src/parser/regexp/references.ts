import { refuse } from "./scanner.js";

const NUMBER = /^([-+]?)(\d+)$/;
const RECURSION_LEVEL = /(?<=.)[-+]\d+$/;

/** The capturing groups of a pattern, and the backreferences and calls that must find them. */
export class References {
  groupCount = 0;
  private readonly nameCounts = new Map<string, number>();
  private readonly calledNames: string[] = [];
  private highestNumber = 0;

  addGroup(name: string | null): void {
    this.groupCount++;
    if (name === null) return;
    if (/^[-\p{Nd}]/u.test(name)) refuse(`a group name cannot start with \`${[...name][0]}\``);
    this.nameCounts.set(name, (this.nameCounts.get(name) ?? 0) + 1);
  }

  /** `\k<name>` looks only backwards. */
  addBackreference(target: string): void {
    const name = this.nameCounts.has(target) ? target : target.replace(RECURSION_LEVEL, "");
    if (!name.startsWith("+") && this.addNumbered(name)) return;
    if (!this.nameCounts.has(name)) refuse(`no group named \`${name}\` comes before the reference to it`);
  }

  /** `\g<name>` may name a later group, and `\g<0>` is the whole pattern. */
  addCall(target: string): void {
    if (target !== "0" && !this.addNumbered(target)) this.calledNames.push(target);
  }

  private addNumbered(target: string): boolean {
    const [, sign, digits] = NUMBER.exec(target) ?? [];
    if (digits === undefined) return false;
    const count = Number(digits);
    const number = sign === "-" ? this.groupCount + 1 - count : sign === "+" ? this.groupCount + count : count;
    if (count === 0 || number < 1) refuse(`there is no group ${target} to refer to`);
    this.highestNumber = Math.max(this.highestNumber, number);
    return true;
  }

  checkAllFound(): void {
    if (this.highestNumber > 0 && this.nameCounts.size > 0) {
      refuse("a regexp with named groups cannot refer to a group by number");
    }
    if (this.highestNumber > this.groupCount) refuse(`there is no group ${this.highestNumber} to refer to`);
    for (const name of this.calledNames) {
      const count = this.nameCounts.get(name) ?? refuse(`there is no group named \`${name}\` to call`);
      if (count > 1) refuse(`several groups are named \`${name}\`, so it cannot be called`);
    }
  }
}
