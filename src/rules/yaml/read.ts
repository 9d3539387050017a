// Reads the YAML of a rule file or a project file. It is data, and runs no code.
import * as Yaml from "yaml";
import { describePlace } from "../../source/diagnostic.js";
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import type { DataDocument, RuleProblem } from "../document.js";
import { adviceOnQuotes, lossIn, withCause } from "./losses.js";
import { nodeAt, placeInScalar, rangeOf } from "./places.js";

/** With every alias written out. The largest recipe has a few thousand. */
export const MOST_VALUES = 500_000;

/** No editor shows them, and YAML's own message would be about something else. */
const INVISIBLE = /\r(?=[^\r\n])|\u00a0(?<=(?:^|\n)[ -]*(?:\w+:)?\u00a0)/;

export interface YamlFile {
  /** Without the empty ones, unless all are. There are none if there is an error. */
  readonly documents: readonly DataDocument[];
  readonly errors: readonly RuleProblem[];
}

export function readYaml(source: Source): YamlFile {
  const start = source.text.search(INVISIBLE);
  if (start !== -1) {
    const cause =
      source.text[start] === "\r"
        ? "a line ends in CR alone; save it with LF or CRLF"
        : "this is a no-break space; write a plain one";
    return invalid(source, { start, end: start + 1 }, cause);
  }
  // Under this schema every value is a text, so `nil`, `1.0` and `true` are the Ruby that they look like.
  const options = { schema: "failsafe", merge: true, prettyErrors: false, logLevel: "error" } as const;
  const documents: DataDocument[] = [];
  for (const parsed of Yaml.parseAllDocuments(source.text, options)) {
    try {
      const [error] = [...parsed.errors, ...parsed.warnings];
      if (error !== undefined) {
        const [{ code, message }, [start, end]] = [error, error.pos];
        if (code === "RESOURCE_EXHAUSTION") throw new InvalidYaml("this is nested too deeply", { start, end }, false);
        throw new InvalidYaml(message, { start, end }, code !== "DUPLICATE_KEY" && code !== "TAB_AS_INDENT");
      }
      const tree = new Expansion();
      const { data } = tree.expand(parsed.contents);
      if (data !== null) documents.push(documentOf(source, parsed.contents, data, tree.targets));
    } catch (error) {
      if (!(error instanceof InvalidYaml)) throw error;
      const { message, range, mayBeRuby } = error;
      return invalid(source, range, message + (mayBeRuby ? adviceOnQuotes(source, range.start) : ""));
    }
  }
  return { documents: documents.length > 0 ? documents : [documentOf(source, null, null, new Map())], errors: [] };
}

function invalid(source: Source, range: Range, cause: string): YamlFile {
  return { documents: [], errors: [{ ...problemAt(source, range, `not valid YAML: ${cause}`), code: "invalid-yaml" }] };
}

class InvalidYaml extends Error {
  constructor(
    message: string,
    readonly range: Range,
    readonly mayBeRuby: boolean = true,
  ) {
    super(message);
  }
}

interface Expanded {
  readonly data: unknown;
  /** The number of its values. */
  readonly size: number;
}

/**
 * The library's `toJS` limits how often an anchor is used, and not how much that makes. Without that limit it would
 * write each `<<` out anew, which can take for ever.
 */
class Expansion {
  readonly targets = new Map<Yaml.Alias, Yaml.Node>();
  private readonly anchors = new Map<string, Expanded & { readonly node: Yaml.Node }>();

  expand(node: unknown): Expanded {
    if (Yaml.isAlias(node)) {
      const anchored = this.anchors.get(node.source);
      if (anchored === undefined) throw new InvalidYaml("no anchor has this name", rangeOf(node));
      this.targets.set(node, anchored.node);
      return anchored;
    }
    if (!Yaml.isNode(node)) return { data: null, size: 1 };
    const expanded = Yaml.isMap(node)
      ? this.map(node)
      : Yaml.isSeq(node)
        ? this.list(node)
        : scalarOf(node as Yaml.Scalar);
    if (expanded.size > MOST_VALUES)
      throw new InvalidYaml(
        `with its aliases written out, this has more than ${MOST_VALUES} values`,
        rangeOf(node),
        false,
      );
    if (node.anchor !== undefined) this.anchors.set(node.anchor, { ...expanded, node });
    return expanded;
  }

  private list(node: Yaml.YAMLSeq): Expanded {
    const items = node.items.map((item) => this.expand(item));
    return { data: items.map(({ data }) => data), size: items.reduce((sum, { size }) => sum + size, 1) };
  }

  private map(node: Yaml.YAMLMap): Expanded {
    const entries = new Map<string, unknown>();
    let size = 1;
    for (const pair of node.items) {
      const [key, value] = [this.expand(pair.key).data, this.expand(pair.value)];
      const place = rangeOf(Yaml.isNode(pair.key) ? pair.key : node);
      if ((size += value.size) > MOST_VALUES) break;
      if (typeof key === "object") throw new InvalidYaml("a key must be a text", place);
      if (typeof key === "string" && key !== "<<") entries.set(key, value.data);
      else
        for (const merged of [value.data].flat()) {
          if (typeof merged !== "object" || merged === null || Array.isArray(merged))
            throw new InvalidYaml("`<<` takes the alias of a map", place);
          for (const [name, inner] of Object.entries(merged)) if (!entries.has(name)) entries.set(name, inner);
        }
    }
    return { data: Object.fromEntries(entries), size };
  }
}

function scalarOf({ type, value, source }: Yaml.Scalar): Expanded {
  return { data: type === "PLAIN" && value === "" ? null : (source ?? value), size: 1 };
}

function documentOf(
  source: Source,
  root: Yaml.Node | null,
  data: unknown,
  targets: ReadonlyMap<Yaml.Alias, Yaml.Node>,
): DataDocument {
  return {
    data,
    describe: (path) => describePlace(source, rangeOf(nodeAt(root, path, targets).node)),
    problemOf({ path, message, isKey, isWarning, inText }) {
      const written = nodeAt(root, path, targets, isKey);
      const { node } = written;
      const range = inText && Yaml.isScalar(node) ? placeInScalar(source.text, node, inText) : rangeOf(node);
      if (isWarning) return { ...problemAt(source, range, message), severity: "warning" };
      return problemAt(source, range, withCause(message, source.text, written));
    },
    lossIn(piece) {
      const loss = lossIn(source.text, nodeAt(root, piece.path, targets), piece);
      return loss && { ...problemAt(source, loss, loss.message), severity: loss.severity };
    },
  };
}

function problemAt(source: Source, { start, end }: Range, message: string): RuleProblem {
  const place = describePlace(source, { start, end });
  return { severity: "error", code: "invalid-rule", message, start, end, source, place };
}
