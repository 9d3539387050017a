// The tree with the names of its fields, and the s-expression: a row for each node.
import { type Child, dump, isNode, type Node, type NodeType, s, toSexp } from "../../index.js";
import type { Schema } from "../data.js";
import { excerptOf, type Reading } from "../reading.js";
import { type Content, span } from "../widgets/dom.js";
import { type Listing, NoView, type Row } from "./listing.js";

interface NodeRow extends Row {
  readonly node: Node;
  /** The field of its parent that holds it, and its index if that is a list. */
  readonly field: string;
  readonly index: number | null;
}

/** Indentation makes the s-expression of a chain grow with the square of its length. */
const MAX_INDENTATION = 20_000_000;

/** By the kind of a field: the type of a node that prints such a value, and the class that paints it. */
const LEAVES: Readonly<Record<string, readonly [NodeType, string]>> = {
  string: ["str", "string"],
  integer: ["int", "number"],
  float: ["float", "number"],
  rational: ["rational", "number"],
  complex: ["complex", "number"],
};

function fieldOf(node: Node, name: string): Child | readonly Child[] {
  return (node as unknown as Record<string, Child | readonly Child[]>)[name];
}

function nodeRows({ ast }: Reading, schema: Schema): NodeRow[] {
  if (ast === null) throw new NoView("There is no code, so there is no tree.");
  const rows: NodeRow[] = [];
  const pending: NodeRow[] = [];
  const add = (node: unknown, depth: number, field: string, index: number | null): void => {
    if (isNode(node)) pending.push({ node, depth, field, index, start: node.start, end: node.end });
  };
  const reversedFields = new Map(
    Object.entries(schema).map(([type, { fields }]) => [type, Object.keys(fields).reverse()]),
  );
  add(ast, 0, "", null);
  for (let row = pending.pop(); row !== undefined; row = pending.pop()) {
    rows.push(row);
    for (const field of reversedFields.get(row.node.type) ?? []) {
      const value = fieldOf(row.node, field);
      if (!Array.isArray(value)) add(value, row.depth + 1, field, null);
      else for (let index = value.length - 1; index >= 0; index--) add(value[index], row.depth + 1, field, index);
    }
  }
  return rows;
}

export function treeListing(reading: Reading, schema: Schema): Listing {
  const rows = nodeRows(reading, schema);
  return {
    rows,
    text: () => dump(reading, "json"),
    draw(position) {
      const { node, field, index, start, end } = rows[position];
      const label = field === "" ? [] : [span("label", index === null ? `${field}: ` : `${field}[${index}]: `)];
      const form = "form" in node && node.form !== null ? [span("faint", ` (${node.form})`)] : [];
      const excerpt = span("excerpt", excerptOf(reading.source.text.slice(start, end)));
      return [...label, span(`type type-${node.type}`, node.type), ...form, ...plainFields(node, schema), excerpt];
    },
  };
}

/** The fields that hold no node, and so have no row. */
function plainFields(node: Node, schema: Schema): Content[] {
  return Object.entries(schema[node.type].fields).flatMap(([name, kind]) => {
    const value = fieldOf(node, name);
    const values = [value].flat();
    // A field in square brackets is no child at all while it is empty.
    if (values.some(isNode) || (value === null && kind.startsWith("["))) return [];
    if (value === null || values.length === 0) return span("faint", `  ${name}: ${value === null ? "nil" : "[]"}`);
    const [type, className] = LEAVES[kind] ?? ["sym", "symbol"];
    const texts = values.map((item) => toSexp(s(type, item)).slice(`(${type} `.length, -")".length));
    return [span("label", `  ${name}: `), span(className, excerptOf(texts.join(" ")))];
  });
}

const SEXP_PART = /(?<=^\()(?<type>[^\s)]+)|(?<string>"(?:[^"\\]|\\.)*"?)|(?<symbol>:"(?:[^"\\]|\\.)*"?|:[^\s)]+)|[^]/g;
const MAX_LINE_LENGTH = 1000;

export function sexpListing(reading: Reading, schema: Schema): Listing {
  const rows = nodeRows(reading, schema);
  if (rows.reduce((sum, { depth }) => sum + depth, 0) > MAX_INDENTATION)
    throw new NoView("The tree is too deep to show as an s-expression. The view Tree shows it.");
  const text = toSexp(reading.ast);
  // Each node starts a line.
  const lines = text.split("\n");
  return {
    rows,
    text: () => text,
    draw(index) {
      const line = lines[index].trimStart();
      const parts = Array.from(line.slice(0, MAX_LINE_LENGTH).matchAll(SEXP_PART), ({ 0: part, groups = {} }) => {
        const className = Object.keys(groups).find((name) => groups[name] !== undefined);
        return className === undefined ? part : span(className, part);
      });
      return [span("", ...parts, line.length > MAX_LINE_LENGTH ? "…" : "")];
    },
  };
}
