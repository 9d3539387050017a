import { isOneCharacter, rubyEncodings, WITHOUT_TABLE } from "../encodings.js";

export const description = "we know each encoding by Ruby's names, and read and write each character as Ruby does";

const STAND_IN = /^[\u{f0000}-\u{fffff}]+$/u;
const RAW_BYTE = /[\udc80-\udcff]/u;
/** docs/limits.md lists these: Ruby has tables for their rows 81 to A0, but takes them for invalid. */
const EXTENDED_BIG5 = ["Big5-HKSCS", "Big5-UAO", "CP951"];

const hexByte = (byte) => byte.toString(16).padStart(2, "0");
const codePoints = (text) => Array.from(text, (character) => `U+${character.codePointAt(0).toString(16)}`).join(" ");

function nameProblem({ parse }, alias, { name, kind }) {
  const { source, diagnostics } = parse("", { encoding: alias });
  const found = diagnostics[0]?.code ?? source.encoding;
  // As in a comment for Emacs, `-mac` names the line ends.
  const expected = kind === "incompatible" ? "incompatible-encoding" : alias === "UTF-8-MAC" ? "UTF-8" : name;
  return found === expected ? null : `expected ${expected}, got ${found}`;
}

function compareTable({ parse, encodeText }, { name, codes }, tally) {
  const read = (hex) => parse(Buffer.from(`23${hex}`, "hex"), { encoding: name }).source.text.slice(1);
  const write = (text) => Buffer.from(encodeText(text, name)).toString("hex");
  const rubyReads = new Map(codes.map(([hex, text]) => [hex, text]));
  const attempt = (check, hex, holds, problem) =>
    tally.attempt(check, `${name}/${hex}`, () => {
      if (!holds()) throw new Error(problem());
    });

  for (let lead = 0x80; lead <= 0xff; lead++) {
    if (EXTENDED_BIG5.includes(name) && lead >= 0x81 && lead <= 0xa0) continue;
    const isSingle = rubyReads.has(hexByte(lead));
    const pairs = isSingle ? [] : Array.from({ length: 0x100 }, (_, trail) => hexByte(lead) + hexByte(trail));
    for (const hex of [hexByte(lead), ...pairs].filter((hex) => !rubyReads.has(hex))) {
      attempt(
        "invalid",
        hex,
        () => RAW_BYTE.test(read(hex)),
        () => "Ruby refuses these bytes",
      );
    }
  }

  for (const [hex, text] of codes) {
    const ours = read(hex);
    const got = () => `we read ${codePoints(ours)}`;
    attempt("written-back", hex, () => !RAW_BYTE.test(ours) && write(ours) === hex, got);
    if (text === null) continue;
    if (WITHOUT_TABLE.includes(name) || !isOneCharacter(text)) {
      attempt("stand-in", hex, () => STAND_IN.test(ours), got);
      continue;
    }
    const isSecondCode = () => STAND_IN.test(ours) && write(text) !== hex;
    attempt(
      "read",
      hex,
      () => ours === text || isSecondCode(),
      () => `Ruby reads ${codePoints(text)}; ${got()}`,
    );
    attempt(
      "write",
      hex,
      () => rubyReads.get(write(text)) === text,
      () => `we write ${write(text)}`,
    );
  }
}

export async function run({ options: { name: wanted = "" }, tally }) {
  // The tables are those of the entry for Node.
  const library = await import("../../../dist/node.js");
  for (const encoding of rubyEncodings().filter(({ name }) => name.includes(wanted))) {
    for (const alias of encoding.names) tally.record("name", alias, nameProblem(library, alias, encoding));
    if (encoding.kind === "table") compareTable(library, encoding, tally);
  }
}
