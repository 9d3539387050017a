// Each check names the cases it applies to, and throws where the library's answer differs.

const isNode = (value) => typeof value?.type === "string" && Array.isArray(value.children);
const errorsOf = (result) => result.diagnostics.filter((diagnostic) => diagnostic.severity === "error");
const sexpOf = (library, node) => (node ? library.toSexp(node) : "");
const span = ({ start, end }) => `${start}-${end}`;

function same(actual, expected, context = "") {
  const length = Math.max(actual.length, expected.length);
  for (let row = 0; row < length; row++) {
    if (actual[row] === expected[row]) continue;
    const cut = (text) => text?.slice(0, 200) ?? "(nothing)";
    throw new Error(`row ${row + 1}\n  expected: ${cut(expected[row])}\n  actual:   ${cut(actual[row])}${context}`);
  }
}
const sameText = (actual, expected, context) => same(actual.split("\n"), expected.split("\n"), context);
const printed = (code) => (code.length <= 400 ? `\n  printed:  ${JSON.stringify(code)}` : "");

function parseValid(library, input, options) {
  const result = library.parse(input, options);
  const [error] = errorsOf(result);
  if (error)
    throw new Error(`refused at ${error.start}: ${error.message}${typeof input === "string" ? printed(input) : ""}`);
  return result;
}

export function locationRows(node, rows = []) {
  if (!isNode(node)) return rows;
  const ranges = Object.entries(node.loc).filter(([, range]) => range);
  rows.push([node.type, ...ranges.map(([name, range]) => `${name}:${span(range)}`).sort()].join(" "));
  for (const child of node.children) locationRows(child, rows);
  return rows;
}

// A generated table has more elements than a call can have arguments.
function build(library, type, children) {
  return type === "array" ? library.updated(library.s(type), { elements: children }) : library.s(type, ...children);
}

/** The same tree as a program would build it: no locations, no source to copy from. */
function rebuilt(library, node) {
  return isNode(node)
    ? build(
        library,
        node.type,
        node.children.map((child) => rebuilt(library, child)),
      )
    : node;
}

// Under these parents a `begin` node is syntax of its own (`#{x}`, `^(x)`), not grouping.
const KEEPS_BEGIN = new Set(["dstr", "dsym", "xstr", "regexp", "pin"]);

export function withoutParentheses(library, node, parent) {
  if (!isNode(node)) return node;
  if (node.type === "begin" && node.children.length === 1 && !KEEPS_BEGIN.has(parent)) {
    return withoutParentheses(library, node.children[0], parent);
  }
  return build(
    library,
    node.type,
    node.children.map((child) => withoutParentheses(library, child, node.type)),
  );
}

const commentTexts = ({ comments }) => comments.map((comment) => comment.text.trimEnd().replaceAll("\r\n", "\n"));
const rowsOf = (list, pick = (item) => item) => list.map((item) => JSON.stringify(pick(item)));
const treeRows = (tree) => JSON.stringify(tree).split(/(?=\[")/);

// Literals of a file with an encoding comment mean something else without it; `unparse-comments` covers those.
const isPlainUtf8 = ({ source }) => source !== undefined && !/^(.*\n)?.*coding\s*[:=]/i.test(source);
const keepsFileAndLine = ({ options }) => options.emit?.fileLineAsLiterals === false;
const canUnparse = (record) => record.valid === true && keepsFileAndLine(record);

export const CHECKS = {
  accepts: {
    applies: (record) => record.valid === true,
    run: (library, { options }, input) => parseValid(library, input, options),
  },
  rejects: {
    applies: (record) => record.valid === false,
    run(library, { options }, input) {
      if (errorsOf(library.parse(input, options)).length === 0) throw new Error("accepted, but Ruby refuses it");
    },
  },
  tree: {
    applies: (record) => record.sexp !== undefined,
    run: (library, { options, sexp }, input) =>
      sameText(sexpOf(library, parseValid(library, input, options).ast), sexp),
  },
  locations: {
    applies: (record) => record.locations !== undefined,
    run: (library, { options, locations }, input) =>
      same(locationRows(parseValid(library, input, options).ast), locations),
  },
  comments: {
    applies: (record) => record.comments !== undefined,
    run: (library, { options, comments }, input) =>
      same(parseValid(library, input, options).comments.map(span), comments),
  },
  "sexp-read": {
    applies: (record) => Boolean(record.sexp) && isPlainUtf8(record),
    run: (library, { sexp }) => sameText(library.toSexp(library.fromSexp(sexp)), sexp),
  },
  unparse: {
    applies: (record) => canUnparse(record) && isPlainUtf8(record),
    run(library, { options }, input) {
      const { ast } = parseValid(library, input, options);
      const code = library.unparse(rebuilt(library, ast), options);
      sameText(sexpOf(library, parseValid(library, code, options).ast), sexpOf(library, ast), printed(code));
    },
  },
  "unparse-comments": {
    applies: canUnparse,
    run(library, { options }, input) {
      const before = parseValid(library, input, options);
      const code = library.unparse(before.ast, { ...options, comments: before.comments });
      const after = parseValid(library, code, options);
      sameText(sexpOf(library, after.ast), sexpOf(library, before.ast), printed(code));
      same(commentTexts(after).sort(), commentTexts(before).sort(), printed(code));
    },
  },
  "unparse-bare": {
    applies: (record) => canUnparse(record) && isPlainUtf8(record),
    run(library, { options }, input) {
      const bare = withoutParentheses(library, parseValid(library, input, options).ast);
      const code = library.unparse(bare, options);
      const again = withoutParentheses(library, parseValid(library, code, options).ast);
      sameText(sexpOf(library, again), sexpOf(library, bare), printed(code));
    },
  },
  "ripper-lex": {
    applies: (record) => record.ripperTokens !== undefined,
    run(library, { ripperTokens }, input) {
      const stateless = (token) => token.slice(0, 3);
      same(rowsOf(library.ripperLex(input), stateless), rowsOf(ripperTokens, stateless));
    },
  },
  "ripper-state": {
    applies: (record) => record.ripperTokens !== undefined,
    run: (library, { ripperTokens }, input) => same(rowsOf(library.ripperLex(input)), rowsOf(ripperTokens)),
  },
  "ripper-sexp": {
    applies: (record) => record.ripperSexp !== undefined,
    run: (library, { ripperSexp }, input) => same(treeRows(library.ripperSexp(input)), treeRows(ripperSexp)),
  },
};
