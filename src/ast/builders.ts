// Builds nodes from named fields, with the types that the schema gives them.
import { buildNode, fieldsOf, MalformedNode, s } from "./build.js";
import type { FieldNames } from "./schema/field-names.js";
import { type Child, type NodeOf, NOWHERE } from "./node.js";
import type { Node } from "./nodes.js";
import { type FieldKind, NODE_SCHEMAS, type NodeSchema, type NodeType } from "./schema/schema.js";
import { isBuilt, isStatementList } from "./spelling.js";

export type FieldName<Type extends NodeType> = FieldNames[Type]["required" | "optional"] & keyof NodeOf<Type>;
type Given<Type extends NodeType, Name> = Pick<NodeOf<Type>, Name & keyof NodeOf<Type>>;

/** What the builder of a type takes: its fields and any `form`. A list or a field that can be null may be left out. */
export type BuilderFields<Type extends NodeType> = Given<Type, FieldNames[Type]["required"]> &
  Partial<Given<Type, FieldNames[Type]["optional"] | "form">>;

type Builder<Type extends NodeType> = [FieldName<Type>] extends [never]
  ? () => NodeOf<Type>
  : [FieldNames[Type]["required"]] extends [never]
    ? (fields?: BuilderFields<Type>) => NodeOf<Type>
    : (fields: BuilderFields<Type>) => NodeOf<Type>;

/** The type of `build`. */
export type Builders = { readonly [Type in NodeType]: Builder<Type> } & {
  /** A body: null for no statements, the statement itself for one, and a `begin` for more. Nulls are left out. */
  statements(statements: readonly (Node | null)[]): Node | null;
};

/** What these fields hold where the source has nothing for them. */
const EMPTY_NODES = { params: "args", options: "regopt" } as const;

function childrenFor(type: NodeType, name: string, kind: FieldKind, given: unknown): readonly Child[] {
  if (Array.isArray(given) && given.includes(null)) throw new TypeError(`the \`${name}\` of \`${type}\` hold null`);
  if (kind === "nodes" || kind === "symbols") return [(given ?? []) as readonly Child[]].flat();
  if (given !== undefined && given !== null) return [given as Child];
  if (kind.startsWith("[")) return [];
  return [name === "params" || name === "options" ? s(EMPTY_NODES[name]) : null];
}

function buildFromFields(type: NodeType, { form = null, ...given }: Record<string, unknown> = {}): Node {
  const { fields, forms = [] }: NodeSchema = NODE_SCHEMAS[type];
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(fields, name));
  if (unknown !== undefined) {
    throw new TypeError(`\`${type}\` has no field \`${unknown}\` (its fields: ${listed(Object.keys(fields))})`);
  }
  if (form !== null && !(typeof form === "string" && forms.includes(form))) {
    throw new TypeError(`\`${type}\` has no form \`${String(form)}\` (its forms: ${listed(forms)})`);
  }
  const children = fieldsOf(type).flatMap(([name, kind]) => childrenFor(type, name, kind, given[name]));
  const node = buildNode(type, children, { start: NOWHERE, end: NOWHERE, form });
  if (node instanceof MalformedNode) throw new TypeError(node.problem);
  return node;
}

const listed = (names: readonly string[]): string => names.join(", ") || "none";

/** The statements, with those of any body among them spread out. */
export function flattenedStatements(statements: readonly (Node | null)[]): readonly Node[] {
  return statements.flatMap((node) => {
    if (node?.type !== "begin") return node ?? [];
    return (isBuilt(node) ? node.statements.length > 1 : isStatementList(node)) ? node.statements : node;
  });
}

export function asOneNode(statements: readonly Node[]): Node | null {
  return statements.length > 1 ? buildNode("begin", statements) : (statements[0] ?? null);
}

function createBuilders(): Builders {
  const builders = (Object.keys(NODE_SCHEMAS) as NodeType[]).map((type) => [
    type,
    (fields?: Record<string, unknown>) => buildFromFields(type, fields),
  ]);
  const statements: Builders["statements"] = (given) => asOneNode(flattenedStatements(given));
  return { ...Object.fromEntries(builders), statements } as Builders;
}

/**
 * A builder for each type of node: `build.send({ methodName: "puts", args: [build.int({ value: 1 })] })`. It throws a
 * `TypeError` for a field that is unknown, missing or of the wrong kind.
 */
export const build: Builders = /* @__PURE__ */ createBuilders();
