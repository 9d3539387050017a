// Programs with feature flags, for `simplify`. In host.rb `on?` is true, `off?` is false, and `trace` does nothing.
import { randomIntegers } from "../../support/mutants.js";
import { deeper, Generator } from "./generator.js";

export const FLAG_RULES = Object.entries({ "on?": "true", "off?": "false", trace: "" }).map(
  ([pattern, replacement]) => ({ pattern, replacement, simplify: true }),
);

/** From about 30 on, Ruby's compiler overflows the stack that it has as WebAssembly. */
const DEEPEST_TREE = 22;

/** An endless series. Their only `true` and `false` in an `if` are the flags. */
export function* programsWithFlags({ parse, walk }, seed) {
  const generator = new FlagGenerator(randomIntegers(seed));
  for (;;) {
    const source = generator.program().replaceAll("if false", "if off?");
    let depth = 0;
    walk(parse(source).ast, { enter: (_, ancestors) => void (depth = Math.max(depth, ancestors.length)) });
    if (/\b(?:on|off)\?/.test(source) && depth <= DEEPEST_TREE) yield source;
  }
}

class FlagGenerator extends Generator {
  flag() {
    return this.pick(["on?", "off?"]);
  }

  /** A flag among operators, beside effects and assignments. */
  test(place, depth = 0) {
    if (depth > 2) return this.flag();
    const [own, other] = [() => this.test(place, depth + 1), () => super.condition(deeper(place))];
    const operator = () => this.pick(["&&", "||"]);
    return this.oneOf(
      () => this.flag(),
      () => this.flag(),
      () => `!${this.flag()}`,
      () => `(${own()} ${operator()} ${other()})`,
      () => `(${other()} ${operator()} ${own()})`,
      () => `${this.flag()} ${operator()} ${other()}`,
      () => `${other()} ${operator()} ${own()}`,
      () =>
        this.oneOf(
          () => `!(${own()})`,
          () => `(not ${own()})`,
          () => `(${own()} ${this.pick(["and", "or"])} ${own()})`,
        ),
      () =>
        this.oneOf(
          () => `(${this.name()} = ${own()})`,
          () => `(${own()} ? ${other()} : ${own()})`,
          () => `(show(1); ${own()})`,
        ),
    );
  }

  condition(place) {
    return this.random(2) === 0 ? this.test(place) : super.condition(place);
  }

  expression(place) {
    if (this.random(5) > 0) return super.expression(place);
    const value = () => super.expression(deeper(place));
    return this.oneOf(
      () => `(${this.test(place)})`,
      () => `(${this.test(place)} ? ${value()} : ${value()})`,
      () =>
        `(${[value(), this.flag(), value()].reduce((left, right) => `${left} ${this.pick(["&&", "||"])} ${right}`)})`,
      () => `(${this.test(place)} ${this.pick(["&&", "||"])} ${value()})`,
      () => `(${value()} ${this.pick(["if", "unless"])} ${this.test(place)})`,
    );
  }

  jump(place) {
    const jump = super.jump(place).replace(" if seldom?", "");
    // Without a call that burns fuel, these two would never end.
    if (this.random(3) === 0 || /^re(?:do|try)/.test(jump)) return `${jump} if seldom?`;
    return this.oneOf(
      () => `${jump} ${this.pick(["if", "unless"])} ${this.test(place)}`,
      () => `${this.test(place)} ${this.pick(["and", "or"])} ${jump}`,
      () => `${jump.split(" ")[0]} (${this.test(place)}) if seldom?`,
    );
  }

  compound(place) {
    if (this.random(2) === 0) return super.compound(place);
    const body = () => (this.random(8) === 0 ? `\n  trace if ${this.condition(place)}\n` : this.body(place));
    const chain = () => {
      const clauses = Array.from({ length: this.random(3) }, () => `elsif ${this.condition(place)}${body()}`);
      return `if ${this.condition(place)}${body()}${clauses.join("")}${this.random(2) === 0 ? `else${body()}` : ""}end`;
    };
    const simple = () => this.simple(deeper(place));
    return this.oneOf(
      chain,
      chain,
      () => `${this.name()} = ${chain()}`,
      () => `unless ${this.test(place)}${body()}else${body()}end`,
      () =>
        `if ${this.condition(place)} then ${simple()} elsif ${this.test(place)} then ${simple()} else ${simple()} end`,
      () => `${this.test(place)} ${this.pick(["&&", "||", "and", "or"])} (${simple()})`,
      () => `${simple()} ${this.pick(["if", "unless"])} ${this.test(place)}`,
    );
  }
}

/** The first `if` or `?:` whose condition is always true or always false, by its `true`, `false` and `nil`. */
export function constantConditionIn({ walk }, ast) {
  let found = null;
  walk(ast, { if: (node) => void (found ??= truthOf(node.condition) === null ? null : node.condition) });
  return found;
}

function truthOf(node) {
  const negation = (truth) => (truth === null ? null : !truth);
  switch (node?.type) {
    case "true":
      return true;
    case "false":
    case "nil":
      return false;
    case "begin":
    case "kwbegin":
      return truthOf(node.statements.at(-1));
    case "lvasgn":
      return truthOf(node.value);
    case "send":
      return node.methodName === "!" ? negation(truthOf(node.receiver)) : null;
    case "and":
    case "or": {
      const [sides, decisive] = [[node.left, node.right].map(truthOf), node.type === "or"];
      return sides.includes(decisive) ? decisive : sides.includes(null) ? null : !decisive;
    }
    default:
      return null;
  }
}
