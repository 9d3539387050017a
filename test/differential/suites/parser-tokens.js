import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CORPUS } from "../../support/corpus.js";
import { askRuby, rubyFiles } from "../answers.js";
import { gemList } from "../install.js";

export const description = "`parserTokens` gives the types, values and ranges of the parser gem's `tokenize`";

/** The gem counts code points in a text whose CRLFs it has made LFs, so only files where the counts agree are taken. */
const hasPlainOffsets = (source) =>
  !/\r|^\ufeff|[\u{10000}-\u{10ffff}]|^(?:.*\n)?.*coding\s*[:=](?!\s*utf-?8)/iu.test(source);

function* requests(folders, { name: wanted = "", sample }) {
  const paths = folders.flatMap((folder) => rubyFiles(folder).map((name) => [name, join(folder, name)]));
  for (const [name, path] of paths.filter(([name], index) => index % sample === 0 && name.includes(wanted))) {
    const bytes = readFileSync(path);
    if (isUtf8(bytes) && hasPlainOffsets(bytes.toString())) yield { name, source: bytes.toString() };
  }
}

function sameValue(library, ours, theirs) {
  if (ours === null || theirs === null) return ours === theirs;
  const bytes = Buffer.from(theirs, "base64");
  if (typeof ours === "string") return bytes.equals(library.encodeText(ours, "UTF-8"));
  if (ours instanceof library.Rational) return `${bytes}` === `${ours.numerator}/${ours.denominator}`;
  if (!(ours instanceof library.Complex))
    return typeof ours === "bigint" ? `${bytes}` === `${ours}` : Number(`${bytes}`) === ours;
  const imaginary = `${bytes}`.replace(/^0\+|\*?i$/g, "");
  return sameValue(library, ours.imaginary, Buffer.from(imaginary).toString("base64"));
}

/** docs/compatibility.md lists these. In each the gem is wrong. */
function isListedDifference(source, theirs, ours, index) {
  const [[type, , start, end], token] = [theirs[index], ours[index]];
  if (type === "tGVAR") return token?.type === "tBACK_REF" && ours[index - 1].type === "tSTRING_DVAR";
  if (token?.type !== type) return false;
  if (type === "tNL")
    return ours.some((closer) => closer.type === "tSTRING_END" && closer.end === start && closer.start > token.start);
  const opener = ours.findLast((other, at) => at < index && other.type !== "tSTRING_CONTENT");
  return (
    type === "tSTRING_CONTENT" &&
    token.end === end &&
    opener.value === "<<'" &&
    source.slice(start, end).includes("\\\\")
  );
}

function firstDifference(library, source, theirs) {
  const ours = library.parserTokens(source, { ruby: "3.3", partial: true });
  const isSame = ([type, value, start, end], token) =>
    token?.type === type && token.start === start && token.end === end && sameValue(library, token.value, value);
  const index = theirs.findIndex(
    (token, at) => !isSame(token, ours[at]) && !isListedDifference(source, theirs, ours, at),
  );
  if (index === -1) return ours.length === theirs.length ? null : `we have more: ${ours[theirs.length].type}`;
  const [type, value, start, end] = theirs[index];
  const expected = { type, value: value && `${Buffer.from(value, "base64")}`, start, end };
  const show = (data) => JSON.stringify(data, (_, item) => (typeof item === "bigint" ? `${item}` : item));
  return `expected ${show(expected)}\n  actual   ${show(ours[index])}\n  after    ${show(source.slice(Math.max(0, start - 50), start))}`;
}

export async function run({ library, options, tally }) {
  for await (const { name, source, tokens } of askRuby("tokens.rb", requests([CORPUS, await gemList()], options))) {
    if (tokens !== null) tally.record("parser-tokens", name, firstDifference(library, source, tokens));
  }
}
