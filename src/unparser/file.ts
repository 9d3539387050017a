import type { ParseOptions } from "../parser/options.js";
import type { ParseResult } from "../parser/result.js";
import { unparse } from "./unparse.js";

export interface UnparseFileOptions extends ParseOptions {
  /** False drops all comments but the shebang and the magic ones. */
  readonly comments?: boolean;
}

/** A whole file, with its final newline, byte-order mark, shebang, magic comments and `__END__` section. */
export function unparseFile(result: ParseResult, options: UnparseFileOptions = {}): string {
  return unparse(result.ast, { ...options, comments: options.comments === false ? [] : result.comments }) + "\n";
}
