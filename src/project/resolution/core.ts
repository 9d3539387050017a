// The names that Ruby has itself, with the parts of its standard library that most programs load.
import { once } from "../../source/support/once.js";
import { CORE_CONSTANTS, CORE_METHODS, OBJECT_METHODS } from "./core-names.js";

const constants = once(() => new Set(CORE_CONSTANTS.split(/\s+/)));
const objectMethods = once(() => new Set(OBJECT_METHODS.split(/\s+/)));
const methods = once(() => new Set(CORE_METHODS.split(/\s+/)));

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
