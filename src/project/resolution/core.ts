// The names that Ruby has itself, with the parts of its standard library that most programs load.
import { once } from "../../source/support/once.js";
import { CORE_CONSTANTS, CORE_METHODS, LITERAL_METHODS, OBJECT_METHODS } from "./core-names.js";

const constants = once(() => new Set(CORE_CONSTANTS.split(/\s+/)));
const objectMethods = once(() => new Set(OBJECT_METHODS.split(/\s+/)));
const methods = once(() => new Set(CORE_METHODS.split(/\s+/)));
const literalMethods = once(
  () => new Map(Object.entries(LITERAL_METHODS).map(([name, names]) => [name, new Set(names.split(/\s+/))])),
);

/** At the top level. */
export function isCoreConstant(name: string): boolean {
  return constants().has(name);
}

/** Every object has it, and it is public. */
export function isObjectMethod(name: string): boolean {
  return objectMethods().has(name);
}

/** Some class or module has it. */
export function isCoreMethod(name: string): boolean {
  return methods().has(name);
}

/** Null unless it is a class of Ruby's literals. Those of every object are left out. */
export function methodsOfLiteral(className: string): ReadonlySet<string> | null {
  return literalMethods().get(className) ?? null;
}
