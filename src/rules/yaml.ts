// Reads the YAML of a rule file, and finds the places of its values. It is data, and runs no code.
import type * as Yaml from "yaml";
import type { Diagnostic } from "../source/diagnostic.js";
import type { Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import { once } from "../source/support/once.js";
import type { DataPath, Mistake } from "./shape.js";

// It takes longer to load than a small file takes to parse.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const yaml = once((): typeof Yaml => require("yaml"));

const QUOTE_ADVICE = "; if this is Ruby, put it in quotes";

export class YamlFile {
  readonly data: unknown = null;
  /** With any, there is no data. */
  readonly errors: Diagnostic[];
  private readonly document: Yaml.Document.Parsed;

  constructor(readonly source: Source) {
    const { parseDocument, visit } = yaml();
    // Under this schema every value is a text, so `nil`, `1.0` and `true` are the Ruby that they look like.
    const document = (this.document = parseDocument(source.text, {
      schema: "failsafe",
      merge: true,
      prettyErrors: false,
      logLevel: "error",
    }));
    this.errors = [...document.errors, ...document.warnings]
      .slice(0, 1)
      .map(({ message, code, pos: [start, end] }) =>
        yamlError(message + (code === "DUPLICATE_KEY" || code === "TAB_AS_INDENT" ? "" : QUOTE_ADVICE), { start, end }),
      );
    visit(document, {
      Alias: (_, alias) => {
        if (alias.resolve(document) === undefined)
          this.errors.push(yamlError(`no anchor has this name${QUOTE_ADVICE}`, rangeOf(alias)));
      },
      Scalar(key, scalar) {
        if (scalar.type === "PLAIN" && key !== "key" && scalar.value === "") scalar.value = null;
      },
    });
    try {
      if (this.errors.length === 0) this.data = document.toJS();
    } catch (error) {
      this.errors.push(yamlError((error as Error).message, { start: 0, end: 0 }));
    }
  }

  diagnosticOf({ path, message, isKey, isWarning, inText }: Mistake): Diagnostic {
    const node = this.nodeAt(path, isKey);
    const place = inText !== undefined && yaml().isScalar(node) ? this.placeInScalar(node, inText) : rangeOf(node);
    return {
      severity: isWarning ? "warning" : "error",
      code: "invalid-rule",
      message: message + (isWarning ? "" : this.commentAdvice(node)),
      ...place,
    };
  }

  placeOf(path: DataPath): Range {
    return rangeOf(this.nodeAt(path));
  }

  /** Or the nearest around it that is written there. */
  private nodeAt(path: DataPath, isKey: boolean = false): Yaml.Node | null {
    const { isMap, isNode, isScalar, isSeq } = yaml();
    let node: Yaml.Node | null = this.document.contents;
    for (const [index, step] of path.entries()) {
      const pair: Yaml.Pair | undefined = isMap(node)
        ? node.items.find(({ key }) => isScalar(key) && key.value === step)
        : undefined;
      const isEmpty = !isNode(pair?.value) || (isScalar(pair.value) && pair.value.value === null);
      const inner: unknown = isSeq(node)
        ? node.items[step as number]
        : isEmpty || (isKey && index === path.length - 1)
          ? pair?.key
          : pair?.value;
      if (!isNode(inner)) break;
      node = inner;
    }
    return node;
  }

  /** Quotes, escapes and indentation add characters, so each of the value is looked for in turn. */
  private placeInScalar(scalar: Yaml.Scalar, part: Range): Range {
    const { text } = this.source;
    const [whole, value] = [rangeOf(scalar), String(scalar.value)];
    const isBlock = scalar.type === "BLOCK_LITERAL" || scalar.type === "BLOCK_FOLDED";
    const offsets: number[] = [];
    let offset = isBlock ? text.indexOf("\n", whole.start) + 1 : whole.start + (scalar.type === "PLAIN" ? 0 : 1);
    for (const unit of value.split("")) {
      const found = /\s/.test(unit) ? offset : text.indexOf(unit, offset);
      if (found === -1 || found > whole.end) return whole;
      offsets.push(found);
      offset = /\s/.test(unit) && !/\s/.test(text.charAt(found)) ? found : found + 1;
    }
    const lastEnd = (offsets[value.trimEnd().length - 1] ?? whole.start - 1) + 1;
    const start = Math.min(offsets[part.start] ?? lastEnd, lastEnd);
    return { start, end: Math.max(start, Math.min(lastEnd, (offsets[part.end - 1] ?? lastEnd) + 1)) };
  }

  /** YAML ends a value without quotes at ` #`, which may be the start of an interpolation. */
  private commentAdvice(node: Yaml.Node | null): string {
    return /^ +#\{/.test(this.source.text.slice(rangeOf(node).end))
      ? "; YAML takes the ` #` for a comment, so put the whole value in quotes"
      : "";
  }
}

function rangeOf(node: Yaml.Node | null): Range {
  const [start = 0, end = 0] = node?.range ?? [];
  return { start, end };
}

function yamlError(message: string, place: Range): Diagnostic {
  return { severity: "error", code: "invalid-yaml", message: `not valid YAML: ${message}`, ...place };
}
