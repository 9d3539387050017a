// Small programs for host.rb. They have few names, so that these often meet, and each loop and call burns fuel.
import { randomIntegers } from "../../support/mutants.js";

const NAMES = ["a", "a", "a", "b", "b", "c", "d", "e"];
const METHODS = ["m", "n"];
const DEEPEST = 3;

/** What may be written at a place: the `jumps`, and the `implicit` parameter of the block. */
const TOP = { depth: 0, jumps: [], implicit: null, isNumbered: false, avoidsIt: false, isInMethod: false };
const LOOP_JUMPS = ["next", "break", "redo"];

/** An endless series. A few are not valid Ruby. */
export function* programs(seed) {
  const generator = new Generator(randomIntegers(seed));
  for (;;) yield generator.program();
}

export class Generator {
  constructor(random) {
    this.random = random;
  }

  program() {
    return `${this.statements(TOP, 2 + this.random(3))}\n`;
  }

  pick(list) {
    return list[this.random(list.length)];
  }

  oneOf(...makers) {
    return this.pick(makers.filter(Boolean))();
  }

  name() {
    return this.random(30) === 0 ? "it" : this.pick(NAMES);
  }

  number() {
    return 1 + this.random(9);
  }

  statements(place, count = 1 + this.random(3)) {
    return Array.from({ length: count }, () => this.statement(place)).join("\n");
  }

  body(place, opening = "") {
    return `\n${opening}${this.statements(deeper(place))}`.replaceAll("\n", "\n  ") + "\n";
  }

  statement(place) {
    return this.random(DEEPEST + 1) > place.depth ? this.compound(place) : this.simple(place);
  }

  simple(place) {
    const value = () => this.expression(place);
    return this.oneOf(
      () => `show(${value()})`,
      () => `show ${this.read(place)}`,
      () => `show(${this.read(place)})`,
      () => `${this.name()} = ${value()}`,
      () => `${this.name()} = ${this.number()}`,
      () => this.binding(place),
      () => this.binding(place),
      () => this.closure(place),
      place.jumps.length > 0 && (() => this.jump(place)),
      place.jumps.length > 0 && (() => this.jump(place)),
      () => this.oneOf(...METHODS.map((name) => () => this.methodCall(name, place)), () => "flush"),
    );
  }

  /** The other ways to give a variable a value. */
  binding(place) {
    const [name, value] = [this.name(), this.expression(place)];
    return this.oneOf(
      () => `${name} ||= ${value}`,
      () => `${name} &&= ${value}`,
      () => `${name} -= ${value}`,
      () => `${name} = ${name} - ${value}`,
      () => `self.${name} ${this.pick(["=", "-=", "||="])} ${value}`,
      () => `${name}, ${this.name()} = ${value}, ${this.read(place)}`,
      () => `${value} => ${name}`,
      () => `[${value}, ${this.number()}] in [${name}, ${this.pick(["_", "2", `^(${this.read(place)})`])}]`,
      () => `{ ${name}: ${value} } => { ${name}: }`,
      () => this.capture(),
      () => this.capture(),
    );
  }

  capture() {
    return `/(?<${this.name()}>\\d)/ =~ "${this.pick([this.number(), this.number(), "x"])}"`;
  }

  jump(place) {
    const keyword = this.pick(place.jumps);
    const hasValue = keyword !== "redo" && keyword !== "retry" && this.random(2) === 0;
    return `${keyword}${hasValue ? ` ${this.read(place)}` : ""} if seldom?`;
  }

  closure(place) {
    const inner = withoutIt(place);
    const code = this.random(2) === 0 ? this.read(inner) : this.simple(deeper(inner));
    return this.oneOf(
      () => `later { ${code} }`,
      () => `keep(-> { ${code} })`,
      () => `keep(lambda { ${code} })`,
      () => `keep(proc { ${code} })`,
    );
  }

  methodCall(name, place) {
    const block = this.random(2) === 0 ? "" : ` { |${this.name()}| ${this.read(withoutIt(place))} }`;
    return `show(${this.pick(["", "self."])}${name}(${this.read(place)})${block})`;
  }

  compound(place) {
    const loop = { ...place, jumps: [...place.jumps, ...LOOP_JUMPS] };
    const simple = (at = place) => this.simple(deeper(at));
    const condition = () => this.condition(place);
    return this.oneOf(
      () => `while true${this.body(loop, "break if seldom?\n")}end`,
      () => `loop do${this.body(inBlock(place), "break if seldom?\n")}end`,
      () => `${this.pick(["while often?", "until seldom?", `while often? && ${condition()}`])}${this.body(loop)}end`,
      () =>
        this.oneOf(
          () => `${simple(loop)} while often? && ${condition()}`,
          () => `begin${this.body(loop)}end while often?`,
        ),
      () => `for ${this.name()} in ${this.list(place)}${this.body(loop)}end`,
      () => `for ${this.pick(["a, b", "c,", "b, *d"])} in [[1, 2], [3, 4]] do${this.body(loop)}end`,
      () => `${this.list(place)}.each${this.block(place)}`,
      () => `${this.list(place)}.each${this.block(place)}`,
      () => `once do${this.body(inBlock(place))}end`,
      () => `once { ${simple(inBlock(place))} }`,
      () => `visit(${this.read(place)})${this.block(place)}`,
      () => `${this.read(place)}.then${this.block(place)}`,
      () => `${this.pick(["lambda", "->", "proc"])} do${this.body(withoutIt(place))}end.call`,
      () => `${this.pick(["if", "if", "unless"])} ${condition()}\n  ${simple()}\nend`,
      () => `${simple()} ${this.pick(["if", "if", "unless"])} ${condition()}`,
      () => `if ${condition()}${this.body(place)}else${this.body(place)}end`,
      () => `if false${this.body(place)}end`,
      () => `case ${this.expression(place)}\nin ${this.name()}${this.body(place)}end`,
      () => this.begin(place),
      place.depth <= 1 && (() => this.definition(place)),
      place.depth === 0 && (() => this.definition(place)),
    );
  }

  begin(place) {
    const handler = { ...place, jumps: [...place.jumps, "retry"] };
    const target = this.pick(["", ` => ${this.name()}`]);
    return this.oneOf(
      () => `begin${this.body(place)}end`,
      () => `begin${this.body(place)}  raise "no" if often?\nrescue RuntimeError${target}${this.body(handler)}end`,
      () => `begin${this.body(place)}ensure${this.body({ ...place, jumps: [] })}end`,
      () => `raise("no") rescue (${this.simple(deeper(handler))})`,
    );
  }

  definition(place) {
    const [method, name] = [this.pick(METHODS), this.name()];
    const parameters = this.pick([name, name, `${name}, z = ${this.pick(NAMES)}`, `*${name}`]);
    const inDef = { ...TOP, depth: place.depth, jumps: ["return"], isInMethod: true };
    const inDefineMethod = { ...withoutIt(place), jumps: ["return", "next", "break"] };
    const definition = this.oneOf(
      () => `def ${method}(${parameters})${this.body(inDef, "descend\n")}end`,
      () => `def ${method}(${parameters})${this.body(inDef, "descend\n")}end`,
      () => `define_method(:${method}) do |${parameters}|${this.body(inDefineMethod, "descend\n")}end`,
      () => `alias ${this.pick([`${method} visit`, `:${method} :show`])}`,
    );
    return `${definition}\n${this.methodCall(method, place)}`;
  }

  block(place) {
    const name = this.name();
    const implicit = this.pick(place.isNumbered ? ["it"] : ["it", "_1"]);
    const [parameters, inner] = this.pick([
      [` |${name}|`, withoutIt(place)],
      [` |${name}|`, withoutIt(place)],
      [` |${name}; ${name === "b" ? "a" : "b"}|`, withoutIt(place)],
      ["", { ...inBlock(place), implicit, isNumbered: place.isNumbered || implicit === "_1" }],
      ["", { ...inBlock(place), implicit, isNumbered: place.isNumbered || implicit === "_1" }],
    ]);
    return this.random(3) === 0
      ? ` {${parameters} ${this.simple(deeper(inner))} }`
      : ` do${parameters}${this.body(inner)}end`;
  }

  condition(place) {
    return this.oneOf(
      () => "often?",
      () => "seldom?",
      () => this.read(place),
      () => `(${this.name()} = ${this.expression(deeper(place))})`,
      () => this.capture(),
    );
  }

  list(place) {
    return this.pick(["[1, 2]", "[3, 4, 5]", `[${this.read(place)}, 6]`]);
  }

  read({ implicit, avoidsIt }) {
    if (implicit !== null && this.random(2) === 0) return implicit;
    const name = this.name();
    if (name === "it" && avoidsIt) return "self.it";
    return this.random(6) === 0 ? `self.${name}` : name;
  }

  expression(place) {
    if (this.random(DEEPEST + 3) <= place.depth + 1) return this.random(4) === 0 ? this.number() : this.read(place);
    const inner = () => this.expression(deeper(place));
    const [name, method] = [this.name(), this.pick(["succ", "pred"])];
    const mapper = [`(&:${method})`, `(&:${method})`, ` { |${name}| ${name}.${method} }`, ` { it.${method} }`];
    return this.oneOf(
      () => `pair(${inner()}, ${inner()})`,
      () => `pair(${inner()}, ${inner()})`,
      () => `(${this.name()} = ${inner()})`,
      () => `(${this.condition(deeper(place))} ? ${inner()} : ${inner()})`,
      () => `(${inner()} ${this.pick(["&&", "||"])} ${inner()})`,
      () => `${this.list(place)}.map${this.pick(mapper)}`,
      () => `${this.list(place)}.map${this.pick(mapper)}`,
      () => `once { ${this.expression(deeper(inBlock(place)))} }`,
      () => this.pick([`send(:${name})`, `defined?(${this.read(place)})`, `"#{${this.read(place)}}".size`]),
      () => this.pick([`options(size: ${inner()})`, `options(step: ${inner()})`, `{ ${this.pick(NAMES)}: }`]),
      place.isInMethod && (() => this.pick(["super", `super(${inner()})`, "block_given?"])),
      place.isInMethod && (() => `(block_given? && yield(${inner()}))`),
    );
  }
}

export function deeper(place) {
  return { ...place, depth: place.depth + 1 };
}

function inBlock(place) {
  const jumps = [...place.jumps.filter((jump) => jump === "return"), ...LOOP_JUMPS, "next"];
  return { ...place, jumps, implicit: null, avoidsIt: false };
}

/** `it` is an error in a block with parameters, and gives a lambda one that its caller does not pass. */
function withoutIt(place) {
  return { ...inBlock(place), avoidsIt: true };
}
