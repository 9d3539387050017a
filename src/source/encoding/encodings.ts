/** Matches one character outside ASCII, in a string that holds one byte per unit. */
type CharacterShape = RegExp;

export type Encoding =
  | { readonly name: string; readonly kind: "utf8" | "bytes" | "incompatible" }
  | {
      readonly name: string;
      readonly kind: "table";
      readonly shape: CharacterShape;
      /** What iconv-lite and TextDecoder call the table. They may not have it. */
      readonly label: string;
    };

export const UTF_8: Encoding = { name: "UTF-8", kind: "utf8" };

export const SINGLE_BYTE = /[\x80-\xff]/;
const SHIFT_JIS = /[\x81-\x9f\xe0-\xfc][\x40-\x7e\x80-\xfc]|[\xa1-\xdf]/;
const EUC = /[\xa1-\xfe]{2}/;
const EUC_JP = /[\x8e\xa1-\xfe][\xa1-\xfe]|\x8f[\xa1-\xfe]{2}/;
const EUC_TW = /(?:\x8e[\xa1-\xb0])?[\xa1-\xfe]{2}/;
const BIG5 = /[\xa1-\xfe][\x40-\x7e\xa1-\xfe]/;
const BIG5_EXTENDED = /[\x81-\xfe][\x40-\x7e\xa1-\xfe]/;
const CP949 = /[\x81-\xfe][\x41-\x5a\x61-\x7a\x81-\xfe]|\x80/;
const GBK = /[\x81-\xfe][\x40-\x7e\x80-\xfe]|\x80/;
const GB18030 = /[\x81-\xfe](?:[\x40-\x7e\x80-\xfe]|\d[\x81-\xfe]\d)/;
const MULE = /[\x81-\x8f][\xa0-\xff]|[\x90-\x9b][\xa0-\xff]{2}|[\x9c\x9d][\xa0-\xff]{3}/;

// In each list a space parts the encodings, and `=` gives an alias of the name before it.
const WITHOUT_TABLE = {
  utf8: "UTF-8=CP65001 UTF8-MAC=UTF-8-MAC=UTF-8-HFS UTF8-DoCoMo UTF8-KDDI UTF8-SoftBank CESU-8",
  bytes: "ASCII-8BIT=BINARY US-ASCII=ASCII=ANSI_X3.4-1968=646",
  incompatible:
    "UTF-16 UTF-16BE=UCS-2BE UTF-16LE UTF-32 UTF-32BE=UCS-4BE UTF-32LE=UCS-4LE UTF-7=CP65000 IBM037=ebcdic-cp-us " +
    "ISO-2022-JP=ISO2022-JP ISO-2022-JP-2=ISO2022-JP2 ISO-2022-JP-KDDI CP50220 CP50221",
} as const;

const numbered = (numbers: string, names: string): string =>
  numbers.replace(/\d+/g, (number) => names.replaceAll("#", number));

/** Names, their shape, and their label where it is not the name itself. */
function withTable(): readonly (readonly [string, CharacterShape, string?])[] {
  return [
    [numbered("1 2 3 4 5 6 7 8 9 10 11 13 14 15 16", "ISO-8859-#=ISO8859-#"), SINGLE_BYTE],
    [numbered("874 1250 1251 1252 1253 1254 1255 1256 1257 1258", "Windows-#=CP#"), SINGLE_BYTE],
    [numbered("437 737 775 857 860 861 862 863 864 865 866 869", "IBM#=CP#"), SINGLE_BYTE],
    ["IBM720=CP720", SINGLE_BYTE, "cp720"],
    ["CP850=IBM850 IBM852 CP852 IBM855 CP855 KOI8-R=CP878 KOI8-U TIS-620 GB1988", SINGLE_BYTE],
    ["macCentEuro macCroatian macCyrillic macGreek macIceland macRomania macThai macTurkish macUkraine", SINGLE_BYTE],
    ["macRoman", SINGLE_BYTE, "macintosh"],
    ["Shift_JIS Windows-31J=CP932=csWindows31J=SJIS=PCK MacJapanese=MacJapan", SHIFT_JIS, "shift_jis"],
    ["SJIS-DoCoMo SJIS-KDDI SJIS-SoftBank", SHIFT_JIS, "shift_jis"],
    ["EUC-JP=eucJP eucJP-ms=euc-jp-ms CP51932 EUC-JIS-2004=EUC-JISX0213", EUC_JP, "euc-jp"],
    ["EUC-KR=eucKR GB2312=EUC-CN=eucCN GB12345", EUC],
    ["EUC-TW=eucTW", EUC_TW],
    ["CP949", CP949, "windows-949"],
    ["GBK=CP936", GBK],
    ["GB18030", GB18030],
    ["Big5 CP950", BIG5, "big5"],
    ["Big5-HKSCS=Big5-HKSCS:2008 Big5-UAO CP951", BIG5_EXTENDED, "big5"],
    ["Emacs-Mule stateless-ISO-2022-JP stateless-ISO-2022-JP-KDDI", MULE],
  ];
}

function indexByName(): Map<string, Encoding> {
  const index = new Map<string, Encoding>();
  const add = (list: string, describe: (name: string) => Encoding): void => {
    for (const names of list.split(" ").map((entry) => entry.split("="))) {
      const encoding = describe(names[0]);
      for (const name of names) index.set(name.toLowerCase(), encoding);
    }
  };
  for (const kind of ["utf8", "bytes", "incompatible"] as const) add(WITHOUT_TABLE[kind], (name) => ({ name, kind }));
  for (const [list, shape, label] of withTable()) {
    add(list, (name) => ({ name, kind: "table", shape, label: label ?? name }));
  }
  return index;
}

let byName: Map<string, Encoding> | null = null;

/** The encoding that Ruby knows by this name or alias, in any case. */
export function findEncoding(name: string): Encoding | null {
  if (name === "UTF-8" || name === "utf-8") return UTF_8;
  return (byName ??= indexByName()).get(name.toLowerCase()) ?? null;
}
