import type { Ignore } from "ignore";
import { ignore } from "../on-demand.js";

const compile = (): Ignore => ignore()({ ignorecase: false, allowRelativePaths: true });

/** The lines of one `.gitignore`. */
export class IgnoreRules {
  private readonly rules: Ignore;
  private readonly byDepth: Ignore[] = [];

  constructor(lines: string | readonly string[]) {
    this.rules = compile().add(lines);
  }

  /**
   * What the last line that matches the path itself says: true to ignore it, false to keep it. Null if none matches.
   * The folders above it do not count, since other rules may have brought them back.
   */
  verdict(path: string, isFolder: boolean): boolean | null {
    const { ignored, unignored } = this.keepingFolders(path.split("/").length - 1).test(isFolder ? `${path}/` : path);
    return ignored || unignored ? ignored : null;
  }

  private keepingFolders(depth: number): Ignore {
    return (this.byDepth[depth] ??= compile()
      .add(this.rules)
      .add(Array.from({ length: depth }, (_, level) => `!/${"*/".repeat(level + 1)}`)));
  }
}
