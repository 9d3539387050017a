import type { Painters } from "../../formats/views/painters.js";
import { sexpChunks, type SexpStyle } from "../../formats/sexp/writer.js";
import type { ParseResult } from "../../parser/result.js";
import type { Report } from "../run/report.js";
import { listTokens, listTokensAsJson } from "./listing.js";
import type { Palette } from "./palette.js";

/** A way to print the result of a parse. */
export interface View {
  /** False where a `# path` line would break the format. */
  readonly isForPeople: boolean;
  print(result: ParseResult, report: Report, path: string): void;
}

const VIEWS = {
  sexp: () => sexpView("sexp"),
  ruby: () => sexpView("ruby"),
  arrays: () => sexpView("json"),
  async json() {
    const { dumpChunks } = await import("../../formats/dump.js");
    return { isForPeople: false, print: (result, report) => printLine(dumpChunks(result), report) };
  },
  async binary() {
    const { dump } = await import("../../formats/dump.js");
    return { isForPeople: false, print: (result, report) => report.out(dump(result, "binary")) };
  },
  tree: async (palette) => paintedView((await import("../../formats/views/tree.js")).treeViewChunks, palette),
  locations: async (palette) =>
    paintedView((await import("../../formats/views/locations.js")).locationViewChunks, palette),
  comments: (palette) => ({
    isForPeople: true,
    print: ({ comments, source }, report) => listTokens(() => comments, source, report, palette),
  }),
  commentRecords: () => ({
    isForPeople: false,
    print: ({ comments, source }, report, path) => listTokensAsJson(comments, source, report, path),
  }),
} satisfies Record<string, (palette: Palette) => View | Promise<View>>;

export type ViewName = keyof typeof VIEWS;

export async function loadView(name: ViewName, palette: Palette): Promise<View> {
  return VIEWS[name](palette);
}

function sexpView(style: SexpStyle): View {
  return { isForPeople: style !== "json", print: ({ ast }, report) => printLine(sexpChunks(ast, { style }), report) };
}

type Draw = (ast: ParseResult["ast"], source: ParseResult["source"], painters: Painters) => Iterable<string>;

function paintedView(draw: Draw, { bold, cyan, green, dim, yellow, magenta, blue, red }: Palette): View {
  const painters = {
    type: bold,
    field: cyan,
    value: green,
    position: dim,
    ranges: [yellow, cyan, green, magenta, blue, red],
  };
  return {
    isForPeople: true,
    print({ ast, source }, report) {
      for (const chunk of draw(ast, source, painters)) report.out(chunk);
    },
  };
}

export function printLine(chunks: Iterable<string>, report: Report): void {
  for (const chunk of chunks) report.out(chunk);
  report.out("\n");
}
