// The classes, modules, constants and methods that a file defines, under their full names.
import { byStart } from "../source/range.js";
import { kindOfMember } from "./facts/facts.js";
import type { IndexedFile } from "./file.js";
import type { Resolver } from "./resolution/resolver.js";
import type { Declaration, Definition } from "./types.js";

export function constantDefinitionsIn(resolver: Resolver, { path, outline }: IndexedFile): Definition[] {
  const definitions: Definition[] = [];
  for (const { start, end, extent, type, constant } of outline.factsIn("constants")) {
    const fullName = resolver.constants.constantOf(constant)?.name ?? constant.name;
    if (type !== "implied") definitions.push({ path, start, end, type, fullName, extent });
  }
  return definitions;
}

export function definitionsIn(resolver: Resolver, file: IndexedFile): Definition[] {
  const { path, outline } = file;
  const definitions = constantDefinitionsIn(resolver, file);
  for (const member of outline.factsIn("members")) {
    const { start, end, extent, name } = member;
    if (kindOfMember(name) !== "method" || start === end) continue;
    const [namespace] = resolver.members.ownersOfDefinition(member);
    const fullName = fullNameOf({ name, owner: namespace.base.role === "named" ? namespace.owner : null });
    definitions.push({ path, start, end, type: "method", fullName, extent });
  }
  return definitions.sort(byStart);
}

/** As a person writes it: `Depot::Crate#seal`. */
export function fullNameOf({ name, owner }: Pick<Declaration, "name" | "owner">): string {
  return owner === null ? name : `${owner.name}${owner.isSingleton ? "." : "#"}${name}`;
}
