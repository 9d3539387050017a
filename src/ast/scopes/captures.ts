import type { Node } from "../nodes.js";
import { ungrouped } from "../spelling.js";
import { pushChildNodes } from "../walk.js";

const GROUP_NAME = /\(\?(?:<(?![=!])([^>)]+)>|'([^')]+)')/y;
const OPTION_SWITCH = /\(\?([imxadu]*)(?:-([imx]*))?([:)])/y;
const POSIX_BRACKET = /\[:\^?[a-z]+:\]/y;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** The names of a regexp's groups, each once, in order. `extended` is the flag `x`, under which `#` opens a comment. */
export function namedCaptures(pattern: string, extended: boolean): string[] {
  if (!pattern.includes("(?")) return [];
  const names = new Set<string>();
  const extendedOutside: boolean[] = [];
  for (let index = 0; index < pattern.length; index++) {
    const character = pattern[index];
    if (character === "\\") {
      index = escapeEnd(pattern, index);
    } else if (character === "[") {
      index = characterClassEnd(pattern, index);
    } else if (character === "#" && extended) {
      while (index < pattern.length && pattern[index] !== "\n") index++;
    } else if (character === ")") {
      extended = extendedOutside.pop() ?? extended;
    } else if (character === "(" && pattern.startsWith("?#", index + 1)) {
      while (index < pattern.length && pattern[index] !== ")") index += pattern[index] === "\\" ? 2 : 1;
    } else if (character === "(") {
      const group = matchAt(GROUP_NAME, pattern, index);
      const options = matchAt(OPTION_SWITCH, pattern, index);
      // `(?x)` opens no group: it holds to the end of the one around it.
      if (options?.[3] !== ")") extendedOutside.push(extended);
      if (options) extended = !options[2]?.includes("x") && (extended || options[1].includes("x"));
      if (group) names.add(group[1] ?? group[2]);
      index += ((group ?? options)?.[0].length ?? 1) - 1;
    }
  }
  return [...names];
}

/** The last index of the escape at `index`. `\c(` and `\M-\C-[` take the character after them. */
function escapeEnd(pattern: string, index: number): number {
  while (pattern[index] === "\\") {
    const letter = pattern[index + 1];
    if (letter === "c") index += 2;
    else if ((letter === "C" || letter === "M") && pattern[index + 2] === "-") index += 3;
    else return index + 1;
  }
  return index;
}

/** The index of the `]` that closes the class at `index`. Classes nest, and a `]` that comes first is a member. */
function characterClassEnd(pattern: string, index: number): number {
  for (let depth = 0; index < pattern.length; index++) {
    if (pattern[index] === "\\") {
      index = escapeEnd(pattern, index);
    } else if (pattern[index] === "]") {
      if (--depth === 0) break;
    } else if (pattern[index] === "[") {
      const bracket = depth > 0 ? matchAt(POSIX_BRACKET, pattern, index) : null;
      if (bracket) {
        index += bracket[0].length - 1;
        continue;
      }
      depth++;
      if (pattern[index + 1] === "^") index++;
      if (pattern[index + 1] === "]") index++;
    }
  }
  return index;
}

const LOCAL_NAME = /^(?![\d\p{Uppercase}\p{Lt}])[\w\u0080-\u{10ffff}]+$/u;
const KEYWORD = new RegExp(
  "^(?:alias|and|begin|break|case|class|def|do|else|elsif|end|ensure|false|for|if|in|module|next|nil|not|or|redo|" +
    "rescue|retry|return|self|super|then|true|undef|unless|until|when|while|yield|__(?:FILE|LINE|ENCODING)__)$",
);

/** The locals that `node =~ text` assigns, where `node` is a regexp literal whose text is known without running it. */
export function capturedLocals(node: Node): string[] {
  node = ungrouped(node);
  if (node.type !== "regexp") return [];
  const pattern = staticText(node.parts);
  const extended = node.options.type === "regopt" && node.options.flags.includes("x");
  return namedCaptures(pattern ?? "", extended).filter((name) => LOCAL_NAME.test(name) && !KEYWORD.test(name));
}

/** The text of a literal's parts, if they are only strings and interpolations of strings. */
export function staticText(parts: readonly Node[]): string | null {
  let text = "";
  const pending = parts.toReversed();
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (part.type === "str") text += part.value;
    else if (part.type === "dstr" || part.type === "begin") pushChildNodes(part, pending);
    else return null;
  }
  return text;
}
