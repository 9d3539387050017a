// Renames and moves that a maintainer might ask for, drawn from the definitions under a gem's lib/.
// They are read from the tree alone, so a name that the index misses is drawn too.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";

/** Nobody can rename these: Ruby calls them. */
const FIXED =
  /^(?:\W|initialize|method_missing$|respond_to|to_s$|inspect$|hash$|eql\?$|included$|extended$|inherited$)/;

const ending = (name, suffix) => name.replace(/[?!=]?$/, (mark) => suffix + mark);
const lastOf = (name) => name.split("::").at(-1);

function definitionsIn({ parse, walk }, folder) {
  const found = { modules: [], constants: [], methods: [], variables: [], locals: [] };
  for (const file of readdirSync(join(folder, "lib"), { recursive: true })
    .sort()
    .filter((name) => name.endsWith(".rb"))) {
    const { ast, source } = parse(readFileSync(join(folder, "lib", file)));
    const isModule = ({ type }) => type === "class" || type === "module";
    const nameOf = (nodes) =>
      nodes
        .filter(isModule)
        .map(({ name }) => source.text.slice(name.start, name.end))
        .join("::")
        .replace(/.*::::|^::/, "");
    const methodOf = (nodes) => {
      const depth = nodes.findLastIndex(({ type }) => type === "def" || type === "defs");
      const around = nodes.slice(0, Math.max(depth, 0));
      if (depth === -1 || nameOf(around) === "" || around.some(({ type }) => /block|def/.test(type))) return null;
      const isSingleton =
        nodes[depth].type === "defs" ||
        around.findLast((node) => isModule(node) || node.type === "sclass").type === "sclass";
      return nameOf(around) + (isSingleton ? "." : "#") + nodes[depth].name;
    };
    walk(ast, {
      enter(node, ancestors) {
        const { type, name } = node;
        const method = methodOf([...ancestors, node]);
        if (isModule(node)) found.modules.push(nameOf([...ancestors, node]));
        else if (type === "casgn" && node.scope === null && nameOf(ancestors) !== "")
          found.constants.push(`${nameOf(ancestors)}::${name}`);
        else if (type === "ivasgn") found.variables.push(name);
        else if (method === null) return;
        else if (/^defs?$/.test(type) && !FIXED.test(name)) found.methods.push(method);
        else if (/^(?:lvasgn|arg|optarg|kwarg|kwoptarg)$/.test(type))
          found.locals.push(`${name}${type.startsWith("kw") ? ":" : ""} ${method}`);
      },
    });
  }
  // A reopened class of Ruby is not the gem's to rename.
  found.modules = found.modules.filter((name) => name.includes("::"));
  return Object.fromEntries(Object.entries(found).map(([kind, names]) => [kind, [...new Set(names)]]));
}

/** Each has its `kind`, and the arguments that go `there` and `back`. */
export function drawsOf(library, folder, count, seed) {
  const { modules, constants, methods, variables, locals } = definitionsIn(library, folder);
  const rename = (from, to, back, ...flags) => ({
    there: ["rename", from, to, ".", ...flags],
    back: ["rename", back, from.replace(/.*(?:::|[#.])/, ""), ".", ...flags],
  });
  const move = (from, to) => ({ there: ["move", from, to], back: ["move", to, from] });
  const kinds = {
    "bare method": [
      methods,
      (name) => name.replace(/.*[#.]/, ""),
      (name) => rename(name, ending(name, "_two"), ending(name, "_two")),
    ],
    "qualified method": [
      methods,
      String,
      (name) => rename(name, ending(name.replace(/.*[#.]/, ""), "_two"), ending(name, "_two")),
    ],
    constant: [constants, String, (name) => rename(name, `${lastOf(name)}_TWO`, `${name}_TWO`)],
    "instance variable": [variables, String, (name) => rename(name, `${name}_two`, `${name}_two`)],
    "local or keyword": [
      locals,
      (local) => local.split(" "),
      ([name, method]) => rename(name, name.replace(/:?$/, "_two$&"), name.replace(/:?$/, "_two$&"), "--in", method),
    ],
    "move in place": [modules, String, (name) => move(name, `${name}Two`)],
    "move to a new namespace": [modules, String, (name) => move(name, name.replace(/\w+$/, "Extra::$&"))],
    "move to the top": [modules, String, (name) => move(name, `Extra::${lastOf(name)}Two`)],
  };
  const arbitraries = Object.entries(kinds)
    .filter(([, [names]]) => names.length > 0)
    .map(([kind, [names, read, draw]]) => fc.constantFrom(...names).map((name) => ({ kind, ...draw(read(name)) })));
  const sample = fc.sample(fc.oneof(...arbitraries), { seed, numRuns: 10 * count, unbiased: true });
  return [...new Map(sample.map((draw) => [draw.there.join(" "), draw])).values()].slice(0, count);
}
