import type { Node } from "../ast/nodes.js";
import { assignedValue, bareNameOf, isKeywordNot } from "../ast/spelling.js";
import type { Filters } from "./filters.js";
import { KEYWORD_OF_TYPE } from "./keywords.js";
import type { Pattern } from "./pattern/pattern.js";

/**
 * Texts that every source with a match holds, longest first. They are ASCII, and so the same bytes in any encoding
 * that Ruby reads. Strings, symbols and numbers give none: they have many spellings.
 */
export function requiredTexts(pattern: Pattern, filters: Filters | null = null): string[] {
  const texts = new Set(filters === null ? [] : textsOfFilters(pattern, filters));
  for (const node of pattern.nodes) {
    const name = pattern.nameHoleOf(node) === null && assignedValue(node) === null ? writtenNameOf(node) : null;
    for (const text of [name, keywordOf(node)]) if (text !== null && /^[!-~]+$/.test(text)) texts.add(text);
  }
  return [...texts].sort((first, second) => second.length - first.length);
}

/** What `where` and `is` ask of the captures that are spelled in the source, which the name of a symbol need not be. */
function textsOfFilters(pattern: Pattern, { regexps, nodePatterns }: Filters): string[] {
  const symbols = new Set(pattern.nodes.filter(({ type }) => type === "sym").map((node) => pattern.nameHoleOf(node)));
  return [...pattern.captures].flatMap(([name, hole]) => {
    const [regexp, nodePattern] = [regexps.get(name), nodePatterns.get(name)];
    const words =
      regexp === undefined || symbols.has(hole) ? [] : wordsIn(regexp).filter((word) => !"call".includes(word));
    return hole.isName || hole.isSequence ? words : [...words, ...(nodePattern?.requiredTexts ?? [])];
  });
}

/** The runs of letters outside its groups and classes, which every text that it matches has. */
function wordsIn({ source, flags }: RegExp): string[] {
  // These escapes go on for several characters.
  if (/[iv]/.test(flags) || /\\[\dckpPux]/.test(source)) return [];
  let plain = source.replace(/\\[^]|\[(?:\\[^]|[^\]\\])*\]/g, ".");
  for (let outer; (outer = plain.replace(/\([^()]*\)/g, ".")) !== plain;) plain = outer;
  return plain.includes("|") ? [] : (plain.replace(/.(?:[?*]|\{[\d,]*\})/g, ".").match(/\w{2,}/g) ?? []);
}

function writtenNameOf(node: Node): string | null {
  switch (node.type) {
    case "send":
    case "csend":
      if (isKeywordNot(node)) return "not";
      // `a.()` calls `call`, `-a` calls `-@`, and `a.b, c = d` calls `b=`.
      if (node.methodName === "call" && node.receiver !== null) return null;
      return node.methodName.replace(/(?<=[+-])@$|(?<=\w)=$/, "");
    case "const":
    case "casgn":
    case "ivar":
    case "ivasgn":
    case "cvar":
    case "cvasgn":
    case "gvar":
    case "gvasgn":
    case "def":
    case "defs":
      return node.name;
    default:
      // The `"a":` of a hash pattern names a variable, and may hold escapes.
      return node.type === "match_var" ? null : bareNameOf(node);
  }
}

function keywordOf(node: Node): string | null {
  switch (node.type) {
    case "if":
      return node.form === "ternary" ? "?" : node.form?.startsWith("unless") ? "unless" : "if";
    case "and":
      return node.form === "keyword" ? "and" : "&&";
    case "or":
      return node.form === "keyword" ? "or" : "||";
    case "lambda":
      return "->";
    case "irange":
      return "..";
    case "erange":
      return "...";
    case "nil":
    case "__FILE__":
    case "__LINE__":
    case "__ENCODING__":
      return node.type;
    case "op_asgn":
      return `${node.operator}=`;
    default:
      return KEYWORD_OF_TYPE.get(node.type) ?? null;
  }
}
