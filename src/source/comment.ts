import type { Range } from "./range.js";

export interface Comment extends Range {
  /** `inline` is `# …` without its line end; `document` is `=begin` to `=end` with the last line end. */
  readonly kind: "inline" | "document";
  readonly text: string;
  /** Whether anything but blanks stands before it on its line. */
  readonly followsCode: boolean;
}
