import { isUtf8 } from "node:buffer";
import { StatementsNode } from "@ruby/prism";

const LONGEST_SNIPPET = 400;

/** Cuts a file into short statements that Prism accepts alone: `{ code, options }`, the longest `limit` of them. */
export async function snippetsOf(prism, bytes, ruby, limit = Infinity) {
  const { value: program } = await prism(bytes, { partial: true });
  if (!program || !isUtf8(bytes)) return [];
  const snippets = [];
  for (const code of shortStatements(program, bytes).sort((a, b) => b.length - a.length)) {
    if (snippets.length === limit) break;
    const options = await acceptingOptions(prism, code, ruby);
    if (options) snippets.push({ code, options });
  }
  return snippets;
}

/** A snippet is judged as a whole script unless it needs a method or a loop around it. */
async function acceptingOptions(prism, code, ruby) {
  for (const partial of [false, true]) {
    if ((await prism(code, { ruby, partial })).errors.length === 0) return { ruby, partial };
  }
  return null;
}

function shortStatements(program, bytes) {
  const texts = [];
  const pending = [program];
  while (pending.length > 0) {
    const node = pending.pop();
    node.compactChildNodes().forEach((child, index, siblings) => {
      const text = node instanceof StatementsNode ? statementText(bytes, child, siblings[index + 1]) : null;
      if (text === null) pending.push(child);
      else texts.push(text);
    });
  }
  return texts;
}

function statementText(bytes, { location }, following) {
  if (location.length > LONGEST_SNIPPET) return null;
  const text = bytes.toString("utf8", location.startOffset, location.startOffset + location.length);
  // The body of a heredoc lies after its statement.
  if (!text.includes("<<") || !following) return `${text}\n`;
  return bytes.toString("utf8", location.startOffset, following.location.startOffset);
}
