import { checkCharacterClass, checkProperty } from "./character-class.js";
import { References } from "./references.js";
import { refuse, Scanner } from "./scanner.js";
import { beginsByteEscape, readByteEscape, readUnicodeEscape } from "./values.js";

const MOST_REPETITIONS = 100_000;
const INTERVAL = /(\d*)(,?)(\d*)(\}?)/y;
const DECIMAL = /[1-9]\d*/y;
const OPTIONS = /(?=[^:)])([imxadu]*)(?:-([-imx]*))?([:)]?)/y;
const CONDITION_NUMBER = /\d+/y;
const IGNORED_WHEN_EXTENDED = " \t\n\r\f";

/** Checks the structure of a pattern: groups, classes, quantifiers and references. */
export function checkSyntax(pattern: string, extended: boolean, encoding: string, version: number): void {
  new SyntaxChecker(pattern, extended, encoding, version).run();
}

interface Group {
  extended: boolean;
  readonly inLookBehind: boolean;
  /** How many more `|` it may hold. */
  barsLeft: number;
}

class SyntaxChecker {
  private readonly scanner: Scanner;
  private readonly references = new References();
  private readonly outerGroups: Group[] = [];
  private group: Group;
  /** Whether there is something for a quantifier to repeat. */
  private hasTarget = false;

  constructor(
    pattern: string,
    extended: boolean,
    private readonly encoding: string,
    private readonly version: number,
  ) {
    this.scanner = new Scanner(pattern);
    this.group = { extended, inLookBehind: false, barsLeft: Infinity };
  }

  run(): void {
    while (!this.scanner.atEnd) this.step(this.scanner.next());
    if (this.outerGroups.length > 0) refuse("a `(` has no closing `)`");
    this.references.checkAllFound();
  }

  private step(character: string): void {
    switch (character) {
      case "(":
        return this.openGroup();
      case "|":
        if (this.group.barsLeft-- === 0) refuse("a conditional group has at most two branches");
        this.hasTarget = false;
        return;
      case "*":
      case "+":
      case "?":
        return this.repeat(character, false);
      case ")":
        this.group = this.outerGroups.pop() ?? refuse("a `)` has no opening `(`");
        break;
      case "{":
        this.interval();
        break;
      case "[":
        checkCharacterClass(this.scanner, this.encoding, this.version);
        break;
      case "\\":
        this.escape();
        break;
      default:
        if (this.group.extended && character === "#") return this.scanner.skipLine();
        if (this.group.extended && IGNORED_WHEN_EXTENDED.includes(character)) return;
    }
    this.hasTarget = true;
  }

  private repeat(quantifier: string, isFixed: boolean): void {
    if (!this.hasTarget) refuse(`\`${quantifier}\` has nothing to repeat`);
    if (!isFixed) this.refuseInLookBehind(`\`${quantifier}\`, which has no fixed length`);
  }

  /** A `{` that does not start `{n}`, `{n,}`, `{,m}` or `{n,m}` is an ordinary character. */
  private interval(): void {
    const start = this.scanner.position;
    const [text, low, comma, high, closer] = this.scanner.match(INTERVAL) ?? [];
    if (Math.max(Number(low), Number(high)) > MOST_REPETITIONS) {
      refuse(`a quantifier cannot count beyond ${MOST_REPETITIONS}`);
    }
    if (!closer || (!low && !high)) {
      this.scanner.position = start;
      return;
    }
    if (high && Number(high) < Number(low)) {
      refuse(`the upper bound of \`{${text}\` is below the lower`);
    }
    this.repeat(`{${text}`, !comma || (high !== "" && Number(low) === Number(high)));
    // `a{2,2}?` is lazy, while `a{2}?` is optional.
    if (comma) this.scanner.accept("?");
  }

  private escape(): void {
    const { scanner } = this;
    if (this.numberedBackreference()) return;
    if (beginsByteEscape(scanner.peek())) {
      readByteEscape(scanner);
      return;
    }
    const letter = scanner.next();
    if (letter === "u") readUnicodeEscape(scanner);
    else if (letter === "p" || letter === "P") checkProperty(scanner, this.encoding);
    else if (letter === "k" || letter === "g") this.namedReference(letter);
    else if ("zZRX".includes(letter)) this.refuseInLookBehind(`\`\\${letter}\``);
  }

  /** `\12` is a backreference after twelve groups, and otherwise an octal escape. */
  private numberedBackreference(): boolean {
    const start = this.scanner.position;
    const digits = this.scanner.match(DECIMAL)?.[0];
    if (digits === undefined || (digits.length > 1 && Number(digits) > this.references.groupCount)) {
      this.scanner.position = start;
      return false;
    }
    this.backreference(digits);
    return true;
  }

  private namedReference(letter: "k" | "g"): void {
    const name = this.delimitedName();
    if (name === null) return;
    if (letter === "k") this.backreference(name);
    else this.references.addCall(name);
  }

  private backreference(target: string): void {
    this.refuseInLookBehind("a backreference");
    this.references.addBackreference(target);
  }

  /** Reads `<name>` or `'name'`, if one starts here. */
  private delimitedName(): string | null {
    const { scanner } = this;
    const closer = scanner.accept("<") ? ">" : scanner.accept("'") ? "'" : null;
    if (closer === null) return null;
    const end = scanner.text.indexOf(closer, scanner.position);
    const name = scanner.text.slice(scanner.position, end);
    if (end < 0 || name.includes(")", 1)) refuse(`a group name has no closing \`${closer}\``);
    scanner.position = end + 1;
    return name || refuse("a group name cannot be empty");
  }

  private openGroup(): void {
    const { scanner } = this;
    if (!scanner.accept("?")) {
      this.references.addGroup(null);
      this.enterGroup();
    } else if (scanner.accept("#")) {
      if (!scanner.skipGroupComment()) refuse("a `(?#` comment has no closing `)`");
    } else if (scanner.accept(":")) {
      this.enterGroup();
    } else if (scanner.accept("<=") || scanner.accept("<!")) {
      this.enterGroup(true);
    } else if (scanner.accept("(")) {
      this.openConditional();
    } else if (!scanner.atEnd && "=!>~".includes(scanner.peek())) {
      this.refuseInLookBehind(`a \`(?${scanner.next()}\` group`);
      this.enterGroup();
    } else {
      this.openNamedOrOptionGroup();
    }
  }

  private openNamedOrOptionGroup(): void {
    const name = this.delimitedName();
    if (name !== null) {
      this.references.addGroup(name);
      return this.enterGroup();
    }
    const [, on = "", off = "", closer] = this.scanner.match(OPTIONS) ?? [];
    if (!closer) {
      refuse(this.scanner.atEnd ? "a `(?` has no closing `)`" : `\`${this.scanner.peek()}\` is not a group option`);
    }
    // `(?x)` opens nothing: it holds to the end of the group that it stands in.
    if (closer === ":") this.enterGroup();
    else this.group.barsLeft = Infinity;
    this.group.extended = (this.group.extended || on.includes("x")) && !off.includes("x");
    this.hasTarget = false;
  }

  private openConditional(): void {
    const target = this.scanner.match(CONDITION_NUMBER)?.[0] ?? this.delimitedName();
    if (target === null || !this.scanner.accept(")"))
      refuse("the condition of a group must be a group's number or name");
    this.backreference(target);
    this.enterGroup();
    this.group.barsLeft = 1;
  }

  private enterGroup(isLookBehind = false): void {
    const { extended, inLookBehind } = this.group;
    this.outerGroups.push(this.group);
    this.group = { extended, inLookBehind: inLookBehind || isLookBehind, barsLeft: Infinity };
    this.hasTarget = false;
  }

  private refuseInLookBehind(construct: string): void {
    if (this.group.inLookBehind) refuse(`a look-behind cannot hold ${construct}`);
  }
}
